package delimited

import (
	"slices"
	"strings"
	"testing"
)

func export(t *testing.T, encoding, names string) []byte {
	t.Helper()
	e, known := EncodingNamed(encoding)
	if !known {
		t.Fatalf("%s is unknown", encoding)
	}
	data, err := e.codec.NewEncoder().String("Job;Hours\n" + strings.ReplaceAll(names, ", ", ";1\n") + ";1\n")
	if err != nil {
		t.Fatal(err)
	}
	return []byte(data)
}

func TestGuessReadsNamesRightly(t *testing.T) {
	for encoding, lists := range map[string][]string{
		"windows-1252": {
			"Müller", "Gehäuse, Tür, Größe", "Pièce, Arrêt, Façade", "Piñón, Válvula", "Peça, Produção", "Søren, Kærgård", "Ø 20, 90°, 5 m², 3 µm, 12 €",
			"Città, Però", "Müller, Société, Muñoz, Åsa", "CAFÉ", "Rush – “A”", "Þór, Guðrún", "Fräsen, Prüfung, Søren",
		},
		"windows-1250": {"Łożysko, Wałek, Śruba", "Hřídel, Těleso, Šroub", "Tengelykötő, Fűrész", "Kućište, Čelik, Vođica", "Carcasă, Piuliţă, Şurub"},
		"windows-1251": {"Корпус, Вал, Шестерня", "ВТУЛКА, КРЫШКА", "Замовлення, Кільце"},
		"windows-1253": {"Άξονας, Γρανάζι, Κέλυφος", "ΠΑΡΑΓΓΕΛΙΑ, ΜΗΧΑΝΗ"},
		"windows-1254": {"Dişli, Yağ, Kapı, İş emri"},
		"windows-1257": {"Korpusų dėžė, Įvorė", "Vārpsta, Zobrats ķēde, Pasūtījums"},
		"cp850":        {"Gehäuse-1, Tür-2", "Pièce, Arrêt, Société", "Piñón, Válvula"},
		"cp852":        {"Łożysko, Wałek, Śruba", "Hřídel, Těleso, Šroub"},
		"cp866":        {"Корпус, Вал, Шестерня", "ВТУЛКА, КРЫШКА"},
		"Shift_JIS":    {"歯車, シャフト, 表面処理", "部品A, 旋盤"},
		"GBK":          {"齿轮, 主轴, 外壳, 订单", "车床, 铣床, 装配"},
		"Big5":         {"齒輪, 主軸, 外殼, 訂單"},
		"EUC-KR":       {"기어, 샤프트, 하우징, 주문"},
	} {
		for _, names := range lists {
			f, err := Parse("x", export(t, encoding, names))
			if err != nil {
				t.Fatal(err)
			}
			if got := f.Guess.Samples(f.Guess.Encoding); !slices.Contains(got, strings.Split(names, ", ")[0]) || f.Guess.Name != encoding {
				t.Errorf("%s in %s is read as %s: %q", names, encoding, f.Guess.Name, got)
			} else if f.Guess.Rival.Name != "" && encoding == western.Name {
				t.Errorf("%s is doubted, for %s", names, f.Guess.Rival.Name)
			}
		}
	}
}

func TestFewNamesAreReadRightlyOrDoubted(t *testing.T) {
	for encoding, names := range map[string]string{
		"windows-1250": "Wałek, Těleso, Kućište, Fűrész, Část, Dvořák, Gięcie, Carcasă", "windows-1251": "Вал, Ось", "windows-1254": "Dişli, Kapı, Yağ",
		"windows-1257": "Dėžė, Vārpsta", "cp850": "Tür, Größe, Pièce", "GBK": "齿轮, 车床", "windows-1255": "הזמנה מכונה גלגל שיניים", "windows-874": "ใบสั่งผลิต เครื่องจักร",
	} {
		for name := range strings.SplitSeq(names, ", ") {
			if g := guessEncoding(export(t, encoding, name)); g.Samples(g.Encoding)[0] != name && g.Rival.Name == "" {
				t.Errorf("%s in %s is read as %s, with no doubt", name, encoding, g.Samples(g.Encoding))
			}
		}
	}
}

func TestEncodingNamed(t *testing.T) {
	for typed, want := range map[string]string{
		"1250": "windows-1250", "Windows 1251": "windows-1251", "CP1252": "windows-1252", "latin1": "windows-1252", "850": "cp850", "IBM852": "cp852",
		"shift-jis": "Shift_JIS", "cp932": "Shift_JIS", "GB2312": "GBK", "utf8": "UTF-8", "ISO-8859-2": "iso-8859-2", "Klingon": "", "12": "",
	} {
		if got, known := EncodingNamed(typed); got.Name != want || known != (want != "") {
			t.Errorf("%s is %q, want %q", typed, got.Name, want)
		}
	}
}

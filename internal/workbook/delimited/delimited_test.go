package delimited

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// sketch writes the rows with ¦ between fields and ¶ between rows.
func sketch(f *File) string {
	var rows []string
	for _, fields := range f.Rows() {
		rows = append(rows, strings.Join(fields, "¦"))
	}
	return strings.Join(rows, "¶")
}

var exports = map[string]string{
	"Job,Time\r\n007,1.5\r\n":                               "Job¦Time¶007¦1.5",
	"Job;Time\nA;1,5\nB;2,5":                                "Job¦Time¶A¦1,5¶B¦2,5",
	"Job\tTime, h\rA, B\t1,5\r":                             "Job¦Time, h¶A, B¦1,5",
	"|Job|Time|\n|A|1|":                                     "¦Job¦Time¦¶¦A¦1¦",
	"sep=:\r\nJob:Time\nA;B:1":                              "Job¦Time¶A;B¦1",
	"Orders, week 3\nby Ann, Bob\n\nJob;Time;Note\nA;1,5\n": "Orders, week 3¶by Ann, Bob¶¶Job¦Time¦Note¶A¦1,5",
	"Job,Time,Tags\nA,3,x;y;z;w\nB,4,x;y;z;w\nC,4,x;y;z;w":  "Job¦Time¦Tags¶A¦3¦x;y;z;w¶B¦4¦x;y;z;w¶C¦4¦x;y;z;w",
	"Job,Time\n1001,3\n1002,5":                              "Job¦Time¶1001¦3¶1002¦5",
	"\"Job\", \"Time\"\n\"A; \"\"x\"\"\",\"1,5\"":           "Job¦Time¶A; \"x\"¦1,5",
	"Job;Note;Time\nA;\"two\nlines\";1":                     "Job¦Note¦Time¶A¦two\nlines¦1",
	"Job;Time\n5\" pipe;1\n\"Rush\" job;2\n\"6\" pipe\";3":  "Job¦Time¶5\" pipe¦1¶\"Rush\" job¦2¶6\" pipe¦3",
	"Job,Time\n=\"007\",1\n\"=\"\"008\"\"\",2\n\x1a":        "Job¦Time¶007¦1¶008¦2",
	"Job\nA": "Job¶A",
	"Job;Qty;Time;Rate\nA;1,5;2,5;3,5\nB;1,25;2,25;3,25\n;;;": "Job¦Qty¦Time¦Rate¶A¦1,5¦2,5¦3,5¶B¦1,25¦2,25¦3,25¶¦¦¦",
}

func TestExports(t *testing.T) {
	for text, want := range exports {
		f, err := Parse("x", []byte(text))
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := sketch(f); got != want || len(f.Warnings) > 0 {
			t.Errorf("%q: got %q, with the warnings %v", text, got, f.Warnings)
		}
	}
}

func TestEncodings(t *testing.T) {
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		data, _ := e.NewEncoder().Bytes([]byte("Job\t€\r\nWeiß\t1"))
		if f, err := Parse("x", data); err != nil || sketch(f) != "Job¦€¶Weiß¦1" {
			t.Errorf("%v: got %+v, %v", e, f, err)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"Job;Time\nA;\"1\nB;2\n":                    "x!B2: This cell begins with a quotation mark",
		"Job;Time\n\n\"A;1\n\"B\";2\n":              "x!A3: This cell begins with a quotation mark",
		"Job;Time\n\"A;\"1\"x;2\n":                  "x!A2: This cell begins with a quotation mark",
		"a;b\n" + strings.Repeat(";", 20_000):       "x!A2: This row has more than 16,384 columns",
		"a;b" + strings.Repeat("\n", 1<<20) + "c;d": "x: There are more than 1,048,576 rows",
		"Job;Time\nA\x00;1":                         "This is not a text file",
		"; ;\r\n;;":                                 "The file is empty",
	} {
		if _, err := Parse("x", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q: got %v", text, err)
		}
	}
}

func TestRowsInsideQuotesGetAWarning(t *testing.T) {
	for _, text := range []string{
		"Job;Part;Time\nA;\"pipe;1\nB;x;2\nC;5\";3\nD;y;4",
		"Job;Part;Time\nA;x;\"1\nB;5\";3\nD;y;4",
		"Job;Time;Note\nA;1;\"\nB;2;\"\nC;3;x",
	} {
		if f, err := Parse("x", []byte(text)); err != nil || len(f.Warnings) != 1 || f.Warnings[0].Place.Row != 2 {
			t.Errorf("%q: got %+v, %v", text, f, err)
		}
	}
}

// FuzzNoTextIsLost checks that every letter of a file that is accepted is in some field.
func FuzzNoTextIsLost(f *testing.F) {
	for text := range exports {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Parse("x", data)
		if err != nil {
			return
		}
		content := func(text string) string {
			return strings.NewReplacer(string(file.separator), "", `"`, "", "=", "", " ", "", "\r", "", "\n", "", "¦", "", "¶", "").Replace(text)
		}
		if got, want := content(sketch(file)), content(file.text); got != want {
			t.Fatalf("%q was read as %q", want, got)
		}
	})
}

func FuzzWellFormedFieldsComeBack(f *testing.F) {
	f.Add(`5" pipe`, "two\nlines", " a;b ", uint8(1))
	f.Fuzz(func(t *testing.T, a, b, c string, choice uint8) {
		want := []string{a, b, c, "end"}
		var data bytes.Buffer
		w := csv.NewWriter(&data)
		w.Comma = rune(separators[int(choice)%len(separators)])
		if err := w.WriteAll([][]string{want}); err != nil {
			t.Fatal(err)
		}
		for i := range want {
			want[i] = asText(want[i])
		}
		s := scanner{rest: data.String(), separator: byte(w.Comma)}
		if got, err := s.next(); err != nil || !slices.Equal(got, want) || s.rest != "" {
			t.Fatalf("%q was read as %q, %v", want, got, err)
		}
	})
}

func TestABrokenCharacterSpoilsOnlyItsCell(t *testing.T) {
	for text, want := range map[string]struct{ rows, warnedOf string }{
		"Job,Note\nMüller,Gr\xc3":             {"Job¦Note¶Müller¦GrÃ", "x!B2"},
		"\ufeffJob,Note\nA,\"Gr\xf6\xdfe\"":   {"Job¦Note¶A¦Größe", "x!B2"},
		"Job,Note\n部品\xe5\x93,a":              {"Job¦Note¶部品å“¦a", "x!A2"},
		"Job,Note\nM\xfcller,\x84Wei\xdf\x93": {"Job¦Note¶Müller¦„Weiß“", ""},
		"Job,Note\nA,\xab\xa0caf\xe9\xa0\xbb": {"Job¦Note¶A¦«\u00a0café\u00a0»", ""},
	} {
		f, err := Parse("x", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		warnedOf := ""
		for _, warning := range f.Warnings {
			warnedOf += warning.Place.String()
		}
		if got := sketch(f); got != want.rows || warnedOf != want.warnedOf {
			t.Errorf("%q: got %q, with the warnings %v", text, got, f.Warnings)
		}
	}
}

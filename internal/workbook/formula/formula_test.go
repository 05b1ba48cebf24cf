package formula

import (
	"strconv"
	"strings"
	"testing"
)

func typed(text string) Value {
	return Typed(text, func() (float64, bool) {
		number, err := strconv.ParseFloat(text, 64)
		return number, err == nil
	})
}

var (
	row = map[string]Value{
		"Qty": Number(12), "Code": typed("0010"), "Nine": typed("9"), "Part": typed("hinge"), "Flag": typed("true"),
		"Time [h]": Number(2), "Planner's": Number(3), "Broken": Failure("it is broken"),
	}
	times = []map[string]Value{
		{"Part": typed("Hinge"), "Op": Number(10), "Min": typed("3")},
		{"Part": typed("Hinge"), "Op": Number(20), "Min": typed("4")},
		{"Part": typed("009"), "Min": typed("5")},
		{"Min": typed("6")},
		{"Part": typed("Latch")},
	}
)

func cellsOf(row map[string]Value, columns []Column) (cells []Value) {
	for _, c := range columns {
		cells = append(cells, row[c.Header])
	}
	return cells
}

func resultOf(f *Formula) Value {
	for _, l := range f.Lookups {
		for i, row := range times {
			l.Add(i+2, cellsOf(row, l.Columns))
		}
	}
	return f.For(cellsOf(row, f.Columns))
}

var results = map[string]string{
	`=[Qty] * 2 + 1`: "25", `-2^2`: "4", `2^3^2`: "64", `1+2&3`: "33", `50% * +[@Qty]`: "6", `10-2-3`: "5", `0*-1`: "0",
	`[Time [h]] + [Time '[h']] + [@[Planner''s]] + [Planner's]`: "10",
	`MAX([Qty]; 0,5) + MIN(0,5; 1)`:                             "12.5",
	`MAX(0,5)`:                                                  "5",
	`[Code] & "/" & [Code] + 1`:                                 "0010/11",
	`"a ""b"""`:                                                 `a "b"`,

	`[Code] > [Nine]`: "TRUE", `[Code] = 10`: "TRUE", `[Code] = "0010"`: "TRUE", `"10" = 10`: "FALSE", `[Part] = "HINGE"`: "TRUE",
	`[Blank] = ""`: "TRUE", `[Blank] = 0`: "TRUE", `[Blank] < [Nine]`: "TRUE", `0.1 + 0.2 <= 0.3`: "TRUE", `[Flag] <> TRUE()`: "FALSE",

	`IF([Blank], 1/0, "no")`: "no", `IF(FALSE, 1)`: "FALSE", `IFERROR([Broken], 7)`: "7", `iferror(1, 7)`: "1", `NOT([Qty])`: "FALSE",
	`AND([Blank], 1, [Part])`: "TRUE", `OR(0, [Blank])`: "FALSE", `MIN([Blank], [Qty], [Code], [Part])`: "10", `MAX([Blank])`: "0",
	`ROUND(2.675, 2)`: "2.68", `ROUND(-2.5, 0)`: "-3", `ROUNDUP(0.1 * 3, 1)`: "0.3", `ROUNDUP(-101, -2)`: "-200",
	`LEFT("Ödön")`: "Ö", `RIGHT([Code], 2) * 2`: "20", `RIGHT("ab", 9)`: "ab", `MID("abc", 2, 9) & MID("abc", 9, 1)`: "bc", `TRIM(" a  b ")`: "a b",
	`SUBSTITUTE("a-b-c", "-", "")`: "abc", `SUBSTITUTE("a-b-c", "-", "+", 2)`: "a-b+c", `SUBSTITUTE("a-b", "-", "+", 2) & SUBSTITUTE("c", "", "d")`: "a-bc",

	`XLOOKUP([Part], T[Part], T[Min]) * 2`:                               "6",
	`XLOOKUP([Part] & 20, 'my.csv'[Part] & 'my.csv'[Op], 'my.csv'[Min])`: "4",
	`XLOOKUP([Nine], T[Part], T[Min]) & XLOOKUP([Code], T[Op], T[Min])`:  "53",
	`XLOOKUP([Blank], T[Part], T[Min], "none")`:                          "none",
	`XLOOKUP("Latch", T[Part], T[Min], "none")`:                          "",
}

func TestWhatAFormulaGives(t *testing.T) {
	for text, want := range results {
		f, mistake := Parse(text)
		if mistake != nil {
			t.Errorf("%s: %v", text, mistake)
		} else if got := resultOf(f); got.String() != want || got.Failed() {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}

func TestARowFailsWithItsReason(t *testing.T) {
	double := strings.Repeat(`SUBSTITUTE(`, 5) + `"a"` + strings.Repeat(`, "a", "aaaaaaaaaaaaaaaa")`, 5)
	for text, want := range map[string]string{
		`[Qty] / [Blank]`: "it divides by zero", `[Part] * 2`: `"hinge" is not a number`, `"1,234" + 0`: `"1,234" is not`, `1 < [Broken]`: "it is broken",
		`10^999`: "a result is too large", `MID("a", 0, 1)`: "a position", `LEFT([Broken], -1)`: "it is broken", `AND([Blank])`: "AND or OR", `MAX("x")`: `"x" is not`,
		`XLOOKUP("Bolt", T[Part], T[Min])`: `"Bolt" is not under T[Part]`, `XLOOKUP([Broken], T[Part], T[Min], 0)`: "it is broken", double: "a text is too long",
	} {
		f, _ := Parse(text)
		if got := resultOf(f); !got.Failed() || !strings.HasPrefix(got.String(), want) {
			t.Errorf("%s gives %q, want the failure %q", text, got, want)
		}
	}
}

func TestAMistakeIsPlaced(t *testing.T) {
	for text, want := range map[string]Mistake{
		`[Größe] *`: {10, "it ends where a [column]"}, `[A] [B]`: {5, `"[B]" stands where a sign`}, `([A]`: {5, "it ends where a closing"},
		`[A] * 0,5`: {8, `"," stands`}, `2 * [A`: {5, "this bracket"}, `[A] & "b`: {7, "this text"}, `[A] ? 1`: {5, "this sign"}, `1e999`: {1, `"1e999" is no number`},
		`[A] * Qty`: {7, `"Qty" is no column`}, `SUM([A])`: {1, "there is no function SUM"}, `1 + MID([A], 1)`: {5, "write it as MID(text"}, `NOT(1, 2)`: {1, "write it"},
		`T[A]`: {1, "another table's"}, `XLOOKUP([A], T[A], U[B])`: {20, "XLOOKUP takes"}, `XLOOKUP([A], [A], T[B])`: {14, "XLOOKUP takes"},
		`XLOOKUP([A], T[A])`: {1, "write it as XLOOKUP"}, `XLOOKUP(1, 2, 3)`: {1, "write it"}, `XLOOKUP(1, T[A], XLOOKUP(1, U[A], U[B]))`: {18, "write it"},
		strings.Repeat("(", 99): {65, "a formula may be nested"}, strings.Repeat("1", 2001): {2001, "a formula may have"},
	} {
		if _, got := Parse(text); got == nil || got.At != want.At || !strings.HasPrefix(got.Problem, want.Problem) {
			t.Errorf("%.40s: got %v, want %v", text, got, &want)
		}
	}
}

func TestALookupTellsOnceOfARivalThatItPassesOver(t *testing.T) {
	for text, want := range map[string]int{`XLOOKUP([Part], T[Part], T[Min])`: 1, `XLOOKUP([Part], T[Part], T[Part])`: 0, `XLOOKUP(9, T[Part], T[Min])`: 0} {
		f, _ := Parse(text)
		told := 0
		f.Lookups[0].Rival = func(key string, found, later int) {
			if told++; key != "hinge" || found != 2 || later != 3 {
				t.Errorf("told of %s in rows %d and %d", key, found, later)
			}
		}
		if resultOf(f); f.For(cellsOf(row, f.Columns)).Failed() || told != want {
			t.Errorf("%s: told %d times", text, told)
		}
	}
}

func TestAHeaderIsToldFromAFormula(t *testing.T) {
	for text, want := range map[string]bool{
		"Time [h]": false, "Duration(min)": false, "2": false, "Order + Line": false, "Rate [pcs/h]": false,
		"[A": true, `"Saw"`: true, "60 * [A]": true, "IF([A], 1": true, "=(1 + [A])": true, "Times[A] * [B]": true,
	} {
		if IsMeant(text) != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range results {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if parsed, mistake := Parse(text); mistake == nil {
			resultOf(parsed)
		} else if mistake.At < 1 || mistake.At > len(text)+1 {
			t.Errorf("the mistake is placed at %d", mistake.At)
		}
		if text == "" || len(text) > 100 {
			return
		}
		// Any name can be spelt so that it is read back.
		spelt := Reference(text, text)
		parsed, mistake := Parse("XLOOKUP(1, " + spelt + ", " + spelt + ")")
		if mistake != nil || parsed.Lookups[0].Table != text || parsed.Lookups[0].Columns[0].Header != text {
			t.Errorf("%s is not read back: %v", spelt, mistake)
		}
	})
}

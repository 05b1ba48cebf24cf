package e2e

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/formula"
)

// formulaMaker writes random formulas on the cells N, M, T, U and E. Each part has the type that its place wants,
// as LibreOffice and Excel differ in how they turn text and logical values into numbers.
type formulaMaker struct{ *rand.Rand }

// The ways to write each type. #, $ and ? stand for a number, a text and a test, and the first five need none.
var formulaShapes = map[rune][]string{
	'#': {"[N]", "[M]", "[E]", "3", "0.25", "(#+#)", "#-#", "#*#", "#/#", "-#", "(#)^2", "(#)%", "IF(?,#,#)", "IFERROR(#,#)", "MIN(#,#)", "MAX(#,[T],#)",
		"ROUND(#,1)", "ROUND(#,-1)", "ROUNDUP(#,0)", "ROUNDUP(#,2)", "LOOK(TRIM($)~)"},
	'$': {"[T]", "[U]", `"b"`, `""`, `" A  b"`, "$&$", "$&[E]", "$&ROUND(#,0)", "IF(?,$,$)", "LEFT($)", "LEFT($,2)", "RIGHT($,3)", "MID($,2,2)", "TRIM($)",
		`SUBSTITUTE($,"b",$)`, `SUBSTITUTE($,"b","c",2)`},
	'?': {"[N]>[M]", `[E]=""`, "[E]=0", "TRUE()", "[T]=[U]", "#<#", "#>=#", "#=#", "$=$", "$<>$", "AND(?,?)", "OR(?,?)", "NOT(?)"},
}

func (m formulaMaker) write(kind rune, depth int) string {
	shapes := formulaShapes[kind]
	if depth == 0 {
		shapes = shapes[:5]
	}
	var text strings.Builder
	for _, r := range shapes[m.IntN(len(shapes))] {
		if formulaShapes[r] == nil {
			text.WriteRune(r)
		} else {
			text.WriteString(m.write(r, depth-1))
		}
	}
	return text.String()
}

func TestFormulasGiveWhatLibreOfficeGives(t *testing.T) {
	const count = 3000
	noNumber := func() (float64, bool) { return 0, false }
	cells := map[string]formula.Value{"N": formula.Number(12.5), "M": formula.Number(-3), "T": formula.Typed("abba", noNumber), "U": formula.Typed("AbBa", noNumber)}
	// Not every LibreOffice has XLOOKUP. Its keys are trimmed, as ours overlooks the spaces round one.
	toOurs := strings.NewReplacer("LOOK(", "XLOOKUP(", "~", ",T[Key],T[Value]")
	toTheirs := strings.NewReplacer("[N]", "B1", "[M]", "C1", "[T]", "D1", "[U]", "E1", "[E]", "F1", "LOOK(", "VLOOKUP(", "~", ",G1:H2,2,0")
	maker, texts, book := formulaMaker{rand.New(rand.NewPCG(1, 2))}, make([]string, count), &tb.Book{}
	sheet := book.Sheet("Sheet")
	sheet.Add(tb.Row{nil, 12.5, -3, "abba", "AbBa", nil, "abba", 7}, tb.Row{nil, nil, nil, nil, nil, nil, "b", 8})
	for i := range texts {
		texts[i] = maker.write(rune("#$?"[i%3]), 1+i%4)
		sheet.Add(tb.Row{tb.Formula{Text: `IFERROR("=" & (` + toTheirs.Replace(texts[i]) + `), "fails")`}})
	}
	theirs := tb.Read(t, newMachine(t).resave(book.Save(t)), "Sheet")[2:]
	for i, text := range texts {
		f, mistake := formula.Parse(toOurs.Replace(text))
		if mistake != nil {
			t.Fatalf("%s: %v", text, mistake)
		}
		for _, lookup := range f.Lookups {
			lookup.Add(1, []formula.Value{cells["T"], formula.Number(7)})
			lookup.Add(2, []formula.Value{formula.Text("b"), formula.Number(8)})
		}
		var row []formula.Value
		for _, column := range f.Columns {
			row = append(row, cells[column.Header])
		}
		if got, want := f.For(row), theirs[i][0]; !agree(got, want) {
			t.Errorf("%s gives %q, and in LibreOffice %q", text, got, want)
		}
	}
}

// agree allows for the last digits, and for LibreOffice's logical values being numbers.
func agree(ours formula.Value, theirs string) bool {
	if ours.Failed() || theirs == "fails" {
		return ours.Failed() == (theirs == "fails")
	}
	asNumber := strings.NewReplacer("TRUE", "1", "FALSE", "0")
	got, want := asNumber.Replace(ours.String()), asNumber.Replace(theirs[1:])
	a, errA := strconv.ParseFloat(got, 64)
	b, errB := strconv.ParseFloat(want, 64)
	return got == want || errA == nil && errB == nil && math.Abs(a-b) <= 1e-9*max(1, math.Abs(b))
}

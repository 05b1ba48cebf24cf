package grid

import (
	"html"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

const unknown = "?"

// shown gives a number bare, text in quotes and an error by its name.
func shown(c Cell) string {
	switch c.Kind {
	case Uncalculated:
		return unknown
	case Text:
		return `"` + c.Text + `"`
	default:
		return c.Text
	}
}

// calculatedIn reads the first sheet of a workbook, after its parts have had each text replaced by the next.
func calculatedIn(t *testing.T, b *tb.Book, replacements ...string) []Row {
	t.Helper()
	path := b.Save(t)
	tb.Repack(t, path, func(p tb.Parts) {
		for name := range p {
			p[name] = strings.NewReplacer(replacements...).Replace(p[name])
		}
	})
	opened, err := book.Open(path)
	tb.Must(t, err)
	r, err := NewReader(opened)
	tb.Must(t, err)
	defer r.Close()
	return rowsOf(t, r)
}

func TestAFormulaGetsExcelsValueOrNone(t *testing.T) {
	formula := func(text string) tb.Formula { return tb.Formula{Text: text} }
	names := `</sheets><definedNames><definedName name="Rate" localSheetId="0">'Jo''s rates'!$B$2</definedName><definedName name="Rate">9</definedName>` +
		`<definedName name="Other" localSheetId="1">1</definedName><definedName name="Beside">Jobs!A1</definedName><definedName name="Loop">Loop</definedName></definedNames>`
	for text, want := range map[string]string{
		"A1*2.5": "7.5", "Jobs!B1+1": "7", "1E+2-1-1": "98", "1+2*3^2": "19", "-A1^2": "9", "2^3^2": "64", "+(A1+1)%": "0.04", "C1": "0", "0*-1": "0", "ROW()": "1",
		`IF(C1="",1,2)`: "1", `IF(C1<>"",C1,7)`: "7", `IF(""=C1,1,2)`: "1", "C1=0": `"TRUE"`, `0=""`: `"FALSE"`, `3="3"`: `"FALSE"`, `D1="saw"`: `"TRUE"`,
		`D1<"a"`: `"FALSE"`, "0.1+0.2=0.3": `"TRUE"`, "A1<=3": `"TRUE"`, "A1>=4": `"FALSE"`, "A1>2": `"TRUE"`,
		"CHOOSE(2,5,6)": "6", "CHOOSE(1,5,6)": "5", "CHOOSE(3,5,6)": unknown, "TIME(36,0,0)": "0.5", "IF(A1,1,2)": "1", "IF(FALSE,1)": `"FALSE"`, `IF(A1>1,"",1)`: "", "IF(D1,1,2)": "#VALUE!", "IF(AND(A1>1,C1=0),1,F1)": "1",
		`"W"&E1`: `"W1234567"`, "LEFT(E1,3)": `"123"`, "LEN(E1)": "7", `TEXT(A1,"000")`: `"003"`, `"12"*2`: "24", `UPPER("a""b")`: `"A"B"`,
		"ROUND(A1/C1,1)": "#DIV/0!", "IFERROR(IF(A1>1,1/0,2),4)": "4", "IFERROR(A1,4)": "3", "_xlfn.IFNA(1/0,4)": "#DIV/0!", "_xlfn.IFNA(#N/A,4)": "4", "SUM(1,1/0)": "#DIV/0!", "(-1)^0.5": "#NUM!",
		"ISBLANK(C1)&ISNUMBER(D1)&ISTEXT(D1)&ISERROR(1/0)&ISNA(1/0)": `"TRUEFALSETRUETRUEFALSE"`,
		"INT(4.35*100)": "435", "ROUNDUP(0.1+0.2,1)": "0.3", "CEILING(2.1,0.3)": "2.1", "CEILING(2.6,0.25)": "2.75", "FLOOR(0.35,0.1)": "0.3", "WORKDAY(DATE(2027,1,4)+0.5,5)": "46398",
		"SUM(A:B)": "9", "MIN(C1,A1)": "3", "Rate*2": "10", "G1+1": "43",
		`VLOOKUP("mill",'Jo''s rates'!A:B,2,FALSE)*2`: "10", `ROUND(VLOOKUP("x",'Jo''s rates'!A:B,2,FALSE),1)`: "#N/A", `SUMIF('Jo''s rates'!A:A,D1,'Jo''s rates'!B:B)`: "4",
		`INDEX('Jo''s rates'!C1:C2,1)`: `"007"`,

		"Orders[[#This Row],[Qty]]*2": unknown, "F1+1": unknown, "IFERROR(F1,1)": unknown, "SUM(E1:F1)": unknown, "[1]Other!A1": unknown, "ROWS(Orders)": unknown,
		"H1+1": unknown, "SUM(G1:H1)": unknown, "SUMPRODUCT(A1:B1*A1:B1)": unknown, "IF(A1>1,,2)": unknown, "SUM({1,2})": unknown, "SUM(A1:B1 B1:C1)": unknown,
		`"1,5"*2`: unknown, `COUNTIF(A1:D1,"")`: unknown, "COUNT(1/0)": unknown, "SUMIF(A1:B1,6,D1)": unknown, "CEILING(-1,2)": unknown, "Other": unknown, "Beside": unknown, "Loop": unknown, "(1": unknown,
	} {
		b := &tb.Book{}
		b.Sheet("Jobs").Add(tb.Row{3, formula("A1*2"), nil, "Saw", 1234567, formula("NOSUCH(A1)"), tb.Formula{Text: "NOSUCH(A1)", Stored: new(42.0)}, formula(text)})
		b.Sheet("Jo's rates").Add(tb.Row{"Saw", 4, "007"}, tb.Row{"Mill", formula("B1+1")})
		if got := shown(calculatedIn(t, b, "</sheets>", names)[0].At(8)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestFilledFormulasMoveTheirReferences(t *testing.T) {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{tb.Formula{Text: "first"}, tb.Formula{Text: "array"}}, tb.Row{tb.Formula{Text: "next"}, tb.Formula{Text: "next"}})
	b.Sheet("My rates").Add(tb.Row{4, 10}, tb.Row{5, 20})
	rows := calculatedIn(t, b, "<f>first</f>", `<f t="shared" ref="A1:B2" si="0">`+html.EscapeString("'My rates'!A1+'My rates'!$A$1")+"</f>",
		"<f>next</f>", `<f t="shared" si="0"/>`, "<f>array</f>", `<f t="array" ref="B1">1</f>`)
	if got := shown(rows[0].At(1)) + " " + shown(rows[0].At(2)) + " " + sketch(rows[1]); got != "8 ? 9 24" {
		t.Errorf("got %s", got)
	}
}

func TestAMergedValueIsAddedOnce(t *testing.T) {
	r := open(t, []tb.Row{{3, nil, tb.Formula{Text: "SUM(A1:B1)"}, tb.Formula{Text: "C1"}}}, merging("A1:B1"))
	if got := rowsOf(t, r)[0].At(4).Number; got != 3 || len(r.Warnings()) != 1 {
		t.Errorf("got %v, with the warnings %v", got, r.Warnings())
	}
}

func TestDatesAreNotCalculatedInThe1904System(t *testing.T) {
	b := &tb.Book{Date1904: true}
	b.Sheet("Jobs").Add(tb.Row{tb.Formula{Text: "DATE(2027,1,4)"}})
	if got := shown(calculatedIn(t, b)[0].At(1)); got != unknown {
		t.Errorf("got %s", got)
	}
}

package grid

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

const sheetPart = "xl/worksheets/sheet1.xml"

// open returns a reader of a one-sheet workbook, after an edit of its parts.
func open(t testing.TB, rows []tb.Row, edit func(tb.Parts)) *Reader {
	t.Helper()
	path := (&tb.Book{Sheets: []*tb.Sheet{{Name: "Jobs", Rows: rows}}}).Save(t)
	if edit != nil {
		tb.Repack(t, path, edit)
	}
	b, err := book.Open(path)
	tb.Must(t, err)
	r, err := NewReader(b)
	tb.Must(t, err)
	t.Cleanup(func() { r.Close() })
	return r
}

func rowsOf(t testing.TB, r *Reader) (rows []Row) {
	t.Helper()
	for row, err := range r.Rows(t.Context(), r.book.Sheets[0]) {
		tb.Must(t, err)
		rows = append(rows, row)
	}
	return rows
}

func merging(ranges ...string) func(tb.Parts) {
	return func(p tb.Parts) {
		merges := `</sheetData><mergeCells><mergeCell ref="` + strings.Join(ranges, `"/><mergeCell ref="`) + `"/></mergeCells>`
		p[sheetPart] = strings.Replace(p[sheetPart], "</sheetData>", merges, 1)
	}
}

func withRows(xml string) func(tb.Parts) {
	return func(p tb.Parts) { p[sheetPart] = "<worksheet><sheetData>" + xml + "</sheetData></worksheet>" }
}

// sketch writes a row's values, with < before one merged across and ^ before one merged down.
func sketch(row Row) string {
	var cells []string
	for _, c := range row.Cells {
		mark := map[[2]bool]string{{true, true}: "<", {true, false}: "^"}[[2]bool{c.Merged, c.Across}]
		cells = append(cells, mark+c.Text)
	}
	return strings.Join(cells, " ")
}

func TestMergedCellsHoldTheirValueThroughout(t *testing.T) {
	r := open(t, []tb.Row{{"Title"}, {"a", 1, "x"}, {"b", "hidden"}, {}, {"c", nil, "y"}, {"d"}}, merging("B2:B5", "A1:C1", "A3:A4", "C6:D6"))
	var got []string
	rows := rowsOf(t, r)
	for _, row := range rows {
		got = append(got, sketch(row))
	}
	if want := []string{"Title <Title <Title", "a 1 x", "b ^1", "c ^1 y", "d"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if got := sketch(rows[0].Narrowed()); got != "Title" {
		t.Errorf("narrowed to %q", got)
	}
}

func TestAHugeMergeIsNotSpeltOut(t *testing.T) {
	rows := rowsOf(t, open(t, []tb.Row{{"a", "all"}, {"b"}}, merging("B1:XFD1048576")))
	if len(rows) != 2 || len(rows[1].Cells) != 1+spareWidth || rows[1].At(3).Text != "all" {
		t.Errorf("got %d rows, the last with %d cells", len(rows), len(rows[len(rows)-1].Cells))
	}
}

func TestNoMergeIsLostBetweenPieces(t *testing.T) {
	const count = 30_000
	merges, err := findMerges(t.Context(), strings.NewReader(strings.Repeat(`<x:mergeCell ref="A1:B2"/>`, count)))
	if err != nil || len(merges) != count {
		t.Errorf("got %d, %v", len(merges), err)
	}
}

func TestSums(t *testing.T) {
	finder := newSumFinder([]Table{{Range: Range{1, 1, 3, 9}, Name: "Orders", Columns: []string{"Job", "Time (h)", "Qty"}}})
	for want, formulas := range map[bool][]string{
		true: {
			"SUM(B2:B9)", "sum($B$2:B9)/60", "SUBTOTAL(109,B2:B9)", "ROUND(SUM(B2:B9),1)", "B5+B9", "+B2+$B$3+B4", "SUM(B5,B9)", "SUM(B:B)",
			"SUBTOTAL(109,Orders[Time (h)])", "SUM([Time (h)])", "SUMIF(A2:A9,&quot;x&quot;,B2:B9)", "_xlfn.AGGREGATE(9,5,B2:B9)",
		},
		false: {
			"SUM(C2:C9)", "SUM(C5:F5)", "SUM(B5:F5)", "SUM(Parts!B2:B9)", "B4", "B4+1", "B4+C4", "8-SUM(B2:B4)", "SUM(B4)", "AVERAGE(B2:B4)",
			"SUM(Orders[Qty])", "SUM(Other[Time (h)])", "SUM('Week 1'!B2:B9)", "SUMIF(Ops!A:A,A5,Ops!B:B)",
		},
	} {
		for _, formula := range formulas {
			if got := finder.inFormula(tag{}, []byte(formula+"</f>"), 2); got != want {
				t.Errorf("%s in column B: got %v", formula, got)
			}
		}
	}
	row := rowsOf(t, open(t, nil, withRows(`<row r="4"><c r="B4"><f t="shared" ref="B4:C4" si="0">SUM(B2:B3)</f><v>1</v></c>`+
		`<c r="C4"><f t="shared" si="0"/><v>2</v></c><c r="D4"><f>B4</f><v>1</v></c></row>`)))[0]
	if !row.At(2).Sums || !row.At(3).Sums || row.At(4).Sums {
		t.Errorf("got %+v", row)
	}
}

func TestStyles(t *testing.T) {
	r := open(t, nil, func(p tb.Parts) {
		withRows(`<row><c s="1"><v>1</v></c><c s="2"><v>0.5</v></c><c s="3"><v>90</v></c><c s="4"><v>0.5</v></c></row>`)(p)
		p["xl/styles.xml"] = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0 &quot;min&quot;"/></numFmts>
			<fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts><cellXfs><xf/>
			<AlternateContent><Choice><xf/></Choice><Fallback><xf fontId="1"/></Fallback></AlternateContent>
			<xf numFmtId="46" fontId="2"/><xf numFmtId="164"/><xf numFmtId="18"/></cellXfs></styleSheet>`
	})
	var got []string
	for _, c := range rowsOf(t, r)[0].Cells {
		got = append(got, fmt.Sprintf("%v %v %q %v", c.Struck, c.Kind == Duration, r.FormatUnit(c), r.ShowsTimeOfDay(c)))
	}
	if want := []string{`true false "" false`, `false true "" false`, `false false "min" false`, `false true "" true`}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestUnitOfCode(t *testing.T) {
	for code, want := range map[string]string{
		`0.0" h"`: "h", `0\ \m\i\n`: "min", "0.0 h": "h", `General" days"`: "days", `#,##0 "Std.";[Red]-0 "x"`: "Std.",
		"General": "", "0.00E+00": "", `[$€-407] #,##0.00`: "", `_(* #,##0_);_(* \(#,##0\)`: "", "# ?/?": "", "0%": "",
	} {
		if got := unitOfCode(code); got != want {
			t.Errorf("%s: got %q", code, got)
		}
	}
}

func TestISODurations(t *testing.T) {
	for text, hours := range map[string]float64{"PT1H30M": 1.5, "P1DT6H": 30, "PT01H30M00.0S": 1.5, "13:30:00": 13.5, "T06:00:00.000Z": 6} {
		c := rowsOf(t, open(t, nil, withRows(`<row><c t="d"><v>`+text+`</v></c></row>`)))[0].At(1)
		if c.Kind != Duration || c.Number*24 != hours {
			t.Errorf("%s: got %+v", text, c)
		}
	}
}

func TestASheetInUTF16(t *testing.T) {
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		rows := rowsOf(t, open(t, []tb.Row{{"Größe", nil, 2}}, func(p tb.Parts) {
			merging("A1:B1")(p)
			var err error
			p[sheetPart], err = unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(strings.Replace(p[sheetPart], "UTF-8", "UTF-16", 1))
			tb.Must(t, err)
		}))
		if got := sketch(rows[0]); got != "Größe <Größe 2" {
			t.Errorf("got %q", got)
		}
	}
}

// BenchmarkMatrix reports the share of reading a sheet that goes on looking for merged cells.
func BenchmarkMatrix(b *testing.B) {
	rows := make([]tb.Row, 1000)
	for i := range rows {
		for j := range 1000 {
			rows[i] = append(rows[i], (i*31+j*j)%997)
		}
	}
	r := open(b, rows, nil)
	var merges, all time.Duration
	for b.Loop() {
		clear(r.merges)
		start := time.Now()
		_, err := r.Merges(b.Context(), r.book.Sheets[0])
		tb.Must(b, err)
		merges += time.Since(start)
		rowsOf(b, r)
		all += time.Since(start)
	}
	b.ReportMetric(merges.Seconds()/all.Seconds(), "merges/all")
}

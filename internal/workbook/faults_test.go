package workbook

import (
	"fmt"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

func keepRows(sheet string, rows int) func(*tb.Book) {
	return func(b *tb.Book) { b.Sheet(sheet).Rows = b.Sheet(sheet).Rows[:rows] }
}

func limits(header string, cells map[string]int) func(*tb.Book) {
	return func(b *tb.Book) {
		for cell, position := range cells {
			b.Sheet("Jobs").Set(cell[:1]+"1", header)
			b.Sheet("Jobs").Set(cell, position)
		}
	}
}

func TestBadNumbersNameTheirCell(t *testing.T) {
	bad := map[string]any{
		`"abc" is not a number`: "abc", `"NaN" is not a number`: "NaN", `"Infinity" is not a number`: "Infinity", `"TRUE" is not a number`: true,
		"-3 is negative": -3, "1e+300 is so large": 1e300,
		`"1,234" is text that could mean 1234 or 1.234`: "1,234", `"1.234" is text that could mean`: "1.234",
		"Excel has turned this into a date or a time, 2027-05-01": tb.Formatted{Value: 46508, Format: "d-mmm"},
		"This formula has no stored value":                        tb.Formula{Text: "NOSUCH(1)"},
		"This cell shows the error #DIV/0!":                       tb.Formula{Text: "1/0"},
	}
	for message, value := range bad {
		for sheet, example := range map[string]func() *tb.Book{"Jobs": tb.Fixed, "Weights": tb.Fixed, "Settings": tb.Fixed, "Theta": tb.Matrix} {
			t.Run(sheet+"/"+message, func(t *testing.T) {
				expect(t, faultsOf(t, edited(t, example(), set(sheet, "B3", value))), sheet+"!B3: "+message)
			})
		}
	}
}

func TestStoredErrorsAndNonFiniteValues(t *testing.T) {
	path := tb.Fixed().Save(t)
	tb.Repack(t, path, func(p tb.Parts) {
		p.Replace(t, jobsPart, `"B2"><v>15<`, `"B2" t="e"><v>#N/A<`)
		p.Replace(t, jobsPart, `<v>20<`, `<v>NaN<`)
		p.Replace(t, jobsPart, `<v>26<`, `<v>INF<`)
	})
	expect(t, faultsOf(t, path), "Jobs!B2: This cell shows the error #N/A", `Jobs!B3: "NaN" is not`, `Jobs!B4: "INF" is not`)
}

func TestFaultsOfShape(t *testing.T) {
	for _, c := range []struct {
		example func() *tb.Book
		edit    func(*tb.Book)
		want    []string
	}{
		{tb.Fixed, set("Jobs", "B5", nil), []string{"Jobs!B5: This cell is empty"}},
		{tb.Fixed, set("Jobs", "A5", nil), []string{"Jobs!A5: This row has no job name"}},
		{tb.Fixed, set("Jobs", "A5", "j1"), []string{`Jobs!A5: Job "j1" is listed twice, here and in Jobs!A2`}},
		{tb.Fixed, keepRows("Jobs", 1), []string{"Jobs!A2: There are no jobs"}},
		{tb.Fixed, keepRows("Jobs", 0), []string{"Jobs: No header row"}},
		{tb.Fixed, all(keepRows("Jobs", 0), rename("Jobs", "Jbos")), []string{`Jobs: This sheet is missing. If "Jbos" is meant`}},
		{tb.Fixed, rename("Weights", "Other"), []string{"Weights: This sheet is missing. Add"}},
		{tb.Fixed, set("Jobs", "B1", "Procesing tme"), []string{`Jobs!B1: There is no Processing time column. If "Procesing tme"`}},
		{tb.Fixed, set("Jobs", "C1", "processing time"), []string{"Jobs!C1: This is a second Processing time column"}},
		{tb.Fixed, set("Weights", "A3", 1), []string{"Weights!A3: Position 1 is listed twice", "Weights!A12: There is no row for position 2"}},
		{tb.Fixed, keepRows("Weights", 8), []string{"Weights!A9: There is no row for positions 8 to 10"}},
		{tb.Fixed, set("Weights", "B4", nil), []string{"Weights!B4: Position 3 has no weight"}},
		{tb.Fixed, set("Settings", "A2", "Window strat cost"), []string{`Settings!A2: "Window strat cost" is not a setting. Did you mean "Window start cost"?`}},
		{tb.Fixed, keepRows("Settings", 2), []string{"Settings: Window size cost is missing"}},
		{tb.Fixed, add("Settings", tb.Row{"ψ0", 3}), []string{"Settings!A4: Window start cost is set twice"}},
		{tb.Fixed, add("Settings", tb.Row{"Window type", "DFI"}), []string{`Settings!B4: "DFI" is not a choice for Window type. Choose DIF, CON or SLK`}},
		{tb.Fixed, add("Settings", tb.Row{"Learning index", 900}), []string{"Settings!B4: 900 is out of range"}},
		{tb.Fixed, add("Settings", tb.Row{"Processing times", "Matrix"}), []string{"Settings!B4: Matrix needs times"}},
		{tb.Fixed, add("Settings", tb.Row{"Processing times", "Learning"}), []string{"Settings!B4: Learning needs"}},
		{tb.Fixed, limits("Pin to position", map[string]int{"C2": 11, "C3": 0}), []string{"Jobs!C2: There is no position 11", "Jobs!C3: 0 is not a position"}},
		{tb.Fixed, limits("Pin to position", map[string]int{"C2": 4, "C6": 4}), []string{"Jobs!C2: J1 and J5 must both run in position 4. Loosen or clear a limit in Jobs!C2 or Jobs!C6."}},
		{
			tb.Fixed, limits("Latest position", map[string]int{"C2": 2, "C3": 2, "C4": 2, "C5": 9}),
			[]string{"Jobs!C2: J1, J2 and J3 must all run in positions 1 to 2. Loosen or clear a limit in Jobs!C2, Jobs!C3 or Jobs!C4."},
		},
		{
			tb.Fixed, all(limits("Earliest position", map[string]int{"C2": 5}), limits("Latest position", map[string]int{"D2": 4})),
			[]string{"Jobs!C2: The limits of J1 leave it no position. Loosen or clear a limit in Jobs!C2 or Jobs!D2."},
		},
		{tb.Matrix, keepRows("Theta", 3), []string{`Jobs!A4: Job "C" has no row on the Theta sheet`}},
		{tb.Matrix, set("Theta", "C3", nil), []string{"Theta!C3: This cell is empty"}},
		{tb.Matrix, all(set("Theta", "B2", "x"), set("Theta", "C2", nil), set("Theta", "D2", "x")), []string{"Theta!C2: This cell is empty"}},
		{tb.Matrix, set("Theta", "D1", nil), []string{"Theta!D1: There is no column for position 3"}},
		{tb.Matrix, add("Theta", tb.Row{"A", 1, 1, 1}), []string{`Theta!A5: Job "A" has two rows`}},
		{tb.Matrix, all(set("Theta", "B2", "x"), set("Theta", "B3", "x"), set("Theta", "B4", "x")), []string{"Theta!B2: A, B and C must all run in positions 2 to 3"}},
		{
			tb.Fixed, all(set("Jobs", "B2", "?"), set("Weights", "B9", -1), set("Settings", "B2", nil)),
			[]string{"Jobs!B2:", "Settings!B2: Window start cost is empty", "Weights!B9:"},
		},
	} {
		t.Run(c.want[0], func(t *testing.T) { expect(t, faultsOf(t, edited(t, c.example(), c.edit)), c.want...) })
	}
}

func manyJobs(n int, time any) func(*tb.Book) {
	return func(b *tb.Book) {
		keepRows("Jobs", 1)(b)
		for i := range n {
			b.Sheet("Jobs").Add(tb.Row{fmt.Sprint("J", i), time})
		}
		b.Sheet("Settings").Add(tb.Row{"Default weight", 1})
	}
}

func TestThousandsOfFaultsAreSummarised(t *testing.T) {
	faults := faultsOf(t, edited(t, tb.Fixed(), manyJobs(3000, "soon")))
	if last := faults[len(faults)-1].String(); len(faults) != 21 || last != "Jobs: And 2,980 more like the one at Jobs!B21." {
		t.Errorf("got %d faults, ending %q", len(faults), last)
	}
}

func TestSizeLimits(t *testing.T) {
	tb.SkipIfShort(t)
	if r := resultOf(t, edited(t, tb.Fixed(), manyJobs(schema.MaxJobs, 1))); len(r.Operations) != schema.MaxJobs {
		t.Errorf("got %d jobs", len(r.Operations))
	}
	for _, over := range []int{1, 2 * 1000} {
		expect(t, faultsOf(t, edited(t, tb.Fixed(), manyJobs(schema.MaxJobs+over, 1))), "Jobs: There are more than 100,000 jobs")
	}
	tooMany := manyJobs(solver.MaxAssignmentJobs+1, 1)
	expect(t, faultsOf(t, edited(t, tb.Matrix(), tooMany)), "Theta: There are 5,001 jobs")
	faults := faultsOf(t, edited(t, tb.Fixed(), tooMany, limits("Earliest position", map[string]int{"C2": 5})))
	if !strings.Contains(faults[0].Message, "the most is 5,000") {
		t.Error(faults)
	}
}

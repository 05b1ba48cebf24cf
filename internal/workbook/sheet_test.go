package workbook

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
	"github.com/duewindow/duewindow/templates"
)

func exampleFile(t *testing.T, name string) string {
	t.Helper()
	example, _ := templates.FindExample(name)
	return tb.SaveAs(t, name+".xlsx", example.Workbook)
}

func TestThePapersExamplesFromWorkbookToWorkbook(t *testing.T) {
	for name, want := range map[string]struct{ total, jobs, completions, windows string }{
		"fixed":  {"13202", "J10 J1 J5 J2 J7 J4 J8 J3 J9 J6", "14 29 46 66 87 111 136 162 189 217", "0 29 0 66 87 111 136 0 189 0"},
		"matrix": {"3348", "J3 J5 J2 J1 J6 J4 J8 J7", "9 17 24 29 37 46 59 72", "0 17 0 29 0 46 59 0"},
	} {
		path := exampleFile(t, name)
		writeBack(t, path)
		sheet := tb.Read(t, path, "Schedule")
		if got := sheet.RightOf("Total cost"); got != want.total {
			t.Errorf("%s costs %s", name, got)
		}
		for header, want := range map[string]string{"Job": want.jobs, "Completion": want.completions, "Window start": want.windows, "Window end": want.windows} {
			if got := strings.Join(sheet.Column(header), " "); got != want {
				t.Errorf("%s, %s: got %s", name, header, got)
			}
		}
	}
}

func TestEveryFormulaGivesItsStoredValue(t *testing.T) {
	for _, windowType := range []solver.WindowType{solver.DIF, solver.CON, solver.SLK} {
		for _, charged := range []string{"Once", "Per job"} {
			path := edited(t, tb.Fixed(), set("Settings", "B2", 2), set("Settings", "B3", 7), add("Settings", tb.Row{"Window costs charged", charged}))
			w, result := solveFile(t, path, whatif.WhatIf{WindowType: windowType})
			_, err := w.Write(t.Context(), result, path)
			tb.Must(t, err)
			if formulas := checkFormulas(t, path); formulas < 4*10+6 {
				t.Errorf("%s, %s: only %d formulas", windowType, charged, formulas)
			}
			sheet := tb.Read(t, path, "Schedule")
			if lines := len(sheet.Column("Cost")); (lines == 11) != (windowType != solver.DIF) || !strings.HasPrefix(sheet.RightOf("Window rule"), string(windowType)) {
				t.Errorf("%s, %s: %d lines under the rule %q", windowType, charged, lines, sheet.RightOf("Window rule"))
			}
		}
	}
}

func checkFormulas(t *testing.T, path string) (formulas int) {
	t.Helper()
	f, err := excelize.OpenFile(path)
	tb.Must(t, err)
	defer f.Close()
	for r, row := range tb.Read(t, path, "Schedule") {
		for c, stored := range row {
			cell, _ := excelize.CoordinatesToCellName(c+1, r+1)
			if formula, _ := f.GetCellFormula("Schedule", cell); formula == "" {
				continue
			}
			formulas++
			calculated, err := f.CalcCellValue("Schedule", cell, excelize.Options{RawCellValue: true})
			want, errWant := strconv.ParseFloat(stored, 64)
			got, errGot := strconv.ParseFloat(calculated, 64)
			if err != nil || errWant != nil || errGot != nil || math.Abs(got-want) > 1e-9 {
				t.Errorf("%s stores %s and calculates to %s, %v", cell, stored, calculated, err)
			}
		}
	}
	return formulas
}

func TestThePlannersTextStaysText(t *testing.T) {
	texts := []string{"007", "=1+1", "+SUM(A1)", "@x", "-2", `<b>&"'`, "_x0041_", "two\nlines", "1E5", "Größe 日本 🚚"}
	b := tb.Fixed()
	b.Sheet("Jobs").Set("C1", "Cost")
	for i, text := range texts {
		row := strconv.Itoa(i + 2)
		all(set("Jobs", "A"+row, text), set("Jobs", "B"+row, i+1), set("Jobs", "C"+row, " "+text))(b)
	}
	path := b.Save(t)
	writeBack(t, path)
	sheet := tb.Read(t, path, "Schedule")
	if got := sheet.Column("Job"); !slices.Equal(got, texts) {
		t.Errorf("the jobs are %q", got)
	}
	if got := sheet.Column("Cost (Jobs)"); !slices.EqualFunc(got, texts, func(a, b string) bool { return a == " "+b }) {
		t.Errorf("the planner's column is %q", got)
	}
	if xml := tb.Unpack(t, path)["xl/worksheets/sheet4.xml"]; !strings.Contains(xml, `t="inlineStr"><is><t>=1+1<`) || !strings.Contains(xml, `t="inlineStr"><is><t>007<`) {
		t.Error("the names are not stored as strings")
	}
}

func TestThePlannersNumbersKeepTheirFormat(t *testing.T) {
	path := edited(t, tb.Fixed(), set("Jobs", "C1", "Promised"), set("Jobs", "C11", tb.Formatted{Value: 46391, Format: "dd.mm.yyyy"}))
	writeBack(t, path)
	f, err := excelize.OpenFile(path)
	tb.Must(t, err)
	defer f.Close()
	rows, err := f.GetRows("Schedule")
	if got := tb.Grid(rows).Column("Promised"); err != nil || got[0] != "04.01.2027" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestWhatIfChangesAreListedAndInputsUntouched(t *testing.T) {
	path := tb.Fixed().Save(t)
	before := tb.Unpack(t, path)
	w, result := solveFile(t, path, whatif.WhatIf{WindowType: solver.CON, WindowSizeCost: new(2.5)}.Pin(facts.KeyOf("J6", ""), 1))
	_, err := w.Write(t.Context(), result, path)
	tb.Must(t, err)
	checkNothingLost(t, before, tb.Unpack(t, path))
	lines := slices.Concat(tb.Read(t, path, "Schedule")...)
	for _, want := range []string{"Window type is CON instead of DIF.", "Window size cost is 2.5 instead of 50.", "Job J6 is pinned to position 1."} {
		if !slices.Contains(lines, want) {
			t.Errorf("the sheet does not say %q", want)
		}
	}
}

func TestALongScheduleIsChartedInPartAndPrintsWithItsHeader(t *testing.T) {
	path := edited(t, tb.Fixed(), manyJobs(200, 1))
	writeBack(t, path)
	parts := tb.Unpack(t, path)
	for part, wants := range map[string][]string{
		"xl/charts/chart1.xml":     {"the first 32 of 200 jobs", "$B$23:$B$54"},
		workbookPart:               {`name="_xlnm.Print_Titles" localSheetId="3">Schedule!$22:$22<`},
		"xl/worksheets/sheet4.xml": {`fitToPage="true"`, `fitToHeight="0" fitToWidth="1"`},
	} {
		tb.Contains(t, parts[part], wants...)
	}
}

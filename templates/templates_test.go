package templates

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

func blank(t *testing.T, jobs int) string {
	t.Helper()
	return tb.SaveAs(t, "blank.xlsx", func() ([]byte, error) { return Blank(jobs) })
}

func open(t *testing.T, path string) *excelize.File {
	t.Helper()
	f, err := excelize.OpenFile(path)
	tb.Must(t, err)
	t.Cleanup(func() { tb.Must(t, f.Close()) })
	return f
}

func TestABlankTemplateNeedsOnlyJobsHoweverManyItMarks(t *testing.T) {
	for _, marked := range []int{1, 10} {
		path := blank(t, marked)
		tb.Edit(t, path, func(f *excelize.File) error {
			return errors.Join(f.SetSheetCol("Jobs", "A2", &[]string{"007", "B", "C"}), f.SetSheetCol("Jobs", "B2", &[]int{3, 1, 2}))
		})
		in := read(t, path)
		if p := in.Problem(); len(p.Jobs) != 3 || p.Jobs[0].Name != "007" || p.Weights[2] != 10 || p.IsShop() || in.Version != 4 || len(in.OwnHeaders) > 0 {
			t.Errorf("got %+v", in)
		}
		// The jobs end at 1, 3 and 6, and each is promised exactly.
		if total := solve(t, in).Total(); total != 10 {
			t.Errorf("the total is %v", total)
		}
	}
}

func TestABlankTemplateShowsOnlyWhatMostPlannersNeed(t *testing.T) {
	path := blank(t, 5)
	f := open(t, path)
	var columns, settings []string
	for i, header := range tb.Read(t, path, "Jobs")[0] {
		if visible, _ := f.GetColVisible("Jobs", graft.ColumnName(i)); visible {
			columns = append(columns, header)
		}
	}
	for i, row := range tb.Read(t, path, "Settings") {
		if visible, _ := f.GetRowVisible("Settings", i+1); visible {
			settings = append(settings, row[0])
		}
	}
	if !slices.Equal(columns, []string{"Job", "Processing time", "Promised by", "Ready at", "Family", "Machine"}) {
		t.Errorf("Jobs shows %q", columns)
	}
	if !slices.Contains(settings, "Start") || slices.Contains(settings, "Learning floor") {
		t.Errorf("Settings shows %q", settings)
	}
	parts := tb.Unpack(t, path)
	tb.Contains(t, parts["xl/worksheets/sheet2.xml"], `outlineLevelCol="1"`, `min="7" collapsed="1"`, `min="31" collapsed="1"`)
	tb.Contains(t, parts["xl/worksheets/sheet4.xml"], `outlineLevelRow="1"`, `r="10" collapsed="1"`, `r="22" collapsed="1"`, `r="28" collapsed="1"`)
	if strings.Contains(parts["xl/workbook.xml"], "filterPrivacy") {
		t.Error("Excel would warn about personal information at every save")
	}
}

func TestInputSheetsGuideTheTyping(t *testing.T) {
	path := blank(t, 5)
	f := open(t, path)
	for _, sheet := range f.GetSheetList()[1:] {
		panes, errPanes := f.GetPanes(sheet)
		rules, errRules := f.GetDataValidations(sheet)
		if errors.Join(errPanes, errRules) != nil || !panes.Freeze || len(rules) < 2 {
			t.Errorf("%s: frozen %v, %d rules", sheet, panes.Freeze, len(rules))
		}
		for _, rule := range rules {
			// Excel takes a longer hint for damage.
			if rule.Prompt != nil && (len(*rule.Prompt) > 255 || len(*rule.PromptTitle) > 32) {
				t.Errorf("%s!%s has too long a hint", sheet, rule.Sqref)
			}
			if rule.Formula1 == `"Now,Today"` && rule.ShowErrorMessage {
				t.Error("Start refuses dates")
			}
		}
	}
	parts := tb.Unpack(t, path)
	tb.Contains(t, parts["xl/worksheets/sheet4.xml"], "Now,Today")
	if theta := parts["xl/worksheets/sheet5.xml"]; !strings.Contains(theta, "<formula1>Jobs!$A$2:") || strings.Contains(theta, "<f>") {
		t.Error("Theta's names must be picked from Jobs, and not linked by formula")
	}
}

func TestBlankRefusesImpossibleSizes(t *testing.T) {
	for _, jobs := range []int{0, 100_001} {
		if _, err := Blank(jobs); err == nil {
			t.Errorf("%d jobs were accepted", jobs)
		}
	}
}

func TestEverySheetStatesItsSize(t *testing.T) {
	paths := []string{blank(t, 30)}
	for _, example := range Examples() {
		paths = append(paths, tb.SaveAs(t, example.Name+".xlsx", example.Workbook))
	}
	for _, path := range paths {
		f := open(t, path)
		for _, sheet := range f.GetSheetList() {
			stated, errStated := f.GetSheetDimension(sheet)
			rows, errRows := f.GetRows(sheet)
			tb.Must(t, errors.Join(errStated, errRows))
			for i, row := range rows {
				if len(row) > 0 && !grid.ParseRange(stated).Holds(len(row), i+1) {
					t.Fatalf("%s: %s states %s, which leaves out cells of row %d", path, sheet, stated, i+1)
				}
			}
		}
	}
}

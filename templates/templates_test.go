package templates

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook"
)

func blank(t *testing.T, jobs int) string {
	t.Helper()
	return tb.SaveAs(t, "blank.xlsx", func() ([]byte, error) { return Blank(jobs) })
}

func TestABlankTemplateTakesMoreOrFewerJobsThanItMarks(t *testing.T) {
	for _, marked := range []int{1, 10} {
		path := blank(t, marked)
		tb.Edit(t, path, func(f *excelize.File) error {
			return errors.Join(f.SetSheetCol("Jobs", "A2", &[]string{"007", "B", "C"}), f.SetSheetCol("Jobs", "B2", &[]int{3, 1, 2}),
				f.SetSheetCol("Settings", "B2", &[]int{1, 2, 10}))
		})
		w, err := workbook.Read(t.Context(), path, nil)
		tb.Must(t, err)
		if p := w.Input.Problem; len(p.Jobs) != 3 || p.Jobs[0].Name != "007" || p.Weights[2] != 10 || len(w.Input.Warnings) > 0 {
			t.Errorf("got %+v with warnings %v", p, w.Input.Warnings)
		}
	}
}

func TestInputSheetsGuideTheTyping(t *testing.T) {
	path := blank(t, 5)
	f, err := excelize.OpenFile(path)
	tb.Must(t, err)
	defer f.Close()
	for _, sheet := range f.GetSheetList()[1:] {
		panes, errPanes := f.GetPanes(sheet)
		rules, errRules := f.GetDataValidations(sheet)
		if errors.Join(errPanes, errRules) != nil || !panes.Freeze || len(rules) < 2 {
			t.Errorf("%s: frozen %v, %d rules", sheet, panes.Freeze, len(rules))
		}
	}
	theta := tb.Unpack(t, path)["xl/worksheets/sheet5.xml"]
	if !strings.Contains(theta, "<formula1>Jobs!$A$2:") || strings.Contains(theta, "<f>") {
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

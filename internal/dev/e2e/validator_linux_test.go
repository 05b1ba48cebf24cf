package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/templates"
)

// validate has Microsoft's Open XML SDK check a workbook.
func validate(t *testing.T, path string) (report string, valid bool) {
	t.Helper()
	need(t, "ooxml-validator")
	output, err := project(t).command("ooxml-validator", path).CombinedOutput()
	return string(output), err == nil
}

// expectValid also checks that the workbook has the sheets that it is being validated for.
func expectValid(t *testing.T, path string, sheets ...string) {
	t.Helper()
	if report, valid := validate(t, path); !valid {
		t.Error(report)
	}
	for _, sheet := range sheets {
		if !slices.Contains(sheetsOf(t, path), sheet) {
			t.Errorf("%s has no sheet %s", filepath.Base(path), sheet)
		}
	}
}

func sheetsOf(t *testing.T, path string) (names []string) {
	t.Helper()
	b, err := book.Open(path)
	tb.Must(t, err)
	for _, sheet := range b.Sheets {
		names = append(names, sheet.Name)
	}
	return names
}

func TestTheValidatorFindsAFault(t *testing.T) {
	path := blank(t)
	tb.Repack(t, path, func(parts tb.Parts) {
		parts.Replace(t, "xl/worksheets/sheet2.xml", "</sheetData>", "</sheetData><sheetViews/>")
	})
	report, valid := validate(t, path)
	if valid || !strings.Contains(report, "sheetViews") {
		t.Errorf("an element out of order gave: %s", report)
	}
}

func TestTemplatesAreValidBeforeAndAfterSolving(t *testing.T) {
	expectValid(t, blank(t))
	for _, e := range templates.Examples() {
		t.Run(e.Name, func(t *testing.T) {
			path := example(t, e.Name)
			expectValid(t, path)
			solve(t, path, quickly)
			expectValid(t, path, "Schedule")
		})
	}
}

func TestKeptPromisesAreValid(t *testing.T) {
	path := example(t, "week")
	solve(t, path, quickly, "--keep-promises")
	expectValid(t, path, "Schedule", "Work list", "Promises")
	solve(t, path, quickly)
	expectValid(t, path, "Schedule", "Work list")
}

func TestSavedSettingsAreValid(t *testing.T) {
	choices := input.Choices{
		Settings: []input.Setting{{Name: "Start", Value: "2027-03-08 06:00"}, {Name: "Time variation", Value: "20%"}, {Name: "Promise in", Value: "Days"}},
		Shifts:   []input.Shift{{Day: time.Monday, From: 6 * time.Hour, To: 22 * time.Hour}},
	}
	list := &tb.Book{}
	list.Sheet("Sheet1").Add(tb.Row{"Job", "Processing time"}, tb.Row{"A", 2}, tb.Row{"B", 3})
	released := tb.SaveAs(t, "released.xlsx", func() ([]byte, error) { return os.ReadFile("../../workbook/testdata/format1/shop-solved.xlsx") })

	for name, path := range map[string]string{"a bare list": list.Save(t), "version 1": released, "version 2": example(t, "fixed")} {
		t.Run(name, func(t *testing.T) {
			_, err := workbook.SaveSettings(t.Context(), path, choices, false)
			tb.Must(t, err)
			solveWithWarnings(t, path, quickly, "--keep-promises")
			expectValid(t, path, "Settings", "Calendar", "Promises", "Schedule")
		})
	}
}

func TestTheWorkbookBesideAnExportIsValid(t *testing.T) {
	export := tb.SaveAs(t, "orders.csv", func() ([]byte, error) {
		return []byte("Job;Processing time;Customer\r\n007;1,5;Å & Ø\r\n008;2;<none>\r\n"), nil
	})
	solveWithWarnings(t, export, "--set", "Start=2027-03-08 06:00", "--keep-promises")
	expectValid(t, strings.TrimSuffix(export, ".csv")+".xlsx", "Settings", "Promises", "Schedule", "Work list")
}

package e2e

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/workbook"
)

// resave has LibreOffice open a workbook and save it again, and returns the new path.
// The formulas' stored values are removed first, so that it has to calculate them.
func (m *machine) resave(path string) string {
	m.t.Helper()
	need(m.t, "soffice")
	tb.Repack(m.t, path, func(parts tb.Parts) {
		for name, xml := range parts {
			parts[name] = regexp.MustCompile(`</f><v>[^<]*</v>`).ReplaceAllString(xml, "</f>")
		}
	})
	folder := m.t.TempDir()
	m.run("soffice", "--headless", "--convert-to", "xlsx:Calc MS Excel 2007 XML", "--outdir", folder, path)
	return filepath.Join(folder, filepath.Base(path))
}

func TestLibreOfficeRecalculatesOurCosts(t *testing.T) {
	m := newMachine(t)
	for _, c := range []struct{ example, windowType, charged string }{
		{"fixed", "DIF", "Once"}, {"matrix", "CON", "Once"}, {"learning", "DIF", "Once"}, {"shop", "SLK", "Per job"},
	} {
		path := example(t, c.example)
		tb.Edit(t, path, func(f *excelize.File) error {
			return f.SetSheetCol("Settings", "B5", &[]string{c.windowType, c.charged})
		})
		solve(t, path)
		expectSameCosts(t, path, m.resave(copyOf(t, path)))
	}
	for _, settings := range [][]string{{quickly}, {quickly, "--set=Promise in=Exact", "--set=Window size cost=5", "--set=Wait if early=Yes"}} {
		path := example(t, "week")
		solve(t, path, settings...)
		expectSameCosts(t, path, m.resave(copyOf(t, path)))
	}
}

func TestLibreOfficeRecalculatesARoutedPlansCosts(t *testing.T) {
	m, path := newMachine(t), example(t, "factory")
	solve(t, path, quickly)
	expectSameCosts(t, path, m.resave(copyOf(t, path)))

	export := exportOfOperations(t)
	solveWithWarnings(t, export, quickly, "--set=Start=2027-03-08 06:00")
	path = strings.TrimSuffix(export, ".csv") + ".xlsx"
	expectSameCosts(t, path, m.resave(copyOf(t, path)))
}

func copyOf(t *testing.T, path string) string {
	t.Helper()
	return tb.SaveAs(t, filepath.Base(path), func() ([]byte, error) { return os.ReadFile(path) })
}

// expectSameCosts compares the totals, and each job's cost, on two Schedule sheets.
func expectSameCosts(t *testing.T, ours, recalculated string) {
	t.Helper()
	costs := func(path string) (costs []float64) {
		sheet := tb.Read(t, path, "Schedule")
		cells := slices.DeleteFunc(sheet.Column("Cost"), func(cell string) bool { return cell == "" }) // an order goes on
		for _, label := range []string{"Total cost", "for earliness", "for tardiness", "for window starts", "for window sizes", "Saving"} {
			cells = append(cells, sheet.RightOf(label))
		}
		for _, cell := range cells {
			cost, err := strconv.ParseFloat(cell, 64)
			tb.Must(t, err)
			costs = append(costs, cost)
		}
		return costs
	}
	if diff := cmp.Diff(costs(ours), costs(recalculated), cmpopts.EquateApprox(0, 1e-6)); diff != "" {
		t.Errorf("%s (-ours +LibreOffice's):\n%s", filepath.Base(ours), diff)
	}
}

func TestKeptPromisesSurviveLibreOffice(t *testing.T) {
	path := example(t, "week")
	solve(t, path, quickly, "--keep-promises")
	kept, sheets := promisesIn(t, path), sheetsOf(t, path)
	if len(kept) != 60 {
		t.Fatalf("%d of the 60 orders have a promise", len(kept))
	}
	path = newMachine(t).resave(path)
	solve(t, path, quickly, "--keep-promises")
	if diff := cmp.Diff(kept, promisesIn(t, path)); diff != "" {
		t.Errorf("promises moved:\n%s", diff)
	}
	if now := sheetsOf(t, path); !slices.Equal(now, sheets) {
		t.Errorf("the sheets were %q, and are %q", sheets, now)
	}
}

func promisesIn(t *testing.T, path string) map[int]facts.Promise {
	t.Helper()
	w, err := workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	return testshop.Promises(w.Input)
}

func TestATemplateSavedByLibreOfficeKeepsItsRules(t *testing.T) {
	saved := newMachine(t).resave(blank(t))
	if parts := tb.Unpack(t, saved); !strings.Contains(parts["xl/worksheets/sheet4.xml"], "DIF,CON,SLK") || !strings.Contains(parts["xl/worksheets/sheet5.xml"], "Jobs!$A$2") {
		t.Error("the drop-down lists were not understood")
	}
}

func TestThePlannersFormulasOutliveSolvingAndSaving(t *testing.T) {
	m, path := newMachine(t), example(t, "fixed")
	solve(t, path)
	tb.Edit(t, path, func(f *excelize.File) error {
		_, err := f.NewSheet("Mine")
		return errors.Join(err, f.SetCellFormula("Mine", "A1", "Schedule!B4"), f.SetCellFormula("Mine", "B1", "Schedule!B23"))
	})
	path = m.resave(path)
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellInt("Jobs", "B2", 13) })
	solve(t, path)
	path = m.resave(path)
	solve(t, path) // straight after LibreOffice's own save
	charts := 0
	for name := range tb.Unpack(t, path) {
		if strings.HasPrefix(name, "xl/charts/chart") {
			charts++
		}
	}
	// J1 now takes 13 and runs first: 13202 - 123 - 116.
	if got := tb.Read(t, m.resave(path), "Mine")[0]; !slices.Equal(got, []string{"12963", "J1"}) || charts != 1 {
		t.Errorf("the formulas give %q, and there are %d charts", got, charts)
	}
}

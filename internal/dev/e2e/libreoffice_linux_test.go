package e2e

import (
	"errors"
	"io"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/app/cli"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/templates"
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

func solve(t *testing.T, path string) {
	t.Helper()
	var errs strings.Builder
	if status := cli.Run(t.Context(), []string{"solve", path}, io.Discard, &errs); status != 0 || errs.Len() > 0 {
		t.Fatalf("status %d: %s", status, &errs)
	}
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
		ours := tb.Read(t, path, "Schedule")
		theirs := tb.Read(t, m.resave(path), "Schedule")
		for _, label := range []string{"Total cost", "for earliness", "for tardiness", "for window starts", "for window sizes", "Saving"} {
			want, errOurs := strconv.ParseFloat(ours.RightOf(label), 64)
			got, errTheirs := strconv.ParseFloat(theirs.RightOf(label), 64)
			if err := errors.Join(errOurs, errTheirs); err != nil || math.Abs(got-want) > 1e-6 {
				t.Errorf("%v, %s: LibreOffice has %v, and we have %v; %v", c, label, got, want, err)
			}
		}
	}
}

func TestATemplateSavedByLibreOfficeKeepsItsRules(t *testing.T) {
	saved := newMachine(t).resave(tb.SaveAs(t, "blank.xlsx", func() ([]byte, error) { return templates.Blank(5) }))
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

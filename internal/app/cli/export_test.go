package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

const monday = "Start=2027-01-04 08:00"

// exportAt writes an order list at a path below folder.
func exportAt(t *testing.T, folder, name, rows string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	tb.Must(t, os.MkdirAll(filepath.Dir(path), 0o700))
	tb.Must(t, os.WriteFile(path, []byte("Job,Hours\n"+rows), 0o600))
	return path
}

func TestPromisesKeptInAnExportsCopyAreReadByTheNextRun(t *testing.T) {
	for _, copyName := range []string{"in/plan.xlsx", "plan.xlsx", "out/plan.xlsx"} {
		folder := t.TempDir()
		exportAt(t, folder, "out/orders.csv", "Other,9\n")
		export, output := exportAt(t, folder, "in/orders.csv", "A,2\n"), filepath.Join(folder, copyName)
		_, today := solveJSON(t, export, "--keep-promises", "-o", output, "--set", monday)

		exportAt(t, folder, "in/orders.csv", "B,1\nA,2\n")
		second, tomorrow := solveJSON(t, export, "--keep-promises", "-o", output, "--set", monday)
		if !tomorrow["A"].Promised || tomorrow["A"].WindowEndAt != today["A"].WindowEndAt || second.PromisesKept != 1 {
			t.Errorf("%s: the second run kept %d, with %+v", copyName, second.PromisesKept, second.Jobs)
		}
		solveJSON(t, export, "-o", output)
		if reopened, jobs := solveJSON(t, output, "--no-write"); len(jobs) != 2 || !jobs["A"].Promised || !jobs["B"].Promised {
			t.Errorf("%s: the copy itself has %+v", copyName, reopened.Jobs)
		}
	}
}

func TestACopyInAnyFolderLeadsToTheListThatWasPlanned(t *testing.T) {
	for _, copyName := range []string{"in/copy.xlsx", "copy.xlsx", "out/copy.xlsx"} {
		folder := t.TempDir()
		exportAt(t, folder, "orders.csv", "Other,9\n")
		exportAt(t, folder, "out/orders.csv", "Other,9\n")
		first, _ := solveJSON(t, exportAt(t, folder, "in/orders.csv", "A,2\n"))
		output := filepath.Join(folder, copyName)
		solveJSON(t, first.Written, "-o", output)
		if reopened, _ := solveJSON(t, output, "--no-write"); reopened.Jobs[0].Job != "A" {
			t.Errorf("%s has %+v", copyName, reopened.Jobs)
		}
	}
}

func TestPromisesThatOnlyACopyHoldsGetAWarning(t *testing.T) {
	path := tb.Fixed().Save(t)
	_, errs := run(t, exitDone, "solve", path, "--keep-promises", "--set", monday, "--set", "Workbook version=2", "-o", filepath.Join(t.TempDir(), "copy.xlsx"))
	tb.Contains(t, errs, "only in copy.xlsx")
}

func TestASecondWorkbookOfAnExportIsNamed(t *testing.T) {
	folder := t.TempDir()
	export := exportAt(t, folder, "orders.csv", "A,2\n")
	solveJSON(t, export)
	solveJSON(t, export, "-o", filepath.Join(folder, "orders - plan.xlsx"))
	_, errs := run(t, exitDone, "solve", export, "--no-write")
	tb.Contains(t, errs, "promises in orders - plan.xlsx are not used")
}

func TestAnExportsSavedStartGetsAWarningOnceItIsPast(t *testing.T) {
	for start, warns := range map[string]bool{"Start=2020-03-02 08:00": true, "Start=2999-03-02 08:00": false, "Start=Today": false} {
		export := exportAt(t, t.TempDir(), "orders.csv", "A,2\n")
		solveJSON(t, export, "--set", start)
		if _, errs := run(t, exitDone, "solve", export); strings.Contains(errs, "set Start to Now") != warns {
			t.Errorf("%s: %q", start, errs)
		}
	}
}

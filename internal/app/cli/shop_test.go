package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func solveJSON(t *testing.T, args ...string) (result jsonResult, byName map[string]jsonJob) {
	t.Helper()
	out, _ := run(t, exitDone, append([]string{"solve", "--json"}, args...)...)
	tb.Must(t, json.Unmarshal([]byte(out), &result))
	byName = map[string]jsonJob{}
	for _, job := range result.Jobs {
		byName[job.Job] = job
	}
	return result, byName
}

func TestSetLastsForOneRun(t *testing.T) {
	path := example(t, "fixed")
	changed, _ := solveJSON(t, path, "--set", "window type = CON")
	again, _ := solveJSON(t, path, "--no-write")
	if changed.WindowType != "CON" || again.Objective != 13202 {
		t.Errorf("first %s, and then %v", changed.WindowType, again.Objective)
	}
	run(t, exitUsage, "solve", path, "--set", "Window type")
	run(t, exitUsage, "solve", path, "--keep-promises", "--no-write")
	_, errs := run(t, exitFault, "solve", path, "--keep-promises")
	tb.Contains(t, errs, "needs a Start", `--set "Start=Now"`)
}

func TestAKeptPromiseIsGivenTomorrow(t *testing.T) {
	for _, unit := range []string{"Exact", "Hours", "Days"} {
		b := &tb.Book{}
		b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time"}, tb.Row{"007", 20}, tb.Row{"B", 7.5}, tb.Row{"C", 12.25})
		b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 40},
			tb.Row{"Workbook version", 2}, tb.Row{"Start", "2027-01-04 08:00"}, tb.Row{"Time variation", "20%"}, tb.Row{"Promise in", unit})
		path := b.Save(t)
		first, today := solveJSON(t, path, "--keep-promises")

		// B is done, the list is in another order, and D is new.
		tb.Edit(t, path, func(f *excelize.File) error { return f.SetSheetCol("Jobs", "A2", &[]string{"D", "C", "007"}) })
		second, tomorrow := solveJSON(t, path, "--keep-promises", "--set", "Start=2027-01-04 16:00")
		for _, name := range []string{"007", "C"} {
			was, is := today[name], tomorrow[name]
			if was.Promised || !is.Promised || is.WindowStartAt != was.WindowStartAt || is.WindowEndAt != was.WindowEndAt || is.OnTimeChance == nil {
				t.Errorf("%s: %+v became %+v", unit, was, is)
			}
		}
		rows := tb.Read(t, path, "Promises")
		if len(rows) != 5 || rows[1][0] != "B" || rows[4][0] != "D" || first.PromisesKept != 3 || second.PromisesKept != 1 {
			t.Errorf("%s: kept %d and %d, as %q", unit, first.PromisesKept, second.PromisesKept, rows)
		}
	}
}

func TestAnExportGetsAWorkbookThatIsFoundAgain(t *testing.T) {
	folder := t.TempDir()
	export, taken := filepath.Join(folder, "orders.csv"), filepath.Join(folder, "orders.xlsx")
	unrelated := tb.Content(t, tb.Fixed().Save(t))
	tb.Must(t, os.WriteFile(taken, unrelated, 0o600))
	tb.Must(t, os.WriteFile(export, []byte("Ticket,Effort\n007,2\n008,1\n"), 0o600))
	_, errs := run(t, exitFault, "solve", export)
	tb.Contains(t, errs, "Ticket", `--set "Job column=`)

	first, today := solveJSON(t, export, "--keep-promises", "--set", "Job column=Ticket", "--set", "Processing time column=Effort", "--set", "Start=2027-01-04 08:00")
	list := []byte("Ticket,Effort\n009,1\n007,2\n")
	tb.Must(t, os.WriteFile(export, list, 0o600))
	second, tomorrow := solveJSON(t, export)
	if filepath.Base(first.Written) != "orders - plan.xlsx" || second.Written != first.Written || second.Read.File != "orders.csv" {
		t.Errorf("written to %s and %s, from %q", first.Written, second.Written, second.Read.File)
	}
	if !tomorrow["007"].Promised || tomorrow["007"].WindowEndAt != today["007"].WindowEndAt || tomorrow["009"].Promised {
		t.Errorf("tomorrow's jobs are %+v", second.Jobs)
	}
	if !bytes.Equal(list, tb.Content(t, export)) || !bytes.Equal(unrelated, tb.Content(t, taken)) {
		t.Error("the export, or a workbook that is not its own, was changed")
	}
	run(t, exitFault, "solve", export, "-o", export)
}

func TestJSONSaysWhatWasReadAndWhereJobsRun(t *testing.T) {
	b := &tb.Book{}
	b.Sheet("Sheet1").Add(tb.Row{"Job", "Processing time (min)", "Machine"}, tb.Row{"A", 90, "Saw"}, tb.Row{"B", 30, "Mill"}, tb.Row{"Total", 120})
	result, jobs := solveJSON(t, b.Save(t), "--no-write")
	read := result.Read
	if read.Sheet != "Sheet1" || read.Jobs != 2 || read.Work != 2 || len(read.Skipped) != 1 || read.Skipped[0].Cell != "Sheet1!A4" ||
		read.Columns[1] != (jsonColumn{"Processing time", "Processing time (min)", "Sheet1!B1", "minutes"}) {
		t.Errorf("read %+v", read)
	}
	if a, b := jobs["A"], jobs["B"]; a.Machine != "Saw" || b.Machine != "Mill" || a.Position != 1 || b.Position != 1 || a.OnTimeChance != nil {
		t.Errorf("got %+v", result.Jobs)
	}
}

func TestAProtectedWorkbookGoesIntoACopy(t *testing.T) {
	path := example(t, "fixed")
	tb.Edit(t, path, func(f *excelize.File) error {
		return f.ProtectWorkbook(&excelize.WorkbookProtectionOptions{LockStructure: true})
	})
	before := tb.Content(t, path)
	_, errs := run(t, exitDone, "solve", path)
	tb.Contains(t, errs, "protected, so the schedule went into a copy, plan - schedule.xlsx")
	if !bytes.Equal(before, tb.Content(t, path)) {
		t.Error("the workbook was changed")
	}
}

func TestJSONListsOrdersAndWarnings(t *testing.T) {
	out, _ := run(t, exitDone, "solve", example(t, "fixed"), "--json", "--no-write")
	tb.Contains(t, out, `"warnings":[]`)

	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Promised by"}, tb.Row{"A", 3, 1}, tb.Row{"B", 1, 46400})
	result, _ := solveJSON(t, b.Save(t), "--no-write")
	late := result.Orders[0]
	if len(result.Orders) != 2 || late.Job != "A" || late.Completion != 3 || late.Tardiness != 2 || !late.Promised || late.Cost != result.Objective {
		t.Errorf("the orders are %+v", result.Orders)
	}
	if !slices.ContainsFunc(result.Warnings, func(w jsonWarning) bool { return w.Cell == "Jobs!C3" && w.Set == "Start=Now" && w.Message != "" }) {
		t.Errorf("the warnings are %+v", result.Warnings)
	}
}

package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func run(t *testing.T, wantStatus int, args ...string) (out, errs string) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if status := Run(t.Context(), args, &stdout, &stderr); status != wantStatus {
		t.Fatalf("%q: status %d, want %d\n%s", args, status, wantStatus, &stderr)
	}
	return stdout.String(), stderr.String()
}

func example(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	run(t, exitDone, "template", "--example", name, path)
	return path
}

func TestJSON(t *testing.T) {
	path := example(t, "fixed")
	before := tb.Content(t, path)
	out, errs := run(t, exitDone, "solve", "--json", path, "--no-write")
	tb.Contains(t, out, `{"objective":13202,"listed_order_objective":14733,"window_type":"DIF",`,
		`{"position":1,"job":"J10","processing_time":14,"start":0,"completion":14,"window_start":0,"window_end":0,"earliness":0,"tardiness":14,"cost":98,`, `"proven":true`)
	if strings.Contains(out, "written") || strings.Contains(out, "timings") || errs != "" || !bytes.Equal(before, tb.Content(t, path)) {
		t.Errorf("--no-write wrote, or printed too much: %s%s", out, errs)
	}

	out, _ = run(t, exitDone, "solve", path, "--json", "--timings")
	var result jsonResult
	tb.Must(t, json.Unmarshal([]byte(out), &result))
	if result.Written != path || min(result.Timings.Read, result.Timings.Solve, result.Timings.Write) <= 0 {
		t.Errorf("got %s", out)
	}
}

func TestJSONWithClockTimesLimitsAndASharedWindow(t *testing.T) {
	b := tb.Matrix()
	b.Sheet("Settings").Add(tb.Row{"Start", "2027-01-04 08:00"}, tb.Row{"Window type", "CON"}, tb.Row{"Window costs charged", "Per job"})
	b.Sheet("Jobs").Set("B1", "Pin to position")
	b.Sheet("Jobs").Set("B3", 1)
	out, _ := run(t, exitDone, "solve", b.Save(t), "--json", "--no-write")
	// B, A, C take 5, 2 and 8, and a unit of time in their positions costs 6, 9 and 5.
	tb.Contains(t, out, `"objective":88,"listed_order_objective":null,"free_objective":39,"window_type":"CON"`,
		`"shared_window":{"start":5,"end":7,"charges":3,"cost":48}`,
		`"start_at":"2027-01-04T08:00:00","completion_at":"2027-01-04T13:00:00","window_start_at":"2027-01-04T13:00:00","window_end_at":"2027-01-04T15:00:00"`)
}

func TestEveryExampleSolvesWithNoWarning(t *testing.T) {
	for name, source := range map[string]string{"fixed": "Fixed", "matrix": "Matrix", "learning": "Learning", "shop": "Fixed"} {
		out, errs := run(t, exitDone, "solve", example(t, name))
		tb.Contains(t, out, "Total cost", source+":", "Written to", "Saving")
		if errs != "" {
			t.Errorf("%s: %s", name, errs)
		}
	}
}

func TestOutputLeavesTheWorkbookAlone(t *testing.T) {
	path, copied := example(t, "matrix"), filepath.Join(t.TempDir(), "out.xlsx")
	before := tb.Content(t, path)
	run(t, exitDone, "solve", "-o", copied, path)
	if !bytes.Equal(before, tb.Content(t, path)) || tb.Read(t, copied, "Schedule").RightOf("Total cost") != "3348" {
		t.Error("the schedule is not in the copy alone")
	}
	_, errs := run(t, exitFault, "solve", path, "-o", filepath.Join(t.TempDir(), "out.xlsm"))
	tb.Contains(t, errs, "must end in .xlsx")
	_, errs = run(t, exitFault, "solve", path, "-o", filepath.Join(t.TempDir(), "missing", "out.xlsx"))
	tb.Contains(t, errs, "its folder is not there")
}

func TestAnOpenWorkbookGetsACopyBesideIt(t *testing.T) {
	path := tb.SaveAs(t, "plan.xlsm", tb.Fixed().Bytes)
	beside := func(name string) string { return filepath.Join(filepath.Dir(path), name) }
	before := tb.Content(t, path)
	tb.Must(t, os.WriteFile(beside("~$plan.xlsm"), nil, 0o600))
	tb.Must(t, os.WriteFile(beside("plan - schedule.xlsm"), []byte("the planner's own"), 0o600))
	for range 2 {
		out, errs := run(t, exitDone, "solve", path, "--json")
		tb.Contains(t, out, `plan - schedule 2.xlsm"`)
		tb.Contains(t, errs, "open in Excel", "--ignore-owner-file")
	}
	if !bytes.Equal(before, tb.Content(t, path)) || string(tb.Content(t, beside("plan - schedule.xlsm"))) != "the planner's own" {
		t.Error("a file of the planner's was changed")
	}
	out, _ := run(t, exitDone, "solve", path, "--json", "--ignore-owner-file")
	tb.Contains(t, out, `plan.xlsm"`)
}

func TestFaultsGoToStandardErrorOneALine(t *testing.T) {
	path := filepath.Join(t.TempDir(), "blank.xlsx")
	run(t, exitDone, "template", path, "--jobs", "3")
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetSheetCol("Settings", "B2", &[]string{"", ""}) })
	before := tb.Content(t, path)
	out, errs := run(t, exitFault, "solve", path, "--json")
	if lines := strings.Split(strings.TrimSpace(errs), "\n"); out != "" || len(lines) != 3 || !strings.HasPrefix(lines[1], "Settings!B2: ") {
		t.Errorf("printed %q and %q", out, errs)
	}
	_, errs = run(t, exitFault, "template", path)
	if !strings.HasPrefix(errs, path+": ") || !bytes.Equal(before, tb.Content(t, path)) {
		t.Errorf("the file changed, or the message is %q", errs)
	}
}

func TestWrongUsage(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, args := range []string{
		"", "slove a.xlsx", "solve", "solve a.xlsx b.xlsx", "solve a.xlsx --jsno", "solve a.xlsx -o", "solve a.xlsx -o b.xlsx --no-write",
		"template", "template a.csv", "template a.xlsx --jobs 0", "template a.xlsx --example nope", "template a.xlsx --example shop --jobs 3", "version 2",
	} {
		if out, errs := run(t, exitUsage, strings.Fields(args)...); out != "" || errs == "" {
			t.Errorf("%q printed %q and %q", args, out, errs)
		}
	}
	out, _ := run(t, exitDone, "solve", "--help")
	tb.Contains(t, out, "--no-write")
}

func TestWantsWindow(t *testing.T) {
	for args, want := range map[string]bool{
		"": true, "gone.xlsx": true, "cli.go json.go": true, "solve": false, "version": false, "--help": false, "slove": false, "slove a.xlsx": false,
	} {
		if _, got := WantsWindow(strings.Fields(args)); got != want {
			t.Errorf("%q: got %v", args, got)
		}
	}
}

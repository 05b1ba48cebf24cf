package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

const skipOdd = "Odd rows=Skip"

// writeRoutes writes orders WO1 and on, each sawn and then milled, with some lines replaced by their row number.
func writeRoutes(t *testing.T, path string, orders int, odd map[int]string) string {
	t.Helper()
	lines := []string{"Job,Operation,Machine,Hours"}
	for i := 1; i <= orders; i++ {
		lines = append(lines, fmt.Sprintf("WO%d,10,Saw,1", i), fmt.Sprintf("WO%d,20,Mill,2", i))
	}
	for row, line := range odd {
		lines[row-1] = line
	}
	tb.Must(t, os.WriteFile(path, []byte(strings.Join(lines, "\n")), 0o600))
	return path
}

func TestAnOddRowLeavesOutItsWholeOrderOnlyWhenAsked(t *testing.T) {
	folder := t.TempDir()
	export := writeRoutes(t, filepath.Join(folder, "orders.csv"), 5, map[int]string{5: "WO2,20,Mill,soon"})
	_, errs := run(t, exitFault, "solve", export, "--no-write")
	tb.Contains(t, errs, "D5", `without 1 order: WO2 (row 5). On the command line: --set "Odd rows=Skip"`)

	result, jobs := solveJSON(t, export, "--no-write", "--set", skipOdd)
	leftOut := result.Read.LeftOut
	if _, planned := jobs["WO2"]; planned || len(result.Jobs) != 8 || len(leftOut) != 1 || leftOut[0].Job != "WO2" || !slices.Equal(leftOut[0].Rows, []int{4, 5}) {
		t.Errorf("planned %d operations, and left out %+v", len(result.Jobs), leftOut)
	}
	out, errs := run(t, exitDone, "solve", export, "--set", skipOdd, "--set", monday)
	tb.Contains(t, errs, "WO2 (row 5)")
	tb.Contains(t, out, "WO2, rows 4 and 5.")
	books, _ := filepath.Glob(filepath.Join(folder, "*.xlsx"))
	for _, sheet := range []string{"Schedule", "Work list", "Orders"} {
		tb.Contains(t, fmt.Sprint(tb.Read(t, books[0], sheet)), "WO2, rows 4 and 5.")
	}
}

func TestTooManyOddRowsStillStopThePlan(t *testing.T) {
	export := writeRoutes(t, filepath.Join(t.TempDir(), "orders.csv"), 10, map[int]string{3: "WO1,20,Mill,soon", 5: "WO2,20,Mill,soon", 7: "WO3,20,Mill,soon"})
	if _, errs := run(t, exitFault, "solve", export, "--no-write", "--set", skipOdd); strings.Contains(errs, "without") {
		t.Error(errs)
	}
}

func TestMoreOddRowsThanAreListedAreAllLeftOut(t *testing.T) {
	var rows strings.Builder
	for i := range 440 {
		if i%20 == 7 {
			fmt.Fprintf(&rows, "J%d,soon\n", i)
		} else {
			fmt.Fprintf(&rows, "J%d,%d\n", i, 1+i%7)
		}
	}
	result, _ := solveJSON(t, exportAt(t, t.TempDir(), "orders.csv", rows.String()), "--no-write", "--set", skipOdd)
	if len(result.Read.LeftOut) != 22 || len(result.Jobs) != 418 {
		t.Errorf("planned %d, and left out %d", len(result.Jobs), len(result.Read.LeftOut))
	}
}

func TestAnOrderThatIsLeftOutKeepsItsPromiseAndIsNotFinished(t *testing.T) {
	folder := t.TempDir()
	export := writeRoutes(t, filepath.Join(folder, "orders.csv"), 5, nil)
	_, first := solveJSON(t, export, "--keep-promises", "--set", monday, "--set", skipOdd)

	const nextDay = "Start=2027-01-05 08:00"
	writeRoutes(t, export, 5, map[int]string{5: "WO2,20,Mill,soon"})
	out, _ := run(t, exitDone, "solve", export, "--keep-promises", "--set", nextDay)
	tb.Contains(t, out, "08:00: 4 newly late, nothing moved.", "0 of 4 recent promises met.")
	history := tb.Read(t, filepath.Join(folder, "orders.xlsx"), "Pace history")
	done := slices.Index(history[0], schema.WorkDone.String())
	if len(history) < 2 || slices.ContainsFunc(history[1:], func(row []string) bool { return strings.Trim(row[done], "0.") != "" }) {
		t.Errorf("no work was done, and History has %q", history)
	}

	writeRoutes(t, export, 5, nil)
	if _, jobs := solveJSON(t, export, "--no-write", "--set", nextDay); !jobs["WO2"].Promised || jobs["WO2"].WindowEndAt != first["WO2"].WindowEndAt {
		t.Errorf("promised %+v, and now %+v", first["WO2"], jobs["WO2"])
	}
}

package e2e

import (
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/app/cli"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/templates"
)

// quickly spares a test most of a search, where it does not matter which plan is found.
const quickly = "--set=Search effort=Quick"

func blank(t *testing.T) string {
	t.Helper()
	return tb.SaveAs(t, "blank.xlsx", func() ([]byte, error) { return templates.Blank(templates.DefaultJobs) })
}

func example(t *testing.T, name string) string {
	t.Helper()
	e, _ := templates.FindExample(name)
	return tb.SaveAs(t, name+".xlsx", e.Workbook)
}

// solve runs the solve command, which must give no warning.
func solve(t *testing.T, path string, flags ...string) {
	t.Helper()
	if warnings := solveWithWarnings(t, path, flags...); warnings != "" {
		t.Fatal(warnings)
	}
}

func solveWithWarnings(t *testing.T, path string, flags ...string) string {
	t.Helper()
	var errs strings.Builder
	if status := cli.Run(t.Context(), append([]string{"solve", path}, flags...), io.Discard, &errs); status != 0 {
		t.Fatalf("status %d: %s", status, &errs)
	}
	return errs.String()
}

func expectTotal(t *testing.T, path, want string) {
	t.Helper()
	if got := tb.Read(t, path, "Schedule").RightOf("Total cost"); got != want {
		t.Errorf("%s costs %s, want %s", filepath.Base(path), got, want)
	}
}

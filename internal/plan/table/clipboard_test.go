package table

import (
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

func TestClipboardKeepsTextAsText(t *testing.T) {
	for text, want := range map[string]string{
		"Gear box": "Gear box", "007": `="007"`, "=cmd()": `="=cmd()"`, "Mar1": `="Mar1"`, "true": `="true"`, `"x`: `="""x"`, "a\tb\nc": "a b c",
		strings.Repeat("1", 121): `="` + strings.Repeat("1", 120) + `"&"1"`,
	} {
		in := testshop.Of(&solver.Problem{Jobs: []solver.Job{{Name: text, Time: 1234.5}}, Weights: []float64{1}, WindowType: solver.DIF, Times: solver.Fixed})
		r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
		if err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(Clipboard(r, ","), "\r\n")
		if cells := strings.Split(lines[1], "\t"); len(lines) != 3 || cells[1] != want || cells[2] != "1234,5" {
			t.Errorf("%q: got %q", text, lines)
		}
	}
}

package plan

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

func input(jobs ...solver.Job) *Input {
	return &Input{Unit: Unit{"Hours", time.Hour}, Problem: solver.Problem{
		Jobs: jobs, Weights: slices.Repeat([]float64{9}, len(jobs)), WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
	}}
}

func mustSolve(t *testing.T, in *Input, whatIf WhatIf) *Result {
	t.Helper()
	r, err := in.Solve(t.Context(), whatIf, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestWhatIf(t *testing.T) {
	in := input(solver.Job{Name: "A", Time: 1, Pin: 3}, solver.Job{Name: "B", Time: 2, Latest: 2}, solver.Job{Name: "C", Time: 4})
	first := WhatIf{WindowStartCost: new(1.0)}.Pin(KeyOf("C", ""), 1).Pin(KeyOf("gone", ""), 2)
	r := mustSolve(t, in, first.Pin(KeyOf("A", ""), 1).Pin(KeyOf("B", ""), 3))
	want := []string{"Job A is pinned to position 1 instead of 3.", "Job B is pinned to position 3, after its latest position, 2."}
	if limits, _ := r.CostOfLimits(); !slices.Equal(r.Changes, want) || r.Total() != 1+5+7 || limits != 2 {
		t.Errorf("got %q at %v, of which %v for limits", r.Changes, r.Total(), limits)
	}
	if first.Pins[KeyOf("C", "")].Position != 1 || in.Problem.Jobs[0].Pin != 3 {
		t.Error("trying a what-if changed an earlier one, or the input")
	}
	if _, err := in.Solve(t.Context(), WhatIf{}.Pin(KeyOf("C", ""), 3), nil); err == nil || !strings.Contains(err.Error(), "A and C must both run in position 3") {
		t.Errorf("got %v", err)
	}
}

func TestAJobOfNoLengthDoesNotStartAfterItEnds(t *testing.T) {
	in := input(solver.Job{Time: 8, Pin: 1}, solver.Job{}, solver.Job{Time: 1})
	day := []calendar.Shift{{From: 0, To: 8 * time.Hour}}
	in.Calendar = &calendar.Calendar{Start: time.Unix(0, 0).UTC(), Weekdays: map[time.Weekday][]calendar.Shift{time.Thursday: day, time.Friday: day}}
	if c := mustSolve(t, in, WhatIf{}).Clock(1); !c.Start.Equal(c.Completion) || c.Start.Hour() != 8 {
		t.Errorf("got %+v", c)
	}
}

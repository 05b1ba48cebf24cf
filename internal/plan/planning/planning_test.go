package planning_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven = testshop.Saw, testshop.Oven

var (
	step, january = testshop.Step, testshop.January
	none          whatif.WhatIf
)

func job(name string) facts.Key { return facts.KeyOf(name, "") }

func solveWith(t *testing.T, in *facts.Input, w whatif.WhatIf, options planning.Options) *plan.Result {
	t.Helper()
	r, err := planning.Solve(t.Context(), in, w, options)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func expectFault(t *testing.T, in *facts.Input, w whatif.WhatIf, want string) {
	t.Helper()
	if _, err := planning.Solve(t.Context(), in, w, planning.Options{}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestWhatIf(t *testing.T) {
	in := testshop.Input(solver.Job{Name: "A", Time: 1, Pin: 3}, solver.Job{Name: "B", Time: 2, Latest: 2}, solver.Job{Name: "C", Time: 4})
	first := whatif.WhatIf{WindowStartCost: new(1.0)}.Pin(job("C"), 1).Pin(job("gone"), 2)
	r := testshop.Solve(t, in, first.Pin(job("A"), 1).Pin(job("B"), 3))
	want := []string{"Job A is pinned to position 1 instead of 3.", "Job B is pinned to position 3, after its latest position, 2."}
	if limits, _ := r.CostOfLimits(); !slices.Equal(r.Changes, want) || r.Total() != 1+5+7 || limits != 2 {
		t.Errorf("got %q at %v, of which %v for limits", r.Changes, r.Total(), limits)
	}
	if first.Pins[job("C")].Position != 1 || in.Operations()[0].Pin != 3 {
		t.Error("trying a what-if changed an earlier one, or the input")
	}
	expectFault(t, in, none.Pin(job("C"), 3), "A and C must both run in position 3")
}

func TestWhatIfInAShop(t *testing.T) {
	in := testshop.Pair(solver.Job{Name: "A", Time: 1, Machines: []int{saw}}, solver.Job{Name: "B", Time: 2, Promise: &solver.Window{End: 9}})
	r := testshop.Solve(t, in, none.Place(job("B"), "Saw", 1).Release("B").Add(whatif.Enquiry{Name: "E", Time: 4, Machine: "Oven"}))
	want := []string{"Job E is added, taking 4 hours.", "The promise for job B is released.", "Job B is pinned to position 1 on Saw."}
	if limits, _ := r.CostOfLimits(); !slices.Equal(r.Changes, want) || r.Total() != 2+3+4 || limits != 1 {
		t.Errorf("got %q at %v, of which %v for limits", r.Changes, r.Total(), limits)
	}
	if len(in.Orders) != 2 || in.Orders[1].Promise == nil {
		t.Error("the what-if changed the input")
	}
	expectFault(t, in, none.Place(job("A"), "Oven", 1), "Job A may not run on Oven.")
	expectFault(t, in, none.Place(job("B"), "Oven", 2), "Too few jobs can fill the positions")
	expectFault(t, in, whatif.WhatIf{WindowType: solver.CON}, "CON goes only with one machine, and no")
}

func TestAWhatIfLeavesTiedJobsWhereTheyAre(t *testing.T) {
	var jobs []solver.Job
	for i, hours := range []float64{5, 3, 8, 1, 9, 2} {
		jobs = append(jobs, solver.Job{Name: fmt.Sprint(i), Time: hours})
	}
	in := testshop.Input(jobs...)
	in.Model.WindowType, in.Model.WindowStartCost = solver.CON, 3 // every job is inside the window, so all orders tie
	shown := testshop.Solve(t, in, none.Pin(job("4"), 1).Pin(job("2"), 2))
	if r := solveWith(t, in, whatif.WhatIf{WindowSizeCost: new(1.0)}, planning.Options{From: shown}); !slices.Equal(r.Sequence(), shown.Sequence()) {
		t.Errorf("%v became %v", shown.Schedule.Orders(), r.Schedule.Orders())
	}
}

func TestStartedWorkKeepsItsMachineThroughWhatIfs(t *testing.T) {
	in := testshop.Pair(solver.Job{Name: "S", Time: 8, Started: 1}, solver.Job{Name: "A", Time: 1})
	shown := testshop.Solve(t, in, none)
	machine := shown.Operations[shown.OrderNamed("S").Last()].Machine
	rush := none.Add(whatif.Enquiry{Name: "E", Time: 1, Machine: shown.MachineName(machine)}).Place(job("S"), shown.MachineName(1-machine), 1)
	r := solveWith(t, in, rush, planning.Options{From: shown})
	if op := r.Operations[r.OrderNamed("S").Last()]; op.Machine != machine || !op.Started || len(r.Changes) != 1 || in.Operations()[0].Choices() != nil {
		t.Errorf("it is %+v, after %q", op, r.Changes)
	}
}

func TestAKeptPlanIsSearchedAgainOnlyAfterAChange(t *testing.T) {
	due := &solver.Window{End: 3}
	in := testshop.WithShifts(testshop.Input(solver.Job{Name: "Long", Time: 5, Promise: due}, solver.Job{Name: "Short", Time: 1, Promise: due}))
	in.SetKept(keep.Plan(testshop.Price(t, in)))
	first := func(w whatif.WhatIf) string { return testshop.Solve(t, in, w).Orders[0].Name }
	asKept, tried := first(none), first(whatif.WhatIf{WindowSizeCost: new(3.0)})
	in.Operations()[0].Time++
	if edited := first(none); asKept != "Long" || tried != "Short" || edited != "Short" {
		t.Errorf("first come %s, %s and %s", asKept, tried, edited)
	}
}

func TestASteadySolveShowsOneInterimPlanAndMovesNothing(t *testing.T) {
	var jobs []solver.Job
	for i := range 24 { // too many for a proof
		jobs = append(jobs, step(fmt.Sprint(i), "10", i%2, float64(24-i)))
	}
	in, interims := testshop.Pair(jobs...), 0
	shown := testshop.Price(t, in)
	r := solveWith(t, in, whatif.WhatIf{WindowSizeCost: new(3.0)}, planning.Options{From: shown, Steady: true, Improved: func(*plan.Result) { interims++ }})
	if !slices.Equal(r.Sequence(), shown.Sequence()) || interims != 1 {
		t.Errorf("got %v after %d interim plans", r.Schedule.Orders(), interims)
	}
}

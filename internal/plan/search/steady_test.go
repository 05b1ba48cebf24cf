package search_test

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

// badlyOrdered has a long job before a short one on the Saw, where any search gains, and two like jobs on the Oven.
func badlyOrdered(t *testing.T) (*facts.Input, *plan.Result) {
	t.Helper()
	var jobs []solver.Job
	for i := range 20 { // too many for a proof
		jobs = append(jobs, step(fmt.Sprint("P", i), "10", plater, 1))
	}
	in := testshop.Works(append(jobs, step("Long", "10", saw, 5), step("Short", "10", saw, 1), step("A", "10", oven, 1), step("B", "10", oven, 1))...)
	due := &facts.Promise{Window: solver.Window{End: 1}}
	in.Orders[22].Promise, in.Orders[23].Promise, in.Orders[22].LateCost = due, due, new(50.0)
	return in, testshop.Price(t, in)
}

func TestOnlyAWhatIfsOwnGainMovesWork(t *testing.T) {
	in, shown := badlyOrdered(t)
	for name, c := range map[string]struct {
		whatIf          whatif.WhatIf
		moves, byTheWay bool
	}{
		"no gain":            {none.Release("B"), false, false},
		"a gain of its own":  {none.Release("A"), true, false},
		"a greater gain":     {whatif.WhatIf{WindowStartCost: new(1.5)}, true, true},
		"a promise is first": {none.Insist("B"), true, false},
		"one that is met":    {none.Insist("A"), false, false},
	} {
		interims := 0
		r, err := planning.Solve(t.Context(), in, c.whatIf, planning.Options{From: shown, Steady: true, Improved: func(*plan.Result) { interims++ }})
		if err != nil {
			t.Fatal(err)
		}
		if moves := !reflect.DeepEqual(r.Schedule.Orders(), shown.Schedule.Orders()); moves != c.moves || (r.ByTheWay != nil) != c.byTheWay || interims > 1 {
			t.Errorf("%s: it moves: %v, by the way: %v, after %d interim plans", name, moves, r.ByTheWay != nil, interims)
		}
	}
}

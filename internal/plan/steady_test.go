package plan

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// badlyOrdered has a long job before a short one on the Saw, where any search gains, and two like jobs on the Oven.
func badlyOrdered(t *testing.T) (*Input, *Result) {
	var jobs []solver.Job
	for i := range 20 { // too many for a proof
		jobs = append(jobs, step(fmt.Sprint("P", i), "10", plater, 1))
	}
	in := works(append(jobs, step("Long", "10", saw, 5), step("Short", "10", saw, 1), step("A", "10", oven, 1), step("B", "10", oven, 1))...)
	in.Problem.Jobs[22].Promise, in.Problem.Jobs[23].Promise = &solver.Window{End: 1}, &solver.Window{End: 1}
	in.Problem.Jobs[22].LateCost, in.Effort = new(50.0), solver.Quick
	pinned := mustSolve(t, in, WhatIf{}.Place(KeyOf("Long", "10"), "Saw", 1))
	shown, err := in.SolveWith(t.Context(), WhatIf{}, Search{From: pinned, KeepOrder: true})
	if err != nil {
		t.Fatal(err)
	}
	return in, shown
}

func TestOnlyAWhatIfsOwnGainMovesWork(t *testing.T) {
	in, shown := badlyOrdered(t)
	for name, c := range map[string]struct {
		whatIf          WhatIf
		moves, byTheWay bool
	}{
		"no gain":            {WhatIf{}.Release("B"), false, false},
		"a gain of its own":  {WhatIf{}.Release("A"), true, false},
		"a greater gain":     {WhatIf{WindowStartCost: new(1.5)}, true, true},
		"a promise is first": {WhatIf{}.Insist("B"), true, false},
		"one that is met":    {WhatIf{}.Insist("A"), false, false},
	} {
		interims := 0
		r, err := in.SolveWith(t.Context(), c.whatIf, Search{From: shown, Steady: true, Improved: func(*Result) { interims++ }})
		if err != nil {
			t.Fatal(err)
		}
		if moves := !reflect.DeepEqual(r.Schedule.Orders(), shown.Schedule.Orders()); moves != c.moves || (r.ByTheWay != nil) != c.byTheWay || interims > 1 {
			t.Errorf("%s: it moves: %v, by the way: %v, after %d interim plans", name, moves, r.ByTheWay != nil, interims)
		}
	}
}

package plan

import (
	"fmt"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// crowded has twelve short new jobs, and then an order with a kept promise that the costs would give up.
func crowded(due float64, old ...solver.Job) *Input {
	var jobs []solver.Job
	for i := range 12 {
		jobs = append(jobs, step(fmt.Sprint("N", i), "10", saw, 0.5))
	}
	old[len(old)-1].Promise, old[len(old)-1].LateCost = &solver.Window{End: due}, new(1.0)
	in := input(append(jobs, old...)...)
	in.Problem.Machines = []solver.Machine{{Name: "Saw"}, {Name: "Oven"}}
	in.Version, in.Effort, in.Promises = 3, solver.Quick, map[int]Promise{len(in.Problem.Jobs) - 1: {Kept: true}}
	return in
}

func TestAPromiseIsGivenUpOnlyIfItCouldBeMet(t *testing.T) {
	route := func() []solver.Job { return []solver.Job{step("OLD", "10", saw, 6), step("OLD", "20", oven, 2)} }
	with := func(in *Input, change func(*Input)) *Input {
		change(in)
		return in
	}
	startFirst := func(in *Input) { in.Problem.Jobs[0].Started = 1 }
	for name, c := range map[string]struct {
		in   *Input
		want bool
	}{
		"just in time":           {crowded(8, step("OLD", "10", saw, 8)), true},
		"too long":               {crowded(7.9, step("OLD", "10", saw, 8)), false},
		"routed":                 {crowded(8, route()...), true},
		"routed, too long":       {crowded(7.9, route()...), false},
		"behind started work":    {with(crowded(8, route()...), startFirst), false},
		"room for started work":  {with(crowded(8.5, route()...), startFirst), true},
		"behind a pin":           {with(crowded(8, step("OLD", "10", saw, 8)), func(in *Input) { in.Problem.Jobs[0].Pin = 1 }), false},
		"not ready":              {with(crowded(8, route()...), func(in *Input) { in.Problem.Jobs[12].ReadyAt = 1 }), false},
		"a due date on the list": {with(crowded(8, route()...), func(in *Input) { in.Promises[13] = Promise{} }), false},
		"version 2":              {with(crowded(8, step("OLD", "10", saw, 8)), func(in *Input) { in.Version = 2 }), false},
	} {
		if o := mustSolve(t, c.in, WhatIf{}).OrderNamed("OLD"); !o.Late() || o.GivenUp() != c.want {
			t.Errorf("%s: late %v, given up %v", name, o.Late(), o.GivenUp())
		}
	}
}

func TestAPromiseThatComesFirstIsMetAtTheTrueCosts(t *testing.T) {
	for name, in := range map[string]*Input{
		"simple": crowded(9, step("OLD", "10", saw, 8)), "routed": crowded(9, step("OLD", "10", saw, 6), step("OLD", "20", oven, 2)),
	} {
		r := mustSolve(t, in, WhatIf{}.Insist("old"))
		priced, err := solver.PriceOrders(&in.Problem, r.Schedule.Orders())
		if err != nil {
			t.Fatal(err)
		}
		// It goes no earlier than it must: two new jobs still fit before it.
		o := r.OrderNamed("OLD")
		if o.Completion != 9 || !o.ComesFirst() || o.Importance != 1 || o.LateRate != 1 || r.Total() != priced.Costs.Total() || r.Schedule.Proven {
			t.Errorf("%s: %+v, for %v", name, o, r.Total())
		}
		if !slices.Equal(r.Changes, []string{"Meeting the promise for OLD comes first."}) {
			t.Errorf("%s: the changes are %q", name, r.Changes)
		}
	}
}

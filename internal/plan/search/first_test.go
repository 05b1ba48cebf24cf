package search_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/search"
	"github.com/duewindow/duewindow/solver"
)

// crowded has twelve short new jobs, and then an order with a kept promise that the costs would give up.
func crowded(due float64, old ...solver.Job) *facts.Input {
	var jobs []solver.Job
	for i := range 12 {
		jobs = append(jobs, step(fmt.Sprint("N", i), "10", saw, 0.5))
	}
	in := testshop.Pair(append(jobs, old...)...)
	in.Orders[12].Promise, in.Orders[12].LateCost = &facts.Promise{Window: solver.Window{End: due}, Kept: true}, new(1.0)
	return in
}

func TestAPromiseIsGivenUpOnlyIfItCouldBeMet(t *testing.T) {
	route := []solver.Job{step("OLD", "10", saw, 6), step("OLD", "20", oven, 2)}
	with := func(in *facts.Input, change func(*facts.Input)) *facts.Input {
		change(in)
		return in
	}
	startFirst := func(in *facts.Input) { in.Operations()[0].Started = 1 }
	for name, c := range map[string]struct {
		in   *facts.Input
		want bool
	}{
		"just in time":           {crowded(8, step("OLD", "10", saw, 8)), true},
		"too long":               {crowded(7.9, step("OLD", "10", saw, 8)), false},
		"routed":                 {crowded(8, route...), true},
		"routed, too long":       {crowded(7.9, route...), false},
		"behind started work":    {with(crowded(8, route...), startFirst), false},
		"room for started work":  {with(crowded(8.5, route...), startFirst), true},
		"behind a pin":           {with(crowded(8, step("OLD", "10", saw, 8)), func(in *facts.Input) { in.Operations()[0].Pin = 1 }), false},
		"ahead of a pin":         {with(crowded(8, step("OLD", "10", saw, 8)), func(in *facts.Input) { in.Operations()[0].Earliest = 2 }), true},
		"not ready":              {with(crowded(8, route...), func(in *facts.Input) { in.Operations()[12].ReadyAt.Work = 1 }), false},
		"a due date on the list": {with(crowded(8, route...), func(in *facts.Input) { in.Orders[12].Promise.Kept = false }), false},
		"version 2":              {with(crowded(8, step("OLD", "10", saw, 8)), func(in *facts.Input) { in.Version = 2 }), false},
	} {
		if o := testshop.Solve(t, c.in, none).OrderNamed("OLD"); !o.Late() || o.GivenUp() != c.want {
			t.Errorf("%s: late %v, given up %v", name, o.Late(), o.GivenUp())
		}
	}
}

func TestAPromiseThatComesFirstIsMetAtTheTrueCosts(t *testing.T) {
	for name, in := range map[string]*facts.Input{
		"simple": crowded(9, step("OLD", "10", saw, 8)), "routed": crowded(9, step("OLD", "10", saw, 6), step("OLD", "20", oven, 2)),
	} {
		r := testshop.Solve(t, in, none.Insist("old"))
		priced, err := solver.PriceOrders(in.Problem(), r.Schedule.Orders())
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

func TestEveryPromiseCanComeFirstEvenIfLatenessIsFree(t *testing.T) {
	in := testshop.Input(solver.Job{Name: "A", Time: 1}, solver.Job{Name: "B", Time: 2, Promise: &solver.Window{End: 2}, LateCost: new(0.0)})
	for first, want := range map[bool]string{false: "A B", true: "B A"} {
		var interim plan.Found
		found := find(t, in, search.Options{PromisesFirst: first, Improved: func(f plan.Found) { interim = f }})
		if got := namesIn(&found.Timetable); got != want || interim.Interim && interim.OrderNamed("B").Importance != 1 {
			t.Errorf("with promises first %v: got %s", first, got)
		}
	}
}

func TestAPromiseThatComesFirstPassesTheHoldOnlyIfItMust(t *testing.T) {
	for due, want := range map[float64]string{1: "S A B Rush", 2: "S Rush A B", 6: "S A B Rush"} {
		in := rushed(t, due)
		if r := testshop.Solve(t, in, none.Insist("Rush")); namesIn(&r.Timetable) != want {
			t.Errorf("due at %v: got %s", due, namesIn(&r.Timetable))
		}
	}
}

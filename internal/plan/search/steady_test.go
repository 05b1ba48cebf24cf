package search_test

import (
	"fmt"
	"reflect"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/search"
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

func TestWorkMovesIfTheOrderBeforeWouldOutlastTheCalendar(t *testing.T) {
	var jobs []solver.Job
	for i := range 24 {
		jobs = append(jobs, solver.Job{Name: fmt.Sprint(i), Time: 1 + float64(i)/1000, Family: fmt.Sprint(i % 2)})
	}
	in := testshop.Input(jobs...)
	in.Model.ChangeoverTime = 1
	in.Calendar = &calendar.Calendar{Start: testshop.January(4, 0), Dates: map[time.Time][]calendar.Shift{testshop.January(4, 0): {{}}, testshop.January(5, 0): {{}}}}
	before := testshop.Price(t, in)
	in.Pace.Share = 0.8
	if found := find(t, in, search.Options{From: before.Sequence(), Before: &before.Timetable}); found.Finish() > 48 {
		t.Errorf("it takes %v hours", found.Finish())
	}
}

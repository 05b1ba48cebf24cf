package search_test

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/search"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var (
	step = testshop.Step
	none whatif.WhatIf
)

func find(t *testing.T, in *facts.Input, options search.Options) plan.Found {
	t.Helper()
	found, err := search.Run(t.Context(), yesterday.CarryOver(in, in), options)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func namesIn(t *plan.Timetable) string {
	var names []string
	for _, op := range t.Operations {
		names = append(names, op.Facts.Order.Name)
	}
	return strings.Join(names, " ")
}

// rushed has started S and holds A and B, all on the saw, and has gained an order of one hour.
func rushed(t *testing.T, due float64) *facts.Input {
	t.Helper()
	jobs := []solver.Job{step("S", "10", saw, 1), step("A", "10", saw, 2), step("B", "10", saw, 2)}
	jobs[0].Started = 1
	in := testshop.WithShifts(testshop.Pair(append(jobs, step("Rush", "10", saw, 1))...))
	in.Orders[3].Promise, in.HoldFor = &facts.Promise{Window: solver.Window{End: due}}, 8
	in.SetKept(keep.Plan(testshop.Price(t, testshop.WithShifts(testshop.Pair(jobs...)))))
	return in
}

func TestWhatTheHoldCosts(t *testing.T) {
	for due, want := range map[float64]string{1: "&{2 34 []}", 2: "&{2 34 [Rush]}", 6: "&{2 0 []}"} {
		if found := find(t, rushed(t, due), search.Options{}); fmt.Sprint(found.Hold) != want || found.HoldDropped {
			t.Errorf("due at %v: got %v, want %s", due, found.Hold, want)
		}
	}
	in := rushed(t, 2)
	in.HoldFor = 0
	if found := find(t, in, search.Options{}); found.Hold != nil || namesIn(&found.Timetable) != "S Rush A B" {
		t.Errorf("with no hold: %s, and %v", namesIn(&found.Timetable), found.Hold)
	}
}

func TestWhatTheListedOrderAndTheLimitsCost(t *testing.T) {
	for _, c := range []struct {
		long solver.Job
		want string // the plan's cost, the listed order's, and that with no limits
	}{
		{solver.Job{Time: 3}, "5 7 0"},
		{solver.Job{Time: 3, Pin: 1}, "7 7 5"},
		{solver.Job{Time: 3, Pin: 2}, "5 0 5"},
		{solver.Job{Time: 3, Forbidden: []int{2}}, "7 7 5"},
	} {
		found := find(t, testshop.Input(c.long, solver.Job{Time: 1}), search.Options{})
		if got := fmt.Sprint(found.Total(), *cmp.Or(found.ListedCost, new(0.0)), *cmp.Or(found.FreeCost, new(0.0))); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestAnOrderIsKeptOnlyIfAskedAndIfItFits(t *testing.T) {
	long, short := step("Long", "10", saw, 3), step("Short", "10", saw, 1)
	before := testshop.Price(t, testshop.Works(step("Gone", "10", saw, 1), long, short, step("P", "10", plater, 1))).Sequence()
	for _, c := range []struct {
		in   *facts.Input
		keep bool
		want string
	}{
		{testshop.Pair(short, long), true, "Long Short"},
		{testshop.Pair(short, long), false, "Short Long"},
		{testshop.Pair(short, long, step("P", "10", saw, 9)), true, "Short Long P"},
	} {
		if found := find(t, c.in, search.Options{From: before, KeepOrder: c.keep}); namesIn(&found.Timetable) != c.want {
			t.Errorf("got %s, want %s", namesIn(&found.Timetable), c.want)
		}
	}
}

func TestWhyThereIsNoPlan(t *testing.T) {
	pinned := func(job solver.Job, pin int) solver.Job {
		job.Pin = pin
		return job
	}
	a10, a20 := step("A", "10", saw, 1), step("A", "20", oven, 1)
	withCell, common := testshop.Input(solver.Job{Name: "A", Earliest: 2, Forbidden: []int{2}}, solver.Job{}), testshop.Input(solver.Job{ReadyAt: 1})
	withCell.Operations()[0].LimitCells, common.Model.WindowType = []fault.Place{{Sheet: "Jobs", Row: 2, Col: 3}}, solver.CON
	shortOven := func(stops []worktime.Downtime) *facts.Input {
		in := testshop.WithShifts(testshop.Works(step("A", "10", oven, 9)))
		in.Machines[oven].Shifts = &calendar.Calendar{Start: in.Calendar.Start, Dates: map[time.Time][]calendar.Shift{testshop.January(5, 0): {{To: 8 * time.Hour}}}}
		in.Machines[oven].Downtime = stops
		return in
	}
	for want, in := range map[string]*facts.Input{
		"The limits of A leave it no position. Loosen or clear a limit in Jobs!C2.": withCell,
		"CON goes only with one machine":                                            common,
		"A, B and C must all run in":                                                testshop.Input(solver.Job{Name: "A", Latest: 2}, solver.Job{Name: "B", Latest: 2}, solver.Job{Name: "C", Latest: 2}),
		"A and B must both run in position 1 on Saw.":                               testshop.Pair(pinned(a10, 1), pinned(step("B", "10", saw, 1), 1)),
		"with operation 20 of A in that position":                                   testshop.Works(a10, pinned(step("A", "20", saw, 1), 1)),
		"the pins of operation 20 of A and operation 20 of B: what would run ahead": testshop.Works(a10, pinned(a20, 1), step("B", "10", oven, 1), pinned(step("B", "20", saw, 1), 1)),
		"too little working time on Oven for its work. Add shifts":                  shortOven(nil),
		"too little working time on Oven for its work. Shorten":                     shortOven(testshop.Down(testshop.January(5, 1), testshop.January(5, 2))),
		"The most is 20,000 operations":                                             testshop.Works(slices.Repeat([]solver.Job{a10}, solver.MaxOperations+1)...),
		`Order "A" has 201 operations`:                                              testshop.Works(append([]solver.Job{a10}, slices.Repeat([]solver.Job{a20}, solver.MaxOrderOperations)...)...),
	} {
		_, err := search.Run(t.Context(), yesterday.CarryOver(in, in), search.Options{})
		if _, isFault := errors.AsType[*fault.Error](err); !isFault || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnErrorThatIsNotThePlannersIsPassedOn(t *testing.T) {
	in := testshop.Pair(solver.Job{Time: -1})
	if _, err := search.Run(t.Context(), yesterday.CarryOver(in, in), search.Options{}); !errors.As(err, new(*solver.InputError)) {
		t.Errorf("got %v", err)
	}
}

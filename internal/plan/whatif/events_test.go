package whatif_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

func down(machine string, from, to int) whatif.Events {
	return whatif.Events{Outages: []whatif.Outage{{Machine: machine, From: january(4, from), To: january(4, to)}}}
}

func overtime(machine string, from, to time.Duration) whatif.Events {
	return whatif.Events{Overtime: []whatif.Overtime{{Machine: machine, Day: january(4, 0), Shift: calendar.Shift{From: from * time.Hour, To: to * time.Hour}}}}
}

func marked(order, label string, mark whatif.Mark) whatif.Events {
	mark.Operation = facts.KeyOf(order, label)
	return whatif.Events{Marks: []whatif.Mark{mark}}
}

func finished(order, label string) whatif.Events {
	return marked(order, label, whatif.Mark{Finished: true})
}

func with(events ...whatif.Events) (w whatif.WhatIf) {
	for _, e := range events {
		w = w.With(e)
	}
	return w
}

func shop() *facts.Input {
	return testshop.WithShifts(testshop.Pair(step("A", "10", saw, 1), step("A", "20", oven, 2), solver.Job{Name: "B", Time: 3}, solver.Job{Name: "S", Time: 4, Started: 1}))
}

func TestEventsChangeAMachinesHours(t *testing.T) {
	for name, c := range map[string]struct {
		whatIf           whatif.WhatIf
		saw, oven        float64 // their hours on Monday
		changes, entries int
	}{
		"an outage, said twice": {with(down("Saw", 9, 11), down("Saw", 9, 11)), 6, 8, 1, 1},
		"over, or gone":         {with(down("Saw", -5, -1), down("Mill", 9, 11), overtime("Mill", 16, 18)), 8, 8, 0, 0},
		"within the shift":      {with(overtime("Saw", 9, 11)), 8, 8, 0, 0},
		"overlapping overtime":  {with(overtime("Oven", 15, 18), overtime("Oven", 17, 20)), 8, 12, 2, 1},
		"on two machines":       {with(overtime("Saw", 6, 8), overtime("Oven", 16, 17)), 10, 9, 2, 2},
	} {
		tried := apply(t, shop(), c.whatIf)
		hours, e := tried.Listed.Hours(tried.Listed.Clock()), tried.Entries
		if hours[saw].Between(0, 24) != c.saw || hours[oven].Between(0, 24) != c.oven || len(tried.Changes) != c.changes || len(e.Outages)+len(e.Days) != c.entries {
			t.Errorf("%s: %v and %v hours, after %q, with %+v", name, hours[saw].Between(0, 24), hours[oven].Between(0, 24), tried.Changes, e)
		}
	}
	if in := apply(t, testshop.WithShifts(testshop.Input(solver.Job{Latest: 1})), with(overtime("", 16, 18))).Listed; in.IsRouted() || in.Clock().WorkBy(24) != 10 {
		t.Errorf("the only machine has %v hours, and is routed for %q", in.Clock().WorkBy(24), in.WhyRouted())
	}
}

func TestEventsThatAreRefused(t *testing.T) {
	two := func(b solver.Job) *facts.Input { return testshop.WithShifts(testshop.Input(solver.Job{Name: "A"}, b)) }
	matrix, repeated := two(solver.Job{}), two(solver.Job{Name: "A", Continues: true})
	matrix.Model.Times = solver.Matrix
	expectFault(t, testshop.Input(solver.Job{}), with(down("", 9, 10)), "need clock times")
	expectFault(t, shop(), with(overtime("Saw", 20, 9)), "runs into a shift of the day before or after")
	expectFault(t, two(solver.Job{Latest: 1}), with(down("", 9, 10)), "together with position limits")
	expectFault(t, two(solver.Job{Name: "B"}), with(finished("A", ""), finished("B", "")), "nothing to plan")
	expectFault(t, two(solver.Job{Name: "B", Pin: 2}), with(finished("A", "")), "for B to have position 2")
	expectFault(t, matrix, with(finished("A", "")), "time matrix")
	expectFault(t, repeated, with(marked("A", "", whatif.Mark{Namesakes: 1})), "Mark it again")
	apply(t, repeated, with(whatif.Events{Marks: []whatif.Mark{whatif.MarkFor(repeated.Operations()[0])}}))
}

func TestMarksChangeTheWorkThatIsLeft(t *testing.T) {
	for _, c := range []struct {
		events       whatif.Events
		change, left string // each operation's time, rank and machines
	}{
		{finished("Gone", ""), "", "1 0 [0], 2 0 [1], 3 0 [], 4 1 []"},
		{finished("A", "10"), "Operation 10 of A is finished.", "2 0 [1], 3 0 [], 4 1 []"},
		{finished("A", "20"), "Order A is finished.", "3 0 [], 4 1 []"},
		{finished("B", ""), "Job B is finished.", "1 0 [0], 2 0 [1], 4 1 []"},
		{marked("B", "", whatif.Mark{Machine: "Oven"}), "Job B has started on Oven.", "1 0 [0], 2 0 [1], 3 2 [1], 4 1 []"},
		{marked("B", "", whatif.Mark{Machine: "Mill"}), "Job B has started on Mill.", "1 0 [0], 2 0 [1], 3 2 [], 4 1 []"},
		{marked("A", "20", whatif.Mark{Machine: "Saw"}), "Operation 20 of A has started on Saw.", "2 2 [1], 3 0 [], 4 1 []"},
		{marked("S", "", whatif.Mark{Machine: "Saw", TimeLeft: new(0.5)}), "Job S has started on Saw, with 0.5 hours left.", "1 0 [0], 2 0 [1], 3 0 [], 0.5 1 [0]"},
	} {
		tried := apply(t, shop(), with(c.events))
		var left []string
		for _, op := range tried.Input.Operations() {
			left = append(left, fmt.Sprint(op.On(saw, 1), op.Started, op.Choices()))
		}
		if strings.Join(tried.Changes, " ") != c.change || strings.Join(left, ", ") != c.left || len(tried.Input.Model.Weights) != len(left) {
			t.Errorf("%q leaves %q, want %q and %s", tried.Changes, left, c.change, c.left)
		}
	}
}

func TestThePlannersColumnsStayWithTheirRowsAfterAMark(t *testing.T) {
	in := shop()
	in.SetOwn([]facts.OwnColumn{{Header: "Note", Values: []facts.Value{{Text: "a10"}, {Text: "a20"}, {Text: "b"}, {Text: "s"}}}})
	if got := fmt.Sprint(apply(t, in, with(finished("A", "10"), finished("B", ""))).Input.OwnColumns()); got != "[{Note [a20 s]}]" {
		t.Errorf("got %s", got)
	}
}

func TestARowForAWholeOrderCannotHoldAPartOfIt(t *testing.T) {
	for i, c := range []struct {
		events whatif.Events
		fits   bool
	}{
		{finished("A", "20"), true},
		{marked("A", "10", whatif.Mark{}), true},
		{finished("A", "10"), false},
		{marked("A", "10", whatif.Mark{TimeLeft: new(1.0)}), false},
	} {
		shared := shop()
		shared.Operations()[1].Row = shared.Operations()[0].Row
		if e := apply(t, shared, with(c.events)).Entries; len(e.Rows) != 1 || (e.Obstacle() == "") != c.fits || apply(t, shop(), with(c.events)).Entries.Obstacle() != "" {
			t.Errorf("case %d: got %+v", i, e)
		}
	}
}

func TestEventsAreStoredOnlyIfTheyAreReadBack(t *testing.T) {
	events := []whatif.Events{down("Saw", 9, 10), down("Saw", 12, 13), overtime("Oven", 16, 18), finished("A", "10"), marked("B", "", whatif.Mark{})}
	listed := apply(t, shop(), with(events...)).Listed
	for name, c := range map[string]struct {
		change      func(read *facts.Input)
		hours, work bool
	}{
		"in another order": {func(in *facts.Input) { slices.Reverse(in.Machines[saw].Downtime); slices.Reverse(in.Machines) }, true, true},
		"no start":         {func(in *facts.Input) { in.Calendar = nil }, false, false},
		"another machine":  {func(in *facts.Input) { in.Machines[oven].Name = "Mill" }, false, false},
		"no outage":        {func(in *facts.Input) { in.Machines[saw].Downtime = nil }, false, false},
		"no overtime":      {func(in *facts.Input) { in.Machines[oven].Shifts = nil }, false, false},
		"not finished":     {func(in *facts.Input) { in.Orders[0] = shop().Orders[0] }, true, false},
		"not started":      {func(in *facts.Input) { in.Orders[1].Last().Started = 0 }, true, false},
		"other time left":  {func(in *facts.Input) { in.Orders[1].Last().TimeLeft = new(1.0) }, true, false},
		"another promise":  {func(in *facts.Input) { in.Orders[0].Promise = &facts.Promise{By: january(5, 0)} }, true, false},
	} {
		read := apply(t, shop(), with(events...)).Listed
		c.change(read)
		if hours, work := whatif.AreStored(listed, read, false), whatif.AreStored(listed, read, true); hours != c.hours || work != c.work {
			t.Errorf("%s: the hours are stored: %v, and the work: %v", name, hours, work)
		}
	}
}

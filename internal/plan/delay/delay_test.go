package delay_test

import (
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/delay"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step, january = testshop.Step, testshop.January

func TestTheLongestDelay(t *testing.T) {
	type ops = []*facts.Operation
	for _, c := range []struct {
		change func(*facts.Input, ops)
		cause  delay.Cause
		label  string
		length float64
	}{
		{func(*facts.Input, ops) {}, delay.Queue, "10", 1},
		{func(_ *facts.Input, op ops) { op[1].ReadyAt.Work = 3 }, delay.Material, "10", 3},
		{func(_ *facts.Input, op ops) { op[1].WaitAfter = 2 }, delay.OwnWait, "10", 2},
		{func(_ *facts.Input, op ops) { op[2].WaitAfter = 2 }, delay.OwnWait, "20", 2},
		{func(in *facts.Input, _ ops) { in.Machines[oven].AvailableFrom.Work = 5 }, delay.NotYetFree, "20", 3},
		{func(in *facts.Input, _ ops) { testshop.WithNightOven(in) }, delay.Closed, "20", 5},
		{func(in *facts.Input, _ ops) {
			in.Machines[oven].Downtime = append(testshop.Down(january(4, 8), january(4, 14)), testshop.Down(january(6, 8), january(6, 14))...)
		}, delay.Down, "20", 4},
	} {
		in := testshop.WithShifts(testshop.Works(step("B", "10", saw, 1), step("A", "10", saw, 1), step("A", "20", oven, 1)))
		c.change(in, in.Operations())
		r := testshop.Price(t, in)
		if got := delay.Longest(r, r.OrderNamed("A")); got.Cause != c.cause || r.LabelOf(got.Operation) != c.label || got.Length != c.length {
			t.Errorf("got %+v, want %v at %s for %v", got, c.cause, c.label, c.length)
		}
	}
}

func TestWhatRunsAheadWhileAnOperationIsReady(t *testing.T) {
	in := testshop.Works(step("Before", "10", saw, 1), step("Short", "10", saw, 2), step("Twice", "10", saw, 2), step("Twice", "20", saw, 1), step("A", "10", saw, 1),
		step("B", "10", oven, 1), step("P", "10", plater, 5), step("Q", "10", plater, 6))
	in.Operations()[4].ReadyAt.Work = 1
	r := testshop.Price(t, in)
	for name, want := range map[string][]string{"A": {"Twice", "Short"}, "B": nil, "Q": nil} {
		var got []string
		for _, o := range delay.AheadOf(r, r.OrderNamed(name).Last()) {
			got = append(got, o.Name)
		}
		if !slices.Equal(got, want) {
			t.Errorf("ahead of %s are %q", name, got)
		}
	}
}

func TestAPromiseIsBeyondReachIfItIsLateEvenAlone(t *testing.T) {
	first := step("B", "10", saw, 20)
	for name, c := range map[string]struct {
		in      *facts.Input
		soonest float64
	}{
		"one machine":       {testshop.Input(first, solver.Job{Name: "A", Time: 2, ReadyAt: 1}), 3},
		"the faster of two": {testshop.Pair(first, step("C", "10", oven, 20), solver.Job{Name: "A", TimeOn: map[int]float64{saw: 5, oven: 2}}), 2},
		"a route":           {testshop.WithShifts(testshop.Works(first, solver.Job{Name: "A", Time: 2, Machines: []int{saw}, TimeOn: map[int]float64{oven: 1}}, step("A", "20", plater, 3))), 5},
	} {
		for due, want := range map[float64]bool{c.soonest - 0.5: true, c.soonest: false, 99: false} {
			c.in.Orders[len(c.in.Orders)-1].Promise = &facts.Promise{Window: solver.Window{End: due}}
			if r := testshop.Price(t, c.in); delay.IsBeyondReach(r, r.OrderNamed("A")) != want || delay.IsBeyondReach(r, r.OrderNamed("B")) {
				t.Errorf("%s, due at %v: it should be %v", name, due, want)
			}
		}
	}
}

package jobshop_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
)

type route = []jobshop.Operation

var on = shoptest.On

// either returns an operation that machine 0 or 1 may run.
func either(first, second float64) jobshop.Operation {
	return jobshop.Operation{Choices: append(on(0, first).Choices, on(1, second).Choices...)}
}

func pinned(o jobshop.Operation, pin int) jobshop.Operation { o.Pin = pin; return o }

func held(o jobshop.Operation, rank int) jobshop.Operation { o.Ahead = rank; return o }

func started(o jobshop.Operation, rank int) jobshop.Operation {
	o.Started = true
	return held(o, rank)
}

func TestChangeovers(t *testing.T) {
	c := jobshop.NewChangeovers(5, map[[2]int]float64{{1, 2}: 3, {2, 2}: 1}, 7)
	for step, want := range map[[2]int]float64{{1, 2}: 3, {2, 2}: 1, {2, 1}: 7, {1, 1}: 0, {1, 3}: 7, {3, 4}: 7, {3, 3}: 0, {0, 1}: 0, {3, 0}: 0} {
		if got := c.Between(step[0], step[1]); got != want {
			t.Errorf("%v takes %v, want %v", step, got, want)
		}
	}
}

func TestTheScalesLeaveOutUnlimitedMachines(t *testing.T) {
	given := shoptest.Of(3, route{either(5, 2), on(2, 100)}, route{on(0, 4), either(3, 3)})
	given.Machines[2].Unlimited, given.Orders[0].Rate = true, 3
	s := jobshop.New(given)
	if s.MeanDuration != 3 || s.MeanChoices != 1.5 || s.Unit() != 6 || !slices.Equal(s.Shortest, []float64{2, 100, 4, 3}) {
		t.Errorf("got %+v", s)
	}
}

func TestWhichLanesObeyTheFixedOperations(t *testing.T) {
	o := on(0, 1)
	for name, c := range map[string]struct {
		lane route
		want bool
	}{
		"in order":                {route{started(o, 1), started(o, 1), pinned(o, 3), held(o, 2), o, o}, true},
		"off its pin":             {route{pinned(o, 2), o}, false},
		"held behind a free one":  {route{o, pinned(o, 2), held(o, 1)}, false},
		"held out of rank":        {route{held(o, 2), held(o, 1)}, false},
		"started behind a pin":    {route{pinned(o, 1), started(o, 1)}, false},
		"pinned overrules a hold": {route{o, pinned(held(o, 1), 2)}, true},
	} {
		given, plan := shoptest.Of(1, c.lane), jobshop.NewPlan(len(c.lane))
		for op := range c.lane {
			plan.Sequence = append(plan.Sequence, op)
		}
		if got := jobshop.New(given).Obeys(plan); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
		if given.Machines[0].Unlimited = true; !jobshop.New(given).Obeys(plan) {
			t.Errorf("%s: an unlimited machine has no positions", name)
		}
	}
}

func TestLanesThatWaitForEachOtherAreADeadlock(t *testing.T) {
	given := shoptest.Of(4, route{on(0, 1), on(1, 1), on(2, 1)}, route{on(1, 1), on(0, 1)}, route{on(2, 1), on(3, 1)})
	given.Machines[2].Unlimited = true
	s := jobshop.New(given)
	if plan, err := s.PlanOf([][]int{{0, 4}, {3, 1}, {2, 5}, {6}}); err != nil || !shoptest.Runs(s, plan) {
		t.Errorf("got %v, %v", plan, err)
	}
	_, err := s.PlanOf([][]int{{4, 0}, {1, 3}, {2, 5}, {6}})
	if deadlock, ok := errors.AsType[*jobshop.Deadlock](err); !ok || !slices.Equal(deadlock.Operations, []int{1, 4}) {
		t.Errorf("got %#v", err)
	}
}

func TestRepairChangesAsLittleAsItCan(t *testing.T) {
	a, b, both := on(0, 1), on(1, 1), either(1, 1)
	for name, c := range map[string]struct {
		routes []route
		given  [][]int
		want   string
	}{
		"nothing to do":              {[]route{{both}, {both}, {both}}, [][]int{{2, 0, 1}}, "[[2 0 1] []]"},
		"missing ones are spread":    {[]route{{both}, {both}, {both}}, [][]int{{2}}, "[[2 1] [0]]"},
		"wrong machine":              {[]route{{b}, {a}}, [][]int{{0, 1}}, "[[1] [0]]"},
		"started ones are spread":    {[]route{{started(both, 1)}, {started(a, 2)}, {on(1, 9)}}, [][]int{{}, {2}}, "[[1] [0 2]]"},
		"started keeps its machine":  {[]route{{started(both, 1)}, {b}}, [][]int{{}, {1, 0}}, "[[] [0 1]]"},
		"pin and hold":               {[]route{{a}, {pinned(a, 2)}, {held(a, 1)}, {a}}, [][]int{{3, 0, 2, 1}}, "[[2 1 3 0] []]"},
		"a gap before a pin":         {[]route{{b}, {pinned(a, 2), both}, {both}, {both}}, [][]int{{1, 2}, {0, 4, 3}}, "[[3 1 2] [0 4]]"},
		"a held one fills no gap":    {[]route{{started(both, 1)}, {pinned(a, 2)}, {both}}, [][]int{{1}, {0, 2}}, "[[2 1] [0]]"},
		"the awaited one jumps":      {[]route{{b}, {b, a}, {a, b}}, [][]int{{2, 3}, {4, 0, 1}}, "[[2 3] [1 4 0]]"},
		"a jump leaves a pin seated": {[]route{{a, a}, {pinned(a, 2)}}, [][]int{{1, 2, 0}}, "[[0 2 1] []]"},
	} {
		plan, err := jobshop.New(shoptest.Of(2, c.routes...)).Repair(c.given, 1)
		if got := fmt.Sprint(plan.ByMachine(2)); err != nil || got != c.want {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, c.want)
		}
	}
}

func TestRepairNamesPinsThatCannotHold(t *testing.T) {
	for _, routes := range [][]route{{{on(0, 1), pinned(on(0, 1), 1)}}, {{on(0, 1), pinned(on(0, 1), 3)}}} {
		_, err := jobshop.New(shoptest.Of(1, routes...)).Repair(nil, 3)
		if deadlock, ok := errors.AsType[*jobshop.Deadlock](err); !ok || !slices.Equal(deadlock.Operations, []int{1}) {
			t.Errorf("got %#v", err)
		}
	}
}

func TestRepairMovesAStartedOperationOutOfAPinsWay(t *testing.T) {
	s := jobshop.New(shoptest.Of(2, route{started(either(1, 1), 1)}, route{pinned(on(0, 1), 1)}))
	if plan, err := s.Repair([][]int{{0, 1}}, 20); err != nil || plan.Choices[0].Machine != 1 {
		t.Errorf("got %v, %v", plan, err)
	}
}

func TestRepairNearlyAlwaysMeetsPinsThatCanHold(t *testing.T) {
	const shops = 300
	r, failed := splitmix.Random(1), 0
	for range shops {
		given := shoptest.Random(&r, 4)
		shoptest.Link(&given, &r)
		shuffled := make([][]int, 6)
		for op, o := range given.Operations {
			lane := &shuffled[o.Choices[r.Below(len(o.Choices))].Machine]
			*lane = slices.Insert(*lane, r.Below(len(*lane)+1), op)
		}
		possible, err := jobshop.New(given).Repair(shuffled, 1)
		if err != nil {
			t.Fatal(err)
		}
		for _, lane := range possible.ByMachine(6)[:5] {
			for index, op := range lane {
				if o := &given.Operations[op]; r.Chance(0.15) {
					o.Pin, o.Choices = index+1, []jobshop.Choice{possible.Choices[op]}
				}
			}
		}
		s := jobshop.New(given)
		if plan, err := s.Repair(nil, 30); err != nil {
			failed++
		} else if !shoptest.Runs(s, plan) || !s.Obeys(plan) {
			t.Fatalf("%v does not hold in %+v", plan, s)
		}
	}
	if failed > shops/20 {
		t.Errorf("it failed in %d shops of %d", failed, shops)
	}
}

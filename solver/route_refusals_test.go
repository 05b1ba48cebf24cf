package solver_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func TestWhatDoesNotGoWithARoutedProblemIsRefused(t *testing.T) {
	type problem = *solver.Problem
	for k, c := range []struct {
		field string
		index int
		spoil func(problem)
	}{
		{"Times", -1, func(p problem) { p.Times = solver.Learning }},
		{"WindowType", -1, func(p problem) { p.WindowType = solver.CON }},
		{"WaitIfEarly", -1, func(p problem) { p.WaitIfEarly = true }},
		{"Weights", -1, func(p problem) { p.Weights[2]++ }},
		{"Calendar", -1, func(p problem) { p.Calendar.Period = 12 }},
		{"Calendar", -1, func(p problem) { p.Calendar.Period = math.NaN() }},
		{"Calendar", -1, func(p problem) { p.Calendar.Shifts = append(p.Calendar.Shifts, solver.Window{Start: 15, End: 20}) }},
		{"Calendar", 1, func(p problem) { p.Machines[1].Calendar.Exceptions[0].End = 0 }},
		{"Changeovers", 1, func(p problem) { p.Machines[1].Changeovers.Other = -1 }},
		{"Continues", 0, func(p problem) { p.Jobs[0].Continues = true }},
		{"WaitAfter", 3, func(p problem) { p.Jobs[3].WaitAfter = -1 }},
		{"Started", 4, func(p problem) { p.Jobs[4].Started = 1 }},
		{"WaitsFor", 0, func(p problem) { p.Jobs[0].WaitsFor = []int{-1} }},
		{"WaitsFor", 0, func(p problem) { p.Jobs[0].WaitsFor = []int{len(p.Jobs)} }},
		{"WaitsFor", 0, func(p problem) { p.Jobs[0].WaitsFor = []int{3} }},
		{"WaitsFor", 3, func(p problem) { p.Jobs[3].WaitsFor = []int{4} }},
		{"Jobs", 2, func(p problem) { p.Jobs[2].Latest = 2 }},
		{"Pin", 5, func(p problem) { p.Jobs[5].Pin = 1 }},
		{"Pin", 2, func(p problem) { p.Jobs[2].Pin, p.Jobs[2].Machines = 2, nil }},
	} {
		p, _ := routedByHand()
		c.spoil(p)
		_, err := solver.Solve(t.Context(), p, nil)
		if got, ok := errors.AsType[*solver.InputError](err); !ok || got.Field != c.field || got.Index != c.index {
			t.Errorf("case %d gave %v, want a fault of %s at %d", k, err, c.field, c.index)
		}
	}
}

func TestARoutedProblemBeyondTheLimitsIsRefused(t *testing.T) {
	for _, p := range []*solver.Problem{plainShop(1, make([]float64, solver.MaxOperations+1)...), plainShop(solver.MaxMachines+1, 1)} {
		p.Calendar = &solver.Calendar{}
		if _, err := solver.Solve(t.Context(), p, nil); !errors.Is(err, solver.ErrTooLarge) {
			t.Errorf("got %v", err)
		}
	}
	p := plainShop(1, make([]float64, solver.MaxOrderOperations+1)...)
	for i := range p.Jobs {
		p.Jobs[i].Continues = i > 0
	}
	_, err := solver.Solve(t.Context(), p, nil)
	if got, ok := errors.AsType[*solver.InputError](err); !ok || got.Index != solver.MaxOrderOperations {
		t.Errorf("got %v", err)
	}
}

func TestAMachineThatRunsOutOfWorkingTimeIsNamedOrAvoided(t *testing.T) {
	for name, calendar := range map[string]*solver.Calendar{
		"never open":      {Period: 24},
		"closed for good": {Exceptions: []solver.Exception{{Window: solver.Window{Start: 1, End: math.Inf(1)}}}},
	} {
		for _, jobs := range []int{2, 20} {
			p := plainShop(2, make([]float64, jobs)...)
			p.Machines[1].Calendar = calendar
			for i := range p.Jobs {
				p.Jobs[i].Time = 2
			}
			if s, err := solver.SolveWith(t.Context(), p, quick); err != nil || len(s.Orders()[1]) > 0 {
				t.Errorf("%s, with %d jobs that can avoid it: got %v", name, jobs, err)
			}
			p.Jobs[1].Machines = []int{1}
			_, err := solver.SolveWith(t.Context(), p, quick)
			if got, ok := errors.AsType[*solver.ClosedError](err); !ok || got.Machine != 1 {
				t.Errorf("%s, with %d jobs: got %v", name, jobs, err)
			}
		}
	}
}

func TestAHeldJobWaitsOnlyForWhatIsAheadOfIt(t *testing.T) {
	for partsRank, isRefused := range []bool{true, false, true, true} {
		p := plainShop(1, 1, 1)
		p.Jobs[0].WaitsFor, p.Jobs[0].Held, p.Jobs[1].Held = []int{1}, 2, partsRank
		_, err := solver.Solve(t.Context(), p, nil)
		if _, refused := errors.AsType[*solver.InputError](err); refused != isRefused || !refused && err != nil {
			t.Errorf("with the part at rank %d: %v", partsRank, err)
		}
	}
}

func TestAChainOfLinksMayBeAsLongAsThePlan(t *testing.T) {
	const n = 5000
	p := plainShop(3, slices.Repeat([]float64{1}, n)...)
	for i := range n - 1 {
		p.Jobs[i].WaitsFor, p.Jobs[i+1].IsPart = []int{i + 1}, true
	}
	stopped := make(chan struct{})
	close(stopped)
	s, err := solver.SolveWith(t.Context(), p, solver.Options{Stop: stopped, From: solver.Orders{{0, 1, 2}}})
	if err != nil || !slices.ContainsFunc(s.Slots, func(slot solver.Slot) bool { return slot.Job == 0 && slot.Completion == n }) {
		t.Errorf("the chain does not end at %d: %v", n, err)
	}
	p.Jobs[n-1].WaitsFor = []int{0}
	if _, err = solver.Solve(t.Context(), p, nil); !errors.As(err, new(*solver.InputError)) {
		t.Errorf("a circle gave %v", err)
	}
}

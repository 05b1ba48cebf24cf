package solver_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// startSome starts one job in so many, and gives some jobs, started or not, a time left.
func (d dice) startSome(p *solver.Problem, rarity int) {
	for i := range p.Jobs {
		if d.oneIn(rarity) {
			p.Jobs[i].Started = 1 + d.IntN(3)
		}
		if d.oneIn(2) && (p.Jobs[i].Started != 0 || d.oneIn(4)) {
			p.Jobs[i].TimeLeft = new(d.amount())
		}
	}
}

// settleStarted leaves each started job one machine.
func (d dice) settleStarted(p *solver.Problem) {
	for i := range p.Jobs {
		if p.Jobs[i].Started != 0 {
			p.Jobs[i].Machines = []int{d.IntN(len(p.Machines))}
		}
	}
}

func TestStartedJobsAgreeWithExhaustiveSearch(t *testing.T) {
	d := newDice(20)
	var conflicts, unsearched int
	for range 3000 {
		p := d.shop(1+d.IntN(5), 1+d.IntN(3), 2+4*d.IntN(2))
		d.startSome(p, 3)
		if d.oneIn(2) {
			p.Weights = slices.Repeat(p.Weights[:1], len(p.Jobs))
		}
		if d.oneIn(2) {
			d.limitPositions(p)
		}
		want := leastCostOfAll(p)
		if math.IsInf(want, 1) {
			conflicts++
			_, err := solver.Solve(t.Context(), p, nil)
			if _, ok := errors.AsType[*solver.ConflictError](err); !ok {
				t.Fatalf("got %v, want a conflict\n%+v", err, p)
			}
			continue
		}
		if !p.NeedsSearch() && slices.ContainsFunc(p.Jobs, func(j solver.Job) bool { return j.Started != 0 }) {
			unsearched++
		}
		checkOptimum(t, p, solveFrom(t, p, nil), want)
		if s, err := solver.SolveWith(t.Context(), p, solver.Options{From: d.orders(p)}); errors.Is(err, solver.ErrCheckFailed) {
			t.Fatalf("%v\n%+v", err, p)
		} else if err == nil && s.Proven {
			checkOptimum(t, p, s, want)
		}
	}
	if min(conflicts, unsearched) < 100 {
		t.Errorf("too few were drawn of some kind: %d and %d", conflicts, unsearched)
	}
}

func TestTheSearchAloneFindsTheOptimaAfterStartedJobs(t *testing.T) {
	d := newDice(21)
	for i := range 150 {
		p := d.shop(2+d.IntN(5), 1+d.IntN(3), 2)
		d.startSome(p, 3)
		d.settleStarted(p)
		if testing.Short() && i%10 != 0 {
			continue
		}
		orders, err := p.SearchAlone(t.Context(), 1, 0)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := reprice(t, p, price(t, p, orders)), leastCostOfAll(p); !near(got, want) {
			t.Errorf("problem %d: %v costs %v, want %v\n%+v", i, orders, got, want, p)
		}
	}
}

func TestStartedJobsComeFirstInSearchedAndListedPlans(t *testing.T) {
	d := newDice(22)
	for range 25 {
		p := d.shop(10+d.IntN(8), 1+d.IntN(4), 2)
		d.startSome(p, 4)
		p.Variation = 0.2 * float64(d.IntN(2))
		from := d.orders(p)
		s := solveFrom(t, p, from)
		reprice(t, p, s)
		reprice(t, p, price(t, p, p.ListedOrders()))
		for m, order := range from {
			for _, i := range order {
				if p.Jobs[i].Started != 0 && allowed(p.Jobs[i], m, 1) && !slices.Contains(s.Orders()[m], i) {
					t.Fatalf("the started job %d left its machine: from %v to %v", i, from, s.Orders())
				}
			}
		}
	}
}

func TestStartedJobsSpreadOverTheirMachinesAndAvoidPins(t *testing.T) {
	p := plainShop(4, 9, 9, 9, 1, 1, 1, 1, 1, 1, 1, 1, 1)
	p.Jobs[0].Started, p.Jobs[1].Started, p.Jobs[2].Started, p.Jobs[2].Machines = 1, 2, 3, []int{1}
	p.Jobs[3].Pin, p.Jobs[3].Machines = 1, []int{0}
	s := solveFrom(t, p, nil)
	for m, want := range []int{3, 2, 0, 1} {
		if s.Orders()[m][0] != want || s.Proven {
			t.Fatalf("got %v, proven %v", s.Orders(), s.Proven)
		}
	}
}

func TestOnlyASureConflictWithAStartedJobIsCalledOne(t *testing.T) {
	p := plainShop(2, slices.Repeat([]float64{1}, 12)...)
	p.Jobs[0].Started, p.Jobs[1].Latest, p.Jobs[1].Machines = 1, 1, []int{0}
	_, err := solver.SolveWith(t.Context(), p, quick)
	if _, ok := errors.AsType[*solver.ConflictError](err); ok {
		t.Errorf("got %v, though the other machine is free", err)
	}
	_, err = solver.SolveWith(t.Context(), p, solver.Options{From: solver.Orders{{0}}})
	if conflict, ok := errors.AsType[*solver.ConflictError](err); !ok || !slices.Equal(conflict.Jobs, []int{0, 1}) {
		t.Errorf("got %v", err)
	}
}

func TestOneMachineStaysExactAfterAStartedJob(t *testing.T) {
	p := plainShop(1, slices.Repeat([]float64{3, 1, 2}, 2000)...)
	p.Jobs[3] = solver.Job{Time: 50, TimeLeft: new(7.0), Started: 1, ReadyAt: 9, Pin: 5, Promise: &solver.Window{End: 2}}
	for _, importance := range []float64{1, 4} {
		p.Jobs[1].Importance = &importance
		if s := solveFrom(t, p, nil); !s.Proven || s.Slots[0].Job != 3 || s.Slots[1].Job != 1 || s.Slots[1].Completion != 8 {
			t.Errorf("got %+v, proven %v", s.Slots[:2], s.Proven)
		}
	}
}

func TestGivenOrdersMustRunStartedJobsFirst(t *testing.T) {
	p := plainShop(1, 1, 1, 1)
	p.Jobs[1].Started, p.Jobs[2].Started = 2, 1
	for _, c := range []struct {
		order []int
		want  solver.LimitError
	}{
		{[]int{2, 0, 1}, solver.LimitError{Job: 1, Position: 3}},
		{[]int{1, 2, 0}, solver.LimitError{Job: 2, Position: 2}},
	} {
		_, err := solver.Price(p, c.order)
		if got, ok := errors.AsType[*solver.LimitError](err); !ok || *got != c.want {
			t.Errorf("%v gave %v", c.order, err)
		}
	}
}

func TestATimeLeftMustBeAnAmount(t *testing.T) {
	for _, left := range []float64{-1, math.NaN(), math.Inf(1)} {
		p := plainShop(1, 1, 1)
		p.Jobs[1].TimeLeft = &left
		_, err := solver.Solve(t.Context(), p, nil)
		if got, ok := errors.AsType[*solver.InputError](err); !ok || got.Field != "TimeLeft" || got.Index != 1 {
			t.Errorf("%v gave %v", left, err)
		}
	}
}

// If the search thought that the started job ended later than it does, it would give up on the long one.
func TestTheSearchKnowsWhenAStartedJobEnds(t *testing.T) {
	for name, tempt := range map[string]func(*solver.Problem){
		"a changeover before it": func(p *solver.Problem) { p.ChangeoverTime, p.Machines[0].SetUpFor, p.Jobs[0].Family = 50, "A", "B" },
		"a reason to wait": func(p *solver.Problem) {
			p.WaitIfEarly, p.Jobs[0].EarlyCost, p.Jobs[0].Promise = true, new(1000.0), &solver.Window{Start: 50, End: 50}
		},
	} {
		p := plainShop(1, 1, 1, 9)
		p.Jobs[0].Started, p.Jobs[1].Promise, p.Jobs[2].Promise = 1, &solver.Window{End: 11}, &solver.Window{End: 10}
		tempt(p)
		if got, err := p.SearchAlone(t.Context(), 0.1, 0); err != nil || !sameOrders(got, solver.Orders{{0, 2, 1}}) {
			t.Errorf("with %s got %v, %v", name, got, err)
		}
	}
}

func TestARunningJobIsAsUncertainAsAllOfItWas(t *testing.T) {
	for _, calendar := range []*solver.Calendar{nil, {}} {
		p := plainShop(1, 10)
		p.Calendar, p.Variation, p.OnTimeTarget = calendar, 0.1, 0.95
		p.Jobs[0].Started, p.Jobs[0].TimeLeft = 1, new(5.0)
		// Five hours that vary by 20% are over by 6.79 with a chance of 95%.
		if end := solveFrom(t, p, nil).Slots[0].WindowEnd; math.Abs(end-6.79) > 0.05 {
			t.Errorf("it is promised by %v", end)
		}
	}
}

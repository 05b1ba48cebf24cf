package solver_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// holdSome holds the first operations of some orders, each on one of its machines.
func (d dice) holdSome(p *solver.Problem) {
	for i := range p.Jobs {
		job, rank := &p.Jobs[i], 1+d.IntN(3)
		if job.Continues && p.Jobs[i-1].Started == 0 {
			rank += p.Jobs[i-1].Held
		}
		if job.Started == 0 && d.oneIn(2) && (!job.Continues || p.Jobs[i-1].Started != 0 || p.Jobs[i-1].Held != 0) {
			machines := machinesFor(p, i)
			job.WaitsFor = slices.DeleteFunc(job.WaitsFor, func(other int) bool { return p.Jobs[other].Started == 0 })
			job.Held, job.Machines = rank, []int{machines[d.IntN(len(machines))]}
		}
	}
}

// unrouted takes from a routed shop all that the first engine cannot plan, and its cost of earliness.
func unrouted(p *solver.Problem) {
	p.Calendar = nil
	for m := range p.Machines {
		p.Machines[m].Calendar, p.Machines[m].Changeovers, p.Machines[m].Unlimited = nil, nil, false
	}
	for i := range p.Jobs {
		p.Jobs[i].Continues, p.Jobs[i].WaitAfter, p.Jobs[i].EarlyCost = false, 0, new(0.0)
		p.Jobs[i].WaitsFor, p.Jobs[i].IsPart = nil, false
	}
}

func TestHeldJobsAgreeWithExhaustiveSearch(t *testing.T) {
	eachSeed(t, 800, func(t *testing.T, d dice) {
		p := d.routedShop(1+d.IntN(6), 1+d.IntN(3))
		if d.oneIn(2) {
			unrouted(p)
		}
		d.settleStarted(p)
		d.holdSome(p)
		if dragged := &p.Jobs[d.IntN(len(p.Jobs))]; d.oneIn(3) && !p.Machines[0].Unlimited {
			dragged.Pin, dragged.Machines = 1+d.IntN(len(p.Jobs)), []int{0}
		}
		want := newShopFloor(p).leastCost()
		s, err := solver.SolveWith(t.Context(), p, quick)
		if math.IsInf(want, 1) != (err != nil) || errors.Is(err, solver.ErrCheckFailed) || err == nil && !near(s.Costs.Total(), want) {
			t.Fatalf("got %+v and %v, want a cost of %v\n%s", s, err, want, asJSON(t, p))
		}
	})
}

func TestSearchesKeepHeldJobsInPlace(t *testing.T) {
	eachSeed(t, 10, func(t *testing.T, d dice) {
		p := d.routedShop(30, 3)
		if d.oneIn(2) {
			unrouted(p)
		}
		d.holdSome(p)
		s, err := solver.SolveWith(t.Context(), p, quick)
		if err != nil {
			t.Fatal(err)
		}
		for m, order := range s.Orders() {
			for r, i := range order {
				if !p.Machines[m].Unlimited && !mayComeAfter(p, order[:r], i) {
					t.Errorf("job %d is overtaken in %v", i, order)
				}
			}
		}
	})
}

func TestGivenOrdersMayNotOvertakeAHeldJob(t *testing.T) {
	p := plainShop(1, 5, 1)
	p.Jobs[0].Held = 1
	_, err := solver.PriceOrders(p, solver.Orders{{1, 0}})
	if limit, ok := errors.AsType[*solver.LimitError](err); !ok || limit.Job != 0 {
		t.Errorf("got %v", err)
	}
}

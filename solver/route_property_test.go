package solver_test

import (
	"cmp"
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/cases"
	"github.com/duewindow/duewindow/solver"
)

func routingCases(t *testing.T) []cases.Case {
	t.Helper()
	all, err := cases.ReadRouting("testdata/routing.jsonl")
	if err != nil || len(all) != 300 {
		t.Fatalf("read %d cases: %v", len(all), err)
	}
	assemblies, err := cases.ReadRouting("testdata/assemblies.jsonl")
	if err != nil || len(assemblies) != 200 {
		t.Fatalf("read %d assemblies: %v", len(assemblies), err)
	}
	return append(all, assemblies...)
}

// rerun runs the schedule's orders on the tests' own shop floor, and wants the same times.
func rerun(t *testing.T, p *solver.Problem, s *solver.Schedule) {
	t.Helper()
	f, orders := newShopFloor(p), s.Orders()
	if !f.runOrders(orders, asPlanned) {
		t.Fatalf("%v cannot be run\n%s", orders, asJSON(t, p))
	}
	slots := map[int]solver.Slot{}
	for _, slot := range s.Slots {
		slots[slot.Job] = slot
	}
	for k, slot := range s.Slots {
		i, clock, machine := slot.Job, slot.Clock, p.Machines[slot.Machine]
		for what, holds := range map[string]bool{
			"overlaps":             machine.Unlimited || slot.Position == 1 || s.Slots[k-1].Clock.End <= clock.Changeover+hair,
			"overtakes its order":  !p.Jobs[i].Continues || slots[i-1].Clock.End+p.Jobs[i-1].WaitAfter <= clock.Start+hair,
			"works in closed time": near(workBetween(cmp.Or(machine.Calendar, p.Calendar), clock.Changeover, clock.End), slot.Changeover+slot.Time),
			"is out of place": slices.Contains(machinesFor(p, i), slot.Machine) && (machine.Unlimited ||
				allowed(p.Jobs[i], slot.Machine, slot.Position) && mayComeAfter(p, orders[slot.Machine][:slot.Position-1], i)),
			"runs at another time": near(clock.Start, f.runs[i].Start) && near(clock.End, f.runs[i].End),
		} {
			if !holds {
				t.Fatalf("job %d %s: %+v, want %+v in %v\n%s", i, what, *clock, *f.runs[i], orders, asJSON(t, p))
			}
		}
	}
	if p.Variation == 0 && p.Round == nil && !near(f.cost(), s.Costs.Total()) {
		t.Fatalf("%v costs %v, and re-priced %v\n%s", orders, s.Costs.Total(), f.cost(), asJSON(t, p))
	}
}

func solveRouted(t *testing.T, p *solver.Problem, from solver.Orders) *solver.Schedule {
	t.Helper()
	s, err := solver.SolveWith(t.Context(), p, solver.Options{From: from, Effort: solver.Quick})
	if err != nil {
		t.Fatalf("from %v: %v\n%s", from, err, asJSON(t, p))
	}
	rerun(t, p, s)
	return s
}

func TestRoutedReferenceCases(t *testing.T) {
	for i, c := range routingCases(t) {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			s := solveFrom(t, c.Problem, nil)
			if got := s.Costs.Total(); !near(got, c.Objective) || !s.Proven {
				t.Errorf("%v costs %v, proven %v; want %v", s.Orders(), got, s.Proven, c.Objective)
			}
			if c.Problem.IsRouted() {
				rerun(t, c.Problem, s)
			}
		})
	}
}

func TestTheRoutedOracleAgreesWithTheReferenceCases(t *testing.T) {
	for i, c := range routingCases(t) {
		if len(c.Problem.Jobs) > 6 {
			continue
		}
		if got := newShopFloor(c.Problem).leastCost(); !near(got, c.Objective) {
			t.Errorf("case %d costs %v, want %v", i, got, c.Objective)
		}
	}
}

// eachSeed runs so many tests, or a fifth of them under -short, each with its own dice.
func eachSeed(t *testing.T, seeds int, test func(*testing.T, dice)) {
	t.Helper()
	if testing.Short() {
		seeds = max(1, seeds/5)
	}
	for seed := range seeds {
		t.Run(strconv.Itoa(seed), func(t *testing.T) { test(t, newDice(uint64(seed))) })
	}
}

func TestRoutedShopsAgreeWithExhaustiveSearch(t *testing.T) {
	eachSeed(t, 600, func(t *testing.T, d dice) {
		p := d.routedShop(1+d.IntN(6), 1+d.IntN(3))
		if d.oneIn(3) {
			d.pinSome(p, 3)
		}
		want := newShopFloor(p).leastCost()
		if s := solveRouted(t, p, nil); !near(s.Costs.Total(), want) || !s.Proven {
			t.Fatalf("%v costs %v, proven %v; want %v\n%s", s.Orders(), s.Costs.Total(), s.Proven, want, asJSON(t, p))
		}
	})
}

func TestARoutedPinIsRefusedOnlyIfItCannotHold(t *testing.T) {
	eachSeed(t, 600, func(t *testing.T, d dice) {
		p := d.routedShop(2+d.IntN(4), 1+d.IntN(3))
		dragged := &p.Jobs[d.IntN(len(p.Jobs))]
		dragged.Pin, dragged.Machines = 1+d.IntN(len(p.Jobs)), []int{0}
		_, err := solver.SolveWith(t.Context(), p, quick)
		if holds := !math.IsInf(newShopFloor(p).leastCost(), 1); holds != (err == nil) || errors.Is(err, solver.ErrCheckFailed) {
			t.Fatalf("got %v, though it is %v that it can hold\n%s", err, holds, asJSON(t, p))
		}
	})
}

func TestAnyRoutedPlanIsPricedAsItRunsOrRefused(t *testing.T) {
	eachSeed(t, 1000, func(t *testing.T, d dice) {
		p := d.routedShop(1+d.IntN(30), 1+d.IntN(5))
		orders := d.runnableOrders(p)
		for _, orders := range []solver.Orders{orders, p.ListedOrders()} {
			s, err := solver.PriceOrders(p, orders)
			if err != nil {
				t.Fatalf("%v: %v\n%s", orders, err, asJSON(t, p))
			}
			rerun(t, p, s)
		}
		slices.Reverse(orders[0])
		_, err := solver.PriceOrders(p, orders)
		_, limited := errors.AsType[*solver.LimitError](err)
		_, stuck := errors.AsType[*solver.DeadlockError](err)
		if !limited && (stuck != (err != nil) || stuck == newShopFloor(p).runOrders(orders, asPlanned)) {
			t.Fatalf("%v gave %v\n%s", orders, err, asJSON(t, p))
		}
	})
}

func TestSearchedRoutedPlansHoldAndComeOutTheSameTwice(t *testing.T) {
	eachSeed(t, 20, func(t *testing.T, d dice) {
		p := d.routedShop(10+d.IntN(30), 1+d.IntN(5))
		from := []solver.Orders{nil, d.orders(p), d.runnableOrders(p)}[d.IntN(3)]
		if d.oneIn(3) {
			from = nil // it could put a started job where a pin is
			d.pinSome(p, 10)
		}
		if d.oneIn(3) {
			p.Variation = 0.2
		}
		if d.oneIn(3) {
			p.Round = func(w solver.Window) solver.Window {
				return solver.Window{Start: 24 * math.Floor(w.Start/24), End: 24 * math.Ceil(w.End/24)}
			}
		}
		if first, second := solveRouted(t, p, from), solveRouted(t, p, from); !reflect.DeepEqual(first, second) {
			t.Errorf("got %v and then %v", first.Orders(), second.Orders())
		}
	})
}

// lateOnTheClock is what broken promises would cost if the shop never closed.
func lateOnTheClock(s *solver.Schedule) (cost float64) {
	for _, slot := range s.Slots {
		if slot.Reason == solver.GivenPromise {
			cost += slot.Importance * slot.LateRate * max(0, slot.Clock.Completion-slot.Clock.Window.End)
		}
	}
	return cost
}

func TestARoutedSearchLeavesItsStartOnlyForAGain(t *testing.T) {
	eachSeed(t, 15, func(t *testing.T, d dice) {
		p := d.routedShop(15+d.IntN(25), 2+d.IntN(4))
		first := solveRouted(t, p, nil)
		second := solveRouted(t, p, first.Orders())
		before, after := first.Costs.Total(), second.Costs.Total()
		gained := after < before-hair || lateOnTheClock(second) < lateOnTheClock(first)-hair
		if after > before+1e-3*lateOnTheClock(first)+hair || !gained && !sameOrders(first.Orders(), second.Orders()) {
			t.Errorf("%v at %v became %v at %v\n%s", first.Orders(), before, second.Orders(), after, asJSON(t, p))
		}
	})
}

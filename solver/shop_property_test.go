package solver_test

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/cases"
	"github.com/duewindow/duewindow/solver"
)

func shopCases(t *testing.T) []cases.Case {
	t.Helper()
	all, err := cases.Read("testdata/shop.jsonl")
	if err != nil || len(all) != 300 {
		t.Fatalf("read %d cases: %v", len(all), err)
	}
	return all
}

func checkOptimum(t *testing.T, p *solver.Problem, s *solver.Schedule, want float64) {
	t.Helper()
	if got := reprice(t, p, s); !near(got, want) || !s.Proven {
		t.Fatalf("%v costs %v, proven %v; want %v\n%+v", s.Orders(), got, s.Proven, want, p)
	}
}

func TestShopReferenceCases(t *testing.T) {
	for i, c := range shopCases(t) {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			checkOptimum(t, c.Problem, solveFrom(t, c.Problem, nil), c.Objective)
		})
	}
}

func TestShopsAgreeWithExhaustiveSearch(t *testing.T) {
	d := newDice(1)
	for range 800 {
		p := d.shop(1+d.IntN(5), 1+d.IntN(3), 2)
		if d.oneIn(2) {
			d.limitPositions(p)
		}
		if want := leastCostOfAll(p); !math.IsInf(want, 1) {
			checkOptimum(t, p, solveFrom(t, p, nil), want)
			checkOptimum(t, p, solveFrom(t, p, d.orders(p)), want)
		}
	}
}

func TestExactShopMethodsAgreeWithExhaustiveSearch(t *testing.T) {
	d := newDice(2)
	var alone, important, several int
	for range 2500 {
		p := d.shop(2+d.IntN(4), 1+d.IntN(3), 5)
		if d.oneIn(2) {
			p.Weights = slices.Repeat(p.Weights[:1], len(p.Jobs))
		}
		if !p.IsShop() || p.NeedsSearch() {
			continue
		}
		switch {
		case len(p.Machines) > 1:
			several++
		case p.Jobs[0].Importance != nil:
			important++
		default:
			alone++
		}
		want := leastCostOfAll(p)
		checkOptimum(t, p, solveFrom(t, p, nil), want)
		checkOptimum(t, p, solveFrom(t, p, d.orders(p)), want)
	}
	if min(alone, important, several) < 20 {
		t.Errorf("too few were drawn of some kind: %d, %d and %d", alone, important, several)
	}
}

func TestWaitingIsTheCheapestTimingOfAnyOrder(t *testing.T) {
	d := newDice(3)
	for range 1000 {
		p := d.shop(1+d.IntN(15), 1, 1)
		p.WaitIfEarly, p.WindowStartCost = true, p.WindowStartCost/10
		for i := range p.Jobs {
			if w := p.Jobs[i].Promise; w != nil {
				w.Start, w.End = 6*w.Start, 6*w.Start+d.amount()
			}
		}
		orders := d.orders(p)
		s := price(t, p, orders)
		if got, want := reprice(t, p, s), leastCostOfOrder(p, 0, orders[0]); !near(got, want) {
			t.Fatalf("got %v, want %v\n%+v", got, want, s.Slots)
		}
		p.WaitIfEarly = false
		atOnce := price(t, p, orders)
		if near(atOnce.Costs.Total(), s.Costs.Total()) && !slices.Equal(atOnce.Slots, s.Slots) {
			t.Fatalf("it waits for no gain:\n%+v\n%+v", s.Slots, atOnce.Slots)
		}
	}
}

func TestConflictsOnSeveralMachinesAreRealAndMinimal(t *testing.T) {
	d := newDice(4)
	var solved, short, gaps int
	for range 3000 {
		p := plainShop(2+d.IntN(2), make([]float64, 1+d.IntN(6))...)
		d.limitPositions(p)
		for i := range p.Jobs {
			if d.oneIn(2) {
				p.Jobs[i].Machines = []int{d.IntN(len(p.Machines))}
			}
		}
		_, err := solver.SolveWith(t.Context(), p, solver.Options{From: d.orders(p)})
		if err == nil {
			solved++
			continue
		}
		conflict, ok := errors.AsType[*solver.ConflictError](err)
		if !ok || canHold(p, conflict.Jobs) {
			t.Fatalf("got %v, which is not so\n%+v", err, p)
		}
		if !conflict.LeavesGap {
			short++
			continue
		}
		gaps++
		for k := range conflict.Jobs {
			if !canHold(p, slices.Delete(slices.Clone(conflict.Jobs), k, k+1)) {
				t.Fatalf("%v, even without job %d\n%+v", err, conflict.Jobs[k], p)
			}
		}
	}
	if min(solved, short, gaps) < 100 {
		t.Errorf("too few were drawn of some kind: %d, %d and %d", solved, short, gaps)
	}
}

// canHold reports whether some plan is within the limits of these jobs.
func canHold(p *solver.Problem, jobs []int) bool {
	only := *p
	only.Jobs = make([]solver.Job, len(p.Jobs))
	for _, i := range jobs {
		only.Jobs[i] = p.Jobs[i]
	}
	return !math.IsInf(leastCostOfAll(&only), 1)
}

func TestTheSearchAloneFindsTheOptima(t *testing.T) {
	all, d := shopCases(t), newDice(10)
	for len(all) < 900 {
		p := d.shop(2+d.IntN(5), 1+d.IntN(3), 2)
		if d.oneIn(2) {
			d.limitPositions(p)
		}
		if want := leastCostOfAll(p); !math.IsInf(want, 1) {
			all = append(all, cases.Case{Problem: p, Objective: want})
		}
	}
	for i, c := range all {
		if testing.Short() && i%30 != 0 {
			continue
		}
		orders, err := c.Problem.SearchAlone(t.Context(), 1, 0)
		if err != nil {
			t.Fatal(err)
		}
		if got := reprice(t, c.Problem, price(t, c.Problem, orders)); !near(got, c.Objective) {
			t.Errorf("problem %d: %v costs %v, want %v\n%+v", i, orders, got, c.Objective, c.Problem)
		}
	}
}

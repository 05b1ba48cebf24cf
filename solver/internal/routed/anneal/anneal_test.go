package anneal

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// loaded returns a worker that has the listed plan.
func loaded(given jobshop.Shop) *Worker {
	s := jobshop.New(given)
	w := NewWorker(s, 1, func() bool { return false })
	w.Load(timing.Listed(s))
	w.SortByTime()
	return w
}

// withFixed returns a random shop in which some operations are held, and some pinned where the listed plan has them.
func withFixed(r *splitmix.Random, orders int) jobshop.Shop {
	s := shoptest.Random(r, orders)
	shoptest.Link(&s, r)
	for _, order := range s.Orders[:orders/5] {
		s.Operations[order.First].Ahead, s.Operations[order.First].WaitsFor = 1+r.Below(3), nil
	}
	for _, lane := range timing.Listed(jobshop.New(s)).ByMachine(6)[:2] {
		if at := len(lane) / 3; at > 1 {
			s.Operations[lane[at]].Pin = at + 1
		}
	}
	return s
}

func planOf(t *testing.T, w *Worker) (plan jobshop.Plan) {
	t.Helper()
	if w.SaveTo(&plan); !shoptest.Runs(w.Shop, plan) || !w.Obeys(plan) {
		t.Fatalf("%v does not hold", plan)
	}
	return plan
}

func TestAMoveCostsWhatTimingTheWholePlanSays(t *testing.T) {
	r := splitmix.Random(1)
	for _, orders := range []int{2, 15} { // with two, machines fall empty
		w := loaded(withFixed(&r, orders))
		fresh, made := newGraph(w.Timer), 0
		for range 20_000 {
			before, limit := w.Cost, w.Unit()*r.Exponential()
			if mv := w.propose(); mv == nil || !w.try(mv, limit) {
				continue
			}
			plan := planOf(t, w)
			fresh.Load(plan)
			if made++; !slices.Equal(w.nodes, fresh.nodes) || math.Abs(w.Cost-w.Builder.Price(plan)) > 1e-6 || w.Cost >= before+limit {
				t.Fatalf("after %d moves the graph is %v, and afresh %v", made, w.nodes, fresh.nodes)
			}
		}
		if made < 100 {
			t.Errorf("only %d moves were made", made)
		}
	}
}

func TestReinsertionsAloneImproveAPlan(t *testing.T) {
	r := splitmix.Random(2)
	w := loaded(withFixed(&r, 15))
	first := w.Cost
	for range 5000 {
		before := w.Cost
		if made := w.tryReinsertion(0); made != (w.Cost < before) || math.Abs(w.Cost-w.Builder.Price(planOf(t, w))) > 1e-6 {
			t.Fatalf("the cost went from %v to %v", before, w.Cost)
		}
	}
	if w.Cost > 0.6*first {
		t.Errorf("the cost went from %v to %v", first, w.Cost)
	}
}

func TestAnnealingKeepsItsBestAndBeatsADescent(t *testing.T) {
	r := splitmix.Random(3)
	given := withFixed(&r, 15)
	descent, w := loaded(given), loaded(given)
	descent.Anneal(Cooling{Work: 5e7}, nil)
	best := timing.NoSolution
	w.Anneal(Cooling{From: w.Unit(), To: w.Unit() / 20, Work: 5e7, Reinsertions: 0.2}, &best)
	if best.Cost > w.Cost+1e-6 || math.Abs(best.Cost-w.Builder.Price(best.Plan)) > 1e-6 || best.Cost > 0.9*descent.Cost {
		t.Errorf("the best costs %v, the last %v, and a descent's %v", best.Cost, w.Cost, descent.Cost)
	}
}

func TestASweepChangesOnlyItsOwnPart(t *testing.T) {
	r := splitmix.Random(4)
	w := loaded(shoptest.Random(&r, 60))
	before := w.Builder.Evaluate(planOf(t, w))
	w.Sweep(100, 200, 30, w.Unit()/100, 50_000)
	after := w.Builder.Evaluate(planOf(t, w))
	for rank, op := range before.Sequence {
		if (rank < 100 || rank >= 200) && (after.Sequence[rank] != op || after.Choices[op] != before.Choices[op]) {
			t.Fatalf("rank %d changed", rank)
		}
	}
	if after.Cost >= before.Cost {
		t.Errorf("the cost went from %v to %v", before.Cost, after.Cost)
	}
}

// onTwoMachines has single operations that take 1 on machine 0 and 2 on machine 1, and are due at 100.
func onTwoMachines(orders int) jobshop.Shop {
	either := jobshop.Operation{Choices: []jobshop.Choice{{Machine: 0, Duration: 1}, {Machine: 1, Duration: 2}}}
	s := shoptest.Of(2, slices.Repeat([][]jobshop.Operation{{either}}, orders)...)
	for i := range s.Orders {
		s.Orders[i].Due = 100
	}
	return s
}

func mustPlan(t *testing.T, w *Worker, lanes ...[]int) jobshop.Plan {
	t.Helper()
	plan, err := w.PlanOf(lanes)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func TestTiesGoBackToTheReference(t *testing.T) {
	for name, c := range map[string]struct {
		change   func(s *jobshop.Shop)
		keepLoad bool
		want     string
	}{
		"all the way":         {func(*jobshop.Shop) {}, false, "[[0 1 2] [3]]"},
		"not at a cost":       {func(s *jobshop.Shop) { s.Orders[2].Due = 1 }, false, "[[2 0 1] [3]]"},
		"not to a slower one": {func(*jobshop.Shop) {}, true, "[[0 1 2 3] []]"},
		"not past a pin":      {func(s *jobshop.Shop) { s.Operations[1].Pin = 2 }, false, "[[2 1 0] [3]]"},
	} {
		s := onTwoMachines(4)
		c.change(&s)
		w := loaded(s)
		tidy := w.BreakTies(mustPlan(t, w, []int{2, 1, 0, 3}, nil), mustPlan(t, w, []int{0, 1, 2}, []int{3}), c.keepLoad, 1e6)
		if got := fmt.Sprint(tidy.ByMachine(2)); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestPlaceAtAgreesWithTheLanes(t *testing.T) {
	r := splitmix.Random(5)
	for _, orders := range []int{1, 10} {
		w := loaded(shoptest.Random(&r, orders))
		for range 50 {
			w.Anneal(Cooling{From: w.Unit(), To: w.Unit(), Work: 1e4}, nil)
			for machine, lane := range planOf(t, w).ByMachine(6)[:5] {
				time := float64(r.Below(10 * orders))
				padded := slices.Concat([]int{none}, lane, []int{none})
				ended := len(slices.DeleteFunc(lane, func(op int) bool { return w.nodes[op].end > time }))
				if before, after := w.placeAt(machine, time); before != padded[ended] || after != padded[ended+1] {
					t.Fatalf("at %v it is between %d and %d of %v", time, before, after, padded)
				}
			}
		}
	}
}

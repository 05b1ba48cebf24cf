package routed

import (
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/hours"
)

// randomShop has orders of five operations, each with one or two of six machines.
// The last machine is unlimited, and the first two have shifts and changeovers.
func randomShop(r *random, orders int) *Shop {
	s := &Shop{Machines: make([]Machine, 6)}
	s.Machines[5].Unlimited = true
	for m := range 2 {
		s.Machines[m].Hours, s.Machines[m].Changeovers = hours.New(24, []hours.Span{{Start: 6, End: 22}}, nil), NewChangeovers(4, nil, 1)
	}
	for order := range orders {
		for range 5 {
			m := r.below(5)
			choices := []Choice{{m, float64(r.below(9))}, {m + 1, float64(1 + r.below(9))}}
			s.Operations = append(s.Operations, Operation{Order: order, Choices: choices[:1+r.below(2)], Family: r.below(4), Seed: r.next()})
		}
		s.Orders = append(s.Orders, Order{First: 5 * order, Last: 5*order + 4, Due: float64(r.below(4 * orders)), Rate: float64(1 + r.below(4))})
	}
	return s
}

func search(t *testing.T, s *Shop, effort float64) (Plan, float64) {
	t.Helper()
	plan, _, err := Search(s, Options{Effort: effort, Stopped: func() bool { return false }, Progress: func(float64) {}, Improved: func(Plan) bool { return true }})
	if err != nil {
		t.Fatal(err)
	}
	return plan, newBuilder(newTimer(newSurvey(s))).price(plan)
}

func TestAMoveCostsWhatTimingTheWholePlanSays(t *testing.T) {
	r := random(1)
	for _, orders := range []int{2, 15} { // with two, machines fall empty
		w := newWorker(newSurvey(randomShop(&r, orders)), r, func() bool { return false })
		w.load(w.tuneRule(0).Plan)
		fresh, made := newGraph(w.timer), 0
		for range 20_000 {
			if mv := w.propose(); mv == nil || !w.try(mv, w.unit()*r.exponential()) {
				continue
			}
			var plan Plan
			w.saveTo(&plan)
			fresh.load(plan)
			if made++; !slices.Equal(w.nodes, fresh.nodes) || math.Abs(w.cost-w.builder.price(plan)) > 1e-6 {
				t.Fatalf("after %d moves the graph is %v, and afresh %v", made, w.nodes, fresh.nodes)
			}
		}
		if made < 100 {
			t.Errorf("only %d moves were made", made)
		}
	}
}

func TestTheSearchBeatsItsRule(t *testing.T) {
	r := random(2)
	for _, orders := range []int{12, 250} { // one is evolved, and one annealed in windows
		s := randomShop(&r, orders)
		_, rule := search(t, s, 0)
		if _, cost := search(t, s, 0.03); cost > 0.9*rule {
			t.Errorf("%d orders cost %v, and by the rule %v", orders, cost, rule)
		}
	}
}

func TestALargeSearchKeepsFixedOperationsInPlace(t *testing.T) {
	r := random(3)
	s := randomShop(&r, 250)
	for order := range 40 {
		o := &s.Operations[s.Orders[order].First]
		if o.Choices = o.Choices[:1]; order%4 == 0 {
			o.Pin = 20 + 3*order
		} else {
			o.Ahead = 1 + r.below(9)
		}
	}
	plan, _ := search(t, s, 0.02)
	if machine, index, found := s.Misplaced(plan.ByMachine(len(s.Machines))); found {
		t.Errorf("position %d of machine %d is wrong", index+1, machine)
	}
}

func TestQuantilesAreThoseOfTheSortedRuns(t *testing.T) {
	runs := Completions(durationFactors(0.3, 512))
	sorted := slices.Sorted(slices.Values(runs))
	for _, k := range []int{1, 13, 256, 487, 512} {
		if got := runs.Quantile(float64(k) / 512); got != sorted[k-1] || runs.ChanceBy(got) != float64(k)/512 {
			t.Errorf("run %d of 512 is at %v, want %v", k, got, sorted[k-1])
		}
	}
}

package routed

import (
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

func search(t *testing.T, s *jobshop.Shop, effort float64) timing.Solution {
	t.Helper()
	plan, _, err := Search(s, Options{Effort: effort, Stopped: func() bool { return false }, Progress: func(float64) {}, Improved: func(jobshop.Plan) bool { return true }})
	if err != nil || !shoptest.Runs(s, plan) {
		t.Fatalf("got %v, %v", plan, err)
	}
	return timing.NewBuilder(s).Evaluate(plan)
}

func TestTheSearchBeatsItsRule(t *testing.T) {
	r := splitmix.Random(2)
	for _, orders := range []int{12, 250} { // one is evolved, and one annealed in windows
		given := shoptest.Random(&r, orders)
		shoptest.Link(&given, &r)
		s := jobshop.New(given)
		if rule, cost := search(t, s, 0).Cost, search(t, s, 0.03).Cost; cost > 0.9*rule {
			t.Errorf("%d orders cost %v, and by the rule %v", orders, cost, rule)
		}
	}
}

func TestALargeSearchKeepsFixedOperationsInPlace(t *testing.T) {
	r := splitmix.Random(3)
	given := shoptest.Random(&r, 250)
	for order := range 40 {
		o := &given.Operations[given.Orders[order].First]
		if o.Choices = o.Choices[:1]; order%4 == 0 {
			o.Pin = 20 + 3*order
		} else {
			o.Ahead = 1 + r.Below(9)
		}
	}
	if s := jobshop.New(given); !s.Obeys(search(t, s, 0.02).Plan) {
		t.Error("a fixed operation is out of place")
	}
}

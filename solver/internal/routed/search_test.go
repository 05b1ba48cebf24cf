package routed

import (
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/model"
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

func TestANewOrderAndItsPartComeForwardInAKeptPlan(t *testing.T) {
	const kept = 1200
	routes := slices.Repeat([][]jobshop.Operation{{shoptest.On(0, 1)}}, kept+2)
	given := shoptest.Of(1, routes...)
	for i := range kept {
		given.Orders[i].Due = kept + 2
	}
	given.Orders[kept].Due, given.Operations[kept].WaitsFor = 50, []int{kept + 1}
	given.Orders[kept+1].IsPart, given.Orders[kept+1].New, given.Orders[kept+1].Rate = true, true, 0
	lane := model.Indices(kept)
	slices.Reverse(lane) // which no rule would give
	plan, _, err := Search(jobshop.New(given), Options{
		From: [][]int{lane}, Effort: 0.01, Stopped: func() bool { return false }, Progress: func(float64) {}, Improved: func(jobshop.Plan) bool { return true },
	})
	at := slices.Index(plan.Sequence, kept)
	if rest := slices.DeleteFunc(plan.Sequence, func(op int) bool { return op >= kept }); err != nil || at < 25 || at >= 50 || !slices.Equal(rest, lane) {
		t.Errorf("the new order is at %d, and the rest begin %v: %v", at, rest[:5], err)
	}
}

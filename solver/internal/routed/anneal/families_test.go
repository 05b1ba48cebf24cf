package anneal

import (
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
)

func TestABatchGoesWhereItNeedsTheLeastChangeover(t *testing.T) {
	var routes []route
	for _, family := range []int{1, 2, 2, 1, 1, 3} {
		o := on(0, 1)
		o.Family = family
		routes = append(routes, route{o})
	}
	s := shoptest.Of(1, routes...)
	s.Machines[0].Changeovers = jobshop.NewChangeovers(4, nil, 5)
	w := loaded(s)
	if got := w.cheapestToPrecede(1, 3, 3, 4); got != 1 {
		t.Errorf("the batch goes before %d", got)
	}
	batches := map[[2]int]bool{}
	for range 100 {
		first, last := w.batchAround(4)
		batches[[2]int{first, last}] = true
	}
	if len(batches) != 3 || !batches[[2]int{3, 4}] { // the family's run, and those that begin with the operation
		t.Errorf("the batches are %v", batches)
	}
	for range 300 {
		if mv := w.moveBatch(w.Random.Below(6)); mv != nil {
			w.try(mv, 0)
		}
	}
	if w.Cost != 1+2+3+9+10+16 {
		t.Errorf("%v costs %v", w.sequence, w.Cost)
	}
}

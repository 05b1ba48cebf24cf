package anneal

import (
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
)

type route = []jobshop.Operation

var on = shoptest.On

func TestAWeightIsTheRatesOfTheLateOrdersWhoseCriticalPathsPassThrough(t *testing.T) {
	r := splitmix.Random(1)
	s := shoptest.Random(&r, 20)
	s.Orders[0].Due = 1e6
	w := loaded(s)
	want := make([]float64, len(w.nodes))
	for _, order := range w.Orders {
		for op := order.Last; op != none && w.nodes[order.Last].end > order.Due; op = w.nodes[op].cause {
			want[op] += order.Rate
		}
	}
	for op, n := range w.nodes {
		if n.weight != want[op] {
			t.Fatalf("operation %d weighs %v, want %v", op, n.weight, want[op])
		}
	}
}

func TestAGainIsSeenAcrossCalendars(t *testing.T) {
	s := shoptest.Of(3, route{{Choices: slices.Concat(on(0, 2).Choices, on(1, 10).Choices)}, on(2, 1)})
	s.Machines[0].Hours = hours.New(24, []hours.Span{{Start: 20, End: 24}}, nil)
	w := loaded(s)
	w.Load(mustPlan(t, w, []int{0}, nil, []int{1}))
	if !w.try(w.relocate(0, s.Operations[0].Choices[1], none, none), 0) || w.Cost != 11 {
		t.Errorf("it costs %v, want 11", w.Cost)
	}
}

func TestAStepStopsAtAFixedOperationAndAtIdleTime(t *testing.T) {
	s := shoptest.Of(1, slices.Repeat([]route{{on(0, 1)}}, 7)...)
	s.Operations[1].Pin, s.Operations[5].Ready = 2, 50
	w := loaded(s)
	if got := []int{w.stepBack(4, 9), w.stepBack(6, 9), w.stepOn(0, 9), w.stepOn(2, 9), w.stepOn(2, 1)}; !slices.Equal(got, []int{2, 5, 0, 4, 3}) {
		t.Errorf("got %v", got)
	}
	s.Machines[0].Changeovers = jobshop.NewChangeovers(1, nil, 1)
	if w = loaded(s); w.stepBack(6, 9) != 2 || w.stepOn(2, 9) != 6 {
		t.Error("with changeovers it should pass idle time")
	}
}

func TestAnOrderIsTakenOutOnceAndNeverWithAFixedOperation(t *testing.T) {
	s := shoptest.Of(1, route{on(0, 1), on(0, 1)}, route{on(0, 1), on(0, 1)})
	s.Operations[3].Pin = 4
	w := loaded(s)
	if got := []bool{w.takeOut(1, 0), w.takeOut(0, 0), w.takeOut(2, 0)}; !slices.Equal(got, []bool{true, false, false}) {
		t.Errorf("got %v", got)
	}
}

func TestWhenARemovedOrderGoesBeforeItsRival(t *testing.T) {
	const removed, rival = 0, 2 // the first takes 4, and the second 2
	for name, c := range map[string]struct {
		removedOrder
		rivalReady float64
		want       bool
	}{
		"impatient":             {removedOrder{patience: 0}, 1, true},
		"patient":               {removedOrder{patience: 1}, 1, false},
		"patient, with a gap":   {removedOrder{patience: 1}, 6, true},
		"put off":               {removedOrder{notBefore: 3}, 1, false},
		"put off by too little": {removedOrder{notBefore: 3}, 6, true},
	} {
		w := loaded(shoptest.Of(2, route{on(0, 4)}, route{on(1, 1), on(0, 2)}))
		w.Builder.Ends[rival-1], w.reinsertion.isAdded[rival-1] = c.rivalReady, true
		if got := w.goesFirst(&c.removedOrder, w.nodes[removed].Choice, rival); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestAnOperationMovesToAFasterMachineAndIsNotFoundOnTheOld(t *testing.T) {
	s := onTwoMachines(2)
	s.Orders[0].Due, s.Operations[1] = 1, on(1, 5)
	s.Operations[1].Order = 1
	w := loaded(s)
	w.Load(mustPlan(t, w, nil, []int{0, 1}))
	w.Anneal(Cooling{Work: 1e5}, nil)
	if before, after := w.placeAt(1, 0); w.Cost != 0 || before != none || after != 1 {
		t.Errorf("it costs %v, and machine 1 begins between %d and %d", w.Cost, before, after)
	}
}

func TestARemovedOrderNeverGoesBeforeAFixedOperationOrItsOwn(t *testing.T) {
	s := shoptest.Of(1, route{on(0, 4), on(0, 9)}, route{on(0, 9)})
	s.Operations[2].Pin = 3
	w := loaded(s)
	if w.goesFirst(&removedOrder{}, w.nodes[0].Choice, 1) || w.goesFirst(&removedOrder{}, w.nodes[0].Choice, 2) {
		t.Error("it goes first")
	}
}

func TestAReinsertionWithNoLimitPutsEveryOperationBack(t *testing.T) {
	r := splitmix.Random(1)
	w := loaded(shoptest.Random(&r, 10))
	for range 500 {
		if w.tryReinsertion(math.Inf(1)); !shoptest.Runs(w.Shop, w.Builder.Plan) {
			t.Fatalf("got %v", w.Builder.Sequence)
		}
	}
}

func TestTheOrderIsRestoredUnlessAMoveClosesACycle(t *testing.T) {
	r := splitmix.Random(1)
	w := loaded(shoptest.Random(&r, 10))
	for range 3000 {
		mv := w.propose()
		w.oldLinks, w.oldTimes, w.sorted = nil, nil, span{}
		for i := range mv {
			w.relink(&mv[i])
		}
		lanes := make([][]int, len(w.Machines))
		for first, n := range w.nodes {
			for op := first; n.before == none && op != none; op = w.nodes[op].after {
				lanes[n.Machine] = append(lanes[n.Machine], op)
			}
		}
		if _, err := w.PlanOf(lanes); w.restoreOrder(mv) != (err == nil) {
			t.Fatalf("the lanes %v give the error %v", lanes, err)
		}
		w.takeBack()
	}
}

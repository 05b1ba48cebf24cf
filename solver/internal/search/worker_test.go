package search

import (
	"math"
	"testing"
)

func TestAWorsePlanIsAcceptedOnlyNowAndThen(t *testing.T) {
	shareAccepted := func(stageDone float64) float64 {
		const tries, workInStage = 400, 1e15
		w := randomWorker(features{}, 1)
		w.advance(workInSlice)
		w.workInStage, w.work = workInStage, int64(stageDone*workInStage)
		best := cloneOrders(w.best)
		var worse, accepted float64
		for range tries {
			w.takeUp(best, w.everyMachine())
			before := w.cost
			w.perturb()
			w.descend(math.MaxInt64)
			if w.cheaper(before, w.cost) {
				w.acceptOrReject()
				worse++
				if w.cheaper(before, w.cost) {
					accepted++
				}
			}
		}
		return accepted / worse
	}
	if hot, cold := shareAccepted(0), shareAccepted(1); !(0.2 < hot && hot < 0.7 && cold < hot/2) {
		t.Errorf("it accepts %.2f of worse plans at the start of a stage, and %.2f at the end", hot, cold)
	}
}

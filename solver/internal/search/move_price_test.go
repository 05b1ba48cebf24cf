package search

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/limits"
)

type features struct{ ready, early, wait, curves, variation bool }

// randomWorker returns a worker on a random plan for a shop with changeovers and the features.
func randomWorker(f features, seed uint64) *worker {
	const jobs, machines, families = 40, 2, 4
	random := rand.New(rand.NewPCG(seed, 0))
	values := func(count int, low, high float64) (all []float64) {
		for range count {
			all = append(all, low+(high-low)*random.Float64())
		}
		return all
	}
	s := &Shop{Limits: make([]*limits.Places, jobs), Machines: make([]Machine, machines), Wait: f.wait, Changeovers: Changeovers{Listed: 1, Table: []float64{0}, Other: 2}}
	orders := make([][]int, machines)
	for job := range jobs {
		j := Job{Times: values(machines, 1, 9), Family: random.IntN(families), By: 140 * random.Float64(), Late: 5 * random.Float64(), Rank: job}
		if f.ready {
			j.Ready = j.By * random.Float64() * random.Float64()
		}
		if f.early {
			j.From, j.Early = j.By-5, 5*random.Float64()
		}
		if f.curves {
			j.Curves = &Curves{values(jobs, 0.8, 1), values(jobs, 0, 2), values(jobs, 0, 2)}
		}
		if f.variation {
			s.Variation, j.Margin, j.Spread = 0.2, 1.6, random.Float64()
		}
		s.Jobs, orders[job%machines] = append(s.Jobs, j), append(orders[job%machines], job)
	}
	w := newWorker(withScales(s), seed, 0, math.MaxInt64)
	w.takeUp(orders, w.everyMachine())
	return w
}

// eachChange calls check with many moves and what each really changes.
func eachChange(f features, check func(w *worker, m *move, change float64)) {
	for seed := range uint64(4) {
		w := randomWorker(f, seed)
		for job := 0; job < len(w.Jobs); job += 5 {
			w.eachMove(job, widest, func(m *move) {
				fresh := newPlan(w.shop)
				w.apply(m)
				fresh.load(w.copyTo(nil))
				w.rollBack()
				check(w, m, fresh.cost-w.cost)
			})
		}
	}
}

func differ(a, b float64) bool { return math.Abs(a-b) > 1e-6 }

func TestAMoveIsPricedAtWhatItChanges(t *testing.T) {
	for _, f := range []features{{}, {ready: true, early: true}, {ready: true, curves: true}, {ready: true, variation: true}} {
		eachChange(f, func(w *worker, m *move, change float64) {
			estimate := w.estimate(m)
			walked, drafted := w.walk(m, estimate, estimate+1e5), w.priceDrafts(m)
			if differ(walked, change) || differ(drafted, change) {
				t.Fatalf("%+v: it changes %v, but is walked at %v and drafted at %v", f, change, walked, drafted)
			}
		})
	}
}

func TestWithLatenessAloneNoEstimateIsTooHigh(t *testing.T) {
	eachChange(features{ready: true}, func(w *worker, m *move, change float64) {
		if estimate := w.estimate(m); estimate > change && differ(estimate, change) {
			t.Fatalf("it changes %v, and is estimated at %v", change, estimate)
		}
	})
}

func TestWithWaitingMostMovesArePricedExactly(t *testing.T) {
	var all, wrong int
	eachChange(features{ready: true, early: true, wait: true}, func(w *worker, m *move, change float64) {
		all++
		if differ(w.priceDrafts(m), change) {
			wrong++
		}
	})
	if all == 0 || wrong > all/10 {
		t.Errorf("%d of %d are not", wrong, all)
	}
}

func TestAddedChangeoverIsTheChangeInTheTotal(t *testing.T) {
	eachChange(features{}, func(w *worker, m *move, _ float64) {
		tieBreaker := newTieBreaker(w.shop, Options{})
		tieBreaker.draft(m)
		if got, want := w.addedChangeover(m), tieBreaker.scoreAddedByDrafts(m).waste; differ(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestASearchUnderWayAllocatesNothing(t *testing.T) {
	for _, f := range []features{{ready: true, variation: true}, {early: true, wait: true, curves: true}} {
		w := randomWorker(f, 1)
		w.advance(5 * workInSlice) // lets the scratch space grow
		if allocations := testing.AllocsPerRun(10, func() { w.advance(w.work + workInSlice/5) }); allocations > 0 {
			t.Errorf("%+v: %v allocations", f, allocations)
		}
	}
}

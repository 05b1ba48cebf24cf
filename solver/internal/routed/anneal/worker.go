// Package anneal is the local search of a routed plan: its disjunctive graph, the moves, and simulated annealing.
package anneal

import (
	"math"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// Worker improves one plan by simulated annealing, in one goroutine.
type Worker struct {
	*graph
	Builder     *timing.Builder // it shares the worker's timer, and so its count of work
	Random      splitmix.Random
	splices     [2]splice
	reinsertion reinsertion
	stopped     func() bool
	batches     bool // as in the present [Cooling]
}

// NewWorker returns a worker that has yet to load a plan.
func NewWorker(s *jobshop.Shop, seed splitmix.Random, stopped func() bool) *Worker {
	b := timing.NewBuilder(s)
	return &Worker{graph: newGraph(b.Timer), Builder: b, Random: seed, reinsertion: newReinsertion(s), stopped: stopped}
}

// Cooling is a run of simulated annealing.
type Cooling struct {
	From, To     float64 // temperatures
	Work         int64
	Reinsertions float64 // their share of the work
	// Batches allows the moves of whole families. In the windows of a large shop they cost more time than they gain.
	Batches bool
}

// Anneal goes on from the worker's plan. If best is not nil, it is given each plan that is cheaper than it.
func (w *Worker) Anneal(c Cooling, best *timing.Solution) {
	const steps = 32
	began := w.Work
	w.busyRate, w.batches = 0, c.Batches
	if c.From > 0 {
		w.busyRate = busyWeight * w.MeanRate
	}
	var workOnOrders int64
	for step := 0; step < steps && !w.stopped(); step++ {
		temperature := c.From
		if c.From > 0 {
			temperature *= math.Pow(c.To/c.From, float64(step)/(steps-1))
		}
		for until := began + c.Work*int64(step+1)/steps; w.Work < until && w.Cost > w.Tolerance; {
			// Drawing the threshold first lets a move be given up half timed.
			limit, made := temperature*w.Random.Exponential()-w.Tolerance, false
			if before := w.Work; float64(workOnOrders) < c.Reinsertions*float64(before-began) {
				made = w.tryReinsertion(limit)
				workOnOrders += w.Work - before + workToPick
			} else if mv := w.propose(); mv != nil {
				made = w.try(mv, limit)
			}
			w.Work += WorkToPropose
			if made && best != nil && w.Cost < best.Cost-w.Tolerance {
				w.SaveTo(&best.Plan)
				best.Cost = w.Cost
			}
		}
	}
}

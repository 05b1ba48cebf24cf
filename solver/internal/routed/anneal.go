package routed

import "math"

// cooling is a run of simulated annealing.
type cooling struct {
	from, to     float64 // temperatures
	work         int64
	reinsertions float64 // their share of the work
}

// solution is a plan and what it costs.
type solution struct {
	Plan
	cost float64
}

// anneal goes on from the worker's plan. If best is not nil, it is given each plan that is cheaper than it.
func (w *worker) anneal(c cooling, best *solution) {
	const steps = 32
	began := w.work
	w.busyRate = 0
	if c.from > 0 {
		w.busyRate = busyWeight * w.meanRate
	}
	var workOnOrders int64
	for step := 0; step < steps && !w.stopped(); step++ {
		temperature := c.from
		if c.from > 0 {
			temperature *= math.Pow(c.to/c.from, float64(step)/(steps-1))
		}
		for until := began + c.work*int64(step+1)/steps; w.work < until && w.cost > w.dust; {
			// Drawing the threshold first lets a move be given up half timed.
			limit, made := temperature*w.random.exponential()-w.dust, false
			if before := w.work; float64(workOnOrders) < c.reinsertions*float64(before-began) {
				made = w.tryReinsertion(limit)
				workOnOrders += w.work - before + workToPick
			} else if mv := w.propose(); mv != nil {
				made = w.try(mv, limit)
			}
			w.work += workToPropose
			if made && best != nil && w.cost < best.cost-w.dust {
				w.saveTo(&best.Plan)
				best.cost = w.cost
			}
		}
	}
}

package routed

import (
	"math"
	"slices"
)

// tuneRule returns the best plan that dispatching gives within some work. It varies the rule at random, and
// after each plan it makes late orders urgent sooner, and early ones later (lead-time iteration).
func (w *worker) tuneRule(work int64) solution {
	b, until := w.builder, w.work+work
	current := usualRule
	current.leads = make([]float64, len(w.Orders))
	best := solution{cost: math.Inf(1)}
	try := func(r rule) {
		if b.dispatch(r); b.cost < best.cost {
			best = solution{b.clone(), b.cost}
		}
	}
	try(current)
	vary := func(value float64) float64 { return value * math.Exp2(2*w.random.float()-1) }
	misses := w.misses(nil)
	for w.work < until && best.cost > w.dust && !w.stopped() {
		trial := current
		switch w.random.below(6) {
		case 0:
			trial.allowance = vary(trial.allowance)
		case 1:
			trial.foresight = vary(trial.foresight)
		case 2:
			trial.thrift = vary(trial.thrift)
		default:
			trial.leads = slices.Clone(trial.leads)
			gain, aim := leadGain*w.random.float(), 3*w.random.float()*w.meanDuration
			for order, miss := range misses {
				if !w.Orders[order].New {
					trial.leads[order] += gain * (miss + aim)
				}
			}
		}
		if try(trial); b.cost < best.cost*1.02 {
			current, misses = trial, w.misses(misses)
		}
	}
	return best
}

// misses returns how late each order is in the builder's plan, which is negative if it is early.
func (w *worker) misses(reuse []float64) []float64 {
	misses := reuse[:0]
	for _, order := range w.Orders {
		last := &w.steps[order.Last]
		misses = append(misses, w.priced(last, w.builder.ends[order.Last]+last.waitAfter)-last.due)
	}
	return misses
}

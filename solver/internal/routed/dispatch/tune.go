package dispatch

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// leadGain is the most of an order's lateness that one step of lead-time iteration makes up.
const leadGain = 0.3

// Tune returns the best plan that dispatching gives within some work. It varies the rule at random, and
// after each plan it makes late orders urgent sooner, and early ones later (lead-time iteration).
func Tune(b *timing.Builder, random *splitmix.Random, work int64, stopped func() bool) timing.Solution {
	current, until := usualRule, b.Work+work
	current.leads = make([]float64, len(b.Orders))
	best := timing.NoSolution
	try := func(r rule) {
		if run(b, r); b.Cost < best.Cost {
			best = b.Solution()
		}
	}
	try(current)
	vary := func(value float64) float64 { return value * math.Exp2(2*random.Float()-1) }
	misses := lateness(b, nil)
	for b.Work < until && best.Cost > b.Tolerance && !stopped() {
		trial := current
		switch random.Below(6) {
		case 0:
			trial.allowance = vary(trial.allowance)
		case 1:
			trial.remainingWeight = vary(trial.remainingWeight)
		case 2:
			trial.changeoverPenalty = vary(trial.changeoverPenalty)
		default:
			trial.leads = slices.Clone(trial.leads)
			gain, aim := leadGain*random.Float(), 3*random.Float()*b.MeanDuration
			for order, miss := range misses {
				if !b.Orders[order].New {
					trial.leads[order] += gain * (miss + aim)
				}
			}
		}
		if try(trial); b.Cost < best.Cost*1.02 {
			current, misses = trial, lateness(b, misses)
		}
	}
	return best
}

// lateness returns how late each order is in the builder's plan, which is negative if it is early.
func lateness(b *timing.Builder, reuse []float64) []float64 {
	misses := reuse[:0]
	for index, order := range b.Orders {
		misses = append(misses, b.Completion(&b.Orders[index])-b.Steps[order.Last].Due)
	}
	return misses
}

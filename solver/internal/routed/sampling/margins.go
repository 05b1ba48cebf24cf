package sampling

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// A search on planned times would slide each promised order up to its promise, where it is late
// half the time. So it counts the order as late from a margin before. The margin is the delay that
// sampling finds at the order's wanted chance; it depends on the plan, so the search is done in rounds.

// spareMargin allows for the next plan needing more margin than the last.
const spareMargin = 1.25

// NeedsMargins reports whether times vary and something is promised.
func NeedsMargins(s *jobshop.Shop) bool {
	return slices.ContainsFunc(s.Operations, func(o jobshop.Operation) bool { return o.Variation > 0 }) &&
		slices.ContainsFunc(s.Orders, func(o jobshop.Order) bool { return !o.New })
}

// Margins returns what a plan costs with its own margins, and the margins for the next round.
func Margins(b *timing.Builder, p jobshop.Plan) (cost float64, margins []float64) {
	b.Price(p)
	margins = make([]float64, len(b.Orders))
	for index, completions := range Run(b.Timer, p) {
		order := &b.Orders[index]
		last := &b.Steps[order.Last]
		planned, due := b.Completion(order), b.Priced(last, order.Due)
		if !order.New {
			margins[index] = max(0, b.Priced(last, completions.Quantile(order.Chance))-planned)
		}
		cost += order.Rate * max(0, planned+margins[index]-due)
		if safe := planned + margins[index]; safe > 0 && safe < due {
			// The next plan may run the order later, and its delay grows with the square root of time.
			// The margin is capped at its slack, so that it does not count as late in this plan.
			margins[index] = min(spareMargin*margins[index]*math.Sqrt(due/safe), due-planned)
		}
	}
	return cost, margins
}

package routed

import (
	"math"
	"slices"
)

// A search on planned times would slide each promised order up to its promise, where it is late
// half the time. So it counts the order as late from a margin before. The margin is the delay that
// sampling finds at the order's wanted chance; it depends on the plan, so the search is done in rounds.

func (s *Shop) needsMargins() bool {
	return slices.ContainsFunc(s.Operations, func(o Operation) bool { return o.Variation > 0 }) &&
		slices.ContainsFunc(s.Orders, func(o Order) bool { return !o.New })
}

// measure returns what a plan costs with its own margins, and the margins for the next round.
func (b *builder) measure(p Plan) (cost float64, margins []float64) {
	b.price(p)
	margins = make([]float64, len(b.Orders))
	for index, completions := range b.sample(p) {
		order := &b.Orders[index]
		last := &b.steps[order.Last]
		planned, due := b.priced(last, b.ends[order.Last]+last.waitAfter), b.priced(last, order.Due)
		if !order.New {
			margins[index] = max(0, b.priced(last, completions.Quantile(order.Chance))-planned)
		}
		cost += order.Rate * max(0, planned+margins[index]-due)
		if safe := planned + margins[index]; safe > 0 && safe < due {
			// It may be put off, and spread grows with the root of time. It is never late where it stands.
			margins[index] = min(spareMargin*margins[index]*math.Sqrt(due/safe), due-planned)
		}
	}
	return cost, margins
}

// aimAt sets the margins for a round. A margin falls only halfway, or two plans could take turns for ever.
func (t *team) aimAt(margins []float64) {
	for order, old := range t.margins {
		margins[order] = max(margins[order], (margins[order]+old)/2)
	}
	t.margins = margins
	for _, w := range t.workers {
		w.setMargins(margins)
	}
	t.best.cost = t.lead().builder.price(t.best.Plan)
}

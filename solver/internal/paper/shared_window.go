package paper

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// sharedWindow is the rule for CON and SLK, which docs/model.md derives. It prices a
// unit of time in each position before, inside and after the window, and takes the cheapest.
// The first price rises along the order and the last falls, so the three stretches come in that order.
func sharedWindow(p *model.Problem) WindowRule {
	n := len(p.Weights)
	after := make([]float64, n+1)
	for r, weight := range slices.Backward(p.Weights) {
		after[r] = after[r+1] + weight
	}
	rule := WindowRule{TimeCost: make([]float64, n)}
	before, inside := p.WindowStartCost*p.WindowCharges, p.WindowSizeCost*p.WindowCharges
	for r := range n {
		// CON compares completions with the window and SLK compares starts,
		// so under SLK the job in this position is not delayed by its own time.
		firstDelayed := r
		if p.WindowType == model.SLK {
			firstDelayed++
		}
		if firstDelayed > 0 {
			before += p.Weights[firstDelayed-1]
		}
		if firstDelayed == n {
			break
		}
		rule.TimeCost[r] = min(before, inside, after[firstDelayed])
		switch rule.TimeCost[r] {
		case before:
			rule.OpensAfter, rule.ClosesAfter = r+1, r+1
		case inside:
			rule.ClosesAfter = r + 1
		}
	}
	return rule
}

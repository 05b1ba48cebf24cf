package exact

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// orderByRatio runs the jobs by time over rate, smallest first (Smith, 1956).
func orderByRatio(p *model.Problem, rates []float64, from model.Orders) model.Orders {
	ratios := make([]float64, len(p.Jobs))
	for i := range p.Jobs {
		if time := p.DurationAt(&p.Jobs[i], 0, 1); time > 0 {
			ratios[i] = time / rates[i]
		}
	}
	order, ranks := model.Indices(len(p.Jobs)), p.RanksIn(from)
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(ratios[a], ratios[b]) })
	for tied := range model.RunsOfEqual(order, ratios) {
		model.SortByRank(tied, ranks)
	}
	return p.Completed(model.Orders{order}) // which moves the started jobs to the front
}

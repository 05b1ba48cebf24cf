package paper

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// fillBySorting is the paper's Algorithm 1. It gives the shortest job the dearest place, which is
// optimal by the rearrangement inequality whenever all jobs follow one curve. With fixed times
// under DIF, λ never rises, so that is shortest first. It takes O(n log n) time.
func (seq *sequence) fillBySorting(p *model.Problem, timeCost []float64) {
	dearness := make([]float64, len(timeCost))
	for _, place := range seq.freePlaces {
		dearness[place] = timeCost[place] * p.CurveAt(&p.Jobs[0], place+1)
	}
	places := slices.Clone(seq.freePlaces)
	slices.SortFunc(places, func(a, b int) int { return cmp.Or(cmp.Compare(dearness[b], dearness[a]), a-b) })
	if seq.ranks == nil {
		seq.fill(places)
	} else {
		seq.fillNearRanks(places, dearness)
	}
}

package paper

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// Shape is the kind of window that is best for a job under DIF, where C is its completion.
type Shape int

// The shapes, by which of the three prices is the lowest.
const (
	Exact     Shape = iota // [C, C]: ψ0
	Open                   // [0, C]: ψn+1
	DueAtOnce              // [0, 0]: ψ_r
)

// OwnWindow is Lemmas 2 and 3: the best window for a job in a position of this weight,
// and whether others cost the same. On a tie the job is on time.
func OwnWindow(p *model.Problem, weight float64) (shape Shape, tied bool) {
	start, size := p.WindowStartCost, p.WindowSizeCost
	switch min(start, size, weight) {
	case start:
		return Exact, start == size || start == weight
	case size:
		return Open, size == weight
	default:
		return DueAtOnce, false
	}
}

// ownWindows is equation (9) of the paper: a unit of time delays every job from
// its position on, and each of them pays the cheapest of its three prices.
func ownWindows(p *model.Problem) WindowRule {
	timeCost, sum := make([]float64, len(p.Weights)), 0.0
	for r, weight := range slices.Backward(p.Weights) {
		sum += min(weight, p.WindowStartCost, p.WindowSizeCost)
		timeCost[r] = sum
	}
	return WindowRule{TimeCost: timeCost}
}

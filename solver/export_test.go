package solver

import (
	"context"

	"github.com/duewindow/duewindow/solver/internal/limits"
	"github.com/duewindow/duewindow/solver/internal/search"
)

// Check is the checker.
var Check = check

// Repaired is the plan that a search starts from.
func (p *Problem) Repaired(ctx context.Context, from Orders) (Orders, error) {
	return limits.Repair(ctx, compile(p).Headed(), from)
}

// SearchAlone searches even a problem that an exact method would take.
func (p *Problem) SearchAlone(ctx context.Context, effort float64, seed uint64) (Orders, error) {
	start, err := p.Repaired(ctx, nil)
	if err != nil {
		return nil, err
	}
	return search.Run(compile(p).Headed(), search.Options{
		Start: start, Effort: effort, Seed: seed,
		Stopped: func() bool { return false }, Progress: func(float64) {}, Improved: func([][]int) {},
	}), nil
}

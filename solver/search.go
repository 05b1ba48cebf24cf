package solver

import (
	"context"
	"math"

	"github.com/duewindow/duewindow/solver/internal/search"
)

// search returns the cheapest orders that it finds from start, which is complete and within all limits.
// It calls improved with better orders on the way.
func (p *Problem) search(ctx context.Context, options Options, start Orders, improved func(Orders)) (Orders, error) {
	orders := search.Run(p.searchShop(), search.Options{
		Start:    start,
		StayNear: options.From != nil,
		Effort:   math.Pow10(int(options.Effort)),
		Seed:     options.Seed,
		Progress: options.Progress,
		Improved: func(orders [][]int) { improved(orders) },
		Stopped: func() bool {
			select {
			case <-options.Stop:
				return true
			default:
				return ctx.Err() != nil
			}
		},
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return orders, nil
}

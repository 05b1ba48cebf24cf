package assign

import (
	"context"

	"github.com/duewindow/duewindow/solver/internal/parallel"
)

// SolveNear is [Solve], and among the cheapest assignments returns one that
// keeps rows near their wanted columns: the sum of the squared distances is least.
func SolveNear(ctx context.Context, m Matrix, wanted []int, tolerance float64, progress func(done float64)) ([]int, error) {
	s, err := matchWithProof(ctx, m, tolerance, match, progress)
	if err != nil {
		return nil, err
	}
	if proven(m, wanted, s.price, tolerance*tieShare) {
		return wanted, nil
	}
	nearest, err := match(ctx, s.distances(wanted, tolerance*tieShare), func(float64) {})
	if err != nil {
		return nil, err
	}
	if proven(m, nearest.colOf, s.price, tolerance) {
		return nearest.colOf, nil
	}
	return s.colOf, nil
}

// tieShare is the share of the tolerance within which two totals are a tie.
const tieShare = 0.01

// distances returns a matrix of squared distances from the wanted columns. It allows only the
// cells that cost their row least after prices, and every cheapest assignment is made of those.
func (s *search) distances(wanted []int, tolerance float64) Matrix {
	n := len(s.colOf)
	var slack float64
	for row, col := range s.colOf {
		slack += s.m.cost(row, col) * tolerance / float64(n)
	}
	near := Matrix{Rows: make([][]float64, n), Scale: make([]float64, n)}
	fill(near.Scale, 1)
	parallel.Ranges(n, func(from, to int) {
		for row := from; row < to; row++ {
			least := s.m.cost(row, s.colOf[row]) - s.price[s.colOf[row]]
			cells := make([]float64, n)
			for col := range cells {
				cells[col] = inf
				if s.m.cost(row, col)-s.price[col] <= least+slack {
					cells[col] = float64((col - wanted[row]) * (col - wanted[row]))
				}
			}
			near.Rows[row] = cells
		}
	})
	return near
}

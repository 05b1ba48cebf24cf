// Package assign solves the assignment problem exactly, and is quick on the
// nearly rank-one costs of scheduling, which are the worst case for textbook
// solvers.
//
// The method is successive shortest augmenting paths (Jonker and Volgenant,
// 1987). Any starting prices lead it to an optimum, but good ones keep its
// searches short, and those come from a half-size copy of the problem.
package assign

import (
	"context"
	"errors"
)

// Matrix is a square cost matrix: row i in column j costs Rows[i][j]·Scale[j].
// Values are zero or more, and +Inf in Rows forbids a cell. Equal rows
// are solved faster if they are neighbours and share their memory.
type Matrix struct {
	Rows  [][]float64
	Scale []float64
}

// The conversion stops the compiler fusing this product with a later sum,
// which would round differently from the vector code.
func (m Matrix) cost(row, col int) float64 { return float64(m.Rows[row][col] * m.Scale[col]) }

var (
	// ErrInfeasible means that every assignment uses a forbidden cell.
	ErrInfeasible = errors.New("every assignment uses a forbidden cell")
	// ErrUnproven means that the assignment found failed its optimality check.
	ErrUnproven = errors.New("the assignment failed its dual optimality check")
)

const (
	// Below this size a half-size problem saves nothing.
	smallSize = 48
	// Matrices full of ties solve in a few scans a row from plain prices, and
	// estimated prices would only break the ties. This is how long we try.
	plainScansPerRow = 4
)

// Solve returns each row's column in a cheapest assignment, proven to within
// the relative tolerance. It takes O(n³) time at worst and is deterministic.
// It calls progress with the share of rows assigned.
func Solve(ctx context.Context, m Matrix, tolerance float64, progress func(done float64)) ([]int, error) {
	s, err := matchWithProof(ctx, m, tolerance, match, progress)
	if err != nil {
		return nil, err
	}
	return s.colOf, nil
}

// matcher assigns every row that can be assigned.
type matcher func(ctx context.Context, m Matrix, progress func(float64)) (*search, error)

// matchWithProof returns a matching whose prices prove it cheapest. It does not trust the first matcher.
func matchWithProof(ctx context.Context, m Matrix, tolerance float64, first matcher, progress func(float64)) (*search, error) {
	s, err := first(ctx, m, progress)
	if err != nil {
		return nil, err
	}
	if len(s.unmatchable) > 0 {
		return nil, ErrInfeasible
	}
	if proven(m, s.colOf, s.price, tolerance) {
		return s, nil
	}
	// Estimated prices can dwarf the optimum and round its digits away when
	// costs span many orders of magnitude. Plain prices never exceed it.
	s = newSearch(m, plainPrices(m))
	if err := s.run(ctx, inf, progress); err != nil {
		return nil, err
	}
	if !proven(m, s.colOf, s.price, tolerance) {
		return nil, ErrUnproven
	}
	return s, nil
}

// match is the quick matcher, which starts from the best prices that it can estimate.
func match(ctx context.Context, m Matrix, progress func(float64)) (*search, error) {
	budget := float64(plainScansPerRow)
	if len(m.Rows) <= smallSize {
		budget = inf
	}
	s := newSearch(m, plainPrices(m))
	if err := s.run(ctx, budget, func(float64) {}); len(s.pending) == 0 || err != nil {
		return s, err
	}
	throughRows, interpolated, err := halfSizePrices(ctx, m)
	if err != nil {
		return nil, err
	}
	candidates := [][]float64{s.price, throughRows, interpolated}
	if best := bestPrices(m, candidates...); best != 0 {
		s = newSearch(m, candidates[best])
	}
	return s, s.run(ctx, inf, progress)
}

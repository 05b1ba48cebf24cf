package assign

import (
	"context"
	"errors"
	"slices"
	"testing"
)

func TestAWrongMatchingIsSolvedAgain(t *testing.T) {
	m := Matrix{Rows: [][]float64{{1, 2}, {2, 1}}, Scale: []float64{1, 1}}
	dearest := func(_ context.Context, m Matrix, _ func(float64)) (*search, error) {
		return &search{m: m, colOf: []int{1, 0}, price: []float64{0, 0}}, nil
	}
	s, err := matchWithProof(t.Context(), m, tolerance, dearest, func(float64) {})
	if err != nil || !slices.Equal(s.colOf, []int{0, 1}) {
		t.Errorf("got %+v, %v; want the diagonal", s, err)
	}
}

func TestAnAssignmentWithNoProofIsRefused(t *testing.T) {
	// The proof allows for rounding, so none can meet a tolerance of zero.
	m := Matrix{Rows: [][]float64{{1, 2}, {2, 1}}, Scale: []float64{1, 1}}
	if columns, err := Solve(t.Context(), m, 0, func(float64) {}); !errors.Is(err, ErrUnproven) {
		t.Errorf("Solve: got %v, %v; want ErrUnproven", columns, err)
	}
	if columns, err := SolveNear(t.Context(), m, []int{0, 1}, 0, func(float64) {}); !errors.Is(err, ErrUnproven) {
		t.Errorf("SolveNear: got %v, %v; want ErrUnproven", columns, err)
	}
}

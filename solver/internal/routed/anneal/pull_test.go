package anneal

import (
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
)

func TestOnlyBrokenPromisesAreLateAndTheCostliestComesFirst(t *testing.T) {
	s := shoptest.Of(1, slices.Repeat([]route{{on(0, 1)}}, 4)...)
	s.Orders[1].New, s.Orders[2].Due = true, 9
	if got := loaded(s).LateOrders(); !slices.Equal(got, []int{3, 0}) {
		t.Errorf("got %v", got)
	}
}

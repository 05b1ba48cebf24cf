package search

import (
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func TestOnlyAClashDropsTheHold(t *testing.T) {
	for err, dropped := range map[error]bool{
		solver.ErrCheckFailed: false, &solver.InputError{}: false,
		&solver.ConflictError{}: true, &solver.DeadlockError{}: true, &solver.UnplacedError{}: true, &solver.LimitError{}: true, &solver.ClosedError{}: true,
	} {
		r := &run{held: &solver.Problem{}, unheld: &solver.Problem{}}
		_, got := r.heldIfPossible(func() (*solver.Schedule, error) {
			if r.held == r.unheld {
				return nil, nil
			}
			return nil, err
		})
		if (got == nil) != dropped {
			t.Errorf("after %T the error is %v", err, got)
		}
	}
}

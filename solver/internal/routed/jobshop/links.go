package jobshop

import (
	"slices"

	"github.com/duewindow/duewindow/internal/precedence"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// link works out what each operation waits for. All else reads that from Before, After and InTurn.
func (s *Shop) link() {
	n := len(s.Operations)
	all := model.Indices(n) // a list of one is cut from this, which keeps the search's reads close together
	s.Before, s.After = make([][]int, n), make([][]int, n)
	for op := range s.Operations {
		o := &s.Operations[op]
		if op > s.Orders[o.Order].First {
			s.Before[op] = all[op-1 : op : op]
		}
		s.Before[op] = append(s.Before[op], slices.Compact(slices.Sorted(slices.Values(o.WaitsFor)))...)
		for _, before := range s.Before[op] {
			if s.After[before] == nil {
				s.After[before] = all[op : op+1 : op+1]
			} else {
				s.After[before] = append(s.After[before], op)
			}
		}
		s.HasLinks = s.HasLinks || len(o.WaitsFor) > 0
	}
	s.InTurn, _ = precedence.Sort(all, func(op int) []int { return s.Before[op] })
}

// Upstream returns all that must end before an operation can start, the nearest first.
func (s *Shop) Upstream(op int) []int {
	return precedence.Reach(op, func(op int) []int { return s.Before[op] })
}

// Downstream returns all that cannot start until an operation has ended.
func (s *Shop) Downstream(op int) []int {
	return precedence.Reach(op, func(op int) []int { return s.After[op] })
}

// firstAwaited returns something that an operation waits for and that is not done, or none.
func (s *Shop) firstAwaited(op int, done []bool) int {
	for _, before := range s.Before[op] {
		if !done[before] {
			return before
		}
	}
	return none
}

// IsFree reports whether all that an operation waits for is done.
func (s *Shop) IsFree(op int, done []bool) bool { return s.firstAwaited(op, done) == none }

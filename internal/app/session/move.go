package session

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/move"
)

// place is a position on a machine.
type place struct{ machine, position int }

// move pins an operation to the place that choose returns, if any. A key held down runs
// ahead of the solver, so choose is told the place last wished for, not the one shown.
func (s *Session) move(key facts.Key, choose func(r *plan.Result, id plan.OperationID, from place) (to place, ok bool)) {
	s.actOnPlan(func(f *file) {
		r, wanted := f.shown, f.wanted()
		id := r.Find(key)
		if id == plan.NoOperation {
			return
		}
		op, pin := &r.Operations[id], wanted.Pins[key]
		from := place{op.Machine, cmp.Or(pin.Position, op.Position)}
		if machine := r.MachineNamed(pin.Machine); machine >= 0 {
			from.machine = machine
		}
		to, ok := choose(r, id, from)
		if !ok {
			return
		}
		if obstacle := move.Obstacle(r, id, to.machine, to.position); obstacle != "" {
			s.warn(cannotChange + obstacle)
			return
		}
		machine := ""
		if r.HasMachines() {
			machine = r.MachineName(to.machine)
		}
		s.try(f, wanted.Place(key, machine, to.position))
	})
}

// Place pins an operation to a position on a machine, or last on it if the position is beyond its operations.
func (s *Session) Place(key facts.Key, machine, position int) {
	s.move(key, func(r *plan.Result, id plan.OperationID, _ place) (place, bool) {
		if machine >= len(r.Machines) {
			return place{}, false
		}
		return place{machine, min(position, lastPosition(r, id, machine))}, true
	})
}

// lastPosition returns the last position that an operation could take on a machine.
func lastPosition(r *plan.Result, id plan.OperationID, machine int) int {
	last := load.On(r, machine).Operations
	if r.Operations[id].Machine == machine {
		return last
	}
	return last + 1
}

// MoveBy moves an operation one place earlier (-1) or later (1), over any that are closed to it.
func (s *Session) MoveBy(key facts.Key, step int) {
	s.move(key, func(r *plan.Result, id plan.OperationID, from place) (place, bool) {
		last := lastPosition(r, id, from.machine)
		for position := from.position + step; position >= 1 && position <= last; position += step {
			other := r.OperationAt(from.machine, position)
			taken := other != plan.NoOperation && other != id && r.IsPinned(other)
			if !taken && !slices.Contains(r.Job(id).Forbidden, position) {
				return place{from.machine, position}, true
			}
		}
		return place{}, false
	})
}

// MoveToNextMachine moves an operation to the machine before (-1) or after (1) that may run it, at about the same time.
func (s *Session) MoveToNextMachine(key facts.Key, step int) {
	s.move(key, func(r *plan.Result, id plan.OperationID, from place) (place, bool) {
		if r.Operations[id].Started {
			return from, true // to be told why not
		}
		for machine := from.machine + step; machine >= 0 && machine < len(r.Problem.Machines); machine += step {
			if move.IsAllowed(r, id, machine) {
				return place{machine, move.PositionBeside(r, machine, id)}, true
			}
		}
		s.warn("No machine on that side may run " + r.NameOf(id) + ".")
		return place{}, false
	})
}

// Unpin frees an operation that a what-if has pinned.
func (s *Session) Unpin(key facts.Key) {
	s.actOnPlan(func(f *file) {
		if f.wanted().IsPinned(key) {
			s.try(f, f.wanted().Unpin(key))
		}
	})
}

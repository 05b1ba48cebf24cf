package session

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
)

// place is a position on a machine.
type place struct{ machine, position int }

// move pins an operation to the place that choose returns, if any. A key held down runs
// ahead of the solver, so choose is told the place last wished for, not the one shown.
func (s *Session) move(key plan.OperationKey, choose func(r *plan.Result, id plan.OperationID, from place) (to place, ok bool)) {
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
		if obstacle := r.Obstacle(id, to.machine, to.position); obstacle != "" {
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
func (s *Session) Place(key plan.OperationKey, machine, position int) {
	s.move(key, func(r *plan.Result, id plan.OperationID, _ place) (place, bool) {
		if machine >= max(1, len(r.Problem.Machines)) {
			return place{}, false
		}
		return place{machine, min(position, lastPosition(r, id, machine))}, true
	})
}

// lastPosition returns the last position that an operation could take on a machine.
func lastPosition(r *plan.Result, id plan.OperationID, machine int) int {
	last := r.LoadOn(machine).Operations
	if r.Operations[id].Machine == machine {
		return last
	}
	return last + 1
}

// MoveBy moves an operation one place earlier (-1) or later (1), over any that are closed to it.
func (s *Session) MoveBy(key plan.OperationKey, step int) {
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
func (s *Session) MoveToNextMachine(key plan.OperationKey, step int) {
	s.move(key, func(r *plan.Result, id plan.OperationID, from place) (place, bool) {
		if r.Operations[id].Started {
			return from, true // to be told why not
		}
		for machine := from.machine + step; machine >= 0 && machine < len(r.Problem.Machines); machine += step {
			if r.MayMove(id, machine) {
				return place{machine, r.PositionBeside(machine, id)}, true
			}
		}
		s.warn("No machine on that side may run " + r.NameOf(id) + ".")
		return place{}, false
	})
}

// Unpin frees an operation that a what-if has pinned.
func (s *Session) Unpin(key plan.OperationKey) {
	s.actOnPlan(func(f *file) {
		if f.wanted().IsPinned(key) {
			s.try(f, f.wanted().Unpin(key))
		}
	})
}

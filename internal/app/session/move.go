package session

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// place is a position on a machine.
type place struct{ machine, position int }

// move pins a job to the place that choose returns, if any. A key held down runs
// ahead of the solver, so choose is told the place last wished for, not the one shown.
func (s *Session) move(job string, choose func(r *plan.Result, row int, from place) (to place, ok bool)) {
	s.actOnPlan(func(f *file) {
		r, wanted := f.shown, f.wanted()
		row := r.RowOf(job)
		if row < 0 {
			return
		}
		slot := r.Schedule.Slots[row]
		from := place{slot.Machine, cmp.Or(wanted.Pins[job], slot.Position)}
		if machine := r.MachineNamed(wanted.Machines[job]); machine >= 0 {
			from.machine = machine
		}
		to, ok := choose(r, row, from)
		if !ok {
			return
		}
		machine := ""
		if r.HasMachines() {
			machine = r.MachineName(to.machine)
		}
		s.try(f, wanted.Place(job, machine, to.position))
	})
}

// Place pins a job to a position on a machine, or last on it if the position is beyond its jobs.
func (s *Session) Place(job string, machine, position int) {
	s.move(job, func(r *plan.Result, row int, _ place) (place, bool) {
		if machine >= max(1, len(r.Problem.Machines)) {
			return place{}, false
		}
		return place{machine, min(position, lastPosition(r, row, machine))}, true
	})
}

// lastPosition returns the last position that the job in a row could take on a machine.
func lastPosition(r *plan.Result, row, machine int) int {
	first, end := r.RowsOn(machine)
	if r.Schedule.Slots[row].Machine == machine {
		return end - first
	}
	return end - first + 1
}

// MoveBy moves a job one place earlier (-1) or later (1), over any that are closed to it.
func (s *Session) MoveBy(job string, step int) {
	s.move(job, func(r *plan.Result, row int, from place) (place, bool) {
		first, end := r.RowsOn(from.machine)
		for position := from.position + step; position >= 1 && position <= lastPosition(r, row, from.machine); position += step {
			other := first + position - 1
			taken := other < end && other != row && r.Job(other).Pin != 0
			if !taken && !slices.Contains(r.Job(row).Forbidden, position) {
				return place{from.machine, position}, true
			}
		}
		return place{}, false
	})
}

// MoveToNextMachine moves a job to the machine before (-1) or after (1) that may run it, at about the same time.
func (s *Session) MoveToNextMachine(job string, step int) {
	s.move(job, func(r *plan.Result, row int, from place) (place, bool) {
		for machine := from.machine + step; machine >= 0 && machine < len(r.Problem.Machines); machine += step {
			if r.MayMove(row, machine) {
				return place{machine, r.PositionAt(machine, row, r.Schedule.Slots[row].Start)}, true
			}
		}
		s.warn("No machine on that side may run " + words.Line(job) + ".")
		return place{}, false
	})
}

// Unpin frees a job that a what-if has pinned.
func (s *Session) Unpin(job string) {
	s.actOnPlan(func(f *file) {
		if f.wanted().Pins[job] != 0 {
			s.try(f, f.wanted().Unpin(job))
		}
	})
}

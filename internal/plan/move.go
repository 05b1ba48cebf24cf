package plan

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// MayMove reports whether an operation could be pinned on a machine, wherever a what-if has pinned it now.
func (r *Result) MayMove(id OperationID, machine int) bool {
	return !r.Operations[id].Started && !r.IsUnlimited(machine) && r.mayRun(r.Operations[id].Job, machine)
}

// mayRun reports whether the workbook allows a job on a machine. It has no say on an enquiry with no product.
func (r *Result) mayRun(job, machine int) bool {
	named := r.unpinned[job].Machines
	if enquiry := r.enquiryOf(job); enquiry != nil && enquiry.Product == "" {
		named = nil
	}
	return len(named) == 0 && !r.IsUnlimited(machine) || slices.Contains(named, machine)
}

// Obstacle says why an operation cannot be pinned to a position on a machine. It is empty
// if nothing plainly stands in the way, though the pin may yet clash with others.
func (r *Result) Obstacle(id OperationID, machine, position int) string {
	op, where := &r.Operations[id], r.machineInWords(machine)
	subject, started := r.subject(op.Job), r.startedOn(machine)
	switch {
	case op.Started:
		return fmt.Sprintf("%s has started, so it stays where it is.", subject)
	case !r.mayRun(op.Job, machine):
		return fmt.Sprintf("%s may not run on %s.", subject, where)
	case r.IsUnlimited(machine):
		return fmt.Sprintf("%s has no queue, so nothing can be pinned there.", where)
	case position <= started:
		return fmt.Sprintf("%s cannot go ahead of %s, which has started.", subject, r.NameOf(r.OperationAt(machine, started)))
	}
	switch own := r.ownInTheWay(id, machine, position); {
	case own == NoOperation:
		return ""
	case r.Operations[own].Step < op.Step:
		return fmt.Sprintf("%s cannot run before its own operation %s, which is on %s too.", subject, words.Line(r.LabelOf(own)), where)
	default:
		return fmt.Sprintf("%s cannot run after its own operation %s, which is on %s too.", subject, words.Line(r.LabelOf(own)), where)
	}
}

// ownInTheWay returns an operation of the same order for which a pin would leave no room on the machine, or [NoOperation].
func (r *Result) ownInTheWay(id OperationID, machine, position int) OperationID {
	route, step := r.OrderOf(id).Operations, r.Operations[id].Step
	if len(route) == 1 {
		return NoOperation
	}
	first, last := r.startedOn(machine)+1, 0 // the positions that are left
	for other := range OperationID(len(r.Operations)) {
		if r.Operations[other].Machine == machine || r.MayMove(other, machine) {
			last++
		}
	}
	for _, own := range slices.Backward(route[:step]) {
		if pin, bound := r.boundTo(own, machine); bound {
			if first++; position < first || position < pin {
				return own
			}
		}
	}
	for _, own := range route[step+1:] {
		if pin, bound := r.boundTo(own, machine); bound {
			if last--; position > last || pin != 0 && position > pin {
				return own
			}
		}
	}
	return NoOperation
}

// boundTo reports whether an operation that is still to start must run on a machine, and its pin there if it has one.
func (r *Result) boundTo(id OperationID, machine int) (pin int, bound bool) {
	op, job := &r.Operations[id], r.Job(id)
	return job.Pin, op.Machine == machine && !op.Started && (len(job.Machines) == 1 || !r.HasMachines())
}

// startedOn returns how many operations have started on a machine.
func (r *Result) startedOn(machine int) (started int) {
	first, end := r.OperationsOn(machine)
	for id := first; id < end && r.Operations[id].Started; id++ {
		started++
	}
	return started
}

func (r *Result) machineInWords(machine int) string {
	return cmp.Or(words.Shorten(r.MachineName(machine), longestName), "the machine")
}

// PositionAt returns the position that an operation would take on a machine, if put there at a time.
// That is for a plan with no clock times: see [Result.PositionAtClock].
func (r *Result) PositionAt(machine int, id OperationID, time float64) int {
	position := 1
	first, end := r.OperationsOn(machine)
	for other := first; other < end; other++ {
		if span := r.Operations[other].span; other != id && (span.Start+span.End)/2 < time {
			position++
		}
	}
	return position
}

// PositionAtClock is [Result.PositionAt] for a clock time.
func (r *Result) PositionAtClock(machine int, id OperationID, at time.Time) int {
	if r.routed {
		return r.PositionAt(machine, id, r.Input.elapsedAt(at))
	}
	return r.PositionAt(machine, id, r.Input.WorkUntil(at))
}

// PositionBeside returns the position on another machine that is nearest in time to an operation, and behind all started work.
func (r *Result) PositionBeside(machine int, id OperationID) int {
	return max(r.PositionAt(machine, id, r.Operations[id].span.Start), r.startedOn(machine)+1)
}

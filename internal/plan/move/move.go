// Package move says where in a plan an operation can be dragged, and what stands in the way.
package move

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// IsAllowed reports whether an operation could be pinned on a machine, wherever a what-if has pinned it now.
func IsAllowed(r *plan.Result, id plan.OperationID, machine int) bool {
	return !r.Operations[id].Started && !r.IsUnlimited(machine) && r.MayRun(r.Operations[id].Facts, machine)
}

// Obstacle says why an operation cannot be pinned to a position on a machine. It is empty
// if nothing plainly stands in the way, though the pin may yet clash with others.
func Obstacle(r *plan.Result, id plan.OperationID, machine, position int) string {
	op, where := &r.Operations[id], r.MachineInWords(machine)
	subject, started := op.Facts.Subject(), startedOn(r, machine)
	switch {
	case op.Started:
		return fmt.Sprintf("%s has started, so it stays where it is.", subject)
	case !r.MayRun(op.Facts, machine):
		return fmt.Sprintf("%s may not run on %s.", subject, where)
	case r.IsUnlimited(machine):
		return fmt.Sprintf("%s has no queue, so nothing can be pinned there.", where)
	case position <= started:
		return fmt.Sprintf("%s cannot go ahead of %s, which has started.", subject, r.NameOf(r.OperationAt(machine, started)))
	}
	switch own := ownInTheWay(r, id, machine, position); {
	case own == plan.NoOperation:
		return ""
	case r.Operations[own].Step < op.Step:
		return fmt.Sprintf("%s cannot run before its own operation %s, which is on %s too.", subject, words.Line(r.LabelOf(own)), where)
	default:
		return fmt.Sprintf("%s cannot run after its own operation %s, which is on %s too.", subject, words.Line(r.LabelOf(own)), where)
	}
}

// ownInTheWay returns an operation of the same order for which a pin would leave no room on the machine, or [plan.NoOperation].
func ownInTheWay(r *plan.Result, id plan.OperationID, machine, position int) plan.OperationID {
	route, step := r.OrderOf(id).Operations, r.Operations[id].Step
	if len(route) == 1 {
		return plan.NoOperation
	}
	first, last := startedOn(r, machine)+1, 0 // the positions that are left
	for other := range plan.OperationID(len(r.Operations)) {
		if r.Operations[other].Machine == machine || IsAllowed(r, other, machine) {
			last++
		}
	}
	for _, own := range slices.Backward(route[:step]) {
		if pin, bound := boundTo(r, own, machine); bound {
			if first++; position < first || position < pin {
				return own
			}
		}
	}
	for _, own := range route[step+1:] {
		if pin, bound := boundTo(r, own, machine); bound {
			if last--; position > last || pin != 0 && position > pin {
				return own
			}
		}
	}
	return plan.NoOperation
}

// boundTo reports whether an operation that is still to start must run on a machine, and its pin there if it has one.
func boundTo(r *plan.Result, id plan.OperationID, machine int) (pin int, bound bool) {
	op, job := &r.Operations[id], r.Job(id)
	return job.Pin, op.Machine == machine && !op.Started && (len(job.Machines) == 1 || !r.HasMachines())
}

// startedOn returns how many operations have started on a machine.
func startedOn(r *plan.Result, machine int) (started int) {
	first, end := r.OperationsOn(machine)
	for id := first; id < end && r.Operations[id].Started; id++ {
		started++
	}
	return started
}

// UnderWayOn returns the started operation that occupies a machine, or [plan.NoOperation].
func UnderWayOn(r *plan.Result, machine int) plan.OperationID {
	if id := r.OperationAt(machine, 1); id != plan.NoOperation && r.Operations[id].Started && !r.IsUnlimited(machine) {
		return id
	}
	return plan.NoOperation
}

// PositionAt returns the position that an operation would take on a machine, if put there at an elapsed time.
func PositionAt(r *plan.Result, machine int, id plan.OperationID, at float64) int {
	position, hours := 1, r.Hours[machine]
	first, end := r.OperationsOn(machine)
	for other := first; other < end; other++ {
		span := r.Operations[other].Elapsed
		if isPastMiddle := at > span.End || hours.Between(span.Start, at) > hours.Between(at, span.End); isPastMiddle && other != id {
			position++
		}
	}
	return position
}

// PositionBeside returns the position on another machine that is nearest in time to an operation, and behind all started work.
func PositionBeside(r *plan.Result, machine int, id plan.OperationID) int {
	return max(PositionAt(r, machine, id, r.Operations[id].Elapsed.Start), startedOn(r, machine)+1)
}

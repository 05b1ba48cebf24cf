package explain

import (
	"cmp"
	"fmt"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Reason says in plain words why the job in a row has its window, or why it misses it.
func Reason(r *plan.Result, row int) string {
	slot := r.Schedule.Slots[row]
	var reason string
	switch slot.Reason {
	case solver.GivenPromise:
		reason = givenReason(r, row)
	case solver.ExactPromise:
		reason = "Promised for its exact completion."
		if r.Input.PromiseIn > 0 {
			reason = "Promised for its completion, rounded outwards."
		}
	case solver.OpenPromise:
		reason = "Promised for any time up to completion."
	case solver.LateIsCheaper:
		reason = "Due at once: lateness is cheaper here than a later promise."
	case solver.SpreadPromise:
		reason = "A new promise, sized by the costs."
	case solver.TargetPromise:
		reason = "A new promise, set by the target."
	default:
		reason = sharedWindowReason(slot)
	}
	if slot.Tied {
		reason += " Other windows cost the same."
	}
	if r.Job(row).Pin != 0 {
		reason += " Pinned."
	}
	return reason
}

func sharedWindowReason(slot solver.Slot) string {
	switch {
	case slot.Earliness() > 0:
		return "Early: cheaper than an earlier window."
	case slot.Tardiness() > 0:
		return "Late: cheaper than a later window."
	default:
		return "Inside the shared window."
	}
}

func givenReason(r *plan.Result, row int) string {
	slot, unit := r.Schedule.Slots[row], r.Input.Unit
	switch {
	case r.Late(row):
		return fmt.Sprintf("Late by %s: %s.", unit.Amount(slot.Tardiness()), whyLate(r, row))
	case r.AtRisk(row):
		return fmt.Sprintf("At risk: only %s to spare.", unit.Amount(max(0, plan.Difference(slot.WindowEnd, slot.Completion))))
	case slot.Earliness() > 0 && r.Problem.WaitIfEarly:
		return fmt.Sprintf("Early by %s: waiting would not lower the cost.", unit.Amount(slot.Earliness()))
	case slot.Earliness() > 0:
		return fmt.Sprintf("Early by %s: the machine does not wait, as Wait if early is off.", unit.Amount(slot.Earliness()))
	default:
		return "On time for its promise."
	}
}

// whyLate names first what no other order could mend.
func whyLate(r *plan.Result, row int) string {
	slot, job, unit := r.Schedule.Slots[row], r.Job(row), r.Input.Unit
	first, _ := r.RowsOn(slot.Machine)
	machine := cmp.Or(words.Line(r.MachineName(slot.Machine)), "the machine")
	tooLateFrom := func(start float64) bool { return start > 0 && start+slot.Time > slot.WindowEnd }
	switch {
	case slot.WindowEnd <= 0:
		return "it was due before this plan starts"
	case tooLateFrom(job.ReadyAt):
		return "not ready until " + beginning(r, job.ReadyAt)
	case tooLateFrom(r.FreeBefore(first)):
		return machine + " is not free until " + beginning(r, r.FreeBefore(first))
	case slot.Time > slot.WindowEnd:
		return fmt.Sprintf("it takes %s, and is due after %s", unit.Amount(slot.Time), unit.Amount(slot.WindowEnd))
	case slot.Position == 1 && slot.Changeover > 0:
		return "it needs a changeover of " + unit.Amount(slot.Changeover) + " first"
	case slot.Position == 1:
		return "it starts at " + beginning(r, slot.Start)
	case job.Earliest == slot.Position:
		return fmt.Sprintf("it may not run before position %d", job.Earliest)
	}
	queue := fmt.Sprintf("it waits for %s on %s", words.Count(slot.Position-1, "job"), machine)
	switch {
	case job.Pin != 0:
		return queue
	case r.Schedule.Proven:
		return queue + ", and no other order is cheaper"
	default:
		return queue + ", and no cheaper order was found"
	}
}

// beginning writes a working time at which something starts.
func beginning(r *plan.Result, work float64) string {
	if r.Timeline == nil {
		return r.Input.Unit.Singular() + " " + words.Number(work)
	}
	return r.ClockFrom(work).Format(MomentLayout(r))
}

// MomentLayout is how the plan's clock times are written.
func MomentLayout(r *plan.Result) string {
	if r.SpansYears() {
		return "Mon 2 Jan 2006 15:04"
	}
	return "Mon 2 Jan 15:04"
}

// Punctuality says "on time", "at risk", "3 hours late" or "3 hours early" of the job in a row.
func Punctuality(r *plan.Result, row int) string {
	switch slot := r.Schedule.Slots[row]; {
	case slot.Tardiness() > 0:
		return r.Input.Unit.Amount(slot.Tardiness()) + " late"
	case r.AtRisk(row):
		return "at risk"
	case slot.Earliness() > 0:
		return r.Input.Unit.Amount(slot.Earliness()) + " early"
	default:
		return "on time"
	}
}

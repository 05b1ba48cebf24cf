package explain

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/delay"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Reason says in plain words why an order has its window, or why it misses it.
func Reason(r *plan.Result, o *plan.Order) string {
	var reason string
	switch o.Reason {
	case solver.GivenPromise:
		reason = givenReason(r, o)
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
	case solver.PartOfAnother:
		reason = "A part of " + cmp.Or(words.Line(o.Facts.PartOf), "another order") + ", with no promise of its own."
	case solver.TargetPromise:
		reason = "A new promise, set by the target."
	default:
		reason = sharedWindowReason(o)
	}
	if o.Tied {
		reason += " Other windows cost the same."
	}
	if o.ComesFirst() {
		reason += " Its promise comes first."
	}
	if slices.ContainsFunc(o.Operations, r.IsPinned) {
		reason += " Pinned."
	}
	return reason
}

func sharedWindowReason(o *plan.Order) string {
	switch {
	case o.Early():
		return "Early: cheaper than an earlier window."
	case o.Late():
		return "Late: cheaper than a later window."
	default:
		return "Inside the shared window."
	}
}

func givenReason(r *plan.Result, o *plan.Order) string {
	unit := r.Input.Unit
	switch {
	case o.Late() && o.Tardiness == 0:
		return "Late: it is done at " + moment(r, o.Completion, o.At.Completion) + ", though no working time of the shop is lost."
	case o.Late() && r.IsRouted():
		return fmt.Sprintf("Late by %s: %s.", unit.Amount(o.Tardiness), whyLateOnItsRoute(r, o))
	case o.Late():
		return fmt.Sprintf("Late by %s: %s.", unit.Amount(o.Tardiness), whyLate(r, o))
	case o.AtRisk():
		return fmt.Sprintf("At risk: only %s to spare.", unit.Amount(max(0, plan.Difference(o.Window.End, o.Completion))))
	case o.Early() && r.Problem.WaitIfEarly:
		return fmt.Sprintf("Early by %s: waiting would not lower the cost.", unit.Amount(o.Earliness))
	case o.Early():
		return fmt.Sprintf("Early by %s: the machine does not wait, as Wait if early is off.", unit.Amount(o.Earliness))
	default:
		return "On time for its promise."
	}
}

// whyLate gives the first cause that holds, beginning with those that no other sequence could mend.
func whyLate(r *plan.Result, o *plan.Order) string {
	first, last, job, unit := &r.Operations[o.Operations[0]], &r.Operations[o.Last()], r.Job(o.Last()), r.Input.Unit
	firstOnMachine := &r.Operations[r.OperationAt(last.Machine, 1)]
	work := 0.0
	for _, id := range o.Operations {
		work += r.Operations[id].Duration
	}
	machine := cmp.Or(words.Line(r.MachineName(last.Machine)), "the machine")
	tooLateFrom := func(start, work float64) bool { return start > 0 && start+work > o.Window.End }
	switch {
	case o.Window.End <= 0:
		return "it was due before this plan starts"
	case tooLateFrom(first.Ready, work):
		return "not ready until " + moment(r, first.Ready, first.At.Ready)
	case tooLateFrom(firstOnMachine.Free, last.Duration):
		return machine + " is not free until " + moment(r, firstOnMachine.Free, firstOnMachine.At.Free)
	case work > o.Window.End:
		return fmt.Sprintf("it takes %s, and is due after %s", unit.Amount(work), unit.Amount(o.Window.End))
	case last.Position == 1 && last.Changeover > 0:
		return "it needs a changeover of " + unit.Amount(last.Changeover) + " first"
	case last.Position == 1:
		return "it starts at " + moment(r, last.Start, last.At.Start)
	case job.Earliest == last.Position:
		return fmt.Sprintf("it may not run before position %d", job.Earliest)
	}
	queue := fmt.Sprintf("it waits for %s on %s", words.Count(last.Position-1, "job"), machine)
	switch {
	case job.Pin != 0:
		return queue
	case r.Operations[r.OperationAt(last.Machine, last.Position-1)].Held:
		return queue + ", as the kept plan is held"
	case r.Schedule.Proven:
		return queue + ", and no other order is cheaper"
	default:
		return queue + ", and no cheaper order was found"
	}
}

// whyLateOnItsRoute names the longest queue, if nothing more plain is to blame.
func whyLateOnItsRoute(r *plan.Result, o *plan.Order) string {
	first := &r.Operations[o.Operations[0]]
	longest := slices.MaxFunc(o.Operations, func(a, b plan.OperationID) int { return cmp.Compare(delay.Queued(r, a), delay.Queued(r, b)) })
	queued, waiter := delay.Queued(r, longest), "it"
	if len(o.Operations) > 1 {
		waiter = "operation " + words.Line(r.LabelOf(longest))
	}
	heldUp := slices.MaxFunc(o.Operations, func(a, b plan.OperationID) int {
		return cmp.Compare(delay.ForOtherOrder(r, a), delay.ForOtherOrder(r, b))
	})
	switch forOther := delay.ForOtherOrder(r, heldUp); {
	case o.Window.End <= 0:
		return "it was due before this plan starts"
	case forOther > queued:
		return fmt.Sprintf("it waits %s for %s", r.Input.Unit.Amount(forOther), awaitedName(r.HeldUpBy(heldUp)))
	case first.Ready > queued && (first.Ready >= o.Tardiness || first.Ready >= o.Window.End):
		return "not ready until " + moment(r, first.Ready, first.At.Ready)
	case plan.Difference(o.Completion+queued, o.Completion) > 0:
		machine := cmp.Or(words.Line(r.MachineName(r.Operations[longest].Machine)), "the machine")
		return fmt.Sprintf("%s waits %s for %s", waiter, r.Input.Unit.Amount(queued), machine)
	default:
		return "it stands in no queue, and still takes until " + moment(r, o.Completion, o.At.Completion)
	}
}

// moment writes a clock time or, if the plan has none, the working time.
func moment(r *plan.Result, work float64, at time.Time) string {
	if r.Timeline == nil {
		return r.Input.Unit.Singular() + " " + words.Number(work)
	}
	return at.Format(MomentLayout(r))
}

// MomentLayout is how the plan's clock times are written.
func MomentLayout(r *plan.Result) string {
	if r.SpansYears() {
		return "Mon 2 Jan 2006 15:04"
	}
	return "Mon 2 Jan 15:04"
}

// Punctuality says "on time", "at risk", "3 hours late" or "3 hours early" of an order.
func Punctuality(r *plan.Result, o *plan.Order) string {
	switch {
	case o.IsPart():
		return "done at " + moment(r, o.Completion, o.At.Completion)
	case o.Late() && o.Tardiness == 0:
		return "late, out of hours"
	case o.Late():
		return r.Input.Unit.Amount(o.Tardiness) + " late"
	case o.AtRisk():
		return "at risk"
	case o.Early():
		return r.Input.Unit.Amount(o.Earliness) + " early"
	default:
		return "on time"
	}
}

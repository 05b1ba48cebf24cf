package explain

import (
	"cmp"
	"fmt"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/delay"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Why is [Reason] for one order that the planner asks about: of a promise that is late or at risk, it also says where the time goes.
func Why(r *plan.Result, o *plan.Order) string {
	if !o.Broken() && !o.AtRisk() {
		return Reason(r, o)
	}
	standing := "Late by " + r.Input.Unit.Amount(o.Tardiness)
	switch {
	case o.AtRisk():
		standing = "At risk, with " + r.Input.Unit.Amount(max(0, plan.Difference(o.Window.End, o.Completion))) + " to spare"
	case o.Tardiness == 0:
		standing = "Late, out of hours"
	}
	switch {
	case o.Late() && o.Window.End <= 0:
		standing += ": it was due before this plan starts"
	case delay.IsBeyondReach(r, o):
		standing += ": no plan could make it on time"
	case o.ComesFirst():
		standing += ", though its promise comes first"
	}
	lost := delay.Longest(r, o)
	text := standing + ". " + delayInWords(r, o, lost) + "."
	if lost.Cause != delay.OtherOrder {
		return text
	}
	for lost.Cause == delay.OtherOrder { // down to the part that is held up by something else
		o = r.HeldUpBy(lost.Operation)
		lost = delay.Longest(r, o)
	}
	return text + " The cause lies with " + shortName(o.Name) + ". " + delayInWords(r, o, lost) + "."
}

func delayInWords(r *plan.Result, o *plan.Order, lost delay.Delay) string {
	if lost.Cause == delay.NoWait {
		return "It never waits, and its own work takes until " + moment(r, o.Completion, o.At.Completion)
	}
	op, length, waiter := &r.Operations[lost.Operation], r.Input.Unit.Amount(lost.Length), "It"
	if len(o.Operations) > 1 {
		waiter = "Operation " + shortName(r.LabelOf(lost.Operation))
	}
	waits := fmt.Sprintf("%s waits %s for %s", waiter, length, cmp.Or(shortName(r.MachineName(op.Machine)), "the machine"))
	switch lost.Cause {
	case delay.Material:
		if !op.Facts.WaitsUntil.IsZero() && op.Facts.WaitsUntil.Equal(op.Facts.ReadyAt.At) {
			return "The wait after finished work lasts until " + moment(r, op.Ready, op.Facts.WaitsUntil)
		}
		return fmt.Sprintf("It waits %s for its material, until %s", length, moment(r, op.Ready, op.At.Ready))
	case delay.OtherOrder:
		return fmt.Sprintf("%s waits %s for %s, until %s", waiter, length, awaitedName(r.HeldUpBy(lost.Operation)), moment(r, op.Ready, op.At.Ready))
	case delay.OwnWait:
		return fmt.Sprintf("%s has a wait after it, which takes %s of working time", waiter, length)
	case delay.Down:
		return waits + ", which is down"
	case delay.Closed:
		return waits + ", which has no shift then"
	case delay.NotYetFree:
		first := &r.Operations[r.OperationAt(op.Machine, 1)]
		return waits + ", which is not free until " + moment(r, first.Free, first.At.Free)
	default:
		return waits + behind(delay.AheadOf(r, lost.Operation), op)
	}
}

func behind(ahead []*plan.Order, op *plan.Operation) string {
	const mostNames = 3
	switch {
	case len(ahead) > mostNames:
		named := each(ahead[:mostNames-1], func(o *plan.Order) string { return shortName(o.Name) })
		return ", behind " + words.List(append(named, words.Count(len(ahead)-len(named), "other")), "and")
	case len(ahead) > 0:
		return ", behind " + names(ahead)
	case op.Changeover > 0:
		return " to be changed over"
	default:
		return ""
	}
}

func awaitedName(o *plan.Order) string {
	if o.Facts.IsPart {
		return "the part " + shortName(o.Name)
	}
	return "order " + shortName(o.Name)
}

// Package keep says what Keep promises stores of a plan.
package keep

import (
	"cmp"
	"fmt"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
)

// Check returns the reason, if there is one, why this plan's promises cannot be kept.
func Check(r *plan.Result) error {
	switch {
	case !r.Planned.IsSetUpToKeep():
		return &fault.Error{Faults: []fault.Fault{r.Planned.SettingAgainstKeeping()}}
	case r.Planned.TooManyToSearch() != "" && len(r.OrdersWhere((*plan.Order).GetsPromise)) > 0:
		return fault.InFile("These promises cannot be kept, as the next plan would be too large. %s", r.Planned.TooManyToSearch())
	default:
		return nil
	}
}

// NewPromises returns the windows to keep. The result must have a timeline.
func NewPromises(r *plan.Result) (promises []facts.NewPromise) {
	for _, o := range r.OrdersWhere((*plan.Order).GetsPromise) {
		promises = append(promises, facts.NewPromise{Job: nameToKeep(o), From: o.At.KeepFrom, By: o.At.KeepBy})
	}
	for _, o := range r.OrdersWhere((*plan.Order).IsOffered) {
		promises = append(promises, facts.NewPromise{Job: o.Name, By: o.Given.By})
	}
	return promises
}

// Withdrawn returns the orders whose kept promise is released, and which get no new one.
func Withdrawn(r *plan.Result) (names []string) {
	for _, o := range r.OrdersWhere(func(o *plan.Order) bool { return o.Facts.Released != nil && o.Facts.Released.Kept && !o.GetsPromise() }) {
		names = append(names, nameToKeep(o))
	}
	return names
}

// nameToKeep is the name under which a new promise replaces the old: the row for 007 may say 7.
func nameToKeep(o *plan.Order) string {
	if o.Facts.Released != nil && o.Facts.Released.KeptAs != "" {
		return o.Facts.Released.KeptAs
	}
	return o.Name
}

// PastWarning says which of the promises are over by now, and is empty if none is.
func PastWarning(r *plan.Result, promises []facts.NewPromise, now time.Time) string {
	var past []string
	for _, promise := range promises {
		if promise.By.Before(now) {
			past = append(past, words.Shorten(promise.Job, 30))
		}
	}
	if len(past) == 0 {
		return ""
	}
	return fmt.Sprintf("What was promised for %s lies in the past, as the plan starts on %s. To quote again, set %s to %s and release each promise, or clear its dates on the %s sheet.",
		words.List(past, "and"), words.Moment(r.StartAt()), schema.Start, schema.Now, schema.Promises)
}

// Plan returns the plan as Keep promises stores it, with the result's operations and orders in their own order.
func Plan(r *plan.Result) *facts.KeptPlan {
	kept, promises := &facts.KeptPlan{Start: r.Input.Calendar.Start}, map[string]*facts.Promise{}
	for id := range r.Orders {
		o := &r.Orders[id]
		order := facts.KeptOrder{Name: o.Name, ComesFirst: o.ComesFirst(), Enquiry: o.Facts.IsEnquiry}
		if promise := promiseTomorrow(o); promise != nil {
			promises[o.Name] = promise
			order.PromisedBy, order.Late, order.AtRisk = cmp.Or(promise.By, o.At.WindowEnd), o.Late(), o.AtRisk()
		}
		kept.Orders = append(kept.Orders, order)
	}
	for id := range r.Operations {
		op := &r.Operations[id]
		stored := facts.KeptOperation{
			Key: op.Key, Order: r.Orders[op.Order].Name, Label: op.Label, Machine: r.MachineName(op.Machine), Position: op.Position,
			Start: op.At.Start, Finish: op.At.End, Started: op.Started,
		}
		if !op.Facts.Order.IsEnquiry {
			stored.Work = op.ListedTime() * r.Input.Unit.Length.Hours()
		}
		kept.Operations = append(kept.Operations, stored)
	}
	if schema.Continuing.In(r.Input.Version) {
		addContinuation(kept, r)
	}
	next := r.Input.Clone()
	next.Pace = r.Planned.Pace // a pace that was tried is stored too
	for _, order := range next.Orders {
		order.Promise = promises[order.Name]
	}
	kept.Fingerprint = yesterday.Fingerprint(next, kept.Operations)
	return kept
}

// promiseTomorrow returns the promise that the workbook gives a listed order once this plan is kept, or nil.
func promiseTomorrow(o *plan.Order) *facts.Promise {
	switch released := o.Facts.Released; {
	case o.Facts.IsEnquiry:
		return nil
	case released != nil && !released.Kept: // the list gives it again
		return released
	case o.GetsPromise():
		return &facts.Promise{From: o.At.KeepFrom, By: o.At.KeepBy, Kept: true}
	default:
		return o.Given
	}
}

// addContinuation adds what tomorrow's plan needs once finished rows have left the list.
func addContinuation(kept *facts.KeptPlan, r *plan.Result) {
	changesOver := r.HasChangeovers()
	for id := range r.Operations {
		op, stored := &r.Operations[id], &kept.Operations[id]
		stored.WaitAfter, stored.WaitsUntil = op.WaitAfter*r.Input.Unit.Length.Hours(), op.Facts.WaitsUntil
		for _, order := range op.Facts.AwaitedOrders() {
			if order.Last().WaitAfter > 0 {
				stored.WaitsFor = append(stored.WaitsFor, words.Line(order.Name))
			}
		}
		if changesOver {
			stored.Family = op.Facts.Family
		}
		if op.Changeover > 0 {
			stored.ChangeoverFrom = op.At.Changeover
		}
	}
	for id := range r.Orders {
		order, stored := r.Orders[id].Facts, &kept.Orders[id]
		if len(order.Operations) == 1 && !order.RowGone || order.IsEnquiry {
			continue
		}
		stored.Importance, stored.LateCost, stored.RowGone = order.Importance, order.LateCost, order.RowGone
		stored.PartOf = order.PartOf
		for _, needs := range r.Orders[id].NeededBy {
			if r.OrderOf(needs).Name == order.PartOf {
				stored.NeededAt = r.Operations[needs].Label
			}
		}
		if promise := cmp.Or(order.Promise, order.Released); promise != nil && !promise.Kept {
			stored.DueFrom, stored.DueBy = promise.From, promise.By
		}
	}
	for m, machine := range r.Machines {
		if changesOver && !machine.Unlimited {
			kept.Machines = append(kept.Machines, facts.KeptMachine{
				Name: machine.Name, Holds: machine.SetUpFor, Listed: r.Input.Machines[m].SetUpFor, ChangingUntil: machine.ChangingUntil,
			})
		}
	}
}

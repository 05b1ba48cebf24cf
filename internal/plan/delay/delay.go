// Package delay says where an order loses its time in a plan.
package delay

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/solver"
)

// Cause is what an order waits for.
type Cause int

// The causes.
const (
	NoWait     Cause = iota
	Material         // its Ready at
	Queue            // other work on the machine, or the changeover
	NotYetFree       // the machine's Available from
	Down             // the machine's downtime
	Closed           // hours in which the shop works, and the machine does not
	OtherOrder       // a part, or another order that it waits for
	OwnWait          // the operation's Wait after
)

// Delay is working time in which an order does not get on.
type Delay struct {
	Cause     Cause
	Operation plan.OperationID
	Length    float64
}

// Longest returns where an order loses the most time to one cause.
func Longest(r *plan.Result, o *plan.Order) (longest Delay) {
	note := func(cause Cause, id plan.OperationID, length float64) {
		if plan.Difference(o.Completion+length, o.Completion+longest.Length) > 0 {
			longest = Delay{cause, id, length}
		}
	}
	for _, id := range o.Operations {
		op := &r.Operations[id]
		switch before := r.Before(id); {
		case r.HeldUpBy(id) != nil:
			note(OtherOrder, id, ForOtherOrder(r, id))
		case before == plan.NoOperation:
			note(Material, id, op.Ready)
		case r.Operations[before].WaitAfter > 0:
			note(OwnWait, before, op.Ready-r.Operations[before].End)
		}
		first, _ := r.OperationsOn(op.Machine)
		hours, down := r.Hours[op.Machine], 0.0
		for _, stop := range hours.Stops {
			down += max(0, min(stop.To, op.End)-max(stop.From, op.Ready))
		}
		note(Down, id, down)
		if r.Machines[op.Machine].Shifts != nil {
			note(Closed, id, op.End-op.Ready-down-hours.Between(op.Elapsed.Ready, op.Elapsed.End))
		}
		notFree := hours.Between(op.Elapsed.Ready, r.Operations[first].Elapsed.Free)
		note(NotYetFree, id, notFree)
		note(Queue, id, Queued(r, id)-notFree)
	}
	note(OwnWait, o.Last(), o.Completion-r.Operations[o.Last()].End)
	return longest
}

// ForOtherOrder returns how long an operation waits for another order, once its own could have gone on.
func ForOtherOrder(r *plan.Result, id plan.OperationID) float64 {
	switch before := r.Before(id); {
	case r.HeldUpBy(id) == nil:
		return 0
	case before == plan.NoOperation:
		return r.Operations[id].Ready - r.Time.WorkBy(r.Job(id).ReadyAt)
	default:
		return r.Operations[id].Ready - r.Time.WorkBy(max(r.Job(id).ReadyAt, r.Operations[before].Elapsed.End+r.Operations[before].WaitAfter))
	}
}

// AheadOf returns the other orders that an operation's machine runs while it is ready, those that take longest first.
func AheadOf(r *plan.Result, id plan.OperationID) (orders []*plan.Order) {
	op, taken := &r.Operations[id], map[*plan.Order]float64{}
	first, _ := r.OperationsOn(op.Machine)
	for before := id - 1; before >= first && !r.IsUnlimited(op.Machine) && r.Operations[before].Elapsed.End > op.Elapsed.Ready; before-- {
		order := r.OrderOf(before)
		if _, seen := taken[order]; !seen {
			orders = append(orders, order)
		}
		taken[order] += r.Operations[before].Duration
	}
	slices.Reverse(orders)
	slices.SortStableFunc(orders, func(a, b *plan.Order) int { return cmp.Compare(taken[b], taken[a]) })
	return orders
}

// IsBeyondReach reports whether a broken promise is sure to be so in any plan: the order is late
// even if each operation has the machine that ends it soonest to itself, with no changeover.
func IsBeyondReach(r *plan.Result, o *plan.Order) bool {
	p := r.Problem
	if !o.Broken() || p.Times != solver.Fixed { // other times may be shorter further back
		return false
	}
	done := 0.0
	for _, id := range o.Operations {
		job, soonest := *r.Job(id), math.Inf(1)
		job.ReadyAt = max(job.ReadyAt, done)
		for machine := range r.Machines {
			if r.MayRun(r.Operations[id].Facts, machine) {
				soonest = min(soonest, completionAlone(p, job, machine))
			}
		}
		done = soonest
	}
	return !math.IsInf(done, 1) && problem.Overrun(r.Job(o.Last()).Promise.End, done) > 0
}

// completionAlone returns when a job would complete on an empty machine, in the problem's own time, or zero if that cannot be told.
func completionAlone(p *solver.Problem, job solver.Job, machine int) float64 {
	alone, sequences := *p, make(solver.Orders, max(1, len(p.Machines)))
	only := solver.Job{
		Name: job.Name, Time: job.Time, SetupTime: job.SetupTime, TimeOn: job.TimeOn, TimeLeft: job.TimeLeft,
		ReadyAt: job.ReadyAt, Started: job.Started, WaitAfter: job.WaitAfter,
	}
	if len(p.Machines) > 0 {
		only.Machines = []int{machine}
	}
	alone.Jobs, alone.Weights, sequences[machine] = []solver.Job{only}, p.Weights[:1], []int{0}
	alone.Variation, alone.OnTimeTarget, alone.WaitIfEarly, alone.Round = 0, 0, false, nil
	schedule, err := solver.PriceOrders(&alone, sequences)
	if err != nil {
		return 0
	}
	if clock := schedule.Slots[0].Clock; clock != nil {
		return clock.Completion
	}
	return schedule.Slots[0].Completion
}

// Queued returns how much of its machine's working time an operation spends ready, but not running.
func Queued(r *plan.Result, id plan.OperationID) float64 {
	op := &r.Operations[id]
	return r.Hours[op.Machine].Between(op.Elapsed.Ready, op.Elapsed.Start)
}

package plan

import (
	"cmp"
	"math"
	"slices"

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
	OwnWait          // the operation's Wait after
)

// Delay is working time in which an order does not get on.
type Delay struct {
	Cause     Cause
	Operation OperationID
	Length    float64
}

// LongestDelay returns where an order loses the most time to one cause.
func (r *Result) LongestDelay(o *Order) (longest Delay) {
	note := func(cause Cause, id OperationID, length float64) {
		if Difference(o.Completion+length, o.Completion+longest.Length) > 0 {
			longest = Delay{cause, id, length}
		}
	}
	note(Material, o.Operations[0], r.Operations[o.Operations[0]].Ready)
	for _, id := range o.Operations {
		op := &r.Operations[id]
		first, _ := r.OperationsOn(op.Machine)
		queued, notFree := op.Start-op.Ready, max(0, r.Operations[first].Free-op.Ready)
		if r.routed {
			ready, down := r.Schedule.Slots[id].Clock.Ready, 0.0
			queued, notFree = r.Queued(id), r.openBetween(op.Machine, ready, r.Schedule.Slots[first].Clock.Free)
			for _, stop := range r.stops[op.Machine] {
				down += max(0, min(stop.To, op.End)-max(stop.From, op.Ready))
			}
			note(Down, id, down)
			note(Closed, id, op.End-op.Ready-down-r.openBetween(op.Machine, ready, op.span.End))
		}
		note(NotYetFree, id, notFree)
		note(Queue, id, queued-notFree)
		if next := r.After(id); next == NoOperation {
			note(OwnWait, id, o.Completion-op.End)
		} else if op.WaitAfter > 0 {
			note(OwnWait, id, r.Operations[next].Ready-op.End)
		}
	}
	return longest
}

// AheadOf returns the other orders that an operation's machine runs while it is ready, those that take longest first.
func (r *Result) AheadOf(id OperationID) (orders []*Order) {
	op, taken := &r.Operations[id], map[*Order]float64{}
	ready := op.Ready
	if r.routed {
		ready = r.Schedule.Slots[id].Clock.Ready
	}
	first, _ := r.OperationsOn(op.Machine)
	for before := id - 1; before >= first && !r.IsUnlimited(op.Machine) && r.Operations[before].span.End > ready; before-- {
		order := r.OrderOf(before)
		if _, seen := taken[order]; !seen {
			orders = append(orders, order)
		}
		taken[order] += r.Operations[before].Duration
	}
	slices.Reverse(orders)
	slices.SortStableFunc(orders, func(a, b *Order) int { return cmp.Compare(taken[b], taken[a]) })
	return orders
}

// IsBeyondReach reports whether a broken promise is sure to be so in any plan: the order is late
// even if each operation has the machine that ends it soonest to itself, with no changeover.
func (r *Result) IsBeyondReach(o *Order) bool {
	p := r.unheld
	if !o.Broken() || p.Times != solver.Fixed { // other times may be shorter further back
		return false
	}
	done := 0.0
	for _, id := range o.Operations {
		i := r.Operations[id].Job
		job, soonest := p.Jobs[i], math.Inf(1)
		job.ReadyAt = max(job.ReadyAt, done)
		for machine := range max(1, len(p.Machines)) {
			if r.mayRun(i, machine) {
				soonest = min(soonest, completionAlone(p, job, machine))
			}
		}
		done = soonest
	}
	return !math.IsInf(done, 1) && overrun(p.Jobs[r.Operations[o.Last()].Job].Promise.End, done) > 0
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

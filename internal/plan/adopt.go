package plan

import (
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// adopt makes the solver's schedule the result's: its operations, its orders, and their clock times.
func (r *Result) adopt(schedule *solver.Schedule) error {
	slots := schedule.Slots
	r.Schedule, r.Operations, r.Orders = schedule, make([]Operation, len(slots)), make([]Order, len(slots))
	for i := range slots {
		r.Operations[i] = r.newOperation(slots, i, OrderID(i))
		r.Orders[i] = r.newOrder(&slots[i], []OperationID{OperationID(i)})
	}
	r.finish = 0
	for id := range r.Orders {
		r.finish = max(r.finish, r.Orders[id].Completion)
	}
	if r.Input.Calendar == nil {
		return nil
	}
	return r.setClocks()
}

func (r *Result) newOperation(slots []solver.Slot, i int, order OrderID) Operation {
	slot := &slots[i]
	op := Operation{
		Order: order, Key: r.keys[slot.Job], Job: slot.Job, Machine: slot.Machine, Position: slot.Position,
		Ready: r.Problem.Jobs[slot.Job].ReadyAt, Changeover: slot.Changeover, Duration: slot.Time, Start: slot.Start, End: slot.Completion,
	}
	switch {
	case slot.Position > 1:
		op.Free = slots[i-1].Completion
	case len(r.Problem.Machines) > 0:
		op.Free = max(0, r.Problem.Machines[slot.Machine].AvailableFrom)
	}
	return op
}

// newOrder takes an order's window and cost from the slot of its last operation.
func (r *Result) newOrder(last *solver.Slot, operations []OperationID) Order {
	job := &r.Problem.Jobs[last.Job]
	o := Order{
		Name: job.Name, Operations: operations, Completion: last.Completion, Window: solver.Window{Start: last.WindowStart, End: last.WindowEnd},
		Earliness: last.Earliness(), Tardiness: last.Tardiness(), Cost: last.Cost, Chance: last.OnTimeChance, Reason: last.Reason, Tied: last.Tied,
		EarlyRate: last.EarlyRate, LateRate: last.LateRate, Importance: last.Importance,
	}
	switch promise, had := r.promiseBefore(last.Job); {
	case job.Promise != nil:
		const unseen = 0.005 // chances are shown in whole per cent
		o.Given, o.stale = new(promise), r.Input.IsStale(promise)
		o.atRisk = r.Problem.Variation > 0 && !o.Late() && o.Chance < r.wantedChance(o.LateRate)-unseen
	case had:
		o.released = new(promise)
	}
	return o
}

// promiseBefore returns the promise that a job had before this plan, even if the what-if releases it.
func (r *Result) promiseBefore(job int) (promise Promise, had bool) {
	if job < len(r.Input.Problem.Jobs) {
		promise, had = r.Input.Promises[job]
		return promise, had
	}
	added := slices.IndexFunc(r.WhatIf.Added, func(e Enquiry) bool { return e.Name == r.Problem.Jobs[job].Name })
	if kept := r.WhatIf.Added[added].Promise; kept != nil {
		return *kept, true
	}
	return Promise{}, false
}

// wantedChance is the target or, with none, the chance that the costs would give a new window.
func (r *Result) wantedChance(lateRate float64) float64 {
	const evens = 0.5
	switch p := r.Problem; {
	case p.OnTimeTarget > 0:
		return p.OnTimeTarget
	case lateRate > 0:
		return max(evens, 1-p.WindowSizeCost/lateRate)
	default:
		return evens
	}
}

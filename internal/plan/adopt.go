package plan

import (
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// adopt makes the solver's schedule the result's: its operations, its orders, and their clock times.
func (r *Result) adopt(schedule *solver.Schedule) error {
	slots := schedule.Slots
	r.Schedule, r.Operations, r.Orders = schedule, make([]Operation, len(slots)), make([]Order, 0, len(slots))
	ids := make([]OperationID, len(slots)) // by job
	for i := range slots {
		r.Operations[i], ids[slots[i].Job] = r.newOperation(slots, i), OperationID(i)
	}
	jobs := r.Problem.Jobs
	for i := range slots {
		last := slots[i].Job
		if last+1 < len(jobs) && jobs[last+1].Continues {
			continue
		}
		first := last
		for jobs[first].Continues {
			first--
		}
		route := ids[first : last+1 : last+1]
		for step, id := range route {
			r.Operations[id].Order, r.Operations[id].Step = OrderID(len(r.Orders)), step
		}
		r.Orders = append(r.Orders, r.newOrder(&slots[i], route))
	}
	r.finish, r.elapsed = 0, 0
	for i := range slots {
		r.finish = max(r.finish, slots[i].Completion)
		if r.routed {
			r.elapsed = max(r.elapsed, slots[i].Clock.Completion)
		}
	}
	r.compareWithKept()
	if r.Input.Calendar == nil {
		return nil
	}
	return r.setClocks()
}

func (r *Result) newOperation(slots []solver.Slot, i int) Operation {
	slot := &slots[i]
	job := &r.Problem.Jobs[slot.Job]
	op := Operation{
		Label: job.Operation, Key: r.keys[slot.Job], Job: slot.Job, Machine: slot.Machine, Position: slot.Position, Started: job.Started != 0,
		Held: job.Held != 0 && job.Pin == 0 && r.Problem != r.unheld, Changeover: slot.Changeover, Duration: slot.Time, Start: slot.Start, End: slot.Completion, WaitAfter: job.WaitAfter,
	}
	if r.routed {
		r.setRoutedTimes(&op, slot)
		return op
	}
	if !op.Started {
		op.Ready = job.ReadyAt
	}
	switch {
	case slot.Position > 1:
		op.Free = slots[i-1].Completion
	case len(r.Problem.Machines) > 0:
		op.Free = max(0, r.Problem.Machines[slot.Machine].AvailableFrom)
	}
	op.span = solver.Window{Start: op.Start, End: op.End}
	op.idle = max(0, Difference(op.Start, op.Free+op.Changeover))
	return op
}

// newOrder takes an order's window and cost from the slot of its last operation.
func (r *Result) newOrder(last *solver.Slot, operations []OperationID) Order {
	job := &r.Problem.Jobs[last.Job]
	o := Order{
		Name: job.Name, Operations: operations, Completion: last.Completion, Window: solver.Window{Start: last.WindowStart, End: last.WindowEnd},
		Earliness: last.Earliness(), Tardiness: last.Tardiness(), Cost: last.Cost, Chance: last.OnTimeChance, Reason: last.Reason, Tied: last.Tied,
		EarlyRate: last.EarlyRate, LateRate: last.LateRate, Importance: last.Importance, comesFirst: slices.Contains(r.first, last.Job),
	}
	switch promise, had := r.promiseBefore(last.Job); {
	case job.Promise != nil:
		o.Given, o.stale = new(promise), r.Input.IsStale(promise)
		o.offered = !promise.Kept && r.enquiryOf(last.Job) != nil
	case had:
		o.released = new(promise)
	}
	if r.routed {
		r.setRoutedOutcome(&o, last.Clock)
	}
	const unseen = 0.005 // chances are shown in whole per cent
	o.atRisk = !o.IsNew() && r.Problem.Variation > 0 && !o.Late() && o.Chance < r.wantedChance(o.LateRate)-unseen
	return o
}

// promiseBefore returns the promise that a job had before this plan, even if the what-if releases it.
func (r *Result) promiseBefore(job int) (promise Promise, had bool) {
	switch enquiry := r.enquiryOf(job); {
	case enquiry == nil:
		promise, had = r.Input.Promises[job]
	case enquiry.Promise != nil:
		promise, had = *enquiry.Promise, true
	}
	return promise, had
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

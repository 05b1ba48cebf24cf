// Package morning says how far the kept plan expected each machine to be by the start, and turns the planner's word on that into marks.
package morning

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/precedence"
)

// State is how far an operation is.
type State int

// The states.
const (
	ToDo State = iota
	Running
	Finished
)

// Entry is an operation of the kept plan that is still to be planned.
type Entry struct {
	Operation *facts.Operation
	Kept      facts.KeptOperation
	// Expected is how far the kept plan had it by now. If its order's progress has been reported since, it is what the workbook says.
	Expected State
	State    State // the planner's word, which begins as Expected

	isReported bool // its order's progress, since the plan was kept
}

// Queues holds each machine's entries in their kept order.
type Queues [][]Entry

// QueuesOf returns nil if the input follows no kept plan.
func QueuesOf(in *facts.Input) Queues {
	if !in.FollowsKept() {
		return nil
	}
	queues, listed, reported, now := make(Queues, len(in.Machines)), in.ByKey(), in.ReportedOrders(), in.Calendar.Start
	for _, was := range in.Kept.Operations {
		op, machine := listed[was.Key], in.MachineFor(was.Machine)
		if op == nil || machine < 0 {
			continue
		}
		state, isReported := ToDo, reported[op.Order.NameKey()]
		switch isDue := !isReported && was.Start.Before(now); {
		case isDue && !was.Finish.After(now):
			state = Finished
		case isDue, op.Started != 0:
			state = Running
		}
		queues[machine] = append(queues[machine], Entry{op, was, state, state, isReported})
	}
	if in.HasLinks() {
		queues.holdBack(in)
	}
	return queues
}

// holdBack expects nothing of work that waits for an order which is reported to be behind.
func (queues Queues) holdBack(in *facts.Input) {
	entries := map[*facts.Operation]*Entry{}
	for _, queue := range queues {
		for turn := range queue {
			entries[queue[turn].Operation] = &queue[turn]
		}
	}
	isOpen := func(op *facts.Operation) bool { return entries[op] != nil && entries[op].Expected != Finished }
	inTurn, _ := precedence.Sort(in.Operations(), (*facts.Operation).Awaited)
	for _, op := range inTurn {
		if e := entries[op]; e != nil && op.Started == 0 && slices.ContainsFunc(op.Awaited(), isOpen) {
			e.Expected, e.State = ToDo, ToDo
		}
	}
}

// MustAsk reports whether the start has moved on, and the workbook says nothing of what has been done since.
func MustAsk(in *facts.Input) bool {
	return schema.ProgressSheet.In(in.Version) && in.FollowsKept() && in.KeptAgo() > time.Hour &&
		len(in.ReportedOrders()) == 0 && len(QueuesOf(in).Events(in).Marks) > 0
}

// Events returns the marks for what the queues say and the input does not. Each order's come in sequence.
func (queues Queues) Events(in *facts.Input) (events whatif.Events) {
	marks := map[*facts.Operation]whatif.Mark{}
	for machine, queue := range queues {
		for _, e := range queue {
			// A time left on the list is taken for today's, so one that has not been touched needs its date.
			isOutOfDate := e.Operation.IsMeasured() && e.Operation.AsOf.IsZero() && !e.isReported && in.KeptAgo() > 0
			if e.State == ToDo || e.State == Running && e.Operation.Started != 0 && !isOutOfDate {
				continue
			}
			mark := whatif.MarkFor(e.Operation)
			mark.InCheck, mark.Finished, mark.Machine = true, e.State == Finished, in.MachineName(machine)
			// The kept plan's times are the best guess for what went to plan, and no guess at all for the rest.
			switch {
			case e.State != e.Expected && e.State == Running:
				mark.At = in.Calendar.Start
			case e.State != e.Expected:
			case mark.Finished:
				mark.At = e.Kept.Finish
			case isOutOfDate:
				mark.TimeLeft, mark.AsOf = new(in.TimeOn(e.Operation, machine)), e.Kept.Start
			default:
				mark.At = e.Kept.Start
			}
			marks[e.Operation] = mark
		}
	}
	for _, op := range in.Operations() {
		if mark, isMarked := marks[op]; isMarked {
			events.Marks = append(events.Marks, mark)
		}
	}
	return events
}

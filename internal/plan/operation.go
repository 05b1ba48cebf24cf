package plan

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/solver"
)

// OperationID is an index into [Timetable.Operations]. It means nothing in another plan: there, use a [facts.Key].
type OperationID int

// NoOperation stands for none.
const NoOperation OperationID = -1

// Operation is what a machine runs. Its moments are the shop's working time, and Changeover and Duration its machine's.
type Operation struct {
	Facts    *facts.Operation
	Order    OrderID
	Step     int    // its index in the order's Operations
	Label    string // empty if the list gives none
	Key      facts.Key
	Job      int       // its index in Problem.Jobs
	WaitsFor []OrderID // none once it has started

	Machine  int
	Position int  // on its machine, from 1
	Started  bool // it is under way, and so stays first on its machine
	Held     bool // it keeps the machine and the turn that the kept plan gave it

	Ready      float64 // when it may start
	Free       float64 // when its machine is done with what precedes it
	Changeover float64 // the time just before Start
	Duration   float64
	Start, End float64
	WaitAfter  float64        // time on the clock before the order goes on, or is complete
	At         OperationClock // zero if there are no clock times

	Elapsed problem.Span // its moments in elapsed time
	idle    float64
}

// OperationClock is an operation's moments as clock times. Changeover is when that begins, and is Start if there is none.
type OperationClock struct {
	Ready, Free, Changeover, Start, End time.Time
}

func (t *Timetable) newOperation(listed *facts.Operation, slot *solver.Slot, span problem.Span) Operation {
	job, clock := &t.Problem.Jobs[slot.Job], t.Time
	op := Operation{
		Facts: listed, Step: listed.Step, Label: listed.Label, Key: listed.Key, Job: slot.Job,
		Machine: slot.Machine, Position: slot.Position, Started: job.Started != 0, Held: job.Held != 0 && job.Pin == 0,
		Ready: clock.WorkBy(span.Ready), Free: clock.WorkBy(span.Free), Changeover: slot.Changeover, Duration: slot.Time,
		Start: slot.Start, End: slot.Completion, WaitAfter: job.WaitAfter, Elapsed: span,
		At: OperationClock{clock.At(span.Ready), clock.At(span.Free), clock.At(span.Changeover), clock.At(span.Start), clock.At(span.End)},
	}
	if span.End != span.Completion {
		op.End = clock.WorkBy(span.End)
	}
	const rounding = 0.5 // seconds
	if idle := t.Hours[op.Machine].Between(span.Free, span.Start) - op.Changeover; clock.Seconds(idle) > rounding {
		op.idle = idle
	}
	return op
}

// ListedTime returns what the list says that the operation still takes on its machine.
func (op *Operation) ListedTime() float64 { return op.Duration * cmp.Or(op.Facts.Pace, 1) }

// Wait returns how long the machine stands idle before the operation.
func (op *Operation) Wait() float64 { return op.idle }

// Before returns the operation that precedes one in its order, or [NoOperation].
func (t *Timetable) Before(id OperationID) OperationID { return t.stepFrom(id, -1) }

// After returns the operation that follows one in its order, or [NoOperation].
func (t *Timetable) After(id OperationID) OperationID { return t.stepFrom(id, 1) }

func (t *Timetable) stepFrom(id OperationID, by int) OperationID {
	if route, step := t.OrderOf(id).Operations, t.Operations[id].Step+by; step >= 0 && step < len(route) {
		return route[step]
	}
	return NoOperation
}

// HasOperations reports whether some order has several operations, or the list names any.
func (t *Timetable) HasOperations() bool {
	return len(t.Orders) < len(t.Operations) || t.AnyJob(func(job *solver.Job) bool { return job.Operation != "" })
}

// HasStarted reports whether any work is under way.
func (t *Timetable) HasStarted() bool {
	return t.AnyJob(func(job *solver.Job) bool { return job.Started != 0 })
}

// LabelOf returns an operation's label or, if it has none and its order has several, its place among them.
func (t *Timetable) LabelOf(id OperationID) string { return t.Operations[id].Facts.ShownLabel() }

// NameOf names an operation within a sentence.
func (t *Timetable) NameOf(id OperationID) string { return t.Operations[id].Facts.Name() }

// Job returns what the solver was told of an operation: its family and its limits.
func (t *Timetable) Job(id OperationID) *solver.Job { return &t.Problem.Jobs[t.Operations[id].Job] }

// IsPinned reports whether the workbook or the what-if pins an operation.
func (t *Timetable) IsPinned(id OperationID) bool { return t.Job(id).Pin != 0 }

// EndsOrder reports whether an operation is its order's last, on which the order's cost and misses are shown.
func (t *Timetable) EndsOrder(id OperationID) bool { return t.OrderOf(id).Last() == id }

// Find returns the operation with this key, or [NoOperation].
func (t *Timetable) Find(key facts.Key) OperationID {
	return OperationID(slices.IndexFunc(t.Operations, func(op Operation) bool { return op.Key == key }))
}

// OperationsWhere returns the operations that pass a test.
func (t *Timetable) OperationsWhere(test func(OperationID) bool) (ids []OperationID) {
	for id := range OperationID(len(t.Operations)) {
		if test(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

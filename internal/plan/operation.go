package plan

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/solver"
)

// OperationID is an index into [Result.Operations]. It means nothing in another result: there, use an [OperationKey].
type OperationID int

// NoOperation stands for none.
const NoOperation OperationID = -1

// OperationKey is what an operation is known by from one reading of the workbook to the next.
type OperationKey struct{ order, label string }

// KeyOf returns the key of an order's operation, however the two are spelled.
func KeyOf(order, label string) OperationKey { return OperationKey{NameKey(order), NameKey(label)} }

// Operation is what a machine runs. Its numbers are working time.
type Operation struct {
	Order OrderID
	Label string // empty if the list gives none
	Key   OperationKey
	Job   int // its index in Problem.Jobs

	Machine  int
	Position int // on its machine, from 1

	Ready      float64 // when it may start
	Free       float64 // when its machine is done with what precedes it
	Changeover float64 // the time just before Start
	Duration   float64
	Start, End float64
	At         OperationClock // zero if there are no clock times

	// heldOver marks one that takes no time and becomes ready during a break. It is done when work resumes.
	heldOver bool
}

// OperationClock is an operation's moments as clock times. Changeover is when that begins, and is Start if there is none.
type OperationClock struct {
	Ready, Free, Changeover, Start, End time.Time
}

// Wait returns how long the machine stands idle before the operation.
func (op *Operation) Wait() float64 { return max(0, Difference(op.Start, op.Free+op.Changeover)) }

// Job returns what the solver was told of an operation: its family and its limits.
func (r *Result) Job(id OperationID) *solver.Job { return &r.Problem.Jobs[r.Operations[id].Job] }

// IsPinned reports whether the workbook or the what-if pins an operation.
func (r *Result) IsPinned(id OperationID) bool { return r.Job(id).Pin != 0 }

// EndsOrder reports whether an operation is its order's last, on which the order's cost and misses are shown.
func (r *Result) EndsOrder(id OperationID) bool { return r.OrderOf(id).Last() == id }

// Find returns the operation with this key, or [NoOperation].
func (r *Result) Find(key OperationKey) OperationID {
	return OperationID(slices.IndexFunc(r.Operations, func(op Operation) bool { return op.Key == key }))
}

// OperationsWhere returns the operations that pass a test.
func (r *Result) OperationsWhere(test func(OperationID) bool) (ids []OperationID) {
	for id := range OperationID(len(r.Operations)) {
		if test(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

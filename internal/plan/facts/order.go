package facts

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/solver"
)

// Order is what is promised and priced.
type Order struct {
	Name       string
	Operations []*Operation // those that are left, in sequence; there is at least one
	Promise    *Promise     // nil if it is to be quoted one
	// IsPart leaves it unpromised and unpriced, unless it has a Promise. PartOf names its assembly.
	IsPart bool
	PartOf string
	// Each of these is nil for the usual.
	Importance, EarlyCost, LateCost *float64

	// The rest comes from a what-if or the kept plan.
	Released   *Promise // the promise that is set aside
	ComesFirst bool     // meeting its promise comes before all costs
	RowGone    bool     // its promise or its costs are the kept plan's, as the row that had them has left the list
	IsEnquiry  bool     // it is not on the list
}

// SetOperations gives an order its operations, and those their keys.
func (o *Order) SetOperations(operations []*Operation) {
	o.Operations = operations
	for step, op := range slices.Backward(operations) {
		op.Order, op.Step, op.Key = o, step, KeyOf(o.Name, op.Label)
		if next := slices.IndexFunc(operations[step+1:], op.isNamesake); next >= 0 {
			op.Key.repeat = operations[step+1+next].Key.repeat + 1
		}
	}
}

// Last returns the operation that completes the order.
func (o *Order) Last() *Operation { return o.Operations[len(o.Operations)-1] }

// NameKey returns the [spelling.Key] of the order's name.
func (o *Order) NameKey() string { return o.Operations[0].Key.order }

// Promise is a window that was agreed before this plan.
type Promise struct {
	// From and By are the clock times as given. From is zero for a due date.
	// A day with no time under Promised by is the midnight that ends it.
	From, By time.Time
	Window   solver.Window // in working time, if By is zero
	Kept     bool          // it is on the Promises sheet, and not on Jobs
	KeptAs   string        // the order's name there
	Place    fault.Place
}

// IsStale reports whether a kept promise ended so long before the start that its order number may have been used again.
func (in *Input) IsStale(promise *Promise) bool {
	const longOverdue = 30 * calendar.Day
	return promise.Kept && in.Calendar != nil && in.Calendar.Start.Sub(promise.By) > longOverdue
}

// NewPromise is a window that a plan gives an order, in clock times.
type NewPromise struct {
	Job      string
	From, By time.Time // From is zero for a due date
}

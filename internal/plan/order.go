package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// OrderID is an index into [Result.Orders].
type OrderID int

// Order is what is promised and priced. Its numbers are working time.
type Order struct {
	Name       string
	Operations []OperationID // in sequence; there is at least one
	Given      *Promise      // the promise that it had before this plan; nil if it is new

	Completion           float64
	Window               solver.Window
	Earliness, Tardiness float64
	At                   OrderClock // zero if there are no clock times

	Cost float64
	// EarlyRate and LateRate are the order's own or its position's, before Importance.
	EarlyRate, LateRate, Importance float64
	Chance                          float64 // of completing by the window's end
	Reason                          solver.Reason
	Tied                            bool // other windows would cost the same

	atRisk, stale, offered bool
	couldBeMet, comesFirst bool
	released               *Promise // the promise that the what-if sets aside

	// In a routed plan only.
	elapsed solver.Window // Window, on the clock
	overdue float64       // the seconds on the clock by which it is late
	mayWait bool          // finished goods wait for their window at no cost
}

// OrderClock is an order's moments as clock times.
type OrderClock struct {
	Completion, WindowStart, WindowEnd time.Time
	// LastMoment is WindowEnd for showing: a whole day ends at 23:59:59, as midnight would read as the day after.
	LastMoment time.Time
}

// Last returns the operation that completes the order.
func (o *Order) Last() OperationID { return o.Operations[len(o.Operations)-1] }

// IsNew reports whether the order gets its window from this plan.
func (o *Order) IsNew() bool { return o.Given == nil }

// Late reports whether the order completes after its window. In a routed
// plan it can do so with no Tardiness, if the shop is closed in between.
func (o *Order) Late() bool { return o.Tardiness > 0 || o.overdue > 0 }

// LaterThan reports whether the order misses its window by more than another does.
func (o *Order) LaterThan(other *Order) bool {
	return Difference(o.Tardiness, other.Tardiness) > 0 || o.mayWait == other.mayWait && o.overdue > other.overdue+1 || o.Late() && !other.Late()
}

// Early reports whether the order completes before its window, in a plan where that counts. In a routed plan it does not.
func (o *Order) Early() bool { return o.Earliness > 0 && !o.mayWait }

// OnTime reports whether the order is neither early nor late.
func (o *Order) OnTime() bool { return !o.Early() && !o.Late() }

// Broken reports whether the order misses a promise that was given.
func (o *Order) Broken() bool { return !o.IsNew() && o.Late() }

// AtRisk reports whether a given promise holds at planned times, but with less than its wanted chance.
func (o *Order) AtRisk() bool { return o.atRisk }

// Stale reports whether the order is held to a kept promise that may be an earlier order's.
func (o *Order) Stale() bool { return o.stale }

// HasKeptPromise reports whether the order's promise is on the Promises sheet, and so can be released.
func (o *Order) HasKeptPromise() bool { return !o.IsNew() && o.Given.Kept }

// IsOffered reports whether the order is an enquiry that is planned for a date, which is yet to be kept.
func (o *Order) IsOffered() bool { return o.offered }

// getsPromise reports whether this plan promises the order. "Due at once" is not a promise.
func (o *Order) getsPromise() bool { return o.IsNew() && o.Reason != solver.LateIsCheaper }

// OrderOf returns the order that an operation belongs to.
func (r *Result) OrderOf(id OperationID) *Order { return &r.Orders[r.Operations[id].Order] }

// OrderNamed returns the order with this name, or nil.
func (r *Result) OrderNamed(name string) *Order {
	if id := spelling.Index(name, len(r.Orders), func(id int) string { return r.Orders[id].Name }); id >= 0 {
		return &r.Orders[id]
	}
	return nil
}

// OrdersWhere returns the orders that pass a test, such as [Order.AtRisk].
func (r *Result) OrdersWhere(test func(*Order) bool) (orders []*Order) {
	for id := range r.Orders {
		if test(&r.Orders[id]) {
			orders = append(orders, &r.Orders[id])
		}
	}
	return orders
}

// HasPromises reports whether any order had a promise before this plan.
func (r *Result) HasPromises() bool {
	return r.AnyJob(func(job *solver.Job) bool { return job.Promise != nil })
}

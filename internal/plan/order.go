package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// OrderID is an index into [Timetable.Orders].
type OrderID int

// Order is what is promised and priced. Its numbers are working time.
type Order struct {
	Facts      *facts.Order
	Name       string
	Operations []OperationID  // in sequence; there is at least one
	NeededBy   []OperationID  // the other orders' operations that wait for it
	Given      *facts.Promise // the promise that it had before this plan; nil if it is new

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

	// CouldBeMet is whether a promise that the plan breaks would hold if its order went first, behind only started work.
	CouldBeMet bool

	atRisk, stale bool
	overdue       float64 // the seconds on the clock by which it is late
	mayWait       bool    // finished goods wait for their window at no cost
}

// OrderClock is an order's moments as clock times.
type OrderClock struct {
	Completion, WindowStart, WindowEnd time.Time
	// LastMoment is WindowEnd for showing: a whole day ends at 23:59:59, as midnight would read as the day after.
	LastMoment time.Time
	// KeepFrom and KeepBy are a new window as the Promises sheet gets it.
	KeepFrom, KeepBy time.Time
}

// addOrder takes an order's window and cost from the slot of its last operation.
func (t *Timetable) addOrder(listed *facts.Order, last *solver.Slot, route []OperationID) {
	for _, id := range route {
		t.Operations[id].Order = OrderID(len(t.Orders))
	}
	o := Order{
		Facts: listed, Name: listed.Name, Operations: route, Given: listed.Promise,
		Completion: last.Completion, Window: solver.Window{Start: last.WindowStart, End: last.WindowEnd},
		Earliness: last.Earliness(), Tardiness: last.Tardiness(), Cost: last.Cost, Chance: last.OnTimeChance, Reason: last.Reason, Tied: last.Tied,
		EarlyRate: last.EarlyRate, LateRate: last.LateRate, Importance: last.Importance, mayWait: t.routed,
	}
	o.overdue = t.Operations[o.Last()].Elapsed.Overdue
	if !o.IsNew() {
		const unseen = 0.005 // chances are shown in whole per cent
		o.atRisk = t.Problem.Variation > 0 && !o.Late() && o.Chance < t.wantedChance(o.LateRate)-unseen
		o.stale = t.Planned.IsStale(o.Given)
	}
	t.Orders = append(t.Orders, o)
}

// wantedChance is the target or, with none, the chance that the costs would give a new window.
func (t *Timetable) wantedChance(lateRate float64) float64 {
	const evens = 0.5
	switch p := t.Problem; {
	case p.OnTimeTarget > 0:
		return p.OnTimeTarget
	case lateRate > 0:
		return max(evens, 1-p.WindowSizeCost/lateRate)
	default:
		return evens
	}
}

// Last returns the operation that completes the order.
func (o *Order) Last() OperationID { return o.Operations[len(o.Operations)-1] }

// IsNew reports whether the order had no promise before this plan.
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

// OnTime reports whether the order has a window, and is neither early nor late.
func (o *Order) OnTime() bool { return o.IsPriced() && !o.Early() && !o.Late() }

// Broken reports whether the order misses a promise that was given.
func (o *Order) Broken() bool { return !o.IsNew() && o.Late() }

// AtRisk reports whether a given promise holds at planned times, but with less than its wanted chance.
func (o *Order) AtRisk() bool { return o.atRisk }

// Stale reports whether the order is held to a kept promise that may be an earlier order's.
func (o *Order) Stale() bool { return o.stale }

// HasKeptPromise reports whether the order's promise is on the Promises sheet, and so can be released.
func (o *Order) HasKeptPromise() bool { return !o.IsNew() && o.Given.Kept }

// IsOffered reports whether the order is an enquiry that is planned for a date, which is yet to be kept.
func (o *Order) IsOffered() bool { return o.Facts.IsEnquiry && !o.IsNew() && !o.Given.Kept }

// GetsPromise reports whether this plan promises the order. "Due at once" is not a promise.
func (o *Order) GetsPromise() bool {
	return o.IsQuoted() && o.Reason != solver.LateIsCheaper
}

// IsPart reports whether the order has no window and no cost, as it counts only through its assembly.
func (o *Order) IsPart() bool { return o.Reason == solver.PartOfAnother }

// IsQuoted reports whether the order gets its window from this plan.
func (o *Order) IsQuoted() bool { return o.IsNew() && o.IsPriced() }

// IsPriced is the opposite of [Order.IsPart].
func (o *Order) IsPriced() bool { return !o.IsPart() }

// OrderOf returns the order that an operation belongs to.
func (t *Timetable) OrderOf(id OperationID) *Order { return &t.Orders[t.Operations[id].Order] }

// OrderNamed returns the order with this name, or nil.
func (t *Timetable) OrderNamed(name string) *Order {
	if id := spelling.Index(name, len(t.Orders), func(id int) string { return t.Orders[id].Name }); id >= 0 {
		return &t.Orders[id]
	}
	return nil
}

// OrdersWhere returns the orders that pass a test, such as [Order.AtRisk].
func (t *Timetable) OrdersWhere(test func(*Order) bool) (orders []*Order) {
	for id := range t.Orders {
		if test(&t.Orders[id]) {
			orders = append(orders, &t.Orders[id])
		}
	}
	return orders
}

// HasPromises reports whether any order had a promise before this plan.
func (t *Timetable) HasPromises() bool {
	return t.AnyJob(func(job *solver.Job) bool { return job.Promise != nil })
}

// ComesFirst reports whether meeting the order's promise comes before all costs.
func (o *Order) ComesFirst() bool { return o.Facts.ComesFirst }

// GivenUp reports whether the plan breaks a kept promise that it could have met.
func (o *Order) GivenUp() bool { return o.CouldBeMet && o.HasKeptPromise() && !o.ComesFirst() }

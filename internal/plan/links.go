package plan

import "github.com/duewindow/duewindow/internal/precedence"

// link tells operations and orders of each other. ids go by job.
func (t *Timetable) link(ids []OperationID) {
	for id := range OperationID(len(t.Operations)) {
		for _, last := range t.Job(id).WaitsFor {
			if op, awaited := &t.Operations[id], t.Operations[ids[last]].Order; !op.Started {
				op.WaitsFor, t.Orders[awaited].NeededBy = append(op.WaitsFor, awaited), append(t.Orders[awaited].NeededBy, id)
			}
		}
	}
}

// HasWindow reports whether an operation's row shows a window: it ends an order that is not merely a part.
func (t *Timetable) HasWindow(id OperationID) bool {
	return t.EndsOrder(id) && t.OrderOf(id).IsPriced()
}

// PricedOrders returns how many orders have a window.
func (t *Timetable) PricedOrders() int { return len(t.OrdersWhere((*Order).IsPriced)) }

// PartsOf returns the orders that one waits for, and those that they wait for.
func (t *Timetable) PartsOf(order OrderID) []OrderID {
	return precedence.Reach(order, func(order OrderID) (awaited []OrderID) {
		for _, id := range t.Orders[order].Operations {
			awaited = append(awaited, t.Operations[id].WaitsFor...)
		}
		return awaited
	})
}

// HeldUpBy returns the order whose completion an operation becomes ready at, or nil.
func (t *Timetable) HeldUpBy(id OperationID) *Order {
	op := &t.Operations[id]
	for _, awaited := range op.WaitsFor {
		if order := &t.Orders[awaited]; Difference(op.Elapsed.Ready, t.Operations[order.Last()].Elapsed.Completion) <= 0 {
			return order
		}
	}
	return nil
}

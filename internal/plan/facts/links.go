package facts

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
)

// Link says that an operation cannot start until another order is complete.
type Link struct {
	Order *Order // nil once it has finished, though its last wait may still be running
	Key   string // the [spelling.Key] of that order's name
	Place fault.Place
	// IsPart marks a link that is written on the part. It passes to the next operation when its own finishes.
	IsPart bool
}

// AwaitedOrders returns the unfinished orders that the operation is linked to.
func (op *Operation) AwaitedOrders() (orders []*Order) {
	for _, link := range op.Links {
		if link.Order != nil {
			orders = append(orders, link.Order)
		}
	}
	return orders
}

// AwaitedNames returns their names.
func (op *Operation) AwaitedNames() (names []string) {
	for _, order := range op.AwaitedOrders() {
		names = append(names, order.Name)
	}
	return names
}

// Awaited returns what must be over before the operation starts: the one before it and,
// unless it has started all the same, the last of each order that it is linked to.
func (op *Operation) Awaited() (operations []*Operation) {
	if before := op.Before(); before != nil {
		operations = append(operations, before)
	}
	for _, order := range op.AwaitedOrders() {
		if op.Started == 0 {
			operations = append(operations, order.Last())
		}
	}
	return operations
}

// HasLinks reports whether an order waits for another, or is a part.
func (in *Input) HasLinks() bool {
	return in.Any(func(op *Operation) bool { return op.Order.IsPart || op.AwaitedOrders() != nil })
}

// relink points the links at the orders that take the place of theirs, or with nil marks them as met.
func (in *Input) relink(successor func(*Order) *Order) {
	for _, op := range in.Operations() {
		op.Links = slices.Clone(op.Links)
		for i := range op.Links {
			op.Links[i].Order = successor(op.Links[i].Order)
		}
	}
}

// DropFinishedOrders takes out those with no operation left. Links to them are met, and their parts are orders like any other.
func (in *Input) DropFinishedOrders() {
	finished := map[string]bool{}
	in.Orders = slices.DeleteFunc(in.Orders, func(o *Order) bool {
		finished[o.Name] = len(o.Operations) == 0
		return finished[o.Name]
	})
	for _, order := range in.Orders {
		if finished[order.PartOf] {
			order.IsPart, order.PartOf = false, ""
		}
	}
	in.relink(func(o *Order) *Order {
		if o == nil || finished[o.Name] {
			return nil
		}
		return o
	})
}

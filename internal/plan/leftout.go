package plan

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// LeftOut is an order that is on the list and not in the plan, as some of its rows are at fault.
type LeftOut struct {
	Name   string // empty if the row has none
	Rows   []int  // all of them, sound or odd
	Faults []fault.Fault
}

// OddRows returns the rows that are at fault.
func (o LeftOut) OddRows() (rows []int) {
	for _, f := range o.Faults {
		rows = append(rows, f.Place.Row)
	}
	return slices.Compact(rows)
}

// forget drops orders of which today's list says nothing sure, so that they count neither as finished nor as work done.
func (k *KeptPlan) forget(orders []LeftOut) {
	gone := map[string]bool{}
	for _, order := range orders {
		gone[spelling.Key(order.Name)] = true
	}
	k.Operations = slices.DeleteFunc(k.Operations, func(op KeptOperation) bool { return gone[spelling.Key(op.Order)] })
	k.Orders = slices.DeleteFunc(k.Orders, func(order KeptOrder) bool { return gone[spelling.Key(order.Name)] })
}

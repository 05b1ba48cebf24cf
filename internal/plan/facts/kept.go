package facts

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// KeptPlan is the plan that Keep promises last stored. The planner may have deleted any of its rows.
type KeptPlan struct {
	Start      time.Time       // of that plan; zero if the sheet no longer says
	Operations []KeptOperation // each machine's in running order
	Orders     []KeptOrder
	Machines   []KeptMachine // those with changeovers
	// Fingerprint stands for what the plan was made from, and for the plan itself.
	Fingerprint string
}

// KeptOperation is an operation as the kept plan had it.
type KeptOperation struct {
	Key           Key
	Order, Label  string
	Machine       string // empty if the shop names none
	Position      int    // on its machine, from 1
	Start, Finish time.Time
	Started       bool
	Work          float64 // the hours that it still took on that machine at a pace of 100%, with no changeover

	Family    string
	WaitAfter float64 // in hours
	// ChangeoverFrom is zero if it needed none, and WaitsUntil is as in [Operation].
	ChangeoverFrom, WaitsUntil time.Time
	// WaitsFor names the orders whose last waits it must sit out, as their rows and links may be gone by then.
	WaitsFor []string
}

// KeptMachine is how a machine was set up at the kept plan's start.
type KeptMachine struct {
	Name          string
	Holds, Listed string    // the family that it held, and the one that the Machines sheet gave
	ChangingUntil time.Time `json:",omitzero"`
}

// KeptOrder is how an order stood in the kept plan.
type KeptOrder struct {
	Name         string
	PromisedBy   time.Time // as [Promise.By]; zero if it had no promise
	Late, AtRisk bool
	ComesFirst   bool // see [Order.ComesFirst]
	// Enquiry marks one that was not on the list, and so is not finished if it is missing. It has no PromisedBy, and no Work.
	Enquiry bool

	// What the order's rows said, if it had several. Each may be zero or nil.
	DueFrom, DueBy       time.Time
	Importance, LateCost *float64
	PartOf, NeededAt     string
	RowGone              bool
	Place                fault.Place // of DueBy
}

// SetKept gives the input a kept plan whose operations have no keys yet, and are in any order. The orders must have been read.
func (in *Input) SetKept(kept *KeptPlan) {
	kept.respell(in)
	kept.forget(in.Reading.LeftOut)
	ops := kept.Operations
	slices.SortStableFunc(ops, func(a, b KeptOperation) int { return cmp.Or(a.Start.Compare(b.Start), a.Finish.Compare(b.Finish)) })
	stored := map[Key]int{}
	for i := range slices.Backward(ops) {
		key := KeyOf(ops[i].Order, ops[i].Label)
		ops[i].Key = key.WithRepeats(stored[key])
		stored[key]++
	}
	if !slices.ContainsFunc(ops, func(op KeptOperation) bool { return op.Position == 0 }) {
		slices.SortStableFunc(ops, func(a, b KeptOperation) int { return a.Position - b.Position })
	}
	in.Kept = kept
}

// AlignKept takes the operations that the list has gained to follow the kept ones with the same label. It comes after all progress is read.
func (in *Input) AlignKept() {
	if in.Kept == nil {
		return
	}
	gained, ops := map[Key]int{}, in.Kept.Operations
	for _, op := range in.Operations() {
		gained[op.Key.WithRepeats(0)]++
	}
	for i := range ops {
		gained[ops[i].Key.WithRepeats(0)]--
	}
	for i := range ops {
		ops[i].Key.repeat += max(0, gained[ops[i].Key.WithRepeats(0)])
	}
}

// respell gives the kept orders and machines today's names, where a spreadsheet has added or dropped leading zeros.
func (k *KeptPlan) respell(in *Input) {
	var orders, keptOrders, machines, keptMachines []string
	for _, order := range in.Orders {
		orders = append(orders, order.Name)
	}
	for _, order := range in.Reading.LeftOut {
		orders = append(orders, order.Name)
	}
	for _, machine := range in.Machines {
		machines = append(machines, machine.Name)
	}
	for _, op := range k.Operations {
		keptOrders, keptMachines = append(keptOrders, op.Order), append(keptMachines, op.Machine)
	}
	orderToday, machineToday := spelling.Changed(keptOrders, slices.AppendSeq(orders, maps.Keys(in.FinishedAt))), spelling.Changed(keptMachines, machines)
	for i := range k.Operations {
		op := &k.Operations[i]
		op.Order, op.Machine = cmp.Or(orderToday[op.Order], op.Order), cmp.Or(machineToday[op.Machine], op.Machine)
	}
	for i := range k.Machines {
		k.Machines[i].Name = cmp.Or(machineToday[k.Machines[i].Name], k.Machines[i].Name)
	}
	for i := range k.Orders {
		order := &k.Orders[i]
		order.Name, order.PartOf = cmp.Or(orderToday[order.Name], order.Name), cmp.Or(orderToday[order.PartOf], order.PartOf)
	}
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

// ComingFirst returns the name keys of the orders whose promises came first in the kept plan, which may be nil.
func (k *KeptPlan) ComingFirst() map[string]bool {
	if k == nil {
		return nil
	}
	first := map[string]bool{}
	for _, order := range k.Orders {
		if order.ComesFirst {
			first[spelling.Key(order.Name)] = true
		}
	}
	return first
}

// KeptPlace is where the kept plan had one of today's operations.
type KeptPlace struct {
	KeptOperation
	MachineToday int // -1 if it has gone
	Turn         int // its index in the kept plan
}

// FollowsKept reports whether a plan goes on from the kept one.
func (in *Input) FollowsKept() bool { return in.Kept != nil && in.KeepsPlan() }

// MayStay reports whether an operation is in the kept plan, on a machine that is still open to it.
func (ms Machines) MayStay(op *Operation) bool {
	return op.Kept != nil && op.Kept.MachineToday >= 0 && ms.allow(op.Choices(), op.Kept.MachineToday)
}

// KeptQueues returns each machine's operations as the kept plan had them, by their numbers, or nil if none is left.
func (in *Input) KeptQueues() (queues solver.Orders) {
	operations := in.Operations()
	for job, op := range operations {
		if !in.MayStay(op) {
			continue
		}
		if queues == nil {
			queues = make(solver.Orders, len(in.Machines))
		}
		queues[op.Kept.MachineToday] = append(queues[op.Kept.MachineToday], job)
	}
	for _, queue := range queues {
		slices.SortFunc(queue, func(a, b int) int { return operations[a].Kept.Turn - operations[b].Kept.Turn })
	}
	return queues
}

// KeptAgo returns the shop's working time since the kept plan's start, or zero if that is not known.
func (in *Input) KeptAgo() time.Duration {
	if in.Kept.Start.IsZero() {
		return 0
	}
	return time.Duration(-in.Calendar.WorkUntil(in.Kept.Start)) * time.Second
}

// ReportedOrders returns the name keys of the kept orders that the input shows to be further on than the kept plan had them.
func (in *Input) ReportedOrders() map[string]bool {
	const rounding = 1e-3 // hours
	reported, listed := map[string]bool{}, in.ByKey()
	for _, was := range in.Kept.Operations {
		op, machine := listed[was.Key], max(0, in.MachineFor(was.Machine))
		switch {
		case op == nil && was.Work > 0:
			reported[was.Key.Order()] = true
		case op == nil: // an enquiry, which has no work
		case op.Started != 0 && !was.Started, op.IsMeasured() && in.TimeOn(op, machine)*in.Unit.Length.Hours() < was.Work-rounding:
			reported[was.Key.Order()] = true
		}
	}
	return reported
}

package plan

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// KeptPlan is the plan that Keep promises last stored. The planner may have deleted any of its rows.
type KeptPlan struct {
	Start      time.Time       // of that plan; zero if the sheet no longer says
	Operations []KeptOperation // each machine's in running order
	Orders     []KeptOrder
	// Fingerprint stands for what the plan was made from, and for the plan itself.
	Fingerprint string
}

// KeptOperation is an operation as the kept plan had it.
type KeptOperation struct {
	Key           OperationKey
	Order, Label  string
	Machine       string // empty if the shop names none
	Position      int    // on its machine, from 1
	Start, Finish time.Time
	Started       bool
	Work          float64 // the hours that it still took on that machine at a pace of 100%, with no changeover
}

// KeptOrder is how an order stood in the kept plan.
type KeptOrder struct {
	Name         string
	PromisedBy   time.Time // as [Promise.By]; zero if it had no promise
	Late, AtRisk bool
	ComesFirst   bool // see [Order.ComesFirst]
	// Enquiry marks one that was not on the list, and so is not finished if it is missing. It has no PromisedBy, and no Work.
	Enquiry bool
}

// PlanToKeep returns the plan as Keep promises stores it, with the result's operations and orders in their own order.
// [Result.KeepsPlan] must hold.
func (r *Result) PlanToKeep() *KeptPlan {
	kept, promises := &KeptPlan{Start: r.Input.Calendar.Start}, map[int]Promise{}
	for id := range r.Orders {
		o := &r.Orders[id]
		last, order := r.Operations[o.Last()].Job, KeptOrder{Name: o.Name, ComesFirst: o.comesFirst}
		switch {
		case r.enquiryOf(last) != nil:
			order.Enquiry = true
		case o.released != nil && !o.released.Kept: // the list gives it again
			promises[last] = *o.released
		case o.getsPromise():
			from, by := r.windowToKeep(o)
			promises[last] = Promise{From: from, By: by, Kept: true}
		case !o.IsNew():
			promises[last] = *o.Given
		}
		if promise, has := promises[last]; has {
			order.PromisedBy, order.Late, order.AtRisk = cmp.Or(promise.By, o.At.WindowEnd), o.Late(), o.AtRisk()
		}
		kept.Orders = append(kept.Orders, order)
	}
	for id := range r.Operations {
		op := &r.Operations[id]
		stored := KeptOperation{
			Key: op.Key, Order: r.Orders[op.Order].Name, Label: op.Label, Machine: r.MachineName(op.Machine), Position: op.Position,
			Start: op.At.Start, Finish: op.At.End, Started: op.Started,
		}
		if !kept.Orders[op.Order].Enquiry {
			stored.Work = op.Duration * r.Input.Unit.Length.Hours() * r.paceOf(&r.Problem.Jobs[op.Job])
		}
		kept.Operations = append(kept.Operations, stored)
	}
	next := *r.Input
	next.Pace = cmp.Or(r.WhatIf.Pace, next.Pace) // a pace that was tried is stored too
	kept.Fingerprint = next.fingerprint(promises, kept.Operations)
	return kept
}

// SetKept gives the input a kept plan whose operations have no keys yet, and are in any order. The jobs must have been read.
func (in *Input) SetKept(kept *KeptPlan) {
	kept.respell(in)
	kept.forget(in.Reading.LeftOut)
	ops := kept.Operations
	slices.SortStableFunc(ops, func(a, b KeptOperation) int { return cmp.Or(a.Start.Compare(b.Start), a.Finish.Compare(b.Finish)) })
	stored, listed := map[OperationKey]int{}, map[OperationKey]int{}
	for i := range slices.Backward(ops) {
		key := KeyOf(ops[i].Order, ops[i].Label)
		ops[i].Key = OperationKey{key.order, key.label, stored[key]}
		stored[key]++
	}
	for _, key := range keysOf(in.Problem.Jobs) {
		listed[key.last()]++
	}
	// Operations that the list has gained are taken to follow those with the same label.
	for i := range ops {
		key := ops[i].Key.last()
		ops[i].Key.repeat += max(0, listed[key]-stored[key])
	}
	if !slices.ContainsFunc(ops, func(op KeptOperation) bool { return op.Position == 0 }) {
		slices.SortStableFunc(ops, func(a, b KeptOperation) int { return a.Position - b.Position })
	}
	in.Kept = kept
}

// respell gives the kept orders and machines today's names, where a spreadsheet has added or dropped leading zeros.
func (k *KeptPlan) respell(in *Input) {
	var orders, keptOrders, machines, keptMachines []string
	for i := range in.Problem.Jobs {
		orders = append(orders, in.Problem.Jobs[i].Name)
	}
	for _, order := range in.Reading.LeftOut {
		orders = append(orders, order.Name)
	}
	for _, machine := range in.Problem.Machines {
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
	for i := range k.Orders {
		k.Orders[i].Name = cmp.Or(orderToday[k.Orders[i].Name], k.Orders[i].Name)
	}
}

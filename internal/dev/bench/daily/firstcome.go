package main

import (
	"context"

	"github.com/duewindow/duewindow/solver"
)

// firstComeFirstServed gives each order in turn to the machine that ends it first,
// and promises the time by which it is complete with the target's chance.
func (v variant) firstComeFirstServed(_ context.Context, today morning) ([]entry, error) {
	p := &solver.Problem{
		WindowType: solver.DIF, Times: solver.Fixed, WindowStartCost: startCost, WindowSizeCost: sizeCost,
		ChangeoverTime: v.changeover, Variation: statedVariation, OnTimeTarget: onTimeTarget,
	}
	for _, m := range today.machines {
		p.Machines = append(p.Machines, solver.Machine{AvailableFrom: m.expectedFree - today.now, SetUpFor: m.family})
	}
	for _, o := range today.open {
		p.Jobs, p.Weights = append(p.Jobs, solver.Job{Time: o.planned, Family: o.family}), append(p.Weights, missCost)
	}
	schedule, err := solver.PriceOrders(p, p.ListedOrders())
	if err != nil {
		return nil, err
	}
	var entries []entry
	for _, slot := range schedule.Slots {
		entries = append(entries, entry{order: today.open[slot.Job].name, machine: slot.Machine, end: today.now + slot.WindowEnd})
	}
	return entries, nil
}

package search

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/solver"
)

func (r *run) priceListedOrder() error {
	listed, err := solver.PriceOrders(r.unheld, r.unheld.ListedOrders())
	if isInfeasible(err) {
		return nil
	}
	if err == nil {
		r.found.ListedCost = new(listed.Costs.Total())
	}
	return err
}

// priceHold searches briefly without the hold, to tell what letting go would gain.
func (r *run) priceHold(ctx context.Context) error {
	t := &r.found.Timetable
	held := len(t.OperationsWhere(func(id plan.OperationID) bool { return t.Operations[id].Held }))
	if held == 0 || r.held == r.unheld {
		return nil
	}
	hold := &plan.Hold{Operations: held}
	r.found.Hold = hold
	schedule, err := r.search(ctx, r.unheld, solver.Options{Effort: solver.Quick, Stop: r.Stop, From: t.Schedule.Orders()})
	if err != nil {
		return ctx.Err() // the plan itself is sound
	}
	gain := plan.Difference(t.Total(), schedule.Costs.Total())
	if gain <= 0 {
		return nil
	}
	if _, err := solver.PriceOrders(r.held, schedule.Orders()); err == nil {
		return nil // the hold does not stand in that plan's way
	}
	hold.Cost = gain
	free, met := timetableOf(r.in, r.unheld, schedule), map[*facts.Order]bool{}
	for i := 0; free != nil && i < len(free.Orders); i++ {
		met[free.Orders[i].Facts] = !free.Orders[i].Late()
	}
	for _, o := range t.OrdersWhere(func(o *plan.Order) bool { return o.Broken() && met[o.Facts] }) {
		hold.Saves = append(hold.Saves, o.Name)
	}
	return nil
}

// priceLimits solves again without the position limits, to tell what they cost.
func (r *run) priceLimits(ctx context.Context) error {
	t := &r.found.Timetable
	if !t.HasLimits() {
		return nil
	}
	free := *r.held
	free.Jobs = slices.Clone(free.Jobs)
	for i, op := range r.in.Operations() {
		job := &free.Jobs[i]
		job.Pin, job.Earliest, job.Latest = 0, 0, 0
		if free.Times != solver.Matrix {
			job.Forbidden = nil
		}
		if op.PinnedOn != nil && job.Held == 0 {
			job.Machines = op.Machines
		}
	}
	options := solver.Options{Effort: solver.Quick, Stop: r.Stop}
	if r.found.Searched {
		options.From = t.Schedule.Orders()
	}
	schedule, err := r.search(ctx, &free, options)
	if err == nil {
		// This plan is one of those without limits, so they cannot cost more.
		r.found.FreeCost = new(min(schedule.Costs.Total(), t.Total()))
	}
	return err
}

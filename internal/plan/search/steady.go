package search

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/solver"
)

// A search is never finished, so the one for a what-if can come upon gains that have nothing to do with it.

// steadied returns what the search has found if the what-if is the reason why that is better than the order before. Otherwise nothing moves.
func (r *run) steadied(ctx context.Context, found *solver.Schedule) *solver.Schedule {
	moved, stayed := timetableOf(r.in, r.held, found), timetableOf(r.in, r.held, r.leastChanged(ctx))
	isRescued := func(last int) bool { return meets(found, last) && !meets(stayed.Schedule, last) }
	if moved == nil || stayed == nil || slices.ContainsFunc(r.first, isRescued) {
		return found
	}
	var anyway gain
	control := inOrderOf(moved, r.Before)
	if control != nil {
		anyway = gainOf(control, r.Before)
	}
	if !gainOf(moved, stayed).exceeds(anyway) {
		return stayed.Schedule
	}
	if anyway.exceeds(gain{}) {
		r.found.ByTheWay = control
	}
	return found
}

// leastChanged returns the order of the plan before, mended as far as this problem needs, or nil.
func (r *run) leastChanged(ctx context.Context) *solver.Schedule {
	orders := ordersLike(r.Before.Sequence(), r.in)
	if schedule, err := solver.PriceOrders(r.held, orders); err == nil {
		return schedule
	}
	atOnce := make(chan struct{})
	close(atOnce)
	schedule, _ := r.search(ctx, r.held, solver.Options{Effort: solver.Quick, From: orders, Stop: atOnce})
	return schedule
}

// inOrderOf returns the plan before in a later one's order, with what that has finished going first. It is nil if that is not allowed.
func inOrderOf(later, before *plan.Timetable) *plan.Timetable {
	left := later.Planned.ByKey()
	finished := slices.DeleteFunc(before.Sequence(), func(turn plan.Turn) bool { return left[turn.Operation] != nil })
	schedule, _ := solver.PriceOrders(before.Problem, ordersLike(append(finished, later.Sequence()...), before.Planned))
	return timetableOf(before.Planned, before.Problem, schedule)
}

// gain is what one plan has over another. With varying times the total leaves out what a margin is worth, so promises count too.
type gain struct {
	cost     float64
	promises int // that are no longer late or at risk
}

func gainOf(t, over *plan.Timetable) gain {
	inTrouble := func(o *plan.Order) bool { return t.Problem.Variation > 0 && (o.Broken() || o.AtRisk()) }
	return gain{plan.Difference(over.Total(), t.Total()), len(over.OrdersWhere(inTrouble)) - len(t.OrdersWhere(inTrouble))}
}

func (g gain) exceeds(other gain) bool {
	return g.cost > 0 && plan.Difference(g.cost, other.cost) > 0 || g.promises > max(0, other.promises)
}

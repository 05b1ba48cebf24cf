package plan

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// A search is never finished, so the one for a what-if can come upon gains that have nothing to do with it.

// steadied returns what the search has found if the what-if is the reason why that is better than the order before. Otherwise nothing moves.
func (r *Result) steadied(ctx context.Context, before *Result, found *solver.Schedule) *solver.Schedule {
	moved, stayed := r.with(found), r.with(r.leastChanged(ctx, before))
	isRescued := func(last int) bool { return meets(found, last) && !meets(stayed.Schedule, last) }
	if moved == nil || stayed == nil || slices.ContainsFunc(r.first, isRescued) {
		return found
	}
	var anyway gain
	control := before.with(before.inOrderOf(moved))
	if control != nil {
		anyway = gainOf(control, before)
	}
	if !gainOf(moved, stayed).exceeds(anyway) {
		return stayed.Schedule
	}
	if anyway.exceeds(gain{}) {
		r.ByTheWay = control
	}
	return found
}

// with returns the result with another schedule, or nil if there is none or it outlasts the calendar.
func (r *Result) with(schedule *solver.Schedule) *Result {
	other := *r
	other.ByTheWay = nil
	if schedule == nil || other.adopt(schedule) != nil {
		return nil
	}
	return &other
}

// leastChanged returns the order of the plan before, mended as far as this problem needs, or nil.
func (r *Result) leastChanged(ctx context.Context, before *Result) *solver.Schedule {
	sequences := r.sequencesLike(before)
	if schedule, err := solver.PriceOrders(r.Problem, sequences); err == nil {
		return schedule
	}
	atOnce := make(chan struct{})
	close(atOnce)
	schedule, _ := r.search(ctx, r.Problem, solver.Options{Effort: solver.Quick, From: sequences, Stop: atOnce})
	return schedule
}

// inOrderOf prices another plan's order in this one's problem, with what the other has finished going first. It is nil if that is not allowed.
func (r *Result) inOrderOf(other *Result) *solver.Schedule {
	left, sequences := other.jobsByKey(), r.sequencesLike(other)
	for _, op := range slices.Backward(r.Operations) {
		if _, isLeft := left[op.Key]; !isLeft {
			sequences[op.Machine] = slices.Insert(sequences[op.Machine], 0, op.Job)
		}
	}
	schedule, _ := solver.PriceOrders(r.Problem, sequences)
	return schedule
}

// gain is what one plan has over another. With varying times the total leaves out what a margin is worth, so promises count too.
type gain struct {
	cost     float64
	promises int // that are no longer late or at risk
}

func gainOf(plan, over *Result) gain {
	inTrouble := func(o *Order) bool { return plan.Problem.Variation > 0 && (o.Broken() || o.AtRisk()) }
	return gain{Difference(over.Total(), plan.Total()), len(over.OrdersWhere(inTrouble)) - len(plan.OrdersWhere(inTrouble))}
}

func (g gain) exceeds(other gain) bool {
	return g.cost > 0 && Difference(g.cost, other.cost) > 0 || g.promises > max(0, other.promises)
}

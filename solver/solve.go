package solver

import (
	"context"
	"fmt"
	"math"
)

// Tolerance is the relative error within which every answer is checked.
const Tolerance = 1e-9

// Solve returns a cheapest schedule. The same problem always gives the same
// schedule, and jobs that are alike keep their listed order.
//
// progress may be nil; otherwise it is called with the share of the work done.
// The error is the context's, an [*InputError], a [*ConflictError],
// [ErrTooLarge] or [ErrCheckFailed].
func Solve(ctx context.Context, p *Problem, progress func(done float64)) (*Schedule, error) {
	if progress == nil {
		progress = func(float64) {}
	}
	if err := p.validate(); err != nil {
		return nil, err
	}
	needsAssignment := p.NeedsAssignment()
	if needsAssignment && len(p.Jobs) > MaxAssignmentJobs {
		return nil, ErrTooLarge
	}
	seq, err := p.placePins()
	if err != nil {
		return nil, err
	}
	rule := p.windowRule()
	if needsAssignment {
		err = seq.fillByAssignment(ctx, p, rule.timeCost, progress)
	} else {
		seq.fillBySorting(p, rule.timeCost)
	}
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	progress(1)
	return p.checkedSchedule(seq.order, rule)
}

// Price returns the schedule that runs the jobs in the given order, with the
// best windows for it. If the order breaks a limit the error is a [*LimitError].
func Price(p *Problem, order []int) (*Schedule, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	return p.checkedSchedule(order, p.windowRule())
}

func (p *Problem) checkedSchedule(order []int, rule windowRule) (*Schedule, error) {
	if err := p.checkOrder(order); err != nil {
		return nil, err
	}
	s := p.schedule(order, rule)
	if err := p.checkCost(s, rule); err != nil {
		return nil, err
	}
	return s, nil
}

func (p *Problem) checkOrder(order []int) error {
	n := len(p.Jobs)
	notAnOrder := &InputError{"order", -1, "must hold each job once"}
	if len(order) != n {
		return notAnOrder
	}
	seen := make([]bool, n)
	for r, job := range order {
		if job < 0 || job >= n || seen[job] {
			return notAnOrder
		}
		seen[job] = true
		if !p.Jobs[job].allows(r+1, n) {
			return &LimitError{Job: job, Position: r + 1}
		}
	}
	return nil
}

// checkCost compares the total from the definition with Σ λ·θ, the quantity
// that the order was chosen to minimise.
func (p *Problem) checkCost(s *Schedule, rule windowRule) error {
	var minimised, subtracted float64
	for r, slot := range s.Slots {
		minimised += rule.timeCost[r] * slot.Time
		if slot.Reason == BeforeShared || slot.Reason == AfterShared {
			subtracted += p.Weights[r] * max(slot.Completion, slot.WindowStart)
		}
	}
	if rule.closesAfter > rule.opensAfter {
		subtracted += p.windowCharges() * p.WindowSizeCost * s.Shared.End
	}
	// A shared window is priced from differences of times, and those carry the
	// rounding of the times themselves, however small the difference is.
	rounding := float64(len(s.Slots)) * 0x1p-52 * subtracted
	if total := s.Costs.Total(); !(math.Abs(total-minimised) <= Tolerance*minimised+rounding) {
		return fmt.Errorf("%w: it costs %g, not %g", ErrCheckFailed, total, minimised)
	}
	return nil
}

package solver

import (
	"fmt"
	"math"
)

// Tolerance is the relative error within which every answer is checked.
const Tolerance = 1e-9

// checkedSchedule checks and prices the orders that a method has found.
func (p *Problem) checkedSchedule(orders Orders) (*Schedule, error) {
	if err := p.checkOrders(orders); err != nil {
		// The fault is the method's, so the error must not pass for one about the input.
		return nil, fmt.Errorf("%w: %s", ErrCheckFailed, err.Error())
	}
	return p.scheduleOf(orders)
}

// checkOrders returns an error unless every job runs once, within its limits.
func (p *Problem) checkOrders(orders Orders) error {
	if count, ok := p.countJobs(orders); !ok || count != len(p.Jobs) {
		return &InputError{"order", -1, "must hold each job once"}
	}
	for m, order := range orders {
		for r, i := range order {
			job := &p.Jobs[i]
			if !job.runsOn(m) || !job.allows(r+1, len(p.Jobs)) {
				return &LimitError{Job: i, Position: r + 1, Machine: m, WrongMachine: !job.runsOn(m)}
			}
		}
	}
	return nil
}

// countJobs returns how many jobs the orders hold, and whether those are
// the problem's own jobs on its own machines, none of them twice.
func (p *Problem) countJobs(orders Orders) (count int, ok bool) {
	seen := make([]bool, len(p.Jobs))
	for _, order := range orders {
		for _, job := range order {
			if job < 0 || job >= len(seen) || seen[job] {
				return 0, false
			}
			seen[job] = true
		}
		count += len(order)
	}
	return count, len(orders) <= p.machineCount()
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

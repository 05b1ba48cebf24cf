package solver

import (
	"errors"
	"fmt"
)

// checkWindows wants each job to have the window that it was promised, the shared one, or else a proper one of its own.
func checkWindows(p *Problem, s *Schedule) error {
	if (s.Shared == nil) != (p.WindowType == DIF) {
		return errors.New("it has the wrong type of window")
	}
	for k := range s.Slots {
		slot := &s.Slots[k]
		promise, window := p.Jobs[slot.Job].Promise, Window{slot.WindowStart, slot.WindowEnd}
		if slot.Clock != nil {
			window = slot.Clock.Window
		}
		var offset float64 // of the job's window from the shared one
		if p.WindowType == SLK {
			offset = slot.Time
		}
		switch {
		case p.endsOrder(slot.Job) == (slot.Reason == OrderGoesOn), !slot.Reason.hasWindow() && window != Window{}:
			return slotFault(slot, "does not leave the window to its order's last operation")
		case (p.endsOrder(slot.Job) && p.Jobs[slot.Job].isUnpriced()) != (slot.Reason == PartOfAnother):
			return slotFault(slot, "is priced as a part, or is a part that is priced")
		case !slot.Reason.hasWindow():
			continue
		case (promise != nil) != (slot.Reason == GivenPromise), promise != nil && window != *promise:
			return slotFault(slot, "does not have the promise that it was given")
		case promise == nil && (window.Start < 0 || !inOrder(window.Start, window.End)):
			return slotFault(slot, "has no proper window")
		case s.Shared != nil && (!agree(window.Start, offset+s.Shared.Start) || !agree(window.End, offset+s.Shared.End)):
			return slotFault(slot, "does not have the shared window")
		case !(slot.OnTimeChance >= 0 && slot.OnTimeChance <= 1):
			return slotFault(slot, "has a chance that is not from 0 to 1")
		}
	}
	return nil
}

// checkCosts prices the stated completions and windows by equation (1), job by job and term by term.
func checkCosts(p *Problem, s *Schedule) error {
	var sum Costs
	var slack float64
	chargeWindow := func(start, end, times float64) float64 {
		forStart, forSize := times*p.WindowStartCost*start, times*p.WindowSizeCost*(end-start)
		sum.WindowStart, sum.WindowSize = sum.WindowStart+forStart, sum.WindowSize+forSize
		return forStart + forSize
	}
	if shared := s.Shared; shared != nil {
		charges := 1
		if p.ChargePerJob {
			charges = len(p.Jobs)
		}
		if shared.Charges != charges || !agree(shared.Cost, chargeWindow(shared.Start, shared.End, float64(charges))) {
			return errors.New("the shared window has the wrong cost")
		}
	}
	for k := range s.Slots {
		slot := &s.Slots[k]
		job, weight := &p.Jobs[slot.Job], p.Weights[slot.Position-1]
		if !slot.Reason.hasWindow() {
			if slot.EarlyRate != 0 || slot.LateRate != 0 || slot.Cost != 0 {
				return slotFault(slot, "does not leave the cost to its order's last operation")
			}
			continue
		}
		earlyRate := givenOr(job.EarlyCost, weight)
		if slot.Clock != nil {
			earlyRate = 0
		}
		if slot.EarlyRate != earlyRate || slot.LateRate != givenOr(job.LateCost, weight) || slot.Importance != job.importanceOrOne() {
			return slotFault(slot, "has the wrong rates")
		}
		early, earlySlack := definedMiss(slot.Importance*slot.EarlyRate, slot.Completion, slot.WindowStart)
		late, lateSlack := definedMiss(slot.Importance*slot.LateRate, slot.WindowEnd, slot.Completion)
		sum.Earliness, sum.Tardiness, slack = sum.Earliness+early, sum.Tardiness+late, slack+earlySlack+lateSlack
		cost := early + late
		if s.Shared == nil && job.Promise == nil {
			cost += chargeWindow(slot.WindowStart, slot.WindowEnd, slot.Importance)
		}
		if !agreeWithin(slot.Cost, cost, earlySlack+lateSlack) {
			return slotFault(slot, "has the wrong cost")
		}
	}
	if c := s.Costs; !agreeWithin(c.Earliness, sum.Earliness, slack) || !agreeWithin(c.Tardiness, sum.Tardiness, slack) ||
		!agree(c.WindowStart, sum.WindowStart) || !agree(c.WindowSize, sum.WindowSize) {
		return fmt.Errorf("it costs %+v, not %+v", sum, c)
	}
	return nil
}

// definedMiss returns what it costs that later lies after sooner, and the part
// of that which a schedule may leave out: all of it, if the miss could be rounding.
func definedMiss(rate, sooner, later float64) (cost, slack float64) {
	if later <= sooner {
		return 0, 0
	}
	cost = rate * (later - sooner)
	if agree(sooner, later) {
		return cost, cost
	}
	return cost, 0
}

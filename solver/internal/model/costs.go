package model

// Surest is the highest chance that a window's end stands for, and 1 − Surest the
// lowest. A lognormal time has no upper bound, so certainty would take for ever.
const Surest = 0.9999

// NewWindowRate returns what each unit of its completion time costs a job that is not yet promised.
func (p *Problem) NewWindowRate(lateRate float64) float64 {
	if p.OnTimeTarget > 0 { // no job is due at once
		return min(p.WindowStartCost, p.WindowSizeCost)
	}
	return min(p.WindowStartCost, p.WindowSizeCost, lateRate)
}

// CheapestChances returns the chances of being complete by the start and by the end
// of the window of least expected cost. If start is the higher, the window is the one date at end.
func (p *Problem) CheapestChances(earlyRate, lateRate float64) (start, end float64) {
	end = 1
	if p.WindowSizeCost > 0 {
		end -= p.WindowSizeCost / lateRate
	}
	if p.WindowSizeCost <= p.WindowStartCost {
		return 0, end
	}
	start = (p.WindowSizeCost - p.WindowStartCost) / earlyRate
	switch {
	case start <= end:
		return start, end
	case earlyRate+lateRate+p.WindowStartCost == 0:
		return start, 0.5 // every date is free
	default:
		return start, (lateRate - p.WindowStartCost) / (earlyRate + lateRate)
	}
}

// PlainCost returns what a slot costs with its best window, and no variation or rounding.
func (p *Problem) PlainCost(slot *Slot) float64 {
	switch promise := p.Jobs[slot.Job].Promise; {
	case promise == nil:
		return slot.Importance * p.NewWindowRate(slot.LateRate) * slot.Completion
	case Exceeds(promise.Start, slot.Completion):
		return slot.Importance * slot.EarlyRate * (promise.Start - slot.Completion)
	case Exceeds(slot.Completion, promise.End):
		return slot.Importance * slot.LateRate * (slot.Completion - promise.End)
	default:
		return 0
	}
}

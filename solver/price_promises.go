package solver

import (
	"iter"
	"math"

	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/paper"
	"github.com/duewindow/duewindow/solver/internal/spread"
)

// setWindows gives one machine's timed slots their DIF windows and their chances of being on time.
func (p pricer) setWindows(slots []Slot) error {
	for slot, completion := range p.completionSpreads(slots) {
		if err := p.setWindow(slot, completion); err != nil {
			return err
		}
	}
	return nil
}

// uncertainty is how a completion is distributed.
type uncertainty interface {
	Certain() bool
	ChanceBy(time float64) float64
	Quantile(chance float64) float64
}

func (p pricer) setWindow(slot *Slot, completion uncertainty) error {
	var least float64 // the chance that the window was made for
	switch promise := p.Jobs[slot.Job].Promise; {
	case promise != nil:
		slot.Reason, slot.WindowStart, slot.WindowEnd = GivenPromise, promise.Start, promise.End
	case completion.Certain():
		p.setCertainWindow(slot)
	default:
		least = p.setSpreadWindow(slot, completion)
	}
	if err := p.roundWindow(slot); err != nil {
		return err
	}
	if completion.Certain() {
		slot.OnTimeChance = slot.certainChance()
	} else {
		slot.OnTimeChance = max(least, completion.ChanceBy(slot.WindowEnd))
	}
	return nil
}

// completionSpreads yields each of one machine's slots with the spread of its
// completion. Changeovers take their planned time. A job starts when the machine
// and the job are ready, and if the plan puts its start off, no sooner than planned.
func (p pricer) completionSpreads(slots []Slot) iter.Seq2[*Slot, *spread.Moment] {
	return func(yield func(*Slot, *spread.Moment) bool) {
		if len(slots) == 0 {
			return
		}
		free := p.Machines[slots[0].Machine].AvailableFrom
		moment := spread.At(free)
		for r := range slots {
			slot := &slots[r]
			notBefore := p.Jobs[slot.Job].ReadyAt
			if slot.Start > free+slot.Changeover {
				notBefore = slot.Start
			}
			moment.Delay(slot.Changeover)
			moment.Run(notBefore, slot.Time, p.Jobs[slot.Job].Variation)
			free = slot.Completion
			if !yield(slot, moment) {
				return
			}
		}
	}
}

var reasonFor = [...]Reason{paper.Exact: ExactPromise, paper.Open: OpenPromise, paper.DueAtOnce: LateIsCheaper}

// setCertainWindow gives a job whose completion is known the paper's window.
func (p pricer) setCertainWindow(slot *Slot) {
	shape, tied := paper.OwnWindow(p.Problem, slot.LateRate)
	slot.Reason, slot.Tied = reasonFor[shape], tied
	if p.OnTimeTarget > 0 {
		shape, slot.Tied = paper.OwnWindow(p.Problem, math.Inf(1))
		if slot.Reason == LateIsCheaper {
			slot.Reason = TargetPromise
		}
	}
	if shape != paper.DueAtOnce {
		slot.WindowEnd = slot.Completion
	}
	if shape == paper.Exact {
		slot.WindowStart = slot.Completion
	}
}

func (s *Slot) certainChance() float64 {
	if s.Tardiness() > 0 {
		return 0
	}
	return 1
}

// setSpreadWindow gives a job the window of least expected cost that meets the
// target, and returns its chance of being on time.
func (p pricer) setSpreadWindow(slot *Slot, completion uncertainty) float64 {
	start, end := p.CheapestChances(slot.EarlyRate, slot.LateRate)
	switch {
	case p.OnTimeTarget > max(0, end):
		slot.Reason, end = TargetPromise, p.OnTimeTarget
	case end <= 0:
		slot.Reason = LateIsCheaper
		return 0
	default:
		slot.Reason = SpreadPromise
	}
	end = min(max(end, 1-model.Surest), model.Surest)
	slot.WindowEnd = completion.Quantile(end)
	if start > 0 {
		slot.WindowStart = completion.Quantile(min(max(start, 1-model.Surest), end))
	}
	return end
}

// marginsOf returns, for one machine's slots, how long before its promise ends each
// job must be planned to complete, to be as safe as a new promise would be.
func (p pricer) marginsOf(slots []Slot) []float64 {
	margins := make([]float64, len(slots))
	if p.Variation == 0 {
		return margins
	}
	for slot, completion := range p.completionSpreads(slots) {
		chance := safeChance(p.Problem, slot.EarlyRate, slot.LateRate)
		margins[slot.Position-1] = max(0, completion.Quantile(chance)-slot.Completion)
	}
	return margins
}

// safeChance returns the chance with which a new promise would hold, and at least evens.
func safeChance(p *model.Problem, earlyRate, lateRate float64) float64 {
	_, chance := p.CheapestChances(earlyRate, lateRate)
	return min(max(chance, p.OnTimeTarget, 0.5), model.Surest)
}

// roundWindow widens a new window to the times that are quoted. "Due at once" is no promise, and stays.
func (p pricer) roundWindow(slot *Slot) error {
	if p.round == nil || slot.Reason == GivenPromise || slot.Reason == LateIsCheaper {
		return nil
	}
	quoted := p.round(Window{slot.WindowStart, slot.WindowEnd})
	if !(math.Abs(quoted.Start) <= longestPlan && math.Abs(quoted.End) <= longestPlan) {
		return &InputError{"Round", slot.Job, "must give a finite window"}
	}
	if !model.Exceeds(slot.WindowEnd, quoted.End) {
		slot.WindowEnd = quoted.End
	}
	if !model.Exceeds(quoted.Start, slot.WindowStart) {
		slot.WindowStart = max(0, quoted.Start)
	}
	slot.WindowStart = min(slot.WindowStart, slot.WindowEnd)
	return nil
}

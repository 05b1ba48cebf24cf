package solver

import (
	"fmt"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/paper"
	"github.com/duewindow/duewindow/solver/internal/waiting"
)

// pricer turns orders into a [Schedule], with the best starts and windows for them.
type pricer struct {
	*model.Problem
	round func(Window) Window // may be nil
}

// scheduleOf times orders that are within the limits, and prices them from the definition.
func (p pricer) scheduleOf(orders Orders) (s *Schedule, err error) {
	if p.IsShop {
		s, err = p.shopSchedule(orders)
	} else {
		s, err = p.paperSchedule(orders[0], paper.Windows(p.Problem))
	}
	if err != nil {
		return nil, err
	}
	s.Proven = s.Costs.Total() == 0 // no cost is negative
	return s, nil
}

func (p pricer) shopSchedule(orders Orders) (*Schedule, error) {
	s := &Schedule{Slots: make([]Slot, len(p.Jobs)), machines: len(p.Machines)}
	rest := s.Slots
	for m, order := range orders {
		slots := rest[:len(order)]
		rest = rest[len(order):]
		p.runInOrder(slots, m, order)
		if p.WaitIfEarly {
			p.putOffStarts(slots, m, order)
		}
		if err := p.setWindows(slots); err != nil {
			return nil, err
		}
	}
	for i := range s.Slots {
		slot := &s.Slots[i]
		if slot.Reason != GivenPromise {
			slot.Cost = s.chargeWindow(p, slot.WindowStart, slot.WindowEnd, slot.Importance)
		}
		s.chargeMiss(slot)
	}
	return s, nil
}

func (p pricer) paperSchedule(order []int, rule paper.WindowRule) (*Schedule, error) {
	s := &Schedule{Slots: make([]Slot, len(order)), machines: 1}
	p.runInOrder(s.Slots, 0, order)
	opens, closes := s.timeWhenDone(rule.OpensAfter), s.timeWhenDone(rule.ClosesAfter)
	if p.WindowType != model.DIF {
		charges := p.WindowCharges
		s.Shared = &SharedWindow{opens, closes, int(charges), s.chargeWindow(p, opens, closes, charges)}
	}
	for r := range s.Slots {
		slot := &s.Slots[r]
		switch p.WindowType {
		case model.DIF:
			p.setCertainWindow(slot)
			slot.Cost = s.chargeWindow(p, slot.WindowStart, slot.WindowEnd, 1)
		case model.CON:
			slot.Reason, slot.WindowStart, slot.WindowEnd = sharedReason(rule, r+1), opens, closes
		case model.SLK:
			slot.Reason, slot.WindowStart, slot.WindowEnd = sharedReason(rule, r), slot.Time+opens, slot.Time+closes
		}
		slot.OnTimeChance = slot.certainChance()
		s.chargeMiss(slot)
	}
	return s, p.checkMinimised(s, rule)
}

// runInOrder fills slots, one for each job, with machine m's jobs started as soon as they can.
func (p pricer) runInOrder(slots []Slot, m int, order []int) {
	for t := range p.Run(m, order) {
		slots[t.Position-1] = Slot{
			Job: t.Job, Machine: m, Position: t.Position,
			Changeover: t.Changeover, Start: t.Start, Time: t.Time, Completion: t.Completion,
			EarlyRate: t.EarlyRate, LateRate: t.LateRate, Importance: t.Importance,
		}
	}
}

// putOffStarts delays the slots of machine m's order wherever that lowers their cost.
func (p pricer) putOffStarts(slots []Slot, m int, order []int) {
	timed := slices.Collect(p.Run(m, order))
	new(waiting.Planner).PutOffStarts(p.Problem, timed, p.marginsOf(slots))
	for r := range timed {
		slots[r].Start, slots[r].Completion = timed[r].Start, timed[r].Completion
	}
}

// sharedReason places the moment when so many jobs are done against the shared window.
func sharedReason(rule paper.WindowRule, jobsDone int) Reason {
	switch {
	case jobsDone < rule.OpensAfter:
		return BeforeShared
	case jobsDone > rule.ClosesAfter:
		return AfterShared
	default:
		return InsideShared
	}
}

// timeWhenDone returns when so many jobs are done on the only machine.
func (s *Schedule) timeWhenDone(jobs int) float64 {
	if jobs == 0 {
		return 0
	}
	return s.Slots[jobs-1].Completion
}

func (s *Schedule) chargeWindow(p pricer, start, end, charges float64) float64 {
	forStart, forSize := charges*p.WindowStartCost*start, charges*p.WindowSizeCost*(end-start)
	s.Costs.WindowStart += forStart
	s.Costs.WindowSize += forSize
	return forStart + forSize
}

func (s *Schedule) chargeMiss(slot *Slot) {
	early, late := slot.missCosts()
	s.Costs.Earliness += early
	s.Costs.Tardiness += late
	slot.Cost += early + late
}

func (s *Slot) missCosts() (early, late float64) {
	return s.Importance * s.EarlyRate * s.Earliness(), s.Importance * s.LateRate * s.Tardiness()
}

// checkMinimised compares the total from the definition with Σ λ·θ, the quantity
// that the order was chosen to minimise.
func (p pricer) checkMinimised(s *Schedule, rule paper.WindowRule) error {
	var minimised, subtracted float64
	for r, slot := range s.Slots {
		minimised += rule.TimeCost[r] * slot.Time
		if slot.Reason == BeforeShared || slot.Reason == AfterShared {
			subtracted += p.Weights[r] * max(slot.Completion, slot.WindowStart)
		}
	}
	if rule.ClosesAfter > rule.OpensAfter {
		subtracted += p.WindowCharges * p.WindowSizeCost * s.Shared.End
	}
	// A shared window is priced from differences of times, and those carry the
	// rounding of the times themselves, however small the difference is.
	rounding := float64(len(s.Slots)) * 0x1p-52 * subtracted
	if total := s.Costs.Total(); !(math.Abs(total-minimised) <= Tolerance*minimised+rounding) {
		return fmt.Errorf("%w: it costs %g, not %g", ErrCheckFailed, total, minimised)
	}
	return nil
}

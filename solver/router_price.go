package solver

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/sampling"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// scheduleOfPlan times a plan, and prices it from the definition.
func (e router) scheduleOfPlan(plan jobshop.Plan) (*Schedule, error) {
	times := timing.Time(e.shop, plan)
	s := &Schedule{Slots: make([]Slot, 0, len(times)), machines: len(e.shop.Machines)}
	slots := make([]*Slot, len(times)) // by job
	for m, lane := range plan.ByMachine(s.machines) {
		if e.shop.Machines[m].Unlimited {
			slices.SortFunc(lane, func(a, b int) int { return cmp.Or(cmp.Compare(times[a].Start, times[b].Start), a-b) })
		}
		for r, job := range lane {
			s.Slots = append(s.Slots, e.timedSlot(job, r+1, plan.Choices[job], times[job]))
			slots[job] = &s.Slots[len(s.Slots)-1]
		}
	}
	for _, job := range plan.Sequence {
		if err := e.checkOpen(slots[job].Machine, times[job].End); err != nil {
			return nil, err
		}
	}
	if err := e.setWindows(plan, slots); err != nil {
		return nil, err
	}
	for _, order := range e.shop.Orders {
		last := slots[order.Last]
		if order.New && !order.IsPart {
			last.Cost = s.chargeWindow(e.pricer, last.WindowStart, last.WindowEnd, last.Importance)
		}
		s.chargeMiss(last)
		for _, earlier := range slots[order.First:order.Last] {
			earlier.Reason, earlier.Importance, earlier.OnTimeChance = OrderGoesOn, last.Importance, last.OnTimeChance
		}
	}
	s.Proven = s.Costs.Total() == 0 // no cost is negative
	return s, nil
}

func (e router) timedSlot(job, position int, c jobshop.Choice, t timing.Times) Slot {
	clock := &Clock{Ready: t.Ready, Free: t.Free, Changeover: t.ChangeoverAt, Start: t.Start, End: t.End, Completion: t.End}
	if e.given.endsOrder(job) {
		clock.Completion += e.given.Jobs[job].WaitAfter
	}
	return Slot{
		Job: job, Machine: c.Machine, Position: position, Time: c.Duration, Changeover: t.Changeover,
		Start: e.shop.Hours.Work(t.Start), Completion: e.shop.Hours.Work(clock.Completion), Clock: clock,
	}
}

// checkOpen refuses a moment that a machine's calendar never reaches.
func (e router) checkOpen(machine int, moment float64) error {
	switch {
	case moment < hours.Never || e.shop.Machines[machine].Hours == nil && e.shop.Hours == nil:
		return nil
	case e.given.machineAt(machine).Calendar == nil:
		return &ClosedError{-1}
	default:
		return &ClosedError{machine}
	}
}

// setWindows gives each order's last slot its window and its chance.
func (e router) setWindows(plan jobshop.Plan, slots []*Slot) error {
	if e.Variation == 0 {
		for _, order := range e.shop.Orders {
			if err := e.setOrderWindow(slots[order.Last], nil); err != nil {
				return err
			}
		}
		return nil
	}
	for order, completions := range sampling.Run(timing.NewTimer(e.shop), plan) {
		if err := e.setOrderWindow(slots[e.shop.Orders[order].Last], completions); err != nil {
			return err
		}
	}
	return nil
}

// setOrderWindow chooses the window on the clock, as for any job. The weight shapes it as an early rate would, but is not charged.
func (e router) setOrderWindow(last *Slot, completions sampling.Completions) error {
	job, weight := &e.Jobs[last.Job], e.Weights[0]
	if e.given.Jobs[last.Job].isUnpriced() {
		last.Reason, last.Importance, last.OnTimeChance = PartOfAnother, job.Importance, 1
		return nil
	}
	onClock := Slot{Job: last.Job, Completion: last.Clock.Completion, EarlyRate: weight, LateRate: givenOr(job.LateCost, weight)}
	if err := e.setWindow(&onClock, sampled{completions, onClock.Completion}); err != nil {
		return err
	}
	last.Clock.Window = Window{onClock.WindowStart, onClock.WindowEnd}
	last.WindowStart, last.WindowEnd = e.shop.Hours.Work(onClock.WindowStart), e.shop.Hours.Work(onClock.WindowEnd)
	last.Reason, last.Tied, last.OnTimeChance = onClock.Reason, onClock.Tied, onClock.OnTimeChance
	last.LateRate, last.Importance = onClock.LateRate, job.Importance
	if job.Promise != nil {
		return nil
	}
	return e.checkOpen(last.Machine, onClock.WindowEnd)
}

// sampled is an order's [uncertainty].
type sampled struct {
	sampling.Completions
	planned float64
}

func (s sampled) Certain() bool {
	return !slices.ContainsFunc(s.Completions, func(completion float64) bool { return completion != s.Completions[0] })
}

// Quantile never opens a window after the planned completion. Where queues meet, delays add up and
// gains do not, so nearly every run can be later than the plan.
func (s sampled) Quantile(chance float64) float64 {
	if chance < 0.5 {
		return min(s.planned, s.Completions.Quantile(chance))
	}
	return s.Completions.Quantile(chance)
}

package model

import "iter"

// Slot is a job's place and time on a machine.
type Slot struct {
	Job, Machine, Position, Family      int
	Changeover, Start, Time, Completion float64
	EarlyRate, LateRate, Importance     float64
}

// Opening returns the slot that stands for machine m before its first job.
func (p *Problem) Opening(m int) Slot {
	return Slot{Machine: m, Family: p.Machines[m].Family, Completion: p.Machines[m].AvailableFrom}
}

// SlotAfter returns the slot of job i if it starts as soon as it can after the last one.
func (p *Problem) SlotAfter(last *Slot, i int) Slot {
	job, m, position := &p.Jobs[i], last.Machine, last.Position+1
	time, changeover := p.DurationAt(job, m, position), p.Changeovers.Between(last.Family, job.Family)
	if job.IsStarted() {
		changeover = 0
	}
	start := max(job.ReadyAt, last.Completion+changeover)
	early, late := job.Rates(p.Weights[position-1])
	return Slot{
		Job: i, Machine: m, Position: position, Family: job.Family,
		Changeover: changeover, Start: start, Time: time, Completion: start + time,
		EarlyRate: early, LateRate: late, Importance: job.Importance,
	}
}

// Run yields the slots of machine m's jobs, each started as soon as it can.
func (p *Problem) Run(m int, order []int) iter.Seq[Slot] {
	return func(yield func(Slot) bool) {
		slot := p.Opening(m)
		for _, job := range order {
			slot = p.SlotAfter(&slot, job)
			if !yield(slot) {
				return
			}
		}
	}
}

// Completed returns a copy of the orders with every job on a machine that may
// run it. The heads come first, and any other job that was not goes last on the machine that ends it first.
func (p *Problem) Completed(partial Orders) Orders {
	orders, lasts := make(Orders, len(p.Machines)), make([]Slot, len(p.Machines))
	for m := range lasts {
		lasts[m] = p.Opening(m)
	}
	placed := make([]bool, len(p.Jobs))
	place := func(slot Slot) {
		m := slot.Machine
		orders[m], lasts[m], placed[slot.Job] = append(orders[m], slot.Job), slot, true
	}
	for _, given := range []Orders{p.Heads(), partial} {
		for m, order := range given {
			for _, i := range order {
				if !placed[i] && p.Jobs[i].RunsOn(m) {
					place(p.SlotAfter(&lasts[m], i))
				}
			}
		}
	}
	for i := range p.Jobs {
		if !placed[i] {
			place(p.soonestSlot(lasts, i))
		}
	}
	return orders
}

// soonestSlot returns the job's slot at the end of the allowed machine that ends it first.
func (p *Problem) soonestSlot(lasts []Slot, i int) (soonest Slot) {
	found := false
	for m := range lasts {
		if !p.Jobs[i].RunsOn(m) {
			continue
		}
		if slot := p.SlotAfter(&lasts[m], i); !found || Exceeds(soonest.Completion, slot.Completion) {
			soonest, found = slot, true
		}
	}
	return soonest
}

package solver

// slotAfter returns the slot of a job that starts on machine m as soon as it
// can after the slots so far, which are that machine's. It has no window yet.
func (p *Problem) slotAfter(sofar []Slot, m, i int) Slot {
	machine, job := p.machineAt(m), &p.Jobs[i]
	free, family := machine.AvailableFrom, machine.SetUpFor
	if len(sofar) > 0 {
		last := &sofar[len(sofar)-1]
		free, family = last.Completion, p.Jobs[last.Job].Family
	}
	position, weight := len(sofar)+1, p.Weights[len(sofar)]
	time, changeover := p.durationAt(job, m, position), p.changeoverBetween(family, job.Family)
	start := max(job.ReadyAt, free+changeover)
	return Slot{
		Job: i, Machine: m, Position: position,
		Changeover: changeover, Start: start, Time: time, Completion: start + time,
		EarlyRate: givenOr(job.EarlyCost, weight), LateRate: givenOr(job.LateCost, weight), Importance: job.importanceOrOne(),
	}
}

// runInOrder fills slots, one for each job, with machine m's jobs started as soon as they can.
func (p *Problem) runInOrder(slots []Slot, m int, order []int) {
	for r, job := range order {
		slots[r] = p.slotAfter(slots[:r], m, job)
	}
}

// ListedOrders returns the plan that gives each job in turn to the allowed
// machine that ends it first. It ignores position limits. It is nil if the
// problem is not valid.
func (p *Problem) ListedOrders() Orders {
	if p.validate() != nil {
		return nil
	}
	return p.completed(nil)
}

// completed returns a copy of the orders with every job on a machine that may
// run it. A job that was not goes last on the machine that ends it first.
func (p *Problem) completed(partial Orders) Orders {
	orders, slots := make(Orders, p.machineCount()), make([][]Slot, p.machineCount())
	placed := make([]bool, len(p.Jobs))
	place := func(slot Slot) {
		m := slot.Machine
		orders[m], slots[m], placed[slot.Job] = append(orders[m], slot.Job), append(slots[m], slot), true
	}
	for m, order := range partial {
		for _, i := range order {
			if p.Jobs[i].runsOn(m) {
				place(p.slotAfter(slots[m], m, i))
			}
		}
	}
	for i := range p.Jobs {
		if !placed[i] {
			place(p.soonestSlot(slots, i))
		}
	}
	return orders
}

// soonestSlot returns the job's slot at the end of the allowed machine that ends it first.
func (p *Problem) soonestSlot(slots [][]Slot, i int) (soonest Slot) {
	found := false
	for m := range slots {
		if !p.Jobs[i].runsOn(m) {
			continue
		}
		if slot := p.slotAfter(slots[m], m, i); !found || exceeds(soonest.Completion, slot.Completion) {
			soonest, found = slot, true
		}
	}
	return soonest
}

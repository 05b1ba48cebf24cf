package solver

// Price returns the schedule that runs the jobs in the given order on the first
// machine, with the best windows for it. If the order breaks a limit the error is a [*LimitError].
func Price(p *Problem, order []int) (*Schedule, error) { return PriceOrders(p, Orders{order}) }

// PriceOrders returns the schedule that runs each machine's jobs in the given order,
// with the best starts and windows for that. If a limit is broken the error is a [*LimitError].
func PriceOrders(p *Problem, orders Orders) (*Schedule, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	if err := p.checkOrders(orders); err != nil {
		return nil, err
	}
	return p.scheduleOf(orders)
}

// scheduleOf times orders that are within the limits, and prices them from the definition.
func (p *Problem) scheduleOf(orders Orders) (s *Schedule, err error) {
	if p.IsShop() {
		s, err = p.shopSchedule(orders)
	} else {
		s, err = p.paperSchedule(orders[0], p.windowRule())
	}
	if err != nil {
		return nil, err
	}
	s.Proven = s.Costs.Total() == 0 // no cost is negative
	return s, nil
}

func (p *Problem) shopSchedule(orders Orders) (*Schedule, error) {
	s := &Schedule{Slots: make([]Slot, len(p.Jobs)), machines: p.machineCount()}
	rest := s.Slots
	for m, order := range orders {
		slots := rest[:len(order)]
		rest = rest[len(order):]
		p.runInOrder(slots, m, order)
		if p.WaitIfEarly {
			p.putOffStarts(slots, p.marginsOf(slots))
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

func (p *Problem) paperSchedule(order []int, rule windowRule) (*Schedule, error) {
	s := &Schedule{Slots: make([]Slot, len(order)), machines: 1}
	p.runInOrder(s.Slots, 0, order)
	opens, closes := s.timeWhenDone(rule.opensAfter), s.timeWhenDone(rule.closesAfter)
	if p.WindowType != DIF {
		charges := p.windowCharges()
		s.Shared = &SharedWindow{opens, closes, int(charges), s.chargeWindow(p, opens, closes, charges)}
	}
	for r := range s.Slots {
		slot := &s.Slots[r]
		switch p.WindowType {
		case DIF:
			p.setCertainWindow(slot)
			slot.Cost = s.chargeWindow(p, slot.WindowStart, slot.WindowEnd, 1)
		case CON:
			slot.Reason, slot.WindowStart, slot.WindowEnd = rule.sharedReason(r+1), opens, closes
		case SLK:
			slot.Reason, slot.WindowStart, slot.WindowEnd = rule.sharedReason(r), slot.Time+opens, slot.Time+closes
		}
		slot.OnTimeChance = slot.certainChance()
		s.chargeMiss(slot)
	}
	return s, p.checkCost(s, rule)
}

// timeWhenDone returns when so many jobs are done on the only machine.
func (s *Schedule) timeWhenDone(jobs int) float64 {
	if jobs == 0 {
		return 0
	}
	return s.Slots[jobs-1].Completion
}

func (s *Schedule) chargeWindow(p *Problem, start, end, charges float64) float64 {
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

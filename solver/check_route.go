package solver

import (
	"cmp"
	"math"
	"slices"
)

// checkClocks wants a routed schedule's slots, and no others, to have finite moments on the clock.
func checkClocks(p *Problem, s *Schedule) error {
	routed := p.IsRouted()
	notFinite := func(moment float64) bool { return !(math.Abs(moment) <= math.MaxFloat64) }
	for k := range s.Slots {
		slot := &s.Slots[k]
		switch c := slot.Clock; {
		case (c != nil) != routed:
			return slotFault(slot, "has the wrong kind of times")
		case routed && slices.ContainsFunc([]float64{c.Ready, c.Free, c.Changeover, c.Start, c.End, c.Completion, c.Window.Start, c.Window.End}, notFinite):
			return slotFault(slot, "has a moment that is not on the clock")
		}
	}
	return nil
}

// checkOrders wants each operation to start after all that it waits for, waits included, and to speak for its order as the last one does.
func checkOrders(p *Problem, s *Schedule) error {
	slots := make([]*Slot, len(p.Jobs))
	for k := range s.Slots {
		slots[s.Slots[k].Job] = &s.Slots[k]
	}
	for i, slot := range slots {
		job, clock := &p.Jobs[i], slot.Clock
		ready, complete := max(0, definedReadyAt(job)), clock.End
		if job.Continues && i > 0 {
			ready = max(ready, slots[i-1].Clock.End+p.Jobs[i-1].WaitAfter)
		}
		for _, awaited := range job.WaitsFor {
			if job.Started == 0 {
				ready = max(ready, slots[awaited].Clock.End+p.Jobs[awaited].WaitAfter)
			}
		}
		if p.endsOrder(i) {
			complete += job.WaitAfter
		}
		switch {
		case !inOrder(ready, clock.Start):
			return slotFault(slot, "starts before it is ready")
		case !agree(max(0, clock.Ready), ready):
			return slotFault(slot, "is ready at another time")
		case !agree(clock.Completion, complete):
			return slotFault(slot, "does not complete when its wait is over")
		case !p.endsOrder(i) && (slot.Importance != slots[i+1].Importance || slot.OnTimeChance != slots[i+1].OnTimeChance):
			return slotFault(slot, "does not have its order's importance and chance")
		}
	}
	return nil
}

// checkMachineTimes wants each operation to take its time while its machine is open, and to start as soon as it can.
func checkMachineTimes(p *Problem, s *Schedule) error {
	var hours *timesheet
	for k := range s.Slots {
		slot := &s.Slots[k]
		machine, job, clock := p.machineAt(slot.Machine), &p.Jobs[slot.Job], slot.Clock
		free, family := machine.AvailableFrom, machine.SetUpFor
		if slot.Position == 1 {
			hours = newTimesheet(cmp.Or(machine.Calendar, p.Calendar))
		} else if before := &s.Slots[k-1]; !machine.Unlimited {
			free, family = before.Clock.End, p.Jobs[before.Job].Family
		} else if !inOrder(before.Clock.Start, clock.Start) {
			return slotFault(slot, "is not listed in order of start")
		}
		switch {
		case !agree(slot.Time, definedDuration(p, slot)):
			return slotFault(slot, "has the wrong duration")
		case !agree(slot.Changeover, definedChangeover(p, slot, family, job.Family)):
			return slotFault(slot, "has the wrong changeover")
		case !inOrder(free, clock.Changeover):
			return slotFault(slot, "starts before its machine is free")
		case machine.Unlimited && !agree(max(free, clock.Free), max(free, clock.Ready)), !machine.Unlimited && !agree(clock.Free, free):
			return slotFault(slot, "has its machine free at another time")
		}
		if err := checkWork(hours, slot, free); err != nil {
			return err
		}
	}
	return nil
}

// checkWork holds a slot against its machine's hours. Many moments have the same working time before
// them: a start must be the one at which the machine is open, and an end the one before it closes.
func checkWork(hours *timesheet, slot *Slot, free float64) error {
	clock := slot.Clock
	worked := hours.workedBy(clock.Start)
	switch {
	case !hours.openAfter(clock.Start), !hours.openAfter(clock.Changeover):
		return slotFault(slot, "starts while its machine is closed")
	case !inOrder(clock.Changeover, clock.Start), !hours.reads(clock.Start, hours.workedBy(clock.Changeover)+slot.Changeover):
		return slotFault(slot, "does not start when its changeover is done")
	case !hours.reads(clock.Start, max(hours.workedBy(free)+slot.Changeover, hours.workedBy(max(0, clock.Ready)))):
		return slotFault(slot, "waits for no reason")
	case !inOrder(clock.Start, clock.End), !hours.reads(clock.End, worked+slot.Time), !agree(clock.End, clock.Start) && !hours.openBefore(clock.End):
		return slotFault(slot, "does not end when its work is done")
	}
	return nil
}

// checkShopTimes wants the plain numbers, by which a schedule is priced, to be the shop's working time at the moments on the clock.
func checkShopTimes(p *Problem, s *Schedule) error {
	shop := newTimesheet(p.Calendar)
	for k := range s.Slots {
		slot := &s.Slots[k]
		switch clock := slot.Clock; {
		case !shop.reads(clock.Start, slot.Start), !shop.reads(clock.Completion, slot.Completion):
			return slotFault(slot, "has other times in the shop's working time than on the clock")
		case !shop.reads(clock.Window.Start, slot.WindowStart), !shop.reads(clock.Window.End, slot.WindowEnd):
			return slotFault(slot, "has another window in the shop's working time than on the clock")
		}
	}
	return nil
}

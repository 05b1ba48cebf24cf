package routed

import (
	"cmp"
	"slices"
)

// repair returns the plan nearest to the lanes that has every operation, and each fixed one in its place.
// The lanes may lack operations, and have some on the wrong machine. Pins that cross are a hard problem,
// so it makes only so many attempts. The error is a [*Deadlock].
func (s *survey) repair(given [][]int, attempts int) (Plan, error) {
	var choose random
	for attempt := range attempts {
		lanes := s.completed(given)
		if attempt > 0 {
			s.clearWayForPins(lanes, &choose)
		}
		s.fillBeforePins(lanes)
		m := newMerger(s.Shop, s.seated(lanes))
		for m.advance(); !m.complete() && m.unblock(); {
			m.advance()
		}
		if m.complete() && s.obeys(m.Plan) {
			return m.Plan, nil
		}
	}
	return Plan{}, &Deadlock{slices.Sorted(slices.Values(s.pinned))}
}

// completed adds each missing operation to the lane that then has the least work. Started ones are spread first.
func (s *survey) completed(given [][]int) [][]int {
	lanes, loads, listed := make([][]int, len(s.Machines)), make([]float64, len(s.Machines)), make([]bool, len(s.Operations))
	add := func(op int, c Choice) {
		lanes[c.Machine], listed[op] = append(lanes[c.Machine], op), true
		if !s.Machines[c.Machine].Unlimited {
			loads[c.Machine] += c.Duration
		}
	}
	addMissing := func(op int) {
		if !listed[op] {
			add(op, slices.MinFunc(s.Operations[op].Choices, func(a, b Choice) int {
				return cmp.Compare(loads[a.Machine]+a.Duration, loads[b.Machine]+b.Duration)
			}))
		}
	}
	addGiven := func(fixed bool) {
		for machine, lane := range given {
			for _, op := range lane {
				if c, allowed := s.Operations[op].choiceOn(machine); allowed && s.Operations[op].fixed() == fixed {
					add(op, c)
				}
			}
		}
	}
	addGiven(true)
	for _, onlyChoice := range []bool{true, false} {
		for _, op := range s.ahead {
			if onlyChoice == (len(s.Operations[op].Choices) == 1) {
				addMissing(op)
			}
		}
	}
	addGiven(false)
	for op := range s.Operations {
		addMissing(op)
	}
	return lanes
}

// seated returns the lanes with the fixed operations in their places, and the others in the same sequence.
func (s *survey) seated(lanes [][]int) [][]int {
	seated := make([][]int, len(lanes))
	for machine, lane := range lanes {
		seated[machine] = slices.DeleteFunc(slices.Clone(lane), func(op int) bool { return s.Operations[op].Pin != 0 })
		slices.SortStableFunc(seated[machine], s.byAhead)
	}
	for _, op := range s.pinned {
		lane := &seated[s.Operations[op].Choices[0].Machine]
		*lane = slices.Insert(*lane, min(s.Operations[op].Pin-1, len(*lane)), op)
	}
	return seated
}

// clearWayForPins puts the operations that a pinned one waits for first in their lanes.
// They, and the started ones, take a random machine where they have the choice.
func (s *survey) clearWayForPins(lanes [][]int, choose *random) {
	toFront := func(op int) {
		choices := s.Operations[op].Choices
		to := choices[choose.below(len(choices))].Machine
		takeOut(lanes, op)
		lanes[to] = slices.Insert(lanes[to], 0, op)
	}
	for _, op := range s.ahead {
		if len(s.Operations[op].Choices) > 1 {
			toFront(op)
		}
	}
	for _, pinned := range slices.Backward(s.pinned) {
		for op := pinned - 1; op >= s.Orders[s.Operations[pinned].Order].First; op-- {
			if !s.Operations[op].fixed() {
				toFront(op)
			}
		}
	}
}

// fillBeforePins brings operations from other machines, where a lane has too few to run before a pinned one.
func (s *survey) fillBeforePins(lanes [][]int) {
	for _, pinned := range s.pinned {
		o := &s.Operations[pinned]
		machine, room := o.Choices[0].Machine, o.Pin-1
		mayPrecede := func(op int) bool { return op < pinned || op > s.Orders[o.Order].Last }
		for _, op := range lanes[machine] {
			if mayPrecede(op) {
				room--
			}
		}
		for op := 0; op < len(s.Operations) && room > 0; op++ {
			_, allowed := s.Operations[op].choiceOn(machine)
			if allowed && mayPrecede(op) && !s.Operations[op].fixed() && !slices.Contains(lanes[machine], op) {
				takeOut(lanes, op)
				lanes[machine], room = append(lanes[machine], op), room-1
			}
		}
	}
}

func takeOut(lanes [][]int, op int) {
	for machine := range lanes {
		lanes[machine] = slices.DeleteFunc(lanes[machine], func(other int) bool { return other == op })
	}
}

// obeying returns a plan with its fixed operations in their places, at its cost. If it finds none, the cost is infinite.
func (b *builder) obeying(p Plan) solution {
	if !b.obeys(p) {
		repaired, err := b.repair(p.ByMachine(len(b.Machines)), 2)
		b.work += workToSort * int64(len(b.steps))
		if err != nil {
			return noSolution
		}
		p = repaired
	}
	return solution{p, b.price(p)}
}

package jobshop

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
)

// Repair returns the plan nearest to the lanes that has every operation, and each fixed one in its place.
// The lanes may lack operations, and have some on the wrong machine. Meeting several pins at once is a hard problem,
// so it gives up after so many attempts. The error is a [*Deadlock].
func (s *Shop) Repair(given [][]int, attempts int) (Plan, error) {
	var random splitmix.Random
	for attempt := range attempts {
		lanes := s.completed(given)
		if attempt > 0 {
			s.clearWayForPins(lanes, &random)
		}
		s.fillBeforePins(lanes)
		m := newMerger(s, s.seated(lanes))
		for m.advance(); !m.complete() && m.unblock(); {
			m.advance()
		}
		if m.complete() && s.Obeys(m.Plan) {
			return m.Plan, nil
		}
	}
	return Plan{}, &Deadlock{slices.Sorted(slices.Values(s.pinned))}
}

// completed adds each missing operation to the lane that then has the least work. Started ones are spread first.
func (s *Shop) completed(given [][]int) [][]int {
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
				if c, allowed := s.Operations[op].ChoiceOn(machine); allowed && s.Operations[op].Fixed() == fixed {
					add(op, c)
				}
			}
		}
	}
	addGiven(true)
	for _, onlyChoice := range []bool{true, false} {
		for _, op := range s.Leading {
			if onlyChoice == (len(s.Operations[op].Choices) == 1) {
				addMissing(op)
			}
		}
	}
	addGiven(false)
	for _, op := range s.InTurn {
		addMissing(op)
	}
	return lanes
}

// seated returns the lanes with the fixed operations in their places, and the others in the same sequence.
func (s *Shop) seated(lanes [][]int) [][]int {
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
func (s *Shop) clearWayForPins(lanes [][]int, random *splitmix.Random) {
	toFront := func(op int) {
		choices := s.Operations[op].Choices
		to := choices[random.Below(len(choices))].Machine
		takeOut(lanes, op)
		lanes[to] = slices.Insert(lanes[to], 0, op)
	}
	for _, op := range s.Leading {
		if len(s.Operations[op].Choices) > 1 {
			toFront(op)
		}
	}
	for _, pinned := range slices.Backward(s.pinned) {
		for _, op := range s.Upstream(pinned) {
			if !s.Operations[op].Fixed() {
				toFront(op)
			}
		}
	}
}

// fillBeforePins brings operations from other machines, where a lane has too few to run before a pinned one.
func (s *Shop) fillBeforePins(lanes [][]int) {
	for _, pinned := range s.pinned {
		o := &s.Operations[pinned]
		machine, room := o.Choices[0].Machine, o.Pin-1
		mayPrecede := slices.Repeat([]bool{true}, len(s.Operations))
		for _, op := range append(s.Downstream(pinned), pinned) {
			mayPrecede[op] = false
		}
		for _, op := range lanes[machine] {
			if mayPrecede[op] {
				room--
			}
		}
		for op := 0; op < len(s.Operations) && room > 0; op++ {
			_, allowed := s.Operations[op].ChoiceOn(machine)
			if allowed && mayPrecede[op] && !s.Operations[op].Fixed() && !slices.Contains(lanes[machine], op) {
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

package search

import (
	"math"
	"slices"
)

// rule is a way to pick the next job for a machine that falls free.
type rule struct {
	// byDate takes the earliest promise. Otherwise the rule is the apparent tardiness cost with set-ups,
	// which takes the highest Late / time · exp(−slack / lookAhead) · exp(−time lost / patience).
	byDate              bool
	lookAhead, patience float64 // in mean durations and mean changeovers
}

var rules = []rule{
	{byDate: true},
	{false, 2, 0.5}, {false, 6, 0.2}, {false, 1, 1}, {false, 20, 0.1}, {false, 4, 1}, {false, 2, 0.15},
	{false, 0.5, 0.4}, {false, 8, 0.5}, {false, 60, 0.2}, {false, 20, 0.4},
}

// dispatch builds orders by a rule. They heed no position limits.
func (t *timer) dispatch(r rule) [][]int {
	waiting := make([]int, len(t.Jobs))
	for job := range t.Jobs {
		waiting[t.Jobs[job].Rank] = job
	}
	orders, cursors := make([][]int, len(t.Machines)), make([]cursor, len(t.Machines))
	for machine, m := range t.Machines {
		cursors[machine] = cursor{time: m.FreeAt, family: m.Family}
	}
	place := func(job, machine int) {
		j := &t.Jobs[job]
		cursors[machine] = t.run(cursors[machine], j, machine, len(orders[machine]), j.Ready)
		orders[machine] = append(orders[machine], job)
	}
	if r.byDate {
		for _, job := range waiting {
			place(job, t.soonestMachine(&t.Jobs[job], cursors, orders))
		}
		return orders
	}
	shortest, density := make([]float64, len(t.Jobs)), make([]float64, len(t.Jobs))
	for job := range t.Jobs {
		shortest[job] = t.shortestTime(&t.Jobs[job])
		_, _, late := t.Jobs[job].at(0, len(t.Jobs)/len(t.Machines)/2)
		density[job] = math.Log(late+tiny) - math.Log(shortest[job]+tiny)
	}
	perSlack := 1 / (r.lookAhead*t.meanTime + tiny)
	perLoss := 1 / (r.patience*max(t.meanChange, t.meanTime/4) + tiny)
	for len(waiting) > 0 {
		machine := 0
		for m := range cursors {
			if cursors[m].time < cursors[machine].time {
				machine = m
			}
		}
		c, choice, highest := cursors[machine], -1, 0.0
		for k, job := range waiting {
			j := &t.Jobs[job]
			if !j.runsOn(machine) || choice >= 0 && density[job] <= highest {
				continue
			}
			start := max(c.time+t.Changeovers.between(c.family, j.Family), j.Ready)
			priority := density[job] - max(0, j.By-shortest[job]-c.time)*perSlack - (start-c.time)*perLoss
			if choice < 0 || priority > highest {
				choice, highest = k, priority
			}
		}
		t.work += workToRun * int64(len(waiting))
		if choice < 0 {
			cursors[machine].time = math.Inf(1)
			continue
		}
		job := waiting[choice]
		place(job, t.soonestMachine(&t.Jobs[job], cursors, orders))
		waiting = slices.Delete(waiting, choice, choice+1)
	}
	return orders
}

// tiny keeps logarithms and quotients finite where a time or a rate is zero.
const tiny = 1e-150

// soonestMachine returns the machine that would complete the job first.
func (s *shop) soonestMachine(j *Job, cursors []cursor, orders [][]int) int {
	choice, soonest := -1, 0.0
	for machine, c := range cursors {
		if !j.runsOn(machine) {
			continue
		}
		completion := s.run(c, j, machine, len(orders[machine]), j.Ready).time
		if choice < 0 || completion < soonest {
			choice, soonest = machine, completion
		}
	}
	return choice
}

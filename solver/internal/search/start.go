package search

import (
	"math"
	"slices"
)

// rule is a way to build a plan one job at a time. The zero rule takes the jobs in order of rank.
// The others are the apparent tardiness cost rule with set-ups: when a machine falls free, take the
// job with the highest Late / time · exp(−slack / lookAhead) · exp(−time until it starts / setupScale).
type rule struct {
	lookAhead  float64 // the rule's k1, in mean durations
	setupScale float64 // its k2, in mean changeovers
}

var rules = []rule{
	{}, {2, 0.5}, {6, 0.2}, {1, 1}, {20, 0.1}, {4, 1}, {2, 0.15}, {0.5, 0.4}, {8, 0.5}, {60, 0.2}, {20, 0.4}, {200, 0.1},
}

// builder is a plan that is being built.
type builder struct {
	*shop
	orders  [][]int
	cursors []cursor
}

// candidate is what a rule needs to know of a job that has no place yet.
type candidate struct {
	job, family        int
	ready, latestStart float64
	logLateOverTime    float64
}

// build returns the rule's plan, which heeds no position limit.
func (s *shop) build(r rule) [][]int {
	b := builder{s, make([][]int, len(s.Machines)), make([]cursor, len(s.Machines))}
	for machine, m := range s.Machines {
		b.cursors[machine] = cursor{time: m.FreeAt, family: m.Family}
	}
	if r == (rule{}) {
		for _, c := range s.candidates() {
			b.place(c.job)
		}
	} else {
		b.dispatch(r)
	}
	return b.orders
}

// tiny keeps logarithms and quotients finite where a time or a rate is zero.
const tiny = 1e-150

// candidates returns all the jobs, in order of rank.
func (s *shop) candidates() []candidate {
	all := make([]candidate, len(s.Jobs))
	for job := range s.Jobs {
		j := &s.Jobs[job]
		time := s.shortestTime(j)
		_, _, late := j.at(0, s.middlePosition())
		all[j.Rank] = candidate{job, j.Family, j.Ready, j.By - time, math.Log(late+tiny) - math.Log(time+tiny)}
	}
	return all
}

func (b *builder) dispatch(r rule) {
	perSlack := 1 / (r.lookAhead*b.meanTime + tiny)
	perDelay := 1 / (r.setupScale*max(b.meanChange, b.meanTime/4) + tiny)
	for unplaced := b.candidates(); len(unplaced) > 0; {
		machine := b.firstFree()
		free, choice, highest := b.cursors[machine], -1, 0.0
		for k := range unplaced {
			c := &unplaced[k]
			delay := later(b.Changeovers.between(free.family, c.family), c.ready-free.time)
			priority := c.logLateOverTime - later(0, c.latestStart-free.time)*perSlack - delay*perDelay
			if (choice < 0 || priority > highest) && b.Jobs[c.job].runsOn(machine) {
				choice, highest = k, priority
			}
		}
		if choice < 0 {
			b.cursors[machine].time = math.Inf(1) // it may run none of those left
			continue
		}
		b.place(unplaced[choice].job)
		unplaced = slices.Delete(unplaced, choice, choice+1)
	}
}

func (b *builder) firstFree() (first int) {
	for machine := range b.cursors {
		if b.cursors[machine].time < b.cursors[first].time {
			first = machine
		}
	}
	return first
}

// place puts the job last on the machine that completes it first.
func (b *builder) place(job int) {
	j, choice, soonest := &b.Jobs[job], -1, cursor{}
	for machine, c := range b.cursors {
		if !j.runsOn(machine) {
			continue
		}
		if after := b.run(c, j, machine, len(b.orders[machine]), j.Ready); choice < 0 || after.time < soonest.time {
			choice, soonest = machine, after
		}
	}
	b.orders[choice], b.cursors[choice] = append(b.orders[choice], job), soonest
}

// fitted returns the orders brought within the position limits, or nil if it finds no way.
// If seating is not enough, the jobs with limits go to their machines in a plan that is known to fit.
func (p *plan) fitted(orders, known [][]int) [][]int {
	fits := p.seatAll(orders)
	if fits {
		return orders
	}
	limited := func(job int) bool { return p.Limits[job] != nil }
	for machine := range orders {
		orders[machine] = slices.DeleteFunc(orders[machine], limited)
	}
	needed := make([]int, len(orders)) // the length of line that reaches a machine's last job with limits
	for machine, order := range known {
		for position, job := range order {
			if limited(job) {
				orders[machine] = slices.Insert(orders[machine], min(position, len(orders[machine])), job)
				needed[machine] = position + 1
			}
		}
	}
	for to := range orders {
		for from := range orders {
			for k := len(orders[from]) - 1; k >= 0 && len(orders[to]) < needed[to] && len(orders[from]) > needed[from]; k-- {
				if job := orders[from][k]; !limited(job) && p.Jobs[job].runsOn(to) {
					orders[to], orders[from] = append(orders[to], job), slices.Delete(orders[from], k, k+1)
				}
			}
		}
	}
	fits = p.seatAll(orders)
	if !fits {
		return nil
	}
	return orders
}

func (p *plan) seatAll(orders [][]int) bool {
	fits := true
	for _, order := range orders {
		fits = fits && p.flow.Seat(p.Limits, order)
	}
	return fits
}

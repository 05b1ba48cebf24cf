package search

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/waiting"
)

// timer times lines. It holds the scratch space for that, so each worker has its own.
type timer struct {
	*shop
	planner waiting.Planner
	starts  []float64
	work    int64
}

// retime brings a line's slots up to date with its order, which has changed from the given position on.
func (t *timer) retime(l *line, from int) {
	n := len(l.order)
	l.slots = slices.Grow(l.slots, max(0, n+1-len(l.slots)))[:n+1]
	l.slots[0].before = cursor{time: t.Machines[l.machine].FreeAt, family: t.Machines[l.machine].Family}
	if t.Wait {
		from = 0
		t.bestStarts(l.slots[0].before, l.order, l.machine, 0, successor{})
	}
	for position := from; position < n; position++ {
		t.fill(l, position)
	}
	l.slots[n].family, l.slots[n].changeover = model.NoFamily, 0
	nextIdle := n
	for position := n - 1; position >= 0; position-- {
		here := &l.slots[position]
		if position < from && here.nextIdle == nextIdle {
			break
		}
		here.nextIdle = nextIdle
		if l.slots[position+1].idle > here.idle {
			nextIdle = position
		}
	}
	if t.curved {
		t.priceSteps(l)
	}
	l.limited = t.limited && slices.ContainsFunc(l.order, func(job int) bool { return t.Limits[job] != nil })
	t.work += workToFill * int64(n-from+2)
}

// fill times the job in a position, and adds it to the totals in the next slot.
func (t *timer) fill(l *line, position int) {
	j, here, next := &t.Jobs[l.order[position]], &l.slots[position], &l.slots[position+1]
	here.family, here.ready = j.Family, j.Ready
	here.changeover = t.Changeovers.between(here.before.family, j.Family)
	arrival := here.before.time + here.changeover
	here.start = later(arrival, j.Ready)
	if t.Wait && t.starts[position] > here.start*(1+rounding) {
		here.start = t.starts[position]
		here.ready = here.start // so that an estimate does not move the job before its planned start
	}
	next.before = t.run(here.before, j, l.machine, position, here.start)
	next.idle = here.idle + (here.start - arrival)

	_, early, late := j.at(l.machine, position)
	completion, overrun := next.before.time, next.before.time-j.By
	next.slopeLater, next.slopeSooner, next.slopeVariance = here.slopeLater, here.slopeSooner, here.slopeVariance
	if next.before.variance > 0 {
		deviation, rate := math.Sqrt(next.before.variance), j.Spread
		overrun += j.Margin * deviation
		if overrun > 0 {
			rate += late * j.Margin
		}
		next.slopeVariance += rate / (2 * deviation)
	}
	if overrun >= 0 {
		next.slopeLater += late
		if overrun > 0 {
			next.slopeSooner += late
		}
	}
	if completion <= j.From {
		next.slopeSooner -= early
		if completion < j.From {
			next.slopeLater -= early
		}
	}
}

// priceSteps totals what each job would add one position later or sooner: by its
// own rates there, and by the delay that its duration there brings to those after it.
func (t *timer) priceSteps(l *line) {
	for position, job := range l.order {
		j, here, next := &t.Jobs[job], &l.slots[position], &l.slots[position+1]
		delayCost := l.slots[here.nextIdle].slopeLater - next.slopeLater
		add := func(total step, to int) step {
			moved := t.run(here.before, j, l.machine, min(max(to, 0), len(t.Jobs)-1), here.start)
			longer := moved.time - next.before.time
			return step{total.cost + moved.cost - next.before.cost + longer*delayCost, total.time + longer}
		}
		next.stepLater, next.stepSooner = add(here.stepLater, position+1), add(here.stepSooner, position-1)
	}
	t.work += workToFill * int64(len(l.order))
}

// bestStarts returns the cheapest start for each of the jobs, which run in order from
// the given cursor and position. The result holds until the next call.
func (t *timer) bestStarts(c cursor, jobs []int, machine, position int, next successor) []float64 {
	t.planner.Reset(0)
	t.starts = slices.Grow(t.starts[:0], len(jobs))[:len(jobs)]
	var leastIdle, bestIdle float64
	for k, job := range jobs {
		j := &t.Jobs[job]
		duration, early, late := j.at(machine, position+k)
		t.starts[k] = c.time + t.Changeovers.between(c.family, j.Family) // with no idle time at all
		c.time, c.family = t.starts[k]+duration, j.Family
		leastIdle = later(leastIdle, j.Ready-t.starts[k])
		from, by := j.From-c.time, j.By-c.time
		if t.Variation > 0 {
			c.variance = t.varianceAfter(c.variance, max(leastIdle, from)-bestIdle, duration)
			by -= j.Margin * math.Sqrt(c.variance)
		}
		bestIdle = t.planner.Add(waiting.Job{LeastIdle: leastIdle, From: from, By: by, Early: early, Late: late})
	}
	t.planner.Add(waiting.Job{LeastIdle: leastIdle, By: next.start - t.Changeovers.between(c.family, next.family) - c.time, Late: next.delayRate})
	for k, idle := range t.planner.Idles()[:len(jobs)] {
		t.starts[k] += idle
	}
	t.work += workToWait * int64(len(jobs))
	return t.starts
}

// successor is the job after those being timed. Each unit of time by
// which they push it past its start costs it and the jobs after it delayRate.
type successor struct {
	start, delayRate float64
	family           int
}

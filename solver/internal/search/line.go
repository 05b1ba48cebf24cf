package search

import (
	"math"
	"slices"
)

// line is one machine's jobs, timed, with the running totals from which moves are priced.
type line struct {
	machine int
	order   []int
	slots   []slot // one for each job, and one more for the totals
	limited bool   // one of its jobs has limits
}

// slot is a job's place on a line.
type slot struct {
	before     cursor
	family     int
	changeover float64
	ready      float64
	start      float64
	nextIdle   int // the next position whose job the machine waits for, or the line's length

	// The rest are totals over the jobs before this one.

	idle                    float64
	slopeLater, slopeSooner float64 // cost for each unit of time, on either side of the completion
	slopeVariance           float64
	stepBack, stepForward   step
}

// step is what it adds to run a job one position from where it is.
type step struct{ cost, time float64 }

func (l *line) cost() float64 { return l.slots[len(l.order)].before.cost }

// timer times lines. It holds the scratch space for that, so each worker has its own.
type timer struct {
	*shop
	bends  bends
	starts []float64
	work   int64
}

// retime brings a line's slots up to date with its order, which has changed from the given position on.
func (t *timer) retime(l *line, from int) {
	n := len(l.order)
	l.slots = slices.Grow(l.slots, max(0, n+1-len(l.slots)))[:n+1]
	l.slots[0].before = cursor{time: t.Machines[l.machine].FreeAt, family: t.Machines[l.machine].Family}
	if t.Wait {
		from = 0
		t.bestStarts(l.slots[0].before, l.order, l.machine, 0, nil)
	}
	for position := from; position < n; position++ {
		t.fill(l, position)
	}
	l.slots[n].family, l.slots[n].changeover = NoFamily, 0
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
	l.limited = t.limited && slices.ContainsFunc(l.order, func(job int) bool { return t.Jobs[job].Limits != nil })
	t.work += workToFill * int64(n-from+2)
}

// fill times the job in a position, and adds it to the totals in the next slot.
func (t *timer) fill(l *line, position int) {
	j, here, next := &t.Jobs[l.order[position]], &l.slots[position], &l.slots[position+1]
	here.family, here.ready = j.Family, j.Ready
	here.changeover = t.Changeovers.between(here.before.family, j.Family)
	arrival := here.before.time + here.changeover
	here.start = arrival
	if j.Ready > arrival {
		here.start = j.Ready
	}
	if t.Wait && t.starts[position] > here.start*(1+rounding) {
		here.start = t.starts[position]
	}
	next.before = t.run(here.before, j, l.machine, position, here.start)
	next.idle = here.idle + (here.start - arrival)

	_, early, late := j.at(l.machine, position)
	completion, overrun := next.before.time, next.before.time-j.By
	if next.slopeVariance = here.slopeVariance; next.before.variance > 0 {
		deviation, rate := math.Sqrt(next.before.variance), j.Spread
		overrun += j.Margin * deviation
		if overrun > 0 {
			rate += late * j.Margin
		}
		next.slopeVariance += rate / (2 * deviation)
	}
	later, sooner := here.slopeLater, here.slopeSooner
	if overrun > 0 {
		later, sooner = later+late, sooner+late
	} else if overrun == 0 {
		later += late
	}
	if completion < j.From {
		later, sooner = later-early, sooner-early
	} else if completion == j.From {
		sooner -= early
	}
	next.slopeLater, next.slopeSooner = later, sooner
}

// priceSteps totals what each job would add one position back or forward: by its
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
		next.stepBack, next.stepForward = add(here.stepBack, position+1), add(here.stepForward, position-1)
	}
	t.work += workToFill * int64(len(l.order))
}

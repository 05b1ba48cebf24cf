package search

import "math"

// cursor is how a machine stands part of the way through its jobs.
type cursor struct {
	time     float64 // when it is free
	variance float64 // of that time
	cost     float64 // of the jobs so far
	family   int
}

// run returns the cursor after one more job, which starts as soon as it can, but not before notBefore.
func (s *shop) run(c cursor, j *Job, machine, position int, notBefore float64) cursor {
	duration, early, late := j.at(machine, position)
	arrival := c.time + s.Changeovers.between(c.family, j.Family)
	start := later(arrival, notBefore)
	c.time, c.family = start+duration, j.Family
	var deviation float64
	if s.Variation > 0 {
		c.variance = s.varianceAfter(c.variance, start-arrival, duration)
		deviation = math.Sqrt(c.variance)
	}
	c.cost += j.missCost(c.time, j.Margin*deviation, early, late) + j.Spread*deviation
	return c
}

// runAll runs the jobs in turn from the given position on, each as soon as it can.
func (s *shop) runAll(c cursor, jobs []int, machine, position int) cursor {
	if s.curved || s.Variation > 0 {
		for k, job := range jobs {
			c = s.run(c, &s.Jobs[job], machine, position+k, s.Jobs[job].Ready)
		}
		return c
	}
	for _, job := range jobs { // run, less what does not apply: most of a search's time is spent here
		j := &s.Jobs[job]
		start := later(c.time+s.Changeovers.between(c.family, j.Family), j.Ready)
		c.time, c.family = start+(j.Setup+j.Times[machine]), j.Family
		c.cost += j.missCost(c.time, 0, j.Early, j.Late)
	}
	return c
}

// varianceAfter adds a job to the variance of a machine's time. Idle time before the
// job absorbs delay: the 95th percentile comes down by as much as the machine idles.
func (s *shop) varianceAfter(variance, idle, duration float64) float64 {
	const deviationsTo95th = 1.645
	if idle > 0 {
		left := later(0, math.Sqrt(variance)-idle/deviationsTo95th)
		variance = left * left
	}
	own := s.Variation * duration
	return variance + own*own
}

// skip estimates, in constant time, the cursor after the line's jobs from first up to end,
// if the first of them moves to the given position. Each job's cost is taken to go on
// changing as it does where the job is now. As costs are convex, that seldom gives too much.
func (s *shop) skip(c cursor, l *line, first, end, position int) cursor {
	if first == end {
		return c
	}
	head, after := &l.slots[first], &l.slots[end]
	shift := later(c.time+s.Changeovers.between(c.family, head.family), head.ready) - head.start
	unbroken := after // a shift is felt in full only up to the next idle time
	if head.nextIdle < end {
		unbroken = &l.slots[head.nextIdle]
	}
	c.cost += after.before.cost - head.before.cost
	if shift > 0 {
		c.cost += shift * (unbroken.slopeLater - head.slopeLater)
	} else {
		c.cost += shift * (unbroken.slopeSooner - head.slopeSooner)
	}
	moreVariance := c.variance - head.before.variance
	c.cost += moreVariance * (unbroken.slopeVariance - head.slopeVariance)
	if unbroken != after {
		shift, moreVariance = later(0, shift-(after.idle-l.slots[first+1].idle)), 0
		c.cost += shift * (after.slopeLater - unbroken.slopeLater)
	}
	if s.curved && position != first {
		steps, to, from := float64(position-first), &after.stepLater, &head.stepLater
		if steps < 0 {
			steps, to, from = -steps, &after.stepSooner, &head.stepSooner
		}
		c.cost += steps * (to.cost - from.cost)
		shift += steps * (to.time - from.time)
	}
	return cursor{after.before.time + shift, later(0, after.before.variance+moreVariance), c.cost, after.before.family}
}

// later is max without its care for NaN, which makes it several times quicker.
func later(a, b float64) float64 {
	if b > a {
		return b
	}
	return a
}

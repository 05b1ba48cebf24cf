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
	start := arrival
	if start < notBefore {
		start = notBefore
	}
	c.time, c.family = start+duration, j.Family
	overrun := c.time - j.By
	if s.Variation > 0 {
		c.variance = s.varianceAfter(c.variance, start-arrival, duration)
		deviation := math.Sqrt(c.variance)
		overrun += j.Margin * deviation
		c.cost += j.Spread * deviation
	}
	if overrun > 0 {
		c.cost += late * overrun
	}
	if c.time < j.From {
		c.cost += early * (j.From - c.time)
	}
	return c
}

// varianceAfter adds a job to the variance of a machine's time. Idle time before the
// job absorbs delay: the 95th percentile comes down by as much as the machine idles.
func (s *shop) varianceAfter(variance, idle, duration float64) float64 {
	const deviationsTo95th = 1.645
	if idle > 0 {
		left := max(0, math.Sqrt(variance)-idle/deviationsTo95th)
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
	start := c.time + s.Changeovers.between(c.family, head.family)
	if start < head.ready {
		start = head.ready
	}
	shift := start - head.start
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
		shift, moreVariance = max(0, shift-(after.idle-l.slots[first+1].idle)), 0
		c.cost += shift * (after.slopeLater - unbroken.slopeLater)
	}
	if s.curved && position != first {
		steps, to, from := float64(position-first), &after.stepBack, &head.stepBack
		if steps < 0 {
			steps, to, from = -steps, &after.stepForward, &head.stepForward
		}
		c.cost += steps * (to.cost - from.cost)
		shift += steps * (to.time - from.time)
	}
	return cursor{after.before.time + shift, max(0, after.before.variance+moreVariance), c.cost, after.before.family}
}

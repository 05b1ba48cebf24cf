package calendar

import (
	"iter"
	"time"
)

// Closed yields the stretches without work between two moments, from Start on.
func (c *Calendar) Closed(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(from, to time.Time) bool) {
		since := max(from.Unix(), c.Start.Unix())
		for opens, closes := range c.openTime() {
			if opens >= to.Unix() {
				break
			}
			if opens > since && !yield(time.Unix(since, 0).UTC(), time.Unix(opens, 0).UTC()) {
				return
			}
			since = max(since, closes)
		}
		if since < to.Unix() {
			yield(time.Unix(since, 0).UTC(), to)
		}
	}
}

// Reaches is the inverse of [Calendar.WorkUntil]: the first moment by which so many seconds of
// work are done. If the calendar runs out first, it is the last moment that Excel can show.
func (c *Calendar) Reaches(work float64) time.Time {
	early, late := c.Start.Unix(), endOfTime.Unix()-1
	if work < 0 {
		early, late = startOfTime.Unix(), c.Start.Unix()
	}
	for early < late {
		if middle := early + (late-early)/2; c.WorkUntil(time.Unix(middle, 0).UTC()) >= work {
			late = middle
		} else {
			early = middle + 1
		}
	}
	return time.Unix(early, 0).UTC()
}

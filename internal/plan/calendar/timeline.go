package calendar

import (
	"fmt"
	"iter"
	"math"
	"sort"
	"time"
)

// Excel can show the moments from startOfTime until just before endOfTime.
var (
	startOfTime = time.Date(1900, 1, 1, 0, 0, 0, 0, time.UTC)
	endOfTime   = time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)
)

// ShortError reports a calendar that runs out before the work does.
type ShortError struct {
	Available float64 // seconds of work
	Endless   bool    // the calendar goes on, but dates do not
}

func (e *ShortError) Error() string {
	return fmt.Sprintf("the calendar has only %g seconds of working time", e.Available)
}

// Timeline maps seconds of work to clock times, to the nearest second.
// It counts in seconds because a time.Duration ends at 292 years.
type Timeline struct{ spans []span }

// span is unbroken working time, in Unix seconds.
type span struct {
	from, to   int64
	workBefore int64
}

func (s span) workAfter() int64 { return s.workBefore + s.to - s.from }

// Timeline lays out at least so many seconds of work, or returns a [*ShortError].
// The calendar must have no overlaps.
func (c *Calendar) Timeline(work float64) (*Timeline, error) {
	t, done := &Timeline{}, int64(0)
	for from, to := range c.openTime() {
		from, to = max(from, c.Start.Unix()), min(to, endOfTime.Unix()-1)
		if from >= to {
			continue
		}
		if last := len(t.spans) - 1; last >= 0 && t.spans[last].to == from {
			t.spans[last].to = to
		} else {
			t.spans = append(t.spans, span{from, to, done})
		}
		if done += to - from; float64(done) >= math.Round(work) {
			return t, nil
		}
	}
	return nil, &ShortError{Available: float64(done), Endless: c.roundTheClock() || c.worksWeekly()}
}

func (c *Calendar) roundTheClock() bool { return len(c.Weekdays) == 0 && len(c.Dates) == 0 }

func (c *Calendar) worksWeekly() bool {
	for _, shifts := range c.Weekdays {
		if len(shifts) > 0 {
			return true
		}
	}
	return false
}

// openTime yields the shifts in order, from the night before the start.
func (c *Calendar) openTime() iter.Seq2[int64, int64] {
	return func(yield func(from, to int64) bool) {
		if c.roundTheClock() {
			yield(c.Start.Unix(), endOfTime.Unix())
			return
		}
		lastDay := endOfTime
		if !c.worksWeekly() {
			lastDay = c.Start
			for date := range c.Dates {
				if date.After(lastDay) {
					lastDay = date
				}
			}
		}
		for day := c.Start.Truncate(Day).Add(-Day); !day.After(lastDay); day = day.Add(Day) {
			for _, shift := range c.ShiftsOn(day) {
				if !yield(day.Add(shift.From).Unix(), day.Add(shift.end()).Unix()) {
					return
				}
			}
		}
	}
}

// Finish returns when so much work is done. At a break, that is the end of the shift.
func (t *Timeline) Finish(work float64) time.Time { return t.at(work, 0) }

// Resume returns when the work after so much begins. At a break, that is the next shift's start.
func (t *Timeline) Resume(work float64) time.Time { return t.at(work, 1) }

func (t *Timeline) at(work float64, room int64) time.Time {
	seconds := int64(math.Round(work))
	s := t.spans[sort.Search(len(t.spans)-1, func(i int) bool { return t.spans[i].workAfter() >= seconds+room })]
	return time.Unix(s.from+seconds-s.workBefore, 0).UTC()
}

// Breaks yields the closed stretches that reach into the given period.
func (t *Timeline) Breaks(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(from, to time.Time) bool) {
		first := sort.Search(len(t.spans), func(i int) bool { return t.spans[i].from > from.Unix() })
		for i := max(first, 1); i < len(t.spans) && t.spans[i-1].to < to.Unix(); i++ {
			if !yield(time.Unix(t.spans[i-1].to, 0).UTC(), time.Unix(t.spans[i].from, 0).UTC()) {
				return
			}
		}
	}
}

// Package worktime relates three ways of telling the time. A clock time is a date. Elapsed time runs on the clock from the
// plan's start, and working time only while the shop is open. Both of those are in the plan's unit.
package worktime

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/calendar"
)

// Moment is a point in a plan as the planner gave it: a clock time or, if that is zero, the shop's working time from the start.
type Moment struct {
	At   time.Time
	Work float64
}

// Clock converts between the three. With no calendar, elapsed time is working time and there are no clock times.
type Clock struct {
	Unit     Unit
	Calendar *calendar.Calendar // may be nil
	// Timeline counts seconds of work, and is nil if Calendar is.
	Timeline *calendar.Timeline
	shop     *hours.Calendar
}

// NewClock takes the shop's calendar, which may be nil.
func NewClock(c *calendar.Calendar, unit Unit) Clock {
	if c == nil {
		return Clock{Unit: unit}
	}
	return Clock{unit, c, calendar.NewTimeline(c), calendar.Compile(c)}
}

// Seconds turns an amount of time into seconds, less any dust from rounding.
func (c Clock) Seconds(amount float64) float64 {
	const dust = 1e-6
	seconds := amount * c.Unit.Length.Seconds()
	if whole := math.Round(seconds); math.Abs(seconds-whole) < dust {
		return whole
	}
	return seconds
}

// Amount is the inverse of [Clock.Seconds].
func (c Clock) Amount(seconds float64) float64 { return seconds / c.Unit.Length.Seconds() }

// Elapsed returns the elapsed time at a clock time. There must be a calendar.
func (c Clock) Elapsed(t time.Time) float64 {
	return c.Amount(float64(t.Unix() - c.Calendar.Start.Unix()))
}

// At returns the clock time at an elapsed time, to the nearest second. It is zero if there is no calendar.
func (c Clock) At(elapsed float64) time.Time {
	if c.Calendar == nil {
		return time.Time{}
	}
	return time.Unix(c.Calendar.Start.Unix()+int64(math.Round(c.Seconds(elapsed))), 0).UTC()
}

// WorkBy returns the shop's working time at an elapsed time.
func (c Clock) WorkBy(elapsed float64) float64 {
	if c.Calendar == nil {
		return elapsed
	}
	return c.Amount(c.shop.Work(c.Seconds(elapsed)))
}

// WorkUntil returns the shop's working time at a clock time, which is negative before the start. There must be a calendar.
func (c Clock) WorkUntil(t time.Time) float64 {
	return c.Amount(c.shop.Work(float64(t.Unix() - c.Calendar.Start.Unix())))
}

// Begins returns the elapsed time at which something begins. Working time means after a break, unless it is the very start.
func (c Clock) Begins(m Moment) float64 { return c.elapsedAt(m, c.shop.Resume) }

// Ends is [Clock.Begins] for something that ends, and so before a break.
func (c Clock) Ends(m Moment) float64 { return c.elapsedAt(m, c.shop.Finish) }

func (c Clock) elapsedAt(m Moment, place func(work float64) float64) float64 {
	switch {
	case !m.At.IsZero():
		return c.Elapsed(m.At)
	case c.Calendar == nil || m.Work == 0:
		return m.Work
	default:
		return c.Amount(place(c.Seconds(m.Work)))
	}
}

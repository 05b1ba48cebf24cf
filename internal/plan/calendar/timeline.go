package calendar

import (
	"fmt"
	"iter"
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/hours"
)

// The moments that Excel can show.
var (
	firstMoment = time.Date(1900, 1, 1, 0, 0, 0, 0, time.UTC)
	lastMoment  = time.Date(9999, 12, 31, 23, 59, 59, 0, time.UTC)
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
type Timeline struct {
	hours *hours.Calendar
	start int64   // in Unix seconds
	work  float64 // that it was asked for
}

// NewTimeline is [Calendar.Timeline] for any amount of work. What the calendar has no room for ends at the last moment that Excel can show.
func NewTimeline(c *Calendar) *Timeline { return &Timeline{hours: Compile(c), start: c.Start.Unix()} }

// Timeline lays out at least so many seconds of work, or returns a [*ShortError].
// The calendar must have no overlaps.
func (c *Calendar) Timeline(work float64) (*Timeline, error) {
	t := NewTimeline(c)
	t.work = work
	if available := t.workUntil(lastMoment); available < max(1, math.Round(work)) {
		return nil, &ShortError{Available: available, Endless: c.roundTheClock() || c.worksWeekly()}
	}
	return t, nil
}

// Finish returns when so much work is done. At a break, that is the end of the shift.
func (t *Timeline) Finish(work float64) time.Time {
	if work = math.Round(work); work <= 0 {
		return t.at(t.hours.Resume(0) + work)
	}
	return t.at(t.hours.Finish(work))
}

// Resume returns when the work after so much begins. At a break, that is the next shift's start.
func (t *Timeline) Resume(work float64) time.Time {
	if resumes := t.hours.Resume(math.Round(work)); work > 0 && resumes < hours.Never {
		return t.at(resumes)
	}
	return t.Finish(work)
}

// Breaks yields the closed stretches that reach into the given period.
func (t *Timeline) Breaks(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(from, to time.Time) bool) {
		for closes, opens := range t.closed(t.Finish(0), t.Finish(t.work)) {
			if !closes.Before(to) || opens.After(from) && !yield(closes, opens) {
				return
			}
		}
	}
}

func (t *Timeline) closed(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(from, to time.Time) bool) {
		for from := Later(from, t.at(0)); from.Before(to); {
			shift := t.hours.OpenAfter(t.workUntil(from))
			opens := Earlier(t.at(shift.Start), to)
			if opens.After(from) && !yield(from, opens) || shift.End >= hours.Never {
				return
			}
			from = t.at(shift.End)
		}
	}
}

func (t *Timeline) workUntil(at time.Time) float64 { return t.hours.Work(float64(at.Unix() - t.start)) }

func (t *Timeline) at(seconds float64) time.Time {
	return time.Unix(int64(min(max(float64(t.start)+math.Round(seconds), float64(firstMoment.Unix())), float64(lastMoment.Unix()))), 0).UTC()
}

// WorkUntil returns the seconds of work from Start to t, which are negative if t is the earlier.
func (c *Calendar) WorkUntil(t time.Time) float64 { return NewTimeline(c).workUntil(t) }

// Closed yields the stretches without work between two moments, from Start on.
func (c *Calendar) Closed(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return NewTimeline(c).closed(from, to)
}

// Reaches is the inverse of [Calendar.WorkUntil]: the first moment by which so many seconds of
// work are done. If the calendar runs out first, it is the last moment that Excel can show.
func (c *Calendar) Reaches(work float64) time.Time {
	if work == 0 {
		return c.Start
	}
	t := NewTimeline(c)
	return t.at(t.hours.Finish(math.Ceil(work)))
}

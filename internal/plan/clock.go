package plan

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Clock is a slot in clock times.
type Clock struct {
	Start, Completion, WindowStart, WindowEnd time.Time
}

func (in *Input) seconds(work float64) float64 { return work * in.Unit.Length.Seconds() }

// adopt makes the schedule the result's, and lays it over the calendar.
func (r *Result) adopt(schedule *solver.Schedule) (err error) {
	r.Schedule = schedule
	if r.Input.Calendar != nil {
		r.heldOver = r.findHeldOver()
		r.Timeline, err = r.Input.timeline(r.Horizon(), len(r.heldOver) > 0)
	}
	return err
}

// timeline lays out the calendar for so much work. If it can, it goes on to the
// end of the last second, and if beyond is set, to where the work would resume.
func (in *Input) timeline(work float64, beyond bool) (*calendar.Timeline, error) {
	_, end := in.secondsAround(solver.Window{End: work})
	if beyond {
		end++
	}
	line, err := in.Calendar.Timeline(end)
	if err != nil {
		return in.Calendar.Timeline(in.seconds(work))
	}
	return line, nil
}

// findHeldOver returns the rows of jobs that take no time, and are done the moment that they, their machine or
// such a job before them is ready. Working time stands still in a break, so they would seem done before it.
func (r *Result) findHeldOver() map[int]bool {
	held := map[int]bool{}
	for row, slot := range r.Schedule.Slots {
		ready := r.Job(row).ReadyAt
		if slot.Position == 1 || held[row-1] {
			ready = max(ready, r.FreeBefore(row))
		}
		if ready > 0 && math.Round(r.Input.seconds(ready)) == math.Round(r.Input.seconds(slot.Completion)) {
			held[row] = true
		}
	}
	return held
}

func (r *Result) completion(row int) time.Time {
	if r.heldOver[row] {
		return r.ClockFrom(r.Schedule.Slots[row].Completion)
	}
	return r.ClockAt(r.Schedule.Slots[row].Completion)
}

// SpansYears reports whether the plan is so long that its dates need their years.
func (r *Result) SpansYears() bool {
	if r.Timeline == nil {
		return false
	}
	earliest, latest := r.ClockAt(0).AddDate(0, -6, 0), r.ClockAt(0).AddDate(0, 6, 0)
	for _, promise := range r.Input.Promises {
		if promise.By.Before(earliest) || promise.By.After(latest) {
			return true
		}
	}
	return r.ClockAt(r.Finish()).After(latest)
}

// ClockAt returns the moment when so much working time is over. The result must have a timeline.
func (r *Result) ClockAt(work float64) time.Time { return r.Timeline.Finish(r.Input.seconds(work)) }

// ClockFrom is [Result.ClockAt] for something that begins: at a break, it returns the next shift's start.
func (r *Result) ClockFrom(work float64) time.Time { return r.Timeline.Resume(r.Input.seconds(work)) }

// Clock returns the clock times of a row of the schedule. The result must have a timeline.
func (r *Result) Clock(row int) Clock {
	slot := r.Schedule.Slots[row]
	c := Clock{Completion: r.completion(row)}
	c.Start = earlier(r.ClockFrom(slot.Start), c.Completion) // a job that takes no time does not wait for the next shift
	switch promise, given := r.Given(row); {
	case given && promise.From.IsZero():
		c.WindowStart, c.WindowEnd = earlier(r.ClockAt(0), promise.By), promise.By
	case given:
		c.WindowStart, c.WindowEnd = promise.From, promise.By
	case r.Input.PromiseIn > 0 && slot.Reason != solver.LateIsCheaper:
		c.WindowStart, c.WindowEnd = r.quotedWindow(row)
	default:
		c.WindowStart, c.WindowEnd = r.exactWindow(row)
	}
	return c
}

// exactWindow returns a new window to the nearest second, unless the promise to keep ends after a break.
func (r *Result) exactWindow(row int) (from, by time.Time) {
	slot := r.Schedule.Slots[row]
	at := func(work float64) time.Time {
		if work == slot.Completion {
			return r.completion(row)
		}
		return r.ClockAt(work)
	}
	from, by = at(slot.WindowStart), at(slot.WindowEnd)
	if r.getsPromise(row) && r.IsSetUpToKeep() {
		if _, kept := r.quotedWindow(row); kept.Sub(by) > time.Second {
			by = kept
		}
	}
	return from, by
}

// LastMoment is [Clock.LastMoment] for a row. A promise in days is for its last day, even if the job takes until 24:00.
func (r *Result) LastMoment(row int) time.Time {
	c := r.Clock(row)
	if r.Input.PromiseIn == calendar.Day {
		c.Completion = time.Time{}
	}
	return c.LastMoment()
}

// LastMoment returns the window's end for showing. A promise for a whole day
// ends at midnight, which would read as the day after.
func (c Clock) LastMoment() time.Time {
	if isMidnight(c.WindowEnd) && !c.WindowEnd.Equal(c.Completion) && !c.WindowEnd.Equal(c.WindowStart) {
		return c.WindowEnd.Add(-time.Second)
	}
	return c.WindowEnd
}

func isMidnight(t time.Time) bool { return t.Equal(t.Truncate(calendar.Day)) }

func earlier(a, b time.Time) time.Time {
	if a.Before(b) {
		return a
	}
	return b
}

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
		r.Timeline, err = r.Input.Calendar.Timeline(r.Input.seconds(r.Horizon()))
	}
	return err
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
	c := Clock{Completion: r.ClockAt(slot.Completion)}
	c.Start = earlier(r.ClockFrom(slot.Start), c.Completion) // a job that takes no time does not wait for the next shift
	switch promise, given := r.Given(row); {
	case given && promise.From.IsZero():
		c.WindowStart, c.WindowEnd = earlier(r.ClockAt(0), promise.By), promise.By
	case given:
		c.WindowStart, c.WindowEnd = promise.From, promise.By
	case r.Input.PromiseIn > 0 && slot.Reason != solver.LateIsCheaper:
		c.WindowStart, c.WindowEnd = r.Input.quoted(r.Timeline, solver.Window{Start: slot.WindowStart, End: slot.WindowEnd})
	default:
		c.WindowStart, c.WindowEnd = r.ClockAt(slot.WindowStart), r.ClockAt(slot.WindowEnd)
	}
	return c
}

// LastMoment returns the window's end for showing. A promise for a whole day
// ends at midnight, which would read as the day after.
func (c Clock) LastMoment() time.Time {
	if c.WindowEnd.Equal(c.WindowEnd.Truncate(calendar.Day)) && !c.WindowEnd.Equal(c.Completion) && !c.WindowEnd.Equal(c.WindowStart) {
		return c.WindowEnd.Add(-time.Second)
	}
	return c.WindowEnd
}

func earlier(a, b time.Time) time.Time {
	if a.Before(b) {
		return a
	}
	return b
}

// quoted widens a window to the whole hours or days of the clock.
func (in *Input) quoted(line *calendar.Timeline, w solver.Window) (from, by time.Time) {
	by = line.Finish(in.seconds(w.End))
	from = earlier(line.Resume(in.seconds(w.Start)), by)
	return from.Truncate(in.PromiseIn), by.Add(in.PromiseIn - time.Second).Truncate(in.PromiseIn)
}

// rounder returns the function that rounds new windows for one solve, or nil if they stay exact.
func (in *Input) rounder() func(solver.Window) solver.Window {
	if in.PromiseIn == 0 {
		return nil
	}
	if in.Calendar == nil {
		step := in.PromiseIn.Seconds() / in.Unit.Length.Seconds()
		return func(w solver.Window) solver.Window {
			const dust = 1e-9 // 3.0000000001 hours is 3, not 4
			return widest(w, math.Floor(w.Start/step+dust)*step, math.Ceil(w.End/step-dust)*step)
		}
	}
	var line *calendar.Timeline
	var covered float64
	return func(w solver.Window) solver.Window {
		// Laying out twice what is needed keeps that rare. A calendar may be too short for it.
		for _, reach := range []float64{2 * w.End, w.End} {
			if line != nil && w.End <= covered {
				break
			}
			longer, err := in.Calendar.Timeline(in.seconds(reach))
			if err == nil {
				line, covered = longer, reach
			}
		}
		if line == nil || w.End > covered {
			return w // laying out the plan will report it
		}
		from, by := in.quoted(line, w)
		return widest(w, max(0, in.WorkUntil(from)), in.WorkUntil(by))
	}
}

func widest(w solver.Window, start, end float64) solver.Window {
	return solver.Window{Start: min(w.Start, start), End: max(w.End, end)}
}

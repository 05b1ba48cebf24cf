package plan

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// The clock counts whole seconds, and the solver does not. A new window is
// therefore rounded outwards, in working time: the second after 16:00 is
// tomorrow's if the shift ends then.

// secondsAround returns the whole seconds of work that enclose a window. What the solver takes for no miss is none.
func (in *Input) secondsAround(w solver.Window) (start, end float64) {
	start, end = math.Round(in.seconds(w.Start)), math.Round(in.seconds(w.End))
	if overrun(w.Start, start/in.Unit.Length.Seconds()) > 0 {
		start--
	}
	if overrun(end/in.Unit.Length.Seconds(), w.End) > 0 {
		end++
	}
	return start, end
}

// overrun returns how far a completion lies after a window's end, as the solver judges it.
func overrun(by, completion float64) float64 {
	return solver.Slot{Reason: solver.GivenPromise, WindowEnd: by, Completion: completion}.Tardiness()
}

// quoted widens a window to the whole hours or days of the clock.
func (in *Input) quoted(line *calendar.Timeline, w solver.Window) (from, by time.Time) {
	start, end := in.secondsAround(w)
	by = line.Finish(end)
	return in.widened(earlier(line.Resume(start), by), by, end == 0)
}

// widened is quoted for clock times. opensDay is whether a midnight at by begins a day's work, and does not end it.
func (in *Input) widened(from, by time.Time, opensDay bool) (time.Time, time.Time) {
	if in.PromiseIn == calendar.Day {
		from, by = withinOneDay(from, by, opensDay)
	}
	step := max(in.PromiseIn, time.Second)
	return from.Truncate(step), by.Add(step - time.Second).Truncate(step)
}

// withinOneDay gives a window at midnight a second of the day that it belongs to.
// Midnight is one date under Promised from, and the date before under Promised by.
func withinOneDay(from, by time.Time, opensDay bool) (time.Time, time.Time) {
	switch {
	case isMidnight(by) && opensDay:
		by = by.Add(time.Second)
	case isMidnight(by) && from.Equal(by):
		from = from.Add(-time.Second)
	}
	return from, by
}

// quotedWindow returns the new window of an order, as it is promised.
func (r *Result) quotedWindow(o *Order) (from, by time.Time) {
	if r.routed {
		return r.Input.quotedOnTheClock(o.elapsed)
	}
	if r.Input.PromiseIn > 0 {
		from, by = r.Input.quoted(r.Timeline, o.Window)
	} else {
		from, by = r.toTheSecond(o)
	}
	if done := o.At.Completion; r.Operations[o.Last()].heldOver && !o.Late() && !by.After(done) {
		if o.Window.Start == o.Window.End {
			from = done
		}
		return r.Input.widened(from, done, true)
	}
	return from, by
}

// toTheSecond rounds a window to the nearest second, but never so that its order falls outside.
func (r *Result) toTheSecond(o *Order) (from, by time.Time) {
	start, end := r.Input.seconds(o.Window.Start), r.Input.seconds(o.Window.End)
	before, after := r.Input.secondsAround(solver.Window{Start: o.Completion, End: o.Completion})
	if o.Earliness == 0 {
		start = min(start, before)
	}
	if !o.Late() {
		end = max(end, after)
	}
	return r.Timeline.Finish(start), r.Timeline.Finish(end)
}

// windowToKeep is quotedWindow as the Promises sheet can show it.
func (r *Result) windowToKeep(o *Order) (from, by time.Time) {
	from, by = r.quotedWindow(o)
	opensDay := by.Equal(r.StartAt()) || r.Operations[o.Last()].heldOver && by.Equal(o.At.Completion)
	return withinOneDay(from, by, opensDay)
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
			longer, err := in.timeline(reach, false)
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

package problem

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// quoting rounds new windows. The clock counts whole seconds and the solver does not, so they are rounded outwards.
type quoting struct {
	worktime.Clock
	promiseIn time.Duration
}

// secondsAround returns the whole seconds that enclose a window. What the solver takes for no miss is none.
func (q quoting) secondsAround(w solver.Window) (start, end float64) {
	start, end = math.Round(q.Seconds(w.Start)), math.Round(q.Seconds(w.End))
	if Overrun(w.Start, q.Amount(start)) > 0 {
		start--
	}
	if Overrun(q.Amount(end), w.End) > 0 {
		end++
	}
	return start, end
}

// Overrun returns how far a completion lies after a window's end, as the solver judges it.
func Overrun(by, completion float64) float64 {
	return solver.Slot{Reason: solver.GivenPromise, WindowEnd: by, Completion: completion}.Tardiness()
}

// widened takes a window out to the whole seconds, hours or days of the clock. opensDay is whether a midnight at by begins a day's work, and does not end it.
func (q quoting) widened(from, by time.Time, opensDay bool) (time.Time, time.Time) {
	if q.promiseIn == calendar.Day {
		from, by = WithinOneDay(from, by, opensDay)
	}
	step := max(q.promiseIn, time.Second)
	return from.Truncate(step), by.Add(step - time.Second).Truncate(step)
}

// WithinOneDay gives a window at midnight a second of the day that it belongs to.
// Midnight is one date under Promised from, and the date before under Promised by.
func WithinOneDay(from, by time.Time, opensDay bool) (time.Time, time.Time) {
	switch {
	case calendar.IsMidnight(by) && opensDay:
		by = by.Add(time.Second)
	case calendar.IsMidnight(by) && from.Equal(by):
		from = from.Add(-time.Second)
	}
	return from, by
}

func widest(w solver.Window, start, end float64) solver.Window {
	return solver.Window{Start: min(w.Start, start), End: max(w.End, end)}
}

// rounder returns the function that rounds a problem's new windows, or nil if they stay exact.
// quoted gives a window's clock times, and measure takes those back to the problem's.
func (q quoting) rounder(quoted func(solver.Window) (from, by time.Time), measure func(time.Time) float64) func(solver.Window) solver.Window {
	switch step := q.Amount(q.promiseIn.Seconds()); {
	case step == 0:
		return nil
	case q.Calendar == nil:
		return func(w solver.Window) solver.Window {
			const dust = 1e-9 // 3.0000000001 hours is 3, not 4
			return widest(w, math.Floor(w.Start/step+dust)*step, math.Ceil(w.End/step-dust)*step)
		}
	default:
		return func(w solver.Window) solver.Window {
			from, by := quoted(w)
			return widest(w, max(0, measure(from)), measure(by))
		}
	}
}

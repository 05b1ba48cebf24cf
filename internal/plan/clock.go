package plan

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Clock is an operation, and its order's window, in clock times.
type Clock struct {
	Start, Completion, WindowStart, WindowEnd time.Time
}

func (in *Input) seconds(work float64) float64 { return work * in.Unit.Length.Seconds() }

// setClocks lays the operations and the orders over the calendar.
func (r *Result) setClocks() (err error) {
	anyHeldOver := !r.routed && r.markHeldOver()
	r.Timeline, err = r.Input.timeline(r.Horizon(), anyHeldOver)
	if err != nil {
		return err
	}
	r.beginsAt, r.finishAt = r.ClockAt(0), r.ClockAt(r.finish)
	if r.routed {
		r.finishAt = r.Input.Calendar.Start
	}
	for id := range r.Operations {
		if op := &r.Operations[id]; r.routed {
			r.beginsAt = earlier(r.beginsAt, op.At.Changeover)
		} else {
			r.setOperationClock(op)
		}
	}
	for id := range r.Orders {
		o := &r.Orders[id]
		if r.routed {
			r.finishAt = later(r.finishAt, o.At.Completion)
		} else {
			o.At.Completion = r.Operations[o.Last()].At.End
		}
		r.setWindowClock(o)
	}
	return nil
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

// markHeldOver finds the operations that take no time, and are done the moment that they, their machine or
// such an operation before them is ready. Working time stands still in a break, so they would seem done before it.
func (r *Result) markHeldOver() (found bool) {
	for id := range r.Operations {
		op := &r.Operations[id]
		ready := op.Ready
		if op.Position == 1 || r.Operations[id-1].heldOver {
			ready = max(ready, op.Free)
		}
		op.heldOver = ready > 0 && math.Round(r.Input.seconds(ready)) == math.Round(r.Input.seconds(op.End))
		found = found || op.heldOver
	}
	return found
}

func (r *Result) setOperationClock(op *Operation) {
	at := OperationClock{Ready: r.ClockFrom(op.Ready), Free: r.ClockFrom(op.Free), End: r.ClockAt(op.End)}
	if op.heldOver {
		at.End = r.ClockFrom(op.End)
	}
	at.Start = earlier(r.ClockFrom(op.Start), at.End) // one that takes no time does not wait for the next shift
	at.Changeover = earlier(r.ClockFrom(op.Start-op.Changeover), at.Start)
	op.At = at
}

func (r *Result) setWindowClock(o *Order) {
	at := &o.At
	switch {
	case r.routed && !o.IsNew() && o.Given.By.IsZero():
		at.WindowStart, at.WindowEnd = r.routedWindow(o)
	case !o.IsNew() && o.Given.From.IsZero():
		at.WindowStart, at.WindowEnd = earlier(r.StartAt(), Clock{WindowEnd: o.Given.By}.LastMoment()), o.Given.By
	case !o.IsNew():
		at.WindowStart, at.WindowEnd = o.Given.From, o.Given.By
	case r.Input.PromiseIn > 0 && o.getsPromise():
		at.WindowStart, at.WindowEnd = r.quotedWindow(o)
	case r.routed:
		at.WindowStart, at.WindowEnd = r.routedWindow(o)
	default:
		at.WindowStart, at.WindowEnd = r.exactWindow(o)
	}
	shown := Clock{WindowStart: at.WindowStart, WindowEnd: at.WindowEnd}
	if r.Input.PromiseIn != calendar.Day { // a promise in days is for its last day, even if the order takes until 24:00
		shown.Completion = at.Completion
	}
	at.LastMoment = shown.LastMoment()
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
	return r.FinishAt().After(latest)
}

// ClockAt returns the moment when so much working time is over. The result must have a timeline.
func (r *Result) ClockAt(work float64) time.Time { return r.Timeline.Finish(r.Input.seconds(work)) }

// ClockFrom is [Result.ClockAt] for something that begins: at a break, it returns the next shift's start.
func (r *Result) ClockFrom(work float64) time.Time { return r.Timeline.Resume(r.Input.seconds(work)) }

// StartAt returns the first moment at which the shop, or any machine, works. The result must have a timeline.
func (r *Result) StartAt() time.Time { return r.beginsAt }

// FinishAt returns when the last order completes. The result must have a timeline.
func (r *Result) FinishAt() time.Time { return r.finishAt }

// Period returns the clock times from the plan's start to its [Result.Horizon]. The result must have a timeline.
func (r *Result) Period() (from, to time.Time) {
	return r.beginsAt, later(r.finishAt, r.ClockAt(r.Horizon()))
}

// Clock returns an operation's clock times, with its order's window.
func (r *Result) Clock(id OperationID) Clock {
	op, order := &r.Operations[id].At, &r.OrderOf(id).At
	return Clock{op.Start, op.End, order.WindowStart, order.WindowEnd}
}

// exactWindow returns a new window to the nearest second, unless the promise to keep ends after a break.
func (r *Result) exactWindow(o *Order) (from, by time.Time) {
	at := func(work float64) time.Time {
		if work == o.Completion {
			return o.At.Completion
		}
		return r.ClockAt(work)
	}
	from, by = at(o.Window.Start), at(o.Window.End)
	if o.getsPromise() && r.IsSetUpToKeep() {
		if _, kept := r.quotedWindow(o); kept.Sub(by) > time.Second {
			by = kept
		}
	}
	return from, by
}

// LastMoment returns the window's end for showing. A promise for a whole day
// ends at midnight, which would read as the day after.
func (c Clock) LastMoment() time.Time {
	if isMidnight(c.WindowEnd) && !c.WindowEnd.Equal(c.Completion) && !c.WindowEnd.Equal(c.WindowStart) {
		return c.WindowEnd.Add(-time.Second)
	}
	return c.WindowEnd
}

// EndsDay reports whether a [Clock.LastMoment] stands for the whole of its day.
func EndsDay(lastMoment time.Time) bool { return isMidnight(lastMoment.Add(time.Second)) }

func isMidnight(t time.Time) bool { return t.Equal(t.Truncate(calendar.Day)) }

func earlier(a, b time.Time) time.Time {
	if a.Before(b) {
		return a
	}
	return b
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

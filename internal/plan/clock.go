package plan

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// Clock is an operation, and its order's window, in clock times.
type Clock struct {
	Start, Completion, WindowStart, WindowEnd time.Time
}

// LastMoment returns the window's end for showing. A promise for a whole day
// ends at midnight, which would read as the day after.
func (c Clock) LastMoment() time.Time {
	if c.WindowEnd.Equal(c.Completion) || c.WindowEnd.Equal(c.WindowStart) {
		return c.WindowEnd
	}
	return calendar.LastMoment(c.WindowEnd)
}

// setClocks lays the orders over the calendar.
func (t *Timetable) setClocks(base problem.Base) (err error) {
	in := t.Planned
	if t.Timeline, err = in.Calendar.Timeline(t.Time.Seconds(t.Horizon())); err != nil {
		return t.tooShort(err)
	}
	t.Elapsed.Start = t.Time.Elapsed(t.ClockAt(0))
	for id := range t.Operations {
		t.Elapsed.Start = min(t.Elapsed.Start, t.Operations[id].Elapsed.Changeover)
	}
	keeps := in.IsSetUpToKeep()
	for id := range t.Orders {
		t.setOrderClock(&t.Orders[id], base, keeps)
	}
	return nil
}

func (t *Timetable) tooShort(err error) error {
	short, ok := errors.AsType[*calendar.ShortError](err)
	switch place, needed := t.Planned.CalendarPlace, t.Time.Unit.Amount(t.Horizon()); {
	case !ok:
		return err
	case short.Endless:
		return fault.At(place, "The jobs take %s, which runs past the year 9999. Check the processing times and the %s setting.", needed, schema.TimeUnit)
	default:
		return fault.At(place, "The calendar has too little working time: %s after the start, and the plan needs %s. Add shifts; a row for a weekday repeats every week.",
			t.Time.Unit.Amount(t.Time.Amount(short.Available)), needed)
	}
}

func (t *Timetable) setOrderClock(o *Order, base problem.Base, keeps bool) {
	at, slot, span := &o.At, &t.Schedule.Slots[o.Last()], t.Operations[o.Last()].Elapsed
	at.Completion = t.Time.At(span.Completion)
	if o.IsPart() {
		return
	}
	if !o.IsNew() && !o.Given.By.IsZero() {
		at.WindowStart, at.WindowEnd = cmp.Or(o.Given.From, calendar.Earlier(t.StartAt(), calendar.LastMoment(o.Given.By))), o.Given.By
	} else {
		at.WindowStart, at.WindowEnd = base.Exact(slot, span)
	}
	if o.GetsPromise() {
		from, by := base.Quoted(slot, span)
		if t.Planned.PromiseIn > 0 {
			at.WindowStart, at.WindowEnd = from, by
		} else if keeps && by.Sub(at.WindowEnd) > time.Second { // rounding has taken the promise past a break
			at.WindowEnd = by
		}
		opensDay := by.Equal(t.StartAt()) || span.HeldOver && by.Equal(at.Completion)
		at.KeepFrom, at.KeepBy = problem.WithinOneDay(from, by, opensDay)
	}
	shown := Clock{WindowStart: at.WindowStart, WindowEnd: at.WindowEnd}
	if t.Planned.PromiseIn != calendar.Day { // a promise in days is for its last day, even if the order takes until 24:00
		shown.Completion = at.Completion
	}
	at.LastMoment = shown.LastMoment()
}

// SpansYears reports whether the plan is so long that its dates need their years.
func (t *Timetable) SpansYears() bool {
	if t.Timeline == nil {
		return false
	}
	earliest, latest := t.ClockAt(0).AddDate(0, -6, 0), t.ClockAt(0).AddDate(0, 6, 0)
	isFarOff := func(o *facts.Order) bool {
		promise := cmp.Or(o.Promise, o.Released)
		return promise != nil && !o.IsEnquiry && !promise.By.IsZero() && (promise.By.Before(earliest) || promise.By.After(latest))
	}
	return t.FinishAt().After(latest) || slices.ContainsFunc(t.Planned.Orders, isFarOff)
}

// ClockAt returns the moment when so much working time is over. It must have a timeline.
func (t *Timetable) ClockAt(work float64) time.Time { return t.Timeline.Finish(t.Time.Seconds(work)) }

// StartAt returns the first moment at which the shop, or any machine, works. It must have a timeline.
func (t *Timetable) StartAt() time.Time { return t.Time.At(t.Elapsed.Start) }

// FinishAt returns when the last order completes. It must have a timeline.
func (t *Timetable) FinishAt() time.Time { return t.Time.At(t.Elapsed.End) }

// Period returns the clock times from the plan's start to its [Timetable.Horizon]. It must have a timeline.
func (t *Timetable) Period() (from, to time.Time) {
	return t.StartAt(), calendar.Later(t.FinishAt(), t.ClockAt(t.Horizon()))
}

// Clock returns an operation's clock times, with its order's window.
func (t *Timetable) Clock(id OperationID) Clock {
	op, order := &t.Operations[id].At, &t.OrderOf(id).At
	return Clock{op.Start, op.End, order.WindowStart, order.WindowEnd}
}

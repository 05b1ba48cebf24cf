package problem

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// working is the base of a simple plan, whose machines all keep the shop's hours. The solver then needs no calendar.
type working struct{ quoting }

func (b working) begins(m worktime.Moment) float64 {
	if m.At.IsZero() || b.Calendar == nil {
		return m.Work
	}
	return max(0, b.WorkUntil(m.At))
}

func (b working) window(promise *facts.Promise) solver.Window {
	if promise.By.IsZero() || b.Calendar == nil {
		return promise.Window
	}
	return windowOf(promise, b.WorkUntil)
}

func (b working) complete(p *solver.Problem) { p.Round = b.rounder(b.quoted, b.WorkUntil) }

func (b working) Spans(p *solver.Problem, slots []solver.Slot) []Span {
	spans := make([]Span, len(slots))
	for i := range slots {
		slot, span := &slots[i], &spans[i]
		var ready, free float64
		if job := &p.Jobs[slot.Job]; job.Started == 0 {
			ready = job.ReadyAt
		}
		if slot.Position > 1 {
			free = slots[i-1].Completion
		} else if len(p.Machines) > 0 {
			free = max(0, p.Machines[slot.Machine].AvailableFrom)
		}
		span.Ready, span.Free, span.End = b.resumes(ready), b.resumes(free), b.finishes(slot.Completion)

		// Working time stands still in a break, so what takes no time would seem done before the break in which it became ready.
		if slot.Position == 1 || spans[i-1].HeldOver {
			ready = max(ready, free)
		}
		if span.HeldOver = ready > 0 && math.Round(b.Seconds(ready)) == math.Round(b.Seconds(slot.Completion)); span.HeldOver {
			span.End = b.resumes(slot.Completion)
		}
		span.Start, span.Completion = min(b.resumes(slot.Start), span.End), span.End // and it does not wait for the next shift
		span.Changeover = min(b.resumes(slot.Start-slot.Changeover), span.Start)
	}
	return spans
}

func (b working) resumes(work float64) float64 { return b.elapsedBy((*calendar.Timeline).Resume, work) }
func (b working) finishes(work float64) float64 {
	return b.elapsedBy((*calendar.Timeline).Finish, work)
}

// elapsedBy lets the nearest second choose the side of a break, and keeps the fraction.
func (b working) elapsedBy(place func(*calendar.Timeline, float64) time.Time, work float64) float64 {
	if b.Calendar == nil {
		return work
	}
	seconds := b.Seconds(work)
	const withinTheSecond = 0.4999
	return b.Elapsed(place(b.Timeline, seconds)) + b.Amount(min(max(seconds-math.Round(seconds), -withinTheSecond), withinTheSecond))
}

func (b working) Exact(slot *solver.Slot, span Span) (from, by time.Time) {
	at := func(work float64) time.Time {
		if work == slot.Completion {
			return b.At(span.Completion)
		}
		return b.Timeline.Finish(b.Seconds(work))
	}
	return at(slot.WindowStart), at(slot.WindowEnd)
}

func (b working) Quoted(slot *solver.Slot, span Span) (from, by time.Time) {
	if b.promiseIn > 0 {
		from, by = b.quoted(solver.Window{Start: slot.WindowStart, End: slot.WindowEnd})
	} else {
		from, by = b.toTheSecond(slot)
	}
	if done := b.At(span.Completion); span.HeldOver && slot.Tardiness() == 0 && !by.After(done) {
		if slot.WindowStart == slot.WindowEnd {
			from = done
		}
		return b.widened(from, done, true)
	}
	return from, by
}

// quoted rounds in working time first: the second after 16:00 is tomorrow's if the shift ends then.
func (b working) quoted(w solver.Window) (from, by time.Time) {
	start, end := b.secondsAround(w)
	by = b.Timeline.Finish(end)
	return b.widened(calendar.Earlier(b.Timeline.Resume(start), by), by, end == 0)
}

// toTheSecond rounds a window to the nearest second, but never so that its order falls outside.
func (b working) toTheSecond(slot *solver.Slot) (from, by time.Time) {
	start, end := b.Seconds(slot.WindowStart), b.Seconds(slot.WindowEnd)
	before, after := b.secondsAround(solver.Window{Start: slot.Completion, End: slot.Completion})
	if slot.Earliness() == 0 {
		start = min(start, before)
	}
	if slot.Tardiness() == 0 {
		end = max(end, after)
	}
	return b.Timeline.Finish(start), b.Timeline.Finish(end)
}

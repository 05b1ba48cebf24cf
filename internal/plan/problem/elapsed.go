package problem

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// elapsed is the base of a routed plan, in which a machine may work while the shop is closed. The solver gets the calendars.
type elapsed struct {
	quoting
	machines facts.Machines
}

func (b elapsed) begins(m worktime.Moment) float64 { return max(0, b.Begins(m)) }

func (b elapsed) window(promise *facts.Promise) solver.Window {
	if !promise.By.IsZero() {
		return windowOf(promise, b.Elapsed)
	}
	end := b.Ends(worktime.Moment{Work: promise.Window.End})
	return solver.Window{Start: min(b.Begins(worktime.Moment{Work: promise.Window.Start}), end), End: end}
}

// complete gives machines with the same hours one calendar between them.
func (b elapsed) complete(p *solver.Problem) {
	p.Round = b.rounder(b.quoted, b.Elapsed)
	var made []*solver.Calendar
	if b.Calendar != nil {
		p.Calendar = b.Calendar.ForSolver(b.Unit.Length)
		made = append(made, p.Calendar)
	}
	for m, machine := range b.machines {
		if machine.Shifts == nil && len(machine.Downtime) == 0 {
			continue
		}
		own := &solver.Calendar{}
		if shifts := cmp.Or(machine.Shifts, b.Calendar); shifts != nil {
			own = shifts.ForSolver(b.Unit.Length)
		}
		for _, stop := range b.Hours(machine.Shifts, machine.Downtime).Stops {
			own.Exceptions = append(own.Exceptions, solver.Exception{Window: stop.Elapsed})
		}
		same := slices.IndexFunc(made, func(c *solver.Calendar) bool {
			return c.Period == own.Period && slices.Equal(c.Shifts, own.Shifts) && slices.Equal(c.Exceptions, own.Exceptions)
		})
		if same < 0 {
			same, made = len(made), append(made, own)
		}
		if p.Machines == nil {
			p.Machines = []solver.Machine{{}}
		}
		p.Machines[m].Calendar = made[same]
	}
}

func (b elapsed) Spans(_ *solver.Problem, slots []solver.Slot) []Span {
	spans := make([]Span, len(slots))
	for i := range slots {
		slot, span := &slots[i], Span{Clock: *slots[i].Clock}
		// A new window that holds its order in working time holds it on the clock too.
		if getsPromise(slot) && slot.Tardiness() == 0 {
			span.Window.End = max(span.Window.End, span.Completion)
		}
		if getsPromise(slot) && slot.Earliness() == 0 {
			span.Window.Start = min(span.Window.Start, span.Completion)
		}
		if slot.Reason != solver.PartOfAnother {
			span.Overdue = Overrun(span.Window.End, span.Completion) * b.Unit.Length.Seconds()
		}
		spans[i] = span
	}
	return spans
}

func (b elapsed) Exact(_ *solver.Slot, span Span) (from, by time.Time) {
	return b.At(span.Window.Start), b.At(span.Window.End)
}

func (b elapsed) Quoted(_ *solver.Slot, span Span) (from, by time.Time) { return b.quoted(span.Window) }

func (b elapsed) quoted(w solver.Window) (from, by time.Time) {
	start, end := b.secondsAround(w)
	return b.widened(b.At(b.Amount(start)), b.At(b.Amount(end)), end == 0)
}

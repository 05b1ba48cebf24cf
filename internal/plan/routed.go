package plan

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/solver"
)

// IsRouted reports whether the plan uses the wider model of docs/routing.md. Its clock times are then exact,
// and cannot be told from its numbers: a machine may work while the shop's working time stands still.
func (r *Result) IsRouted() bool { return r.routed }

// route turns the problem's moments from working time into elapsed time, and gives it the calendars.
func (r *Result) route() {
	in, p := r.Input, r.Problem
	r.routed, p.Round = true, in.routedRounder()
	p.Jobs, p.Machines = slices.Clone(p.Jobs), slices.Clone(p.Machines)
	if len(p.Machines) == 0 && len(in.Downtime)+len(in.MachineCalendars) > 0 {
		p.Machines = []solver.Machine{{}}
	}
	r.setStops()
	r.setCalendars()
	if in.Calendar == nil {
		return
	}
	begins := func(work float64, dated time.Time) float64 {
		if !dated.IsZero() && max(0, in.WorkUntil(dated)) != work {
			dated = time.Time{} // a Go caller has changed it
		}
		return max(0, in.elapsedFrom(Instant{dated, work}))
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		job.ReadyAt = begins(job.ReadyAt, r.readyAt(i))
		if job.Promise != nil {
			given, _ := r.promiseBefore(i)
			job.Promise = in.elapsedWindow(given, *job.Promise)
		}
	}
	for m := range p.Machines {
		p.Machines[m].AvailableFrom = begins(p.Machines[m].AvailableFrom, in.AvailableFrom[m])
	}
}

// elapsedWindow returns a promise in elapsed time: by its dates, unless it has none or work differs from them.
func (in *Input) elapsedWindow(given Promise, work solver.Window) *solver.Window {
	if given.By.IsZero() || *in.workingWindow(given) != work {
		given = Promise{}
	}
	end := in.elapsedUntil(Instant{given.By, work.End})
	if !given.By.IsZero() && given.From.IsZero() {
		return &solver.Window{Start: min(0, end), End: end}
	}
	return &solver.Window{Start: min(in.elapsedFrom(Instant{given.From, work.Start}), end), End: end}
}

// setCalendars gives machines with the same hours one calendar between them.
func (r *Result) setCalendars() {
	in, p := r.Input, r.Problem
	var made []*solver.Calendar
	if in.Calendar != nil {
		p.Calendar = in.Calendar.ForSolver(in.Unit.Length)
		made = append(made, p.Calendar)
	}
	for m := range p.Machines {
		if in.MachineCalendars[m] == nil && len(r.stops[m]) == 0 {
			continue
		}
		own := &solver.Calendar{}
		if shifts := in.calendarOf(m); shifts != nil {
			own = shifts.ForSolver(in.Unit.Length)
		}
		for _, stop := range r.stops[m] {
			own.Exceptions = append(own.Exceptions, solver.Exception{Window: stop.elapsed})
		}
		same := slices.IndexFunc(made, func(c *solver.Calendar) bool {
			return c.Period == own.Period && slices.Equal(c.Shifts, own.Shifts) && slices.Equal(c.Exceptions, own.Exceptions)
		})
		if same < 0 {
			same, made = len(made), append(made, own)
		}
		p.Machines[m].Calendar = made[same]
	}
}

// setRoutedTimes takes an operation's moments from the solver's clock.
func (r *Result) setRoutedTimes(op *Operation, slot *solver.Slot) {
	in, clock := r.Input, slot.Clock
	op.span = solver.Window{Start: clock.Start, End: clock.End}
	op.Ready, op.Free = in.workBy(clock.Ready), in.workBy(clock.Free)
	if clock.End != clock.Completion {
		op.End = in.workBy(clock.End)
	}
	if idle := r.openBetween(op.Machine, clock.Free, clock.Start) - op.Changeover; in.seconds(idle) > 1 {
		op.idle = idle
	}
	if in.Calendar != nil {
		at := func(elapsed float64) time.Time { return in.clockAfter(in.seconds(elapsed)) }
		op.At = OperationClock{at(clock.Ready), at(clock.Free), at(clock.Changeover), at(clock.Start), at(clock.End)}
	}
}

// Queued returns how much of its machine's working time an operation of a routed plan spends ready, but not running.
func (r *Result) Queued(id OperationID) float64 {
	return r.openBetween(r.Operations[id].Machine, r.Schedule.Slots[id].Clock.Ready, r.Operations[id].span.Start)
}

// setRoutedOutcome judges an order on the clock, where it can be late with no working time lost.
func (r *Result) setRoutedOutcome(o *Order, clock *solver.Clock) {
	o.elapsed = clock.Window
	if o.getsPromise() && o.Tardiness == 0 {
		o.elapsed.End = max(o.elapsed.End, clock.Completion)
	}
	if o.getsPromise() && o.Earliness == 0 {
		o.elapsed.Start = min(o.elapsed.Start, clock.Completion)
	}
	o.overdue = r.Input.seconds(overrun(o.elapsed.End, clock.Completion))
	o.mayWait = true
	if r.Input.Calendar != nil {
		o.At.Completion = r.Input.clockAfter(r.Input.seconds(clock.Completion))
	}
}

// routedWindow returns the window that the solver had, to the nearest second.
func (r *Result) routedWindow(o *Order) (from, by time.Time) {
	in := r.Input
	return in.clockAfter(in.seconds(o.elapsed.Start)), in.clockAfter(in.seconds(o.elapsed.End))
}

// quotedOnTheClock widens a window of elapsed time to the whole seconds, hours or days of the clock.
func (in *Input) quotedOnTheClock(w solver.Window) (from, by time.Time) {
	start, end := in.secondsAround(w)
	return in.widened(in.clockAfter(start), in.clockAfter(end), end == 0)
}

// routedRounder is [Input.rounder] for elapsed time.
func (in *Input) routedRounder() func(solver.Window) solver.Window {
	if in.PromiseIn == 0 || in.Calendar == nil {
		return in.rounder()
	}
	return func(w solver.Window) solver.Window {
		from, by := in.quotedOnTheClock(w)
		return widest(w, max(0, in.elapsedAt(from)), in.elapsedAt(by))
	}
}

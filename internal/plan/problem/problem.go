// Package problem translates an input into the solver's problem, and the solver's times back.
//
// A simple plan is solved in working time, and a routed one in elapsed time. That difference ends here: what comes back is elapsed time.
package problem

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Base is the kind of time that a problem counts in.
type Base interface {
	begins(worktime.Moment) float64
	window(*facts.Promise) solver.Window
	// complete adds the calendars, and the rounding of new windows.
	complete(*solver.Problem)

	// Spans returns each slot's moments in elapsed time.
	Spans(*solver.Problem, []solver.Slot) []Span
	// Exact returns the clock times of the window on an order's last slot, and Quoted those that are promised for it.
	Exact(*solver.Slot, Span) (from, by time.Time)
	Quoted(*solver.Slot, Span) (from, by time.Time)
}

// Span is a slot's moments in elapsed time.
type Span struct {
	solver.Clock
	// Overdue is the seconds on the clock by which its order is late, even if the shop is closed in between. Only a routed plan has any.
	Overdue float64
	// HeldOver marks one that takes no time and becomes ready during a break. It is done when work resumes.
	HeldOver bool
}

// BaseOf returns the base that an input is solved in.
func BaseOf(in *facts.Input) Base {
	q := quoting{in.Clock(), in.PromiseIn}
	if in.IsRouted() {
		return elapsed{q, in.Machines}
	}
	return working{q}
}

// Build returns the solver's problem.
func Build(in *facts.Input) *solver.Problem {
	base := BaseOf(in)
	p := inBase(in, base)
	base.complete(p)
	if schema.KeptPlans.In(in.Version) && !p.WaitIfEarly && !p.IsRouted() {
		waiveEarliness(in, p)
	}
	return p
}

// InWorkingTime returns the input's problem with its clock times as working time, and with no calendars.
func InWorkingTime(in *facts.Input) *solver.Problem {
	return inBase(in, working{quoting{Clock: in.Clock()}})
}

func inBase(in *facts.Input, base Base) *solver.Problem {
	p := in.Problem()
	for i, op := range in.Operations() {
		job := &p.Jobs[i]
		if job.ReadyAt = base.begins(op.ReadyAt); job.Promise != nil {
			*job.Promise = base.window(op.Order.Promise)
		}
	}
	for m := range p.Machines {
		p.Machines[m].AvailableFrom = base.begins(in.Machines[m].AvailableFrom)
	}
	return p
}

// waiveEarliness stops the start of a kept window from making the shop slow itself down. A routed plan never charges it.
func waiveEarliness(in *facts.Input, p *solver.Problem) {
	for i, op := range in.Operations() {
		if job := &p.Jobs[i]; job.Promise != nil && job.Promise.Start > 0 && op.Order.Promise.Kept {
			job.EarlyCost = new(0.0)
		}
	}
}

// windowOf returns a dated promise by some measure of time. A due date is open from the start, or earlier if it is past.
func windowOf(promise *facts.Promise, measure func(time.Time) float64) solver.Window {
	end := measure(promise.By)
	if promise.From.IsZero() {
		return solver.Window{Start: min(0, end), End: end}
	}
	return solver.Window{Start: min(measure(promise.From), end), End: end}
}

// getsPromise reports whether a slot's window is a new promise. "Due at once" is none.
func getsPromise(slot *solver.Slot) bool {
	return !slices.Contains([]solver.Reason{solver.GivenPromise, solver.LateIsCheaper, solver.OrderGoesOn, solver.PartOfAnother}, slot.Reason)
}

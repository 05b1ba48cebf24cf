// Package plan is the answer as a planner knows it: the solver's numbers together with names, units and clock times.
// Nothing in it changes once it is returned. Package planning makes it.
package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

// Result is a solved plan, and what it was made from.
type Result struct {
	Found
	yesterday.Record
	Input    *facts.Input // the workbook's, with the what-if's events
	WhatIf   whatif.WhatIf
	Changes  []string       // how the plan differs from the input sheets
	Entries  whatif.Entries // what Keep promises has to store of the events
	SolvedAt time.Time
}

// Found is what a search comes back with: a timetable, and how it compares with others.
type Found struct {
	Timetable
	ListedCost *float64 // of the jobs as listed; nil if that order breaks a limit
	FreeCost   *float64 // of the best plan with no position limits; nil if there are none to lift
	Hold       *Hold    // nil if nothing is held
	// HoldDropped is whether nothing is held because a pin, a limit or a calendar clashed with the hold.
	HoldDropped bool
	// ByTheWay is this order without the last what-if, if that is better than the plan before: the search
	// has then come upon a gain that the what-if did not bring. It is nil otherwise.
	ByTheWay *Timetable
	Searched bool // no exact method applied
	// Interim marks the best plan so far of a search that goes on. It has no FreeCost and no Hold.
	Interim bool
}

// Hold is what it costs to hold the first part of the kept plan.
type Hold struct {
	Operations int      // how many are held
	Cost       float64  // how much less the best plan without the hold costs; zero or more
	Saves      []string // the orders that break their promise, and would keep it without the hold
}

// With returns the result with another timetable for the same input.
func (r *Result) With(t *Timetable) *Result {
	other := *r
	other.Found = Found{Timetable: *t}
	return &other
}

// Saving returns what the schedule saves on the listed order, and that as a share of its cost.
// It can be negative when times vary, as the total leaves out what a margin is worth.
func (r *Result) Saving() (amount, share float64, ok bool) {
	if r.ListedCost == nil {
		return 0, 0, false
	}
	amount = Difference(*r.ListedCost, r.Total())
	if *r.ListedCost > 0 {
		share = amount / *r.ListedCost
	}
	return amount, share, true
}

// CostOfLimits returns what the position limits add to the best plan without them.
func (r *Result) CostOfLimits() (amount float64, ok bool) {
	if r.FreeCost == nil {
		return 0, false
	}
	return Difference(r.Total(), *r.FreeCost), true
}

// Difference returns cost a less cost b, or zero if they differ only by rounding.
func Difference(a, b float64) float64 {
	if max(a-b, b-a) <= solver.Tolerance*max(a, b) {
		return 0
	}
	return a - b
}

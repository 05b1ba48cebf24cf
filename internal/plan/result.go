package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Result is a solved plan. A row is an index into its schedule's slots.
type Result struct {
	Input    *Input
	WhatIf   WhatIf
	Changes  []string        // how Problem differs from the input sheets
	Problem  *solver.Problem // the input's, with the what-if applied
	Schedule *solver.Schedule
	Timeline *calendar.Timeline // nil if there are no clock times
	SolvedAt time.Time

	ListedCost *float64 // of the jobs as listed; nil if that order breaks a limit
	FreeCost   *float64 // of the best plan with no position limits; nil if there are none to lift

	// Searched is whether no exact method applied.
	Searched bool
	// Interim marks the best plan so far of a search that goes on. It has no FreeCost.
	Interim bool

	heldOver map[int]bool // by row
}

// Job returns the job in a row.
func (r *Result) Job(row int) *solver.Job { return &r.Problem.Jobs[r.Schedule.Slots[row].Job] }

// RowOf returns the row of the job with this name, or -1.
func (r *Result) RowOf(name string) int {
	return indexOfName(name, len(r.Schedule.Slots), func(row int) string { return r.Job(row).Name })
}

// AnyJob reports whether some job passes the test.
func (r *Result) AnyJob(test func(*solver.Job) bool) bool {
	for i := range r.Problem.Jobs {
		if test(&r.Problem.Jobs[i]) {
			return true
		}
	}
	return false
}

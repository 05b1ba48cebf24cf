package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/solver"
)

// Result is a solved plan. Nothing changes it once it is returned.
type Result struct {
	Input    *Input // with the what-if's events
	WhatIf   WhatIf
	Changes  []string           // how Problem differs from the input sheets
	Problem  *solver.Problem    // the input's, with the what-if applied
	Schedule *solver.Schedule   // for its totals and its proof; Orders and Operations hold the rest
	Timeline *calendar.Timeline // nil if there are no clock times
	SolvedAt time.Time

	Operations []Operation // machine by machine, in running order
	Orders     []Order     // in the order of their last operations

	Pace        Pace
	TrackRecord TrackRecord

	ListedCost *float64 // of the jobs as listed; nil if that order breaks a limit
	FreeCost   *float64 // of the best plan with no position limits; nil if there are none to lift

	Since *SinceKept // nil if there is no kept plan
	Hold  *Hold      // nil if nothing is held, and in an interim plan
	// HoldDropped is whether nothing is held because a pin or a limit clashed with the hold.
	HoldDropped bool

	// ByTheWay is this plan's order without the last what-if, if that is better than the plan before: a search
	// has then come upon a gain that the what-if did not bring. It is nil otherwise.
	ByTheWay *Result
	// Searched is whether no exact method applied.
	Searched bool
	// Interim marks the best plan so far of a search that goes on. It has no FreeCost.
	Interim bool

	keys       []OperationKey  // by job of Problem
	unpinned   []solver.Job    // those of Problem, on the machines that the workbook allows
	first      []int           // the last jobs of the orders whose promises come first
	guarded    []int           // and of those that this solve alone keeps at any cost
	unheld     *solver.Problem // Problem itself, if nothing is held
	keptPlaces []keptPlace     // by job; nil if the plan follows no kept one
	finish     float64
	elapsed    float64 // finish, on the clock of a routed plan
	routed     bool
	stops      map[int][]Stop // by machine

	newHistory []pace.Row
	entries    Entries

	// The first and last moments of the work, if there are clock times.
	beginsAt, finishAt time.Time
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

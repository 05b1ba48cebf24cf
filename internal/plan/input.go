// Package plan is a problem and its answer as a planner knows them: the
// solver's numbers together with names, units, clock times and what-ifs.
package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/solver"
)

// Input is everything that a workbook says. Nothing changes it once it is read.
type Input struct {
	// Problem holds no working time for what is given as a clock time: see [Input.InWorkingTime].
	Problem  solver.Problem
	Unit     Unit
	Calendar *calendar.Calendar // nil if there are no clock times
	Own      []OwnColumn
	Warnings []fault.Fault

	Version       int // of the workbook's format
	Effort        solver.Effort
	PromiseIn     time.Duration // what new windows are rounded to: zero, an hour or a day
	DefaultWeight *float64
	NoWorkList    bool
	// ReadyAt, by job, and AvailableFrom, by machine, are those given as clock times.
	ReadyAt, AvailableFrom map[int]time.Time
	// Centres are the work centres, by machine; nil if none is named.
	Centres []string
	// MachineCalendars are for the machines with Calendar rows of their own. Each is complete, with the shop's rows that count for it.
	MachineCalendars map[int]*calendar.Calendar
	Downtime         []Downtime
	Products         []Product // from the Routings sheet
	// Promises go with the jobs that have a Promise in Problem, by index.
	Promises map[int]Promise
	// PromisedNames are the rows of the Promises sheet that hold a promise, by [spelling.Key], whether or not the job is listed.
	PromisedNames map[string]fault.Place
	Reading       Reading
	Kept          *KeptPlan // nil if there is none
	HoldFor       float64   // the working time from the start for which the kept plan is held

	Pace    PaceSetting
	History []pace.Row
	// PastDowntime has ended by the start, and counts only for History.
	PastDowntime []Downtime
	// FinishedAt are the dates on which the list says that whole orders finished, by [spelling.Key].
	FinishedAt map[string]time.Time

	// Rows are the jobs' rows on the list, for storing their progress; nil if there are no clock times.
	Rows []ListRow

	// For messages: the cells that limit each job, and where the calendar comes from.
	LimitCells    map[int][]fault.Place
	CalendarPlace fault.Place

	inWorkingTime bool
}

// IsRouted reports whether the plan needs the wider model of docs/routing.md.
func (in *Input) IsRouted() bool {
	return len(in.MachineCalendars) > 0 || len(in.Downtime) > 0 || in.Problem.IsRouted()
}

// Downtime is a stop of one machine.
type Downtime struct {
	Machine  int
	From, To Instant
}

// Instant is a moment as the planner gave it: a clock time or, if that is zero, the shop's working time from the start.
type Instant struct {
	At   time.Time
	Work float64
}

// Promise is a window that was agreed before this plan.
type Promise struct {
	// From and By are the clock times as given, and zero without a calendar. From is zero for a due date.
	// A day with no time under Promised by is the midnight that ends it.
	From, By time.Time
	Kept     bool   // it is on the Promises sheet, and not on Jobs
	KeptAs   string // the job's name there
	Place    fault.Place
}

// IsStale reports whether a kept promise ended so long before the start that its order number may have been used again.
func (in *Input) IsStale(promise Promise) bool {
	const longOverdue = 30 * calendar.Day
	return promise.Kept && in.Calendar != nil && in.Calendar.Start.Sub(promise.By) > longOverdue
}

// OwnColumn is one of the planner's own columns on the Jobs sheet.
type OwnColumn struct {
	Header string
	Values []Value // one for each job
}

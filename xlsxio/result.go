package xlsxio

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/solver"
)

// Result is a solved plan. A row is an index into Schedule.Slots.
type Result struct {
	Input    *Input
	WhatIf   WhatIf
	Changes  []string        // how Problem differs from the input sheets
	Problem  *solver.Problem // the input's, with the what-if applied; if it is routed, with its calendars and its moments on the clock
	Schedule *solver.Schedule
	Timeline *calendar.Timeline // nil if there are no clock times
	SolvedAt time.Time

	ListedCost *float64 // of the jobs as listed; nil if that order breaks a limit
	FreeCost   *float64 // of the best plan with no position limits; nil if there are none to lift

	plan *plan.Result
}

// Total returns the cost of the schedule.
func (r *Result) Total() float64 { return r.plan.Total() }

// Finish returns the working time at which the last job completes.
func (r *Result) Finish() float64 { return r.plan.Finish() }

// Horizon returns the latest working time that the schedule has chosen. A window can end after the last job.
func (r *Result) Horizon() float64 { return r.plan.Horizon() }

// OnTime returns how many jobs complete inside their windows.
func (r *Result) OnTime() int { return r.plan.OnTime() }

// Saving returns what the schedule saves on the listed order, and that as a share of its cost.
func (r *Result) Saving() (amount, share float64, ok bool) { return r.plan.Saving() }

// CostOfLimits returns what the position limits add to the best plan without them.
func (r *Result) CostOfLimits() (amount float64, ok bool) { return r.plan.CostOfLimits() }

// Job returns the job in a row.
func (r *Result) Job(row int) *solver.Job { return r.plan.Job(plan.OperationID(row)) }

// RowOf returns the row of the job with this name, or of its last operation, or -1.
func (r *Result) RowOf(name string) int {
	if order := r.plan.OrderNamed(name); order != nil {
		return int(order.Last())
	}
	return -1
}

// Clock returns a row's Start, Completion, WindowStart and WindowEnd as clock times. The result must have a Timeline.
func (r *Result) Clock(row int) plan.Clock { return r.plan.Clock(plan.OperationID(row)) }

// ClockAt returns the moment when so much working time is over. The result must have a Timeline.
// In a routed plan a machine may work while the shop is closed, so take a row's times from [Result.Clock].
func (r *Result) ClockAt(work float64) time.Time { return r.plan.ClockAt(work) }

// SpansYears reports whether the plan is so long that its dates need their years.
func (r *Result) SpansYears() bool { return r.plan.SpansYears() }

// Reason says in plain words why the job in a row has its window, or why it misses it.
func (r *Result) Reason(row int) string {
	return explain.Reason(r.plan, r.plan.OrderOf(plan.OperationID(row)))
}

// Punctuality says "on time", "at risk", "3 hours late" or "3 hours early" of the job in a row.
func (r *Result) Punctuality(row int) string {
	return explain.Punctuality(r.plan, r.plan.OrderOf(plan.OperationID(row)))
}

// Rule says how windows were assigned and charged.
func (r *Result) Rule() string { return explain.Rule(r.plan) }

// TimeSource says where the processing times came from.
func (r *Result) TimeSource() string { return explain.TimeSource(r.plan) }

// SharedName returns what the line of a CON or SLK window is called.
func (r *Result) SharedName() string { return explain.SharedName(r.plan) }

// SharedReason says how that line is charged.
func (r *Result) SharedReason() string { return explain.SharedReason(r.plan) }

// Columns returns the Schedule sheet's table. Each column has a Header, and a Value for each row.
func (r *Result) Columns() []table.Column { return table.Columns(r.plan) }

// Clipboard returns the table as text that a spreadsheet with this decimal mark pastes as cells.
func (r *Result) Clipboard(decimalMark string) string { return table.Clipboard(r.plan, decimalMark) }

package xlsxio

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// Input is what a workbook says.
type Input struct {
	Problem  solver.Problem
	Unit     plan.Unit          // of every time: its Name and Length
	Calendar *calendar.Calendar // nil if there are no clock times
	Own      []plan.OwnColumn   // the planner's own columns on the Jobs sheet
	Warnings []Fault

	// For messages: the cells that limit each job, and where the calendar comes from.
	LimitCells    map[int][]fault.Place
	CalendarPlace fault.Place

	read plan.Input
}

func newInput(in *plan.Input) *Input {
	in = in.InWorkingTime()
	return &Input{in.Problem, in.Unit, in.Calendar, in.Own, in.Warnings, in.LimitCells, in.CalendarPlace, *in}
}

// Solve is [Workbook.Solve] with changes tried on top. progress may be nil.
func (in *Input) Solve(ctx context.Context, whatIf WhatIf, progress func(done float64)) (*Result, error) {
	if in.Problem.Calendar != nil || slices.ContainsFunc(in.Problem.Machines, func(m solver.Machine) bool { return m.Calendar != nil }) {
		return nil, errors.New("a workbook's calendars come from its sheets: to set one in the problem, use the solver package")
	}
	whole := in.read
	whole.Problem, whole.Unit, whole.Calendar, whole.Own = in.Problem, in.Unit, in.Calendar, in.Own
	whole.Warnings, whole.LimitCells, whole.CalendarPlace = in.Warnings, in.LimitCells, in.CalendarPlace
	r, err := whole.Solve(ctx, whatIf.inFull(in.Problem.Jobs), progress)
	if err != nil {
		return nil, err
	}
	return &Result{in, whatIf, r.Changes, r.Problem, r.Schedule, r.Timeline, r.SolvedAt, r.ListedCost, r.FreeCost, r}, nil
}

// WhatIf is a set of changes tried on top of an [Input]. The zero value changes nothing.
type WhatIf struct {
	// Pins are positions by job name. A pin takes the place of the job's own pin and range.
	// For an order with several operations, it is the last that is pinned.
	Pins            map[string]int
	WindowType      solver.WindowType
	WindowStartCost *float64
	WindowSizeCost  *float64
}

func (w WhatIf) inFull(jobs []solver.Job) plan.WhatIf {
	lastLabels := map[string]string{}
	for i := 0; i < len(jobs) && len(w.Pins) > 0; i++ {
		lastLabels[spelling.Key(jobs[i].Name)] = jobs[i].Operation
	}
	pins := map[plan.OperationKey]plan.Pin{}
	for job, position := range w.Pins {
		pins[plan.KeyOf(job, lastLabels[spelling.Key(job)])] = plan.Pin{Position: position}
	}
	return plan.WhatIf{Pins: pins, WindowType: w.WindowType, WindowStartCost: w.WindowStartCost, WindowSizeCost: w.WindowSizeCost}
}

// Pin returns w with the job pinned, releasing any job that w had pinned there.
func (w WhatIf) Pin(job string, position int) WhatIf {
	w = w.Unpin(job)
	maps.DeleteFunc(w.Pins, func(_ string, pinned int) bool { return pinned == position })
	w.Pins[job] = position
	return w
}

// Unpin returns w without a pin for the job.
func (w WhatIf) Unpin(job string) WhatIf {
	rest := map[string]int{}
	for other, position := range w.Pins {
		if spelling.Key(other) != spelling.Key(job) {
			rest[other] = position
		}
	}
	w.Pins = rest
	return w
}

// IsZero reports whether w sets nothing.
func (w WhatIf) IsZero() bool { return w.inFull(nil).IsZero() }

package xlsxio

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Input is what a workbook says.
type Input struct {
	Problem  solver.Problem
	Unit     worktime.Unit      // of every time: its Name and Length
	Calendar *calendar.Calendar // nil if there are no clock times
	Own      []facts.OwnColumn  // the planner's own columns on the Jobs sheet
	Warnings []Fault

	// For messages: the cells that limit each job, and where the calendar comes from.
	LimitCells    map[int][]fault.Place
	CalendarPlace fault.Place

	read *facts.Input
}

func newInput(in *facts.Input) *Input {
	limitCells := map[int][]fault.Place{}
	for job, op := range in.Operations() {
		if len(op.LimitCells) > 0 {
			limitCells[job] = op.LimitCells
		}
	}
	return &Input{*problem.InWorkingTime(in), in.Unit, in.Calendar, in.OwnColumns(), in.Warnings, limitCells, in.CalendarPlace, in}
}

// withChanges returns what was read, with whatever the caller has changed in the fields.
// A working time that is still as it was read gets its clock time back.
func (in *Input) withChanges() *facts.Input {
	var changed facts.Input
	if in.read != nil {
		changed = *in.read
	}
	changed.Unit, changed.Calendar, changed.Warnings, changed.CalendarPlace = in.Unit, in.Calendar, in.Warnings, in.CalendarPlace
	changed.Unit.Length = cmp.Or(in.Unit.Length, time.Hour) // with no clock times, a caller need give none
	read := changed
	changed.SetProblem(&in.Problem)
	changed.SetOwn(in.Own)
	was, wasRead := problem.InWorkingTime(&read), read.Operations()
	for job, op := range changed.Operations() {
		if op.LimitCells = in.LimitCells[job]; job >= len(wasRead) {
			continue
		}
		if op.Row = wasRead[job].Row; op.ReadyAt.Work == was.Jobs[job].ReadyAt && in.Calendar != nil {
			op.ReadyAt = wasRead[job].ReadyAt
		}
		if promise, given := op.Order.Promise, wasRead[job].Order.Promise; in.Problem.Jobs[job].Promise != nil && was.Jobs[job].Promise != nil && promise != nil {
			promise.Kept, promise.KeptAs, promise.Place = given.Kept, given.KeptAs, given.Place
			if promise.Window == *was.Jobs[job].Promise && in.Calendar != nil {
				promise.From, promise.By = given.From, given.By
			}
		}
	}
	for m, asRead := range read.Machines[:min(len(read.Machines), len(changed.Machines))] {
		machine := &changed.Machines[m]
		machine.Centre, machine.Shifts, machine.Downtime, machine.PastDowntime = asRead.Centre, asRead.Shifts, asRead.Downtime, asRead.PastDowntime
		if m < len(was.Machines) && machine.AvailableFrom.Work == was.Machines[m].AvailableFrom && in.Calendar != nil {
			machine.AvailableFrom = asRead.AvailableFrom
		}
	}
	return &changed
}

// Solve is [Workbook.Solve] with changes tried on top. progress may be nil.
func (in *Input) Solve(ctx context.Context, whatIf WhatIf, progress func(done float64)) (*Result, error) {
	if in.Problem.Calendar != nil || slices.ContainsFunc(in.Problem.Machines, func(m solver.Machine) bool { return m.Calendar != nil }) {
		return nil, errors.New("a workbook's calendars come from its sheets: to set one in the problem, use the solver package")
	}
	if jobs := in.Problem.Jobs; len(jobs) > 0 && jobs[0].Continues { // orders cannot say so, and the solver would never see it
		return nil, &solver.InputError{Field: "Continues", Reason: "has no job before it"}
	}
	for i, job := range in.Problem.Jobs {
		isNoLast := func(last int) bool {
			jobs := in.Problem.Jobs
			return last < 0 || last >= len(jobs) || last+1 < len(jobs) && jobs[last+1].Continues
		}
		if slices.ContainsFunc(job.WaitsFor, isNoLast) {
			return nil, &solver.InputError{Field: "WaitsFor", Index: i, Reason: "must hold the last operations of orders"}
		}
	}
	r, err := planning.Solve(ctx, in.withChanges(), whatIf.inFull(in.Problem.Jobs), planning.Options{Progress: progress})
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

func (w WhatIf) inFull(jobs []solver.Job) whatif.WhatIf {
	lastLabels := map[string]string{}
	for i := 0; i < len(jobs) && len(w.Pins) > 0; i++ {
		lastLabels[spelling.Key(jobs[i].Name)] = jobs[i].Operation
	}
	pins := map[facts.Key]whatif.Pin{}
	for job, position := range w.Pins {
		pins[facts.KeyOf(job, lastLabels[spelling.Key(job)])] = whatif.Pin{Position: position}
	}
	return whatif.WhatIf{Pins: pins, WindowType: w.WindowType, WindowStartCost: w.WindowStartCost, WindowSizeCost: w.WindowSizeCost}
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

package plan

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/solver"
)

// InWorkingTime returns the input with its clock times turned into the working time that the solver counts.
// They are turned once: later changes to the copy's Problem stand.
func (in *Input) InWorkingTime() *Input {
	if in.inWorkingTime || in.Calendar == nil {
		return in
	}
	turned := *in
	turned.inWorkingTime = true
	p := &turned.Problem
	p.Jobs, p.Machines = slices.Clone(p.Jobs), slices.Clone(p.Machines)
	for job, at := range in.ReadyAt {
		p.Jobs[job].ReadyAt = max(0, in.WorkUntil(at))
	}
	for machine, at := range in.AvailableFrom {
		p.Machines[machine].AvailableFrom = max(0, in.WorkUntil(at))
	}
	for job, promise := range in.Promises {
		if !promise.By.IsZero() {
			p.Jobs[job].Promise = in.workingWindow(promise)
		}
	}
	return &turned
}

// workingWindow returns a dated promise in working time. A due date is open from the start, or earlier if it is past.
func (in *Input) workingWindow(promise Promise) *solver.Window {
	end := in.WorkUntil(promise.By)
	if promise.From.IsZero() {
		return &solver.Window{Start: min(0, end), End: end}
	}
	return &solver.Window{Start: in.WorkUntil(promise.From), End: end}
}

// WorkUntil returns the working time from time 0 to a clock time, which is
// negative if that lies before the start. The input must have a calendar.
func (in *Input) WorkUntil(t time.Time) float64 {
	return in.Calendar.WorkUntil(t) / in.Unit.Length.Seconds()
}

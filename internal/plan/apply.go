package plan

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// applyWhatIf sets the problem, and a sentence for each real difference from the input.
// Changes to jobs, machines or positions that have gone from the workbook are passed over, and so are pins on work that has started.
func (r *Result) applyWhatIf() error {
	if err := r.applyEvents(); err != nil {
		return err
	}
	r.Problem = new(r.Input.InWorkingTime().Problem)
	r.changeCosts()
	w := r.WhatIf
	if w.namesJobs() {
		r.Problem.Jobs = slices.Clone(r.Problem.Jobs)
	}
	for _, enquiry := range w.Added {
		if err := r.add(enquiry); err != nil {
			return err
		}
	}
	r.setPace()
	r.keys, r.unpinned = keysOf(r.Problem.Jobs), r.Problem.Jobs
	if len(w.Pins) > 0 {
		r.unpinned = slices.Clone(r.unpinned)
	}
	r.bindStarted()
	for job := range r.Problem.Jobs {
		r.release(job)
		if err := r.pin(job, w.Pins[r.keys[job]]); err != nil {
			return err
		}
	}
	if r.Problem.WindowType != solver.DIF && (r.Problem.IsShop() || r.Input.IsRouted()) {
		return fault.InFile("%s goes only with one machine, and no promises, ready times, changeovers or time variation.", r.Problem.WindowType)
	}
	return nil
}

func (r *Result) noteChange(change string) { r.Changes = append(r.Changes, change) }

func (r *Result) changeCosts() {
	w, p := r.WhatIf, r.Problem
	if w.WindowType != "" && w.WindowType != p.WindowType {
		r.noteChange(fmt.Sprintf("%s is %s instead of %s.", schema.WindowType, w.WindowType, p.WindowType))
		p.WindowType = w.WindowType
	}
	change := func(name schema.Name, cost, to *float64) {
		if to != nil && *to != *cost {
			r.noteChange(fmt.Sprintf("%s is %s instead of %s.", name, words.Exact(*to), words.Exact(*cost)))
			*cost = *to
		}
	}
	change(schema.WindowStartCost, &p.WindowStartCost, w.WindowStartCost)
	change(schema.WindowSizeCost, &p.WindowSizeCost, w.WindowSizeCost)
}

func (r *Result) release(i int) {
	job := &r.Problem.Jobs[i]
	if job.Promise == nil || !slices.Contains(r.WhatIf.Released, job.Name) {
		return
	}
	noun := "job"
	if job.Continues {
		noun = "order"
	}
	job.Promise = nil
	r.noteChange(fmt.Sprintf("The promise for %s %s is released.", noun, words.Line(job.Name)))
}

func (r *Result) pin(i int, pin Pin) error {
	job, position, machineName := &r.Problem.Jobs[i], pin.Position, pin.Machine
	if position == 0 || position > len(r.Problem.Jobs) || job.Started != 0 {
		return nil
	}
	where := ""
	if machineName != "" {
		machine := r.MachineNamed(machineName)
		if machine < 0 || r.IsUnlimited(machine) {
			return nil
		}
		if !r.mayRun(i, machine) {
			return fault.InFile("%s may not run on %s.", r.subject(i), words.Line(machineName))
		}
		job.Machines, where = []int{machine}, " on "+words.Line(machineName)
	} else if position == job.Pin {
		return nil
	}
	r.noteChange(fmt.Sprintf("%s is pinned to position %d%s%s.", r.subject(i), position, where, overruled(job, position)))
	job.Pin, job.Earliest, job.Latest = position, 0, 0
	return nil
}

func overruled(job *solver.Job, pin int) string {
	switch {
	case job.Pin != 0 && job.Pin != pin:
		return fmt.Sprintf(" instead of %d", job.Pin)
	case pin < job.Earliest:
		return fmt.Sprintf(", before its earliest position, %d", job.Earliest)
	case job.Latest != 0 && pin > job.Latest:
		return fmt.Sprintf(", after its latest position, %d", job.Latest)
	default:
		return ""
	}
}

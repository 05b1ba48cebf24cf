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
// Changes to jobs, machines or positions that have gone from the workbook are passed over.
func (r *Result) applyWhatIf() error {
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
	r.keys = keysOf(r.Problem.Jobs)
	for i := range r.Problem.Jobs {
		job := &r.Problem.Jobs[i]
		r.release(job)
		if err := r.pin(job, w.Pins[r.keys[i]]); err != nil {
			return err
		}
	}
	if r.Problem.WindowType != solver.DIF && r.Problem.IsShop() {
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

func (r *Result) add(enquiry Enquiry) error {
	p := r.Problem
	if r.Input.Lists(enquiry.Name) {
		return nil // it has become an order
	}
	if place, taken := r.Input.PromisedNames[NameKey(enquiry.Name)]; taken && enquiry.Promise == nil {
		return fault.InFile("An order called %s has a promise already, in %s. Give this one another name, or clear that promise.", words.Quote(enquiry.Name), place)
	}
	if p.Times == solver.Matrix {
		return fault.InFile("A new order needs a time for every position. Add it to the %s and %s sheets.", schema.Jobs, schema.Theta)
	}
	job := solver.Job{Name: enquiry.Name, Time: enquiry.Time, Family: enquiry.Family, LearningIndex: commonLearningIndex(p.Jobs)}
	if machine := r.MachineNamed(enquiry.Machine); machine >= 0 && r.HasMachines() {
		job.Machines = []int{machine}
	}
	if kept := enquiry.Promise; kept != nil && r.Input.Calendar != nil {
		job.Promise = r.Input.workingWindow(*kept)
	}
	weight := p.Weights[len(p.Weights)-1]
	if r.Input.DefaultWeight != nil {
		weight = *r.Input.DefaultWeight
	}
	p.Jobs, p.Weights = append(p.Jobs, job), append(slices.Clip(p.Weights), weight)
	r.noteChange(fmt.Sprintf("Job %s is added, taking %s.", words.Line(job.Name), r.Input.Unit.Amount(job.Time)))
	return nil
}

// commonLearningIndex returns the index that all jobs share, or zero if they differ.
func commonLearningIndex(jobs []solver.Job) float64 {
	if slices.ContainsFunc(jobs, func(job solver.Job) bool { return job.LearningIndex != jobs[0].LearningIndex }) {
		return 0
	}
	return jobs[0].LearningIndex
}

func (r *Result) release(job *solver.Job) {
	if job.Promise != nil && slices.Contains(r.WhatIf.Released, job.Name) {
		job.Promise = nil
		r.noteChange(fmt.Sprintf("The promise for job %s is released.", words.Line(job.Name)))
	}
}

func (r *Result) pin(job *solver.Job, pin Pin) error {
	position, machineName := pin.Position, pin.Machine
	if position == 0 || position > len(r.Problem.Jobs) {
		return nil
	}
	where := ""
	if machineName != "" {
		machine := r.MachineNamed(machineName)
		if machine < 0 {
			return nil
		}
		if r.Input.Lists(job.Name) && !r.mayRun(job, machine) {
			return fault.InFile("Job %s may not run on %s.", words.Line(job.Name), words.Line(machineName))
		}
		job.Machines, where = []int{machine}, " on "+words.Line(machineName)
	} else if position == job.Pin {
		return nil
	}
	r.noteChange(fmt.Sprintf("Job %s is pinned to position %d%s%s.", words.Line(job.Name), position, where, overruled(job, position)))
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

package plan

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// keptPlace is where the kept plan had a job of the problem.
type keptPlace struct {
	*KeptOperation     // nil if it had none
	machine        int // -1 if that has gone
	turn           int // its index in the kept plan
}

// followKept makes the problem go on from the kept plan: started work stays on its machine, and the first of the rest is held.
func (r *Result) followKept() {
	r.unheld = r.Problem
	if r.Input.Kept == nil || !r.KeepsPlan() {
		return
	}
	r.findKeptPlaces()
	r.Problem.Jobs = slices.Clone(r.Problem.Jobs)
	for i, was := range r.keptPlaces {
		if job := &r.Problem.Jobs[i]; job.Started != 0 && r.mayStay(i) && r.HasMachines() {
			job.Machines = []int{was.machine}
		}
	}
	if r.Input.HoldFor > 0 && r.WhatIf.LetGo {
		r.noteChange("The hold on the kept plan is let go.")
	} else if r.Input.HoldFor > 0 {
		r.hold()
	}
}

func (r *Result) findKeptPlaces() {
	jobs, machines := r.jobsByKey(), map[string]int{}
	r.keptPlaces = make([]keptPlace, len(r.keys))
	for turn := range r.Input.Kept.Operations {
		op := &r.Input.Kept.Operations[turn]
		machine, known := machines[op.Machine]
		if !known && r.HasMachines() {
			machine = r.MachineNamed(op.Machine)
			machines[op.Machine] = machine
		}
		if job, listed := jobs[op.Key]; listed {
			r.keptPlaces[job] = keptPlace{op, machine, turn}
		}
	}
}

func (r *Result) jobsByKey() map[OperationKey]int {
	jobs := make(map[OperationKey]int, len(r.keys))
	for job, key := range r.keys {
		jobs[key] = job
	}
	return jobs
}

// mayStay reports whether a job is in the kept plan, on a machine that may still run it.
func (r *Result) mayStay(job int) bool {
	was, named := r.keptPlaces[job], r.Problem.Jobs[job].Machines
	return was.KeptOperation != nil && was.machine >= 0 &&
		(len(named) == 0 && !r.IsUnlimited(was.machine) || slices.Contains(named, was.machine))
}

// keptSequences returns each machine's jobs as the kept plan had them, or nil if none is left.
func (r *Result) keptSequences() (sequences solver.Orders) {
	for job, was := range r.keptPlaces {
		if !r.mayStay(job) {
			continue
		}
		if sequences == nil {
			sequences = make(solver.Orders, max(1, len(r.Problem.Machines)))
		}
		sequences[was.machine] = append(sequences[was.machine], job)
	}
	for _, sequence := range sequences {
		slices.SortFunc(sequence, func(a, b int) int { return r.keptPlaces[a].turn - r.keptPlaces[b].turn })
	}
	return sequences
}

// waiveEarliness stops the start of a kept window from making the shop slow itself down. A routed plan never charges it.
func (r *Result) waiveEarliness() {
	p := r.Problem
	if !schema.KeptPlans.In(r.Input.Version) || p.WaitIfEarly || r.routed {
		return
	}
	p.Jobs = slices.Clone(p.Jobs)
	for i := range p.Jobs {
		if promise, _ := r.promiseBefore(i); promise.Kept && p.Jobs[i].Promise != nil && p.Jobs[i].Promise.Start > 0 {
			p.Jobs[i].EarlyCost = new(0.0)
		}
	}
}

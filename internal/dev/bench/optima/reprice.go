package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// floor runs and prices jobs by the model's definition, with none of the solver's code.
// It knows only what these problems have: fixed times, and no variation.
type floor struct {
	*solver.Problem
	machines []machine
	total    float64
}

type machine struct {
	speed, freeAt float64
	family        string
	jobsDone      int
}

func newFloor(p *solver.Problem) *floor {
	f := &floor{Problem: p}
	for _, m := range p.Machines {
		f.machines = append(f.machines, machine{speed: cmp.Or(m.Speed, 1), freeAt: m.AvailableFrom, family: m.SetUpFor})
	}
	if f.machines == nil {
		f.machines = []machine{{speed: 1}}
	}
	return f
}

func mayRun(job *solver.Job, m int) bool {
	return len(job.Machines) == 0 || slices.Contains(job.Machines, m)
}

func (f *floor) duration(job *solver.Job, m int) float64 {
	if time, given := job.TimeOn[m]; given {
		return job.SetupTime + time
	}
	return job.SetupTime + job.Time/f.machines[m].speed
}

func (f *floor) changeover(job *solver.Job, m int) float64 {
	step := solver.Changeover{From: f.machines[m].family, To: job.Family}
	if time, given := f.Changeovers[step]; given || step.From == step.To || step.From == "" || step.To == "" {
		return time
	}
	return f.ChangeoverTime
}

func (f *floor) earliestStart(job *solver.Job, m int) float64 {
	return max(job.ReadyAt, f.machines[m].freeAt+f.changeover(job, m))
}

// charge is a job's window and rates. A new job pays as if it were due at time 0.
type charge struct {
	solver.Window
	early, late float64
}

func (f *floor) charge(job *solver.Job, jobsBefore int) charge {
	weight, importance := f.Weights[jobsBefore], valueOr(job.Importance, 1)
	early, late := valueOr(job.EarlyCost, weight), valueOr(job.LateCost, weight)
	if job.Promise == nil {
		return charge{late: importance * min(f.WindowStartCost, f.WindowSizeCost, late)}
	}
	return charge{*job.Promise, importance * early, importance * late}
}

func (f *floor) run(job *solver.Job, m int, start float64) {
	on, completion := &f.machines[m], start+f.duration(job, m)
	c := f.charge(job, on.jobsDone)
	f.total += c.early*max(0, c.Start-completion) + c.late*max(0, completion-c.End)
	on.freeAt, on.family, on.jobsDone = completion, job.Family, on.jobsDone+1
}

// reprice returns what the schedule costs, once it is sure that it can be run and that the solver's total agrees.
func reprice(p *solver.Problem, s *solver.Schedule) (float64, error) {
	if p.IsRouted() {
		return repriceRouted(p, s)
	}
	f, done := newFloor(p), make([]bool, len(p.Jobs))
	for _, slot := range s.Slots {
		job := &p.Jobs[slot.Job]
		earliest := f.earliestStart(job, slot.Machine)
		switch {
		case done[slot.Job], !mayRun(job, slot.Machine), job.Pin != 0 && job.Pin != f.machines[slot.Machine].jobsDone+1:
			return 0, fmt.Errorf("%s runs twice, or where it may not", job.Name)
		case above(earliest, slot.Start), above(slot.Start, earliest) && !p.WaitIfEarly:
			return 0, fmt.Errorf("%s starts at %v, and could at %v", job.Name, slot.Start, earliest)
		}
		f.run(job, slot.Machine, slot.Start)
		done[slot.Job] = true
	}
	return f.agreedTotal(done, s)
}

func (f *floor) agreedTotal(done []bool, s *solver.Schedule) (float64, error) {
	if i := slices.Index(done, false); i >= 0 {
		return 0, fmt.Errorf("%s does not run", f.Jobs[i].Name)
	}
	if total := s.Costs.Total(); above(total, f.total) || above(f.total, total) {
		return 0, fmt.Errorf("the plan is said to cost %v, and costs %v", total, f.total)
	}
	return f.total, nil
}

// above reports whether a exceeds b by more than rounding.
func above(a, b float64) bool { return a > b+solver.Tolerance*max(1, b) }

func valueOr(given *float64, otherwise float64) float64 {
	if given != nil {
		return *given
	}
	return otherwise
}

package plan

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// Lists reports whether the order list has a job of this name.
func (in *Input) Lists(name string) bool {
	jobs := in.Problem.Jobs
	return spelling.Index(name, len(jobs), func(i int) string { return jobs[i].Name }) >= 0
}

// Adds reports whether w has an enquiry of this name.
func (w WhatIf) Adds(name string) bool {
	return spelling.Index(name, len(w.Added), func(i int) string { return w.Added[i].Name }) >= 0
}

// spelledAs returns w with its jobs and families as the input spells them, so that a result has one spelling of each.
func (w WhatIf) spelledAs(in *Input) WhatIf {
	if len(w.Added)+len(w.Released)+len(w.Insisted) == 0 {
		return w
	}
	jobs, families := spelling.First{}, spelling.First{}
	for i := range in.Problem.Jobs {
		jobs.Of(in.Problem.Jobs[i].Name)
		families.Of(in.Problem.Jobs[i].Family)
	}
	for _, machine := range in.Problem.Machines {
		families.Of(machine.SetUpFor)
	}
	for step := range in.Problem.Changeovers {
		families.Of(step.From)
		families.Of(step.To)
	}
	w.Added, w.Released, w.Insisted = slices.Clone(w.Added), slices.Clone(w.Released), slices.Clone(w.Insisted)
	for i, enquiry := range w.Added {
		w.Added[i].Name, w.Added[i].Family = jobs.Of(enquiry.Name), families.Of(enquiry.Family)
	}
	for i, job := range w.Released {
		w.Released[i] = jobs.Of(job)
	}
	for i, job := range w.Insisted {
		w.Insisted[i] = jobs.Of(job)
	}
	return w
}

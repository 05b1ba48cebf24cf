package plan

import (
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// Given returns the promise that the job in a row had before this plan, if any.
func (r *Result) Given(row int) (promise Promise, given bool) {
	if r.Unpromised(row) {
		return Promise{}, false
	}
	return r.hadPromise(row), true
}

// hadPromise is Given, even if the what-if releases the promise. It is zero if there was none.
func (r *Result) hadPromise(row int) Promise {
	if job := r.Schedule.Slots[row].Job; job < len(r.Input.Problem.Jobs) {
		return r.Input.Promises[job]
	}
	added := slices.IndexFunc(r.WhatIf.Added, func(e Enquiry) bool { return e.Name == r.Job(row).Name })
	if promise := r.WhatIf.Added[added].Promise; promise != nil {
		return *promise
	}
	return Promise{}
}

// Stale reports whether the job in a row is held to a kept promise that may be an earlier order's.
func (r *Result) Stale(row int) bool {
	promise, given := r.Given(row)
	return given && r.Input.IsStale(promise)
}

// Late reports whether the job in a row completes after its window.
func (r *Result) Late(row int) bool { return r.Schedule.Slots[row].Tardiness() > 0 }

// Unpromised reports whether the job in a row gets its window from this plan.
func (r *Result) Unpromised(row int) bool { return r.Job(row).Promise == nil }

// Broken reports whether the job in a row misses a promise that was given.
func (r *Result) Broken(row int) bool { return !r.Unpromised(row) && r.Late(row) }

// AtRisk reports whether a given promise holds at planned times, but with less than its wanted chance.
func (r *Result) AtRisk(row int) bool {
	const unseen = 0.005 // chances are shown in whole per cent
	return r.Problem.Variation > 0 && !r.Unpromised(row) && !r.Late(row) && r.Schedule.Slots[row].OnTimeChance < r.wantedChance(row)-unseen
}

// wantedChance is the target or, with none, the chance that the costs would give a new window.
func (r *Result) wantedChance(row int) float64 {
	const evens = 0.5
	p, lateRate := r.Problem, r.Schedule.Slots[row].LateRate
	switch {
	case p.OnTimeTarget > 0:
		return p.OnTimeTarget
	case lateRate > 0:
		return max(evens, 1-p.WindowSizeCost/lateRate)
	default:
		return evens
	}
}

// Rows returns the rows that pass a test, such as [Result.AtRisk].
func (r *Result) Rows(test func(row int) bool) (rows []int) {
	for row := range r.Schedule.Slots {
		if test(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// HasPromises reports whether any job had a promise before this plan.
func (r *Result) HasPromises() bool {
	return r.AnyJob(func(job *solver.Job) bool { return job.Promise != nil })
}

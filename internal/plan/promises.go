package plan

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// Given returns the promise that the job in a row had before this plan, if any.
func (r *Result) Given(row int) (promise Promise, given bool) {
	if r.Unpromised(row) {
		return Promise{}, false
	}
	if job := r.Schedule.Slots[row].Job; job < len(r.Input.Problem.Jobs) {
		return r.Input.Promises[job], true
	}
	added := slices.IndexFunc(r.WhatIf.Added, func(e Enquiry) bool { return e.Name == r.Job(row).Name })
	return *r.WhatIf.Added[added].Promise, true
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

// NewPromise is a window that this plan gives a job, in clock times.
type NewPromise struct {
	Job      string
	From, By time.Time
}

// CheckKeeping returns the reason, if there is one, why this plan's promises cannot be kept.
func (r *Result) CheckKeeping() error {
	refuse := func(message, set string) error {
		return &fault.Error{Faults: []fault.Fault{{Message: message, Set: set}}}
	}
	switch {
	case r.Input.Calendar == nil:
		return refuse("Promises are kept as dates, so the plan needs a Start. Fill in that setting.", schema.Start.String()+"="+schema.Now.String())
	case r.Input.Version < 2:
		return refuse("A version 1 workbook would not read its promises back. Set Workbook version to 2.", schema.WorkbookVersion.String()+"=2")
	case r.Problem.WindowType != solver.DIF:
		return refuse("Promises can be kept only when each job has its own window. Set Window type to DIF.", schema.WindowType.String()+"=DIF")
	default:
		return nil
	}
}

// NewPromises returns the windows to keep. "Due at once" is not a promise. The result must have a timeline.
func (r *Result) NewPromises() (promises []NewPromise) {
	for row, slot := range r.Schedule.Slots {
		if !r.Unpromised(row) || slot.Reason == solver.LateIsCheaper {
			continue
		}
		// Clock times are to the nearest second, which must not put the job outside its window.
		clock := r.Clock(row)
		if slot.Earliness() == 0 && Difference(r.Input.WorkUntil(clock.WindowStart), slot.Completion) > 0 {
			clock.WindowStart = clock.WindowStart.Add(-time.Second)
		}
		if slot.Tardiness() == 0 && Difference(slot.Completion, r.Input.WorkUntil(clock.WindowEnd)) > 0 {
			clock.WindowEnd = clock.WindowEnd.Add(time.Second)
		}
		promises = append(promises, NewPromise{r.Job(row).Name, clock.WindowStart, clock.WindowEnd})
	}
	return promises
}

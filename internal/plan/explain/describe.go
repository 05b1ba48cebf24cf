// Package explain puts a plan into a planner's words.
package explain

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// WindowType says in a few words what a window type means.
func WindowType(windowType solver.WindowType) string {
	switch windowType {
	case solver.CON:
		return "CON: one window for all jobs"
	case solver.SLK:
		return "SLK: job time plus a shared slack"
	default:
		return "DIF: a window for each job"
	}
}

// Rule says how windows were assigned and charged.
func Rule(r *plan.Result) string {
	rule := WindowType(r.Problem.WindowType)
	switch {
	case r.Schedule.Shared == nil:
		return rule
	case r.Problem.ChargePerJob:
		return rule + ", charged per job"
	default:
		return rule + ", charged once"
	}
}

// TimeSource says where the processing times came from.
func TimeSource(r *plan.Result) string {
	p := r.Problem
	switch p.Times {
	case solver.Fixed:
		return "Fixed: the times on the Jobs sheet"
	case solver.Matrix:
		return "Matrix: the times on the Theta sheet"
	case solver.Learning:
	}
	source := "Learning: index " + words.Exact(p.Jobs[0].LearningIndex)
	if slices.ContainsFunc(p.Jobs, func(j solver.Job) bool { return j.LearningIndex != p.Jobs[0].LearningIndex }) {
		source = "Learning: an index for each job"
	}
	if p.LearningFloor > 0 {
		source += ", floor " + words.Exact(p.LearningFloor)
	}
	return source
}

// SharedName returns what the shared window's line is called.
func SharedName(r *plan.Result) string {
	if r.Problem.WindowType == solver.SLK {
		return "Shared slack"
	}
	return "Shared window"
}

// Reason says in plain words why the job in a row has its window.
func Reason(r *plan.Result, row int) string {
	slot := r.Schedule.Slots[row]
	var reason string
	switch {
	case slot.Reason == solver.ExactPromise:
		reason = "Promised for its exact completion."
	case slot.Reason == solver.OpenPromise:
		reason = "Promised for any time up to completion."
	case slot.Reason == solver.LateIsCheaper:
		reason = "Due at once: lateness is cheaper here than a later promise."
	case slot.Earliness() > 0:
		reason = "Early: cheaper than an earlier window."
	case slot.Tardiness() > 0:
		reason = "Late: cheaper than a later window."
	default:
		reason = "Inside the shared window."
	}
	if slot.Tied {
		reason += " Other windows cost the same."
	}
	if r.Job(row).Pin != 0 {
		reason += " Pinned."
	}
	return reason
}

// Punctuality says "on time", "3 hours late" or "3 hours early" of the job in a row.
func Punctuality(r *plan.Result, row int) string {
	switch slot := r.Schedule.Slots[row]; {
	case slot.Tardiness() > 0:
		return r.Input.Unit.Amount(slot.Tardiness()) + " late"
	case slot.Earliness() > 0:
		return r.Input.Unit.Amount(slot.Earliness()) + " early"
	default:
		return "on time"
	}
}

// SharedReason says how the shared window's line is charged.
func SharedReason(r *plan.Result) string {
	charged := "Charged once."
	if r.Problem.ChargePerJob {
		charged = "Charged for each of " + words.Count(len(r.Problem.Jobs), "job") + "."
	}
	if r.Problem.WindowType == solver.SLK {
		return "Added to each job's own time. " + charged
	}
	return charged
}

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

// Nouns returns what to call that which is promised, and that which a machine runs. Both are jobs if each order is one operation.
func Nouns(r *plan.Result) (order, operation string) {
	if len(r.Orders) < len(r.Operations) {
		return "order", "operation"
	}
	return "job", "job"
}

// Rule says how windows were assigned and charged.
func Rule(r *plan.Result) string {
	rule := WindowType(r.Problem.WindowType)
	switch {
	case len(r.Orders) < len(r.Operations):
		return "DIF: a window for each order"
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
		if len(r.Input.Products) > 0 {
			return "Fixed: the times on the Routings sheet and " + listName(r.Input.Reading)
		}
		return "Fixed: the times on " + listName(r.Input.Reading)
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

// Proof says how sure it is that no plan is cheaper.
func Proof(r *plan.Result) string {
	switch {
	case r.Schedule.Proven:
		return "proven cheapest"
	case r.Interim:
		return "best so far"
	default:
		return "best found"
	}
}

// Variation says what the chances rest on. It is empty if times do not vary.
func Variation(r *plan.Result) string {
	p := r.Problem
	if p.Variation == 0 {
		return ""
	}
	text := "Chances are estimates, for times that vary by " + words.Percent(p.Variation)
	if p.OnTimeTarget > 0 {
		text += " and a target of " + words.Number(100*p.OnTimeTarget) + "%"
	}
	return text + ". The total is at planned times."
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

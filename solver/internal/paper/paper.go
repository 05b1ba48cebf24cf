// Package paper holds the methods of Wang, Lv, Zhang, Liu and Wang, "Optimization for
// Due-Window Assignment Scheduling with Position-Dependent Weights" (2020).
//
//	lemmas.go         Lemmas 2 and 3, the best window, and equation (9), the weights λ
//	algorithm1.go     Algorithm 1, sorting
//	algorithm2.go     Algorithm 2, the assignment problem
//	shared_window.go  λ for CON and SLK, which the paper names and does not derive
//
// The other files set pinned jobs aside and break ties, which the paper has no need of.
package paper

import (
	"context"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// Order returns a cheapest order for the only machine. Where that costs nothing it stays
// close to from, which may be nil. If the limits cannot hold the error is a [*limits.Conflict].
func Order(ctx context.Context, p *model.Problem, from model.Orders, progress func(done float64)) ([]int, error) {
	seq, err := placePins(p)
	if err != nil {
		return nil, err
	}
	if from != nil {
		seq.follow(p.RanksIn(from))
	}
	timeCost := Windows(p).TimeCost
	if NeedsAssignment(p) {
		err = seq.fillByAssignment(ctx, p, timeCost, progress)
	} else {
		seq.fillBySorting(p, timeCost)
	}
	return seq.order, err
}

// NeedsAssignment reports whether the problem takes Algorithm 2, as sorting is not enough.
func NeedsAssignment(p *model.Problem) bool {
	n := len(p.Jobs)
	return p.Times == model.Matrix || p.SomeJob(func(j *model.Job) bool {
		ownCurve := p.Times == model.Learning && j.LearningIndex != p.Jobs[0].LearningIndex
		first, last := j.Span(n)
		return ownCurve || j.Pin() == 0 && (first > 1 || last < n || len(j.Forbidden()) > 0)
	})
}

// WindowRule is the best way to place windows. It depends on the costs alone,
// not on the order, which is what lets the two be chosen apart.
type WindowRule struct {
	// TimeCost is λ: what a unit of processing time in each position adds to the total.
	TimeCost []float64
	// A shared window opens when this many jobs are done, and closes when this many are.
	OpensAfter, ClosesAfter int
}

// Windows returns the rule for the problem's window type.
func Windows(p *model.Problem) WindowRule {
	if p.WindowType == model.DIF {
		return ownWindows(p)
	}
	return sharedWindow(p)
}

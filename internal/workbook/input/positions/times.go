// Package positions reads what the paper's model gives by position: the Weights sheet, and the times on the Theta sheet.
package positions

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/jobs"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// ReadTimes reads the Theta sheet, and settles where the jobs' times come from. orders is nil if there are no jobs.
func ReadTimes(r *values.Reader, out *draft.Plan, s *settings.Settings, orders *jobs.Jobs) {
	firstInTheta := readTheta(r, out, s, orders)
	chooseTimes(r, out, s, orders, firstInTheta)
	if orders != nil && out.IsRouted() {
		refuseTimes(r, out, firstInTheta, firstLearningIndex(s, orders))
		refuseLimits(r, out, orders)
	}
}

func firstLearningIndex(s *settings.Settings, orders *jobs.Jobs) fault.Place {
	if s.LearningIndex.Given {
		return s.LearningIndex.Place
	}
	return orders.FirstIndex
}

// chooseTimes settles the source of times. What that source needs must be
// sound; what was filled in and is not needed gets a warning.
func chooseTimes(r *values.Reader, out *draft.Plan, s *settings.Settings, orders *jobs.Jobs, firstInTheta fault.Place) {
	if orders == nil {
		return
	}
	firstIndex := firstLearningIndex(s, orders)
	p := &out.Model
	switch {
	case s.Source.Value != schema.Auto.String():
		p.Times = solver.TimeSource(s.Source.Value)
	case firstInTheta.Row != 0:
		p.Times = solver.Matrix
	case firstIndex.Row != 0:
		p.Times = solver.Learning
	default:
		p.Times = solver.Fixed
	}
	unused := func(place fault.Place, what string) {
		if place.Row != 0 {
			r.Warnings.Add(place, "Not used: %s, because the source of times is %s. The %s setting chooses the source.", what, p.Times, schema.TimeSource)
		}
	}

	if p.Times == solver.Matrix {
		unused(orders.FirstTime, "the processing times in this column")
		for i := range out.Jobs {
			out.Jobs[i].TimeOn = nil
		}
		if firstInTheta.Row == 0 {
			r.Faults.Add(s.Source.Place, "Matrix needs times on a %s sheet, and there are none. Fill them in, or choose %s.", schema.Theta, schema.Auto)
		}
	} else {
		unused(firstInTheta, "the times on this sheet")
		orders.Times.Report()
		out.NoteShopInput(slices.ContainsFunc(out.Jobs, func(job *facts.Operation) bool { return job.TimeOn != nil }), orders.FirstTimeOn, schema.Name{"A time on one machine"})
	}

	if p.Times != solver.Learning {
		unused(firstIndex, "the learning index")
		if s.LearningFloor.Given {
			unused(s.LearningFloor.Place, "the learning floor")
		}
		return
	}
	orders.Indices.Report()
	p.LearningFloor = s.LearningFloor.Value
	if firstIndex.Row == 0 {
		r.Faults.Add(s.Source.Place, "Learning needs a %s, here or on the %s sheet. Type one, such as -0.1, or choose %s.", schema.LearningIndex, orders.Sheet, schema.Auto)
	}
	const likelyARate = 0.6
	if i := slices.IndexFunc(out.Jobs, func(j *facts.Operation) bool { return j.LearningIndex >= likelyARate }); i >= 0 {
		if out.Jobs[i].LearningIndex != s.LearningIndex.Value {
			firstIndex = orders.CellOf(i, schema.LearningIndex)
		}
		r.Warnings.Add(firstIndex, "An index of %s makes later jobs much slower. For an 80%% learning curve, the index is -0.322.", words.Exact(out.Jobs[i].LearningIndex))
	}
}

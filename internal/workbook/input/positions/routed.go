package positions

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/jobs"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// What goes by position has no meaning in a routed plan, where an order has a position on each machine that it visits.

func refuseTimes(r *values.Reader, out *draft.Plan, firstInTheta, firstIndex fault.Place) {
	fixed := remedy.Set(schema.TimeSource, string(solver.Fixed))
	switch times := out.Model.Times; {
	case times == solver.Matrix && firstInTheta.Row != 0:
		out.RefuseIfRouted(r.Log, firstInTheta, "Times by position", "Clear them, or set Processing times to Fixed.", fixed)
	case times == solver.Learning && firstIndex.Row != 0:
		out.RefuseIfRouted(r.Log, firstIndex, "Learning", "Clear the learning index, or set Processing times to Fixed.", fixed)
	}
}

func refuseLimits(r *values.Reader, out *draft.Plan, orders *jobs.Jobs) {
	all := out.Jobs
	for _, limit := range []struct {
		column schema.Name
		isSet  func(*facts.Operation) bool
	}{
		{schema.Pin, func(j *facts.Operation) bool { return j.Pin != 0 }},
		{schema.Earliest, func(j *facts.Operation) bool { return j.Earliest != 0 }},
		{schema.Latest, func(j *facts.Operation) bool { return j.Latest != 0 }},
	} {
		if i := slices.IndexFunc(all, limit.isSet); i >= 0 {
			out.RefuseIfRouted(r.Log, orders.CellOf(i, limit.column), limit.column.String(),
				"Clear this column. To hurry an order, raise its Importance; to hold it back, give it a Ready at.", remedy.PointAt(limit.column, schema.NoColumn))
		}
	}
	if i := slices.IndexFunc(all, func(j *facts.Operation) bool { return len(j.Forbidden) > 0 }); i >= 0 {
		cells := out.Jobs[i].LimitCells
		out.RefuseIfRouted(r.Log, cells[len(cells)-1], "A forbidden position", "Clear the marks on this sheet.", "")
	}
}

// refuseUnequalWeights names the first weight that stands out. rowOf holds each position's row, or zero.
func refuseUnequalWeights(r *values.Reader, out *draft.Plan, t *table.Table, s *settings.Settings, rowOf []int) {
	weights := out.Model.Weights
	if len(weights) == 0 || slices.Min(weights) == slices.Max(weights) {
		return
	}
	usual := weights[0]
	if s.DefaultWeight.Given {
		usual = s.DefaultWeight.Value
	}
	for i, weight := range weights {
		if weight != usual && rowOf[i] != 0 {
			out.RefuseIfRouted(r.Log, t.Place(t.Column(schema.Weight).Index, rowOf[i]), "Weights that differ by position",
				"Clear them and set a Default weight. Importance and Late cost tell orders apart.", "")
			return
		}
	}
}

package report

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

const (
	accent = "1F5FA8"
	grey   = "595959"
	pale   = "D9DEE5"
	red    = "B3261E"

	countFormat = "#,##0"
)

var (
	titleStyle  = graft.Style{Size: 18, Bold: true, Colour: accent}
	labelStyle  = graft.Style{Size: 11}
	strongStyle = graft.Style{Size: 11, Bold: true}
	noteStyle   = graft.Style{Size: 10, Colour: grey}
	headerStyle = graft.Style{Size: 11, Bold: true, Colour: "FFFFFF", Fill: accent, Wrap: true}
	bodyStyle   = graft.Style{Size: 11, Rule: pale}
)

// look is the number formats that suit a result: decimals and years only where they are needed.
type look struct{ time, weight, cost, moment string }

func newLook(r *plan.Result) look {
	slots := r.Schedule.Slots
	times, costs := make([]float64, len(slots)), make([]float64, len(slots), len(slots)+1)
	for i, slot := range slots {
		times[i], costs[i] = slot.Time, slot.Cost
	}
	costs = append(costs, r.Total())
	l := look{time: formatFor(times), weight: formatFor(r.Problem.Weights), cost: formatFor(costs), moment: `ddd\ d\ mmm\ hh:mm`}
	if r.SpansYears() {
		l.moment = `ddd\ d\ mmm\ yyyy\ hh:mm`
	}
	return l
}

func formatFor(values []float64) string {
	switch largest := slices.Max(values); {
	case largest >= 1e12 || largest > 0 && largest < 0.1:
		return "0.00E+00"
	case slices.ContainsFunc(values, func(v float64) bool { return math.Abs(v-math.Round(v)) > solver.Tolerance }):
		return "#,##0.00"
	default:
		return countFormat
	}
}

func asNumber(style graft.Style, format string) graft.Style {
	style.Format, style.Align = format, "right"
	return style
}

func indented(style graft.Style) graft.Style {
	style.Align, style.Indent = "left", 1
	return style
}

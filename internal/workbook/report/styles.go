package report

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

const (
	accent    = "1F5FA8"
	white     = "FFFFFF"
	black     = "000000"
	grey      = "595959"
	silver    = "A6A6A6"
	pale      = "D9DEE5"
	red       = "B3261E"
	paleRed   = "F9DEDC"
	amber     = "F2B134"
	paleAmber = "FFF0C7"

	countFormat      = "#,##0"
	decimalFormat    = "#,##0.00"
	scientificFormat = "0.00E+00"
	timeOfDayFormat  = `\ hh:mm`
	chanceFormat     = `[>0.995]">99%";[<0.005]"<1%";0%` // an estimate is never certain
)

var (
	titleStyle  = graft.Style{Size: 18, Bold: true, Colour: accent}
	labelStyle  = graft.Style{Size: 11}
	strongStyle = graft.Style{Size: 11, Bold: true}
	noteStyle   = graft.Style{Size: 10, Colour: grey}
	headerStyle = graft.Style{Size: 11, Bold: true, Colour: white, Fill: accent, Wrap: true}
	bodyStyle   = graft.Style{Size: 11, Rule: pale}
)

// numberFormats suit a result: decimals and years only where they are needed.
type numberFormats struct{ time, weight, importance, cost, moment string }

func newNumberFormats(r *plan.Result) numberFormats {
	var lengths, moments, rates, importances []float64
	costs := []float64{r.Total()}
	for id := range r.Operations {
		op := &r.Operations[id]
		lengths, moments = append(lengths, op.Duration), append(moments, op.Start, op.End, op.Changeover, op.WaitAfter)
		rates = append(rates, r.Problem.Weights[op.Position-1])
	}
	for id := range r.Orders {
		o := &r.Orders[id]
		moments, rates = append(moments, o.Completion, o.Window.Start, o.Window.End), append(rates, o.EarlyRate, o.LateRate)
		importances, costs = append(importances, o.Importance), append(costs, o.Cost)
	}
	f := numberFormats{time: formatFor(lengths), weight: formatFor(rates), importance: formatFor(importances), cost: formatFor(costs)}
	if f.time == countFormat && slices.ContainsFunc(moments, hasFraction) {
		f.time = decimalFormat
	}
	f.moment = `ddd\ d\ mmm` + timeOfDayFormat
	if r.SpansYears() {
		f.moment = `ddd\ d\ mmm\ yyyy` + timeOfDayFormat
	}
	return f
}

func formatFor(values []float64) string {
	switch largest := slices.Max(values); {
	case largest >= 1e12 || largest > 0 && largest < 0.1:
		return scientificFormat
	case slices.ContainsFunc(values, hasFraction):
		return decimalFormat
	default:
		return countFormat
	}
}

func hasFraction(value float64) bool { return math.Abs(value-math.Round(value)) > solver.Tolerance }

// firstFilled returns the value by which a column's kind is judged.
func (rep *report) firstFilled(c table.Column) facts.Value {
	for row := range rep.result.Operations {
		if value := c.Value(row); value != (facts.Value{}) {
			return value
		}
	}
	return facts.Value{}
}

// styleOf returns the style of a column's cells.
func (rep *report) styleOf(c table.Column) graft.Style {
	switch rep.firstFilled(c).Kind {
	case facts.Figure:
		if c.Header == schema.OutPosition {
			return indented(bodyStyle)
		}
		return asNumber(bodyStyle, rep.formats.figureFormat(c.Header))
	case facts.Moment:
		return asNumber(bodyStyle, rep.formats.moment)
	case facts.OwnNumber:
		return asNumber(bodyStyle, "")
	default:
		style := bodyStyle
		style.Wrap = true
		if c.Header == schema.OutJob {
			return style
		}
		return indented(style)
	}
}

func (f numberFormats) figureFormat(header string) string {
	switch header {
	case schema.OutCost:
		return f.cost
	case schema.OutWeight, schema.OutEarlyCost, schema.OutLateCost:
		return f.weight
	case schema.OutImportance:
		return f.importance
	case schema.OutChance:
		return chanceFormat
	default:
		return f.time
	}
}

// headerOver returns the style of the header of a column with this style.
func headerOver(body graft.Style) graft.Style {
	header := headerStyle
	header.Align, header.Indent = body.Align, body.Indent
	return header
}

// marked makes a promise that is not met, or at risk, stand out on a black and white printer too.
func marked(style graft.Style, o *plan.Order) graft.Style {
	switch {
	case o.Broken():
		style.Bold, style.Colour, style.Fill = true, red, paleRed
	case o.AtRisk():
		style.Bold, style.Italic, style.Fill = true, true, paleAmber
	}
	return style
}

func asNumber(style graft.Style, format string) graft.Style {
	style.Format, style.Align = format, "right"
	return style
}

func indented(style graft.Style) graft.Style {
	style.Align, style.Indent = "left", 1
	return style
}

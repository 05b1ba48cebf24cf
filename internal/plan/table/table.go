// Package table lays a plan out in rows and columns, for the sheet, the window, the console and the clipboard.
package table

import (
	"math"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Column is a column of the schedule's table, as the sheet, the window and the console show it.
// A row is an operation, by its index. What belongs to an order is blank on all but its last operation.
type Column struct {
	Header string
	Value  func(row int) facts.Value
	Own    bool // carried over from the Jobs sheet

	ofOrder bool
}

// Meaning returns what one of the planner's columns was read as; nothing if the plan was not made from it.
func (c Column) Meaning(r *plan.Result) string {
	for _, read := range r.Input.Reading.Columns {
		if read.Header == c.Header {
			return read.Meaning
		}
	}
	return ""
}

// Columns returns the table. Headers are unique, whatever the planner's own columns are called.
// Planners' formulas point at these columns, so new ones go last.
func Columns(r *plan.Result) []Column {
	ours := paperColumns(r)
	if r.Timeline != nil {
		ours = append(ours, clockColumns(r)...)
	}
	last := append([]Column{ofOrders(r, schema.OutReason, func(o *plan.Order) facts.Value { return facts.Value{Text: explain.Reason(r, o)} })}, shopColumns(r)...)
	return slices.Concat(ours, ownColumns(r, slices.Concat(ours, last)), last)
}

func paperColumns(r *plan.Result) []Column {
	return []Column{
		operationFigures(r, schema.OutPosition, func(op *plan.Operation) float64 { return float64(op.Position) }),
		texts(schema.OutJob, func(id plan.OperationID) string { return r.OrderOf(id).Name }),
		operationFigures(r, schema.OutProcessingTime, func(op *plan.Operation) float64 { return op.Duration }),
		operationFigures(r, schema.OutStart, func(op *plan.Operation) float64 { return op.Start }),
		operationFigures(r, schema.OutCompletion, func(op *plan.Operation) float64 { return op.End }),
		orderFigures(r, schema.OutWindowStart, func(o *plan.Order) float64 { return o.Window.Start }),
		orderFigures(r, schema.OutWindowEnd, func(o *plan.Order) float64 { return o.Window.End }),
		orderFigures(r, schema.OutWindowSize, func(o *plan.Order) float64 { return o.Window.End - o.Window.Start }),
		orderFigures(r, schema.OutEarliness, func(o *plan.Order) float64 { return o.Earliness }),
		orderFigures(r, schema.OutTardiness, func(o *plan.Order) float64 { return o.Tardiness }),
		orderFigures(r, schema.OutCost, func(o *plan.Order) float64 { return o.Cost }),
		operationFigures(r, schema.OutWeight, func(op *plan.Operation) float64 { return r.Problem.Weights[op.Position-1] }),
	}
}

func clockColumns(r *plan.Result) []Column {
	layout := explain.MomentLayout(r)
	return []Column{
		{Header: schema.OutStartAt, Value: func(row int) facts.Value { return moment(r.Operations[row].At.Start, layout) }},
		{Header: schema.OutCompletionAt, Value: func(row int) facts.Value { return moment(r.Operations[row].At.End, layout) }},
		ofWindows(r, schema.OutWindowStartAt, func(o *plan.Order) facts.Value { return moment(o.At.WindowStart, layout) }),
		ofWindows(r, schema.OutWindowEndAt, func(o *plan.Order) facts.Value { return moment(o.At.LastMoment, layout) }),
	}
}

// shopColumns returns only those that the plan has a use for.
func shopColumns(r *plan.Result) (columns []Column) {
	p := r.Problem
	if r.MachineName(0) != "" {
		columns = append(columns, texts(schema.OutMachine, func(id plan.OperationID) string { return r.MachineName(r.Operations[id].Machine) }))
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.Family != "" }) {
		columns = append(columns, texts(schema.OutFamily, func(id plan.OperationID) string { return r.Job(id).Family }))
	}
	if r.HasChangeovers() {
		columns = append(columns, operationFigures(r, schema.OutChangeover, func(op *plan.Operation) float64 { return op.Changeover }))
	}
	if r.HasPromises() {
		columns = append(columns, ofWindows(r, schema.OutPromise, func(o *plan.Order) facts.Value {
			if o.IsNew() || o.IsOffered() {
				return facts.Value{Text: schema.PromiseNew}
			}
			return facts.Value{Text: schema.PromiseGiven}
		}))
	}
	if p.Variation > 0 {
		columns = append(columns, ofWindows(r, schema.OutChance, func(o *plan.Order) facts.Value {
			return facts.Value{Kind: facts.Figure, Number: o.Chance, Share: true}
		}))
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.EarlyCost != nil || job.LateCost != nil }) {
		columns = append(columns,
			orderFigures(r, schema.OutEarlyCost, func(o *plan.Order) float64 { return o.EarlyRate }),
			orderFigures(r, schema.OutLateCost, func(o *plan.Order) float64 { return o.LateRate }))
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.Importance != nil }) {
		columns = append(columns, orderFigures(r, schema.OutImportance, func(o *plan.Order) float64 { return o.Importance }))
	}
	return append(columns, routeColumns(r)...)
}

func routeColumns(r *plan.Result) (columns []Column) {
	if r.HasOperations() {
		columns = append(columns, texts(schema.Operation.String(), r.LabelOf))
	}
	if slices.ContainsFunc(r.Orders, func(o plan.Order) bool { return r.Operations[o.Last()].WaitAfter > 0 }) {
		columns = append(columns, ofOrders(r, schema.OutOrderCompletion, figures(r.Orders, func(o *plan.Order) float64 { return o.Completion })))
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.WaitAfter > 0 }) {
		columns = append(columns, operationFigures(r, schema.WaitAfter.String(), func(op *plan.Operation) float64 { return op.WaitAfter }))
	}
	if r.HasStarted() {
		columns = append(columns, marks(schema.Started.String(), func(id plan.OperationID) bool { return r.Operations[id].Started }))
	}
	if slices.ContainsFunc(r.Operations, func(op plan.Operation) bool { return op.Held }) {
		columns = append(columns, marks(schema.OutHeld, func(id plan.OperationID) bool { return r.Operations[id].Held }))
	}
	if r.Planned.HasLinks() {
		columns = append(columns,
			ofOrders(r, schema.PartOf.String(), func(o *plan.Order) facts.Value { return facts.Value{Text: o.Facts.PartOf} }),
			texts(schema.WaitsFor.String(), func(id plan.OperationID) string { return words.List(r.Operations[id].Facts.AwaitedNames(), "and") }))
	}
	return columns
}

func marks(header string, has func(plan.OperationID) bool) Column {
	return texts(header, func(id plan.OperationID) string {
		if has(id) {
			return "Yes"
		}
		return ""
	})
}

func ownColumns(r *plan.Result, ours []Column) (columns []Column) {
	for at, header := range r.Input.OwnHeaders {
		taken := func(c Column) bool { return strings.EqualFold(c.Header, header) }
		for slices.ContainsFunc(ours, taken) || slices.ContainsFunc(columns, taken) {
			header += " (Jobs)"
		}
		columns = append(columns, Column{Header: header, Own: true, Value: func(row int) facts.Value { return r.Operations[row].Facts.OwnValue(at) }})
	}
	return columns
}

func texts(header string, of func(plan.OperationID) string) Column {
	return Column{Header: header, Value: func(row int) facts.Value { return facts.Value{Text: of(plan.OperationID(row))} }}
}

// ofOrders puts each order's value on its last operation, so that a column of costs adds up.
func ofOrders(r *plan.Result, header string, of func(*plan.Order) facts.Value) Column {
	return Column{Header: header, ofOrder: true, Value: func(row int) facts.Value {
		if id := plan.OperationID(row); r.EndsOrder(id) {
			return of(r.OrderOf(id))
		}
		return facts.Value{}
	}}
}

// ofWindows is [ofOrders] for what a part does not have.
func ofWindows(r *plan.Result, header string, of func(*plan.Order) facts.Value) Column {
	return ofOrders(r, header, func(o *plan.Order) facts.Value {
		if o.IsPart() {
			return facts.Value{}
		}
		return of(o)
	})
}

func operationFigures(r *plan.Result, header string, of func(*plan.Operation) float64) Column {
	figure := figures(r.Operations, of)
	return Column{Header: header, Value: func(row int) facts.Value { return figure(&r.Operations[row]) }}
}

func orderFigures(r *plan.Result, header string, of func(*plan.Order) float64) Column {
	return ofWindows(r, header, figures(r.Orders, of))
}

// figures shows decimals for all, if any needs them.
func figures[T plan.Operation | plan.Order](all []T, of func(*T) float64) func(*T) facts.Value {
	decimals := false
	for i := 0; i < len(all) && !decimals; i++ {
		number := of(&all[i])
		decimals = math.Abs(number-math.Round(number)) > solver.Tolerance
	}
	return func(one *T) facts.Value { return facts.Value{Kind: facts.Figure, Number: of(one), Decimals: decimals} }
}

// Pick returns our columns with these headers, in this order. It passes over those that are not there.
func Pick(all []Column, headers []string) (named []Column) {
	for _, header := range headers {
		if i := slices.IndexFunc(all, func(c Column) bool { return c.Header == header && !c.Own }); i >= 0 {
			named = append(named, all[i])
		}
	}
	return named
}

// Widest returns the longest text of the column. In a long table it looks at
// the first and the last rows, where the figures are largest.
func (c Column) Widest(rows int) (widest string) {
	const sample = 200
	for row := 0; row < rows; row++ {
		if row == sample {
			row = max(row, rows-sample)
		}
		if text := c.Value(row).String(); len(text) > len(widest) {
			widest = text
		}
	}
	return widest
}

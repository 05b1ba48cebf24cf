// Package table lays a plan out in rows and columns, for the sheet, the window, the console and the clipboard.
package table

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// Column is a column of the schedule's table, as the sheet, the window and the console show it.
type Column struct {
	Header string
	Value  func(row int) plan.Value
	Own    bool // carried over from the Jobs sheet
}

// Columns returns the table. Headers are unique, whatever the planner's own columns are called.
// Planners' formulas point at these columns, so new ones go last.
func Columns(r *plan.Result) []Column {
	ours := paperColumns(r)
	if r.Timeline != nil {
		ours = append(ours, clockColumns(r)...)
	}
	last := append([]Column{texts(schema.OutReason, func(row int) string { return explain.Reason(r, row) })}, shopColumns(r)...)
	return slices.Concat(ours, ownColumns(r, slices.Concat(ours, last)), last)
}

func paperColumns(r *plan.Result) []Column {
	return []Column{
		slotFigures(r, schema.OutPosition, func(s solver.Slot) float64 { return float64(s.Position) }),
		texts(schema.OutJob, func(row int) string { return r.Job(row).Name }),
		slotFigures(r, schema.OutProcessingTime, func(s solver.Slot) float64 { return s.Time }),
		slotFigures(r, schema.OutStart, func(s solver.Slot) float64 { return s.Start }),
		slotFigures(r, schema.OutCompletion, func(s solver.Slot) float64 { return s.Completion }),
		slotFigures(r, schema.OutWindowStart, func(s solver.Slot) float64 { return s.WindowStart }),
		slotFigures(r, schema.OutWindowEnd, func(s solver.Slot) float64 { return s.WindowEnd }),
		slotFigures(r, schema.OutWindowSize, func(s solver.Slot) float64 { return s.WindowEnd - s.WindowStart }),
		slotFigures(r, schema.OutEarliness, solver.Slot.Earliness),
		slotFigures(r, schema.OutTardiness, solver.Slot.Tardiness),
		slotFigures(r, schema.OutCost, func(s solver.Slot) float64 { return s.Cost }),
		slotFigures(r, schema.OutWeight, func(s solver.Slot) float64 { return r.Problem.Weights[s.Position-1] }),
	}
}

func clockColumns(r *plan.Result) []Column {
	layout := explain.MomentLayout(r)
	moments := func(header string, of func(row int) time.Time) Column {
		return Column{Header: header, Value: func(row int) plan.Value { return plan.Value{Kind: plan.Moment, Text: layout, Time: of(row)} }}
	}
	return []Column{
		moments(schema.OutStartAt, func(row int) time.Time { return r.Clock(row).Start }),
		moments(schema.OutCompletionAt, func(row int) time.Time { return r.Clock(row).Completion }),
		moments(schema.OutWindowStartAt, func(row int) time.Time { return r.Clock(row).WindowStart }),
		moments(schema.OutWindowEndAt, r.LastMoment),
	}
}

// shopColumns returns only those that the plan has a use for.
func shopColumns(r *plan.Result) (columns []Column) {
	p := r.Problem
	if len(p.Machines) > 0 {
		columns = append(columns, texts(schema.OutMachine, func(row int) string { return r.MachineName(r.Schedule.Slots[row].Machine) }))
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.Family != "" }) {
		columns = append(columns, texts(schema.OutFamily, func(row int) string { return r.Job(row).Family }))
	}
	if r.HasChangeovers() {
		columns = append(columns, slotFigures(r, schema.OutChangeover, func(s solver.Slot) float64 { return s.Changeover }))
	}
	if r.HasPromises() {
		columns = append(columns, texts(schema.OutPromise, func(row int) string {
			if r.Unpromised(row) {
				return schema.PromiseNew
			}
			return schema.PromiseGiven
		}))
	}
	if p.Variation > 0 {
		columns = append(columns, Column{Header: schema.OutChance, Value: func(row int) plan.Value {
			return plan.Value{Kind: plan.Figure, Number: r.Schedule.Slots[row].OnTimeChance, Share: true}
		}})
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.EarlyCost != nil || job.LateCost != nil }) {
		columns = append(columns,
			slotFigures(r, schema.OutEarlyCost, func(s solver.Slot) float64 { return s.EarlyRate }),
			slotFigures(r, schema.OutLateCost, func(s solver.Slot) float64 { return s.LateRate }))
	}
	if r.AnyJob(func(job *solver.Job) bool { return job.Importance != nil }) {
		columns = append(columns, slotFigures(r, schema.OutImportance, func(s solver.Slot) float64 { return s.Importance }))
	}
	return columns
}

func ownColumns(r *plan.Result, ours []Column) (columns []Column) {
	for _, own := range r.Input.Own {
		header := own.Header
		taken := func(c Column) bool { return strings.EqualFold(c.Header, header) }
		for slices.ContainsFunc(ours, taken) || slices.ContainsFunc(columns, taken) {
			header += " (Jobs)"
		}
		columns = append(columns, Column{Header: header, Own: true, Value: func(row int) plan.Value {
			if job := r.Schedule.Slots[row].Job; job < len(own.Values) {
				return own.Values[job]
			}
			return plan.Value{} // an enquiry is on no sheet
		}})
	}
	return columns
}

func texts(header string, of func(row int) string) Column {
	return Column{Header: header, Value: func(row int) plan.Value { return plan.Value{Text: of(row)} }}
}

func slotFigures(r *plan.Result, header string, of func(solver.Slot) float64) Column {
	slots := r.Schedule.Slots
	decimals := slices.ContainsFunc(slots, func(s solver.Slot) bool { return math.Abs(of(s)-math.Round(of(s))) > solver.Tolerance })
	return Column{Header: header, Value: func(row int) plan.Value {
		return plan.Value{Kind: plan.Figure, Number: of(slots[row]), Decimals: decimals}
	}}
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

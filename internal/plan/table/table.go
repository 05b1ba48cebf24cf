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
func Columns(r *plan.Result) []Column {
	figure := func(header string, of func(solver.Slot) float64) Column {
		return figures(r, header, func(row int) float64 { return of(r.Schedule.Slots[row]) })
	}
	layout := "Mon 2 Jan 15:04"
	if r.SpansYears() {
		layout = "Mon 2 Jan 2006 15:04"
	}
	moment := func(header string, of func(plan.Clock) time.Time) Column {
		return Column{Header: header, Value: func(row int) plan.Value { return plan.Value{Kind: plan.Moment, Text: layout, Time: of(r.Clock(row))} }}
	}
	columns := []Column{
		figures(r, schema.OutPosition, func(row int) float64 { return float64(row + 1) }),
		{Header: schema.OutJob, Value: func(row int) plan.Value { return plan.Value{Text: r.Job(row).Name} }},
		figure(schema.OutProcessingTime, func(s solver.Slot) float64 { return s.Time }),
		figure(schema.OutStart, func(s solver.Slot) float64 { return s.Start }),
		figure(schema.OutCompletion, func(s solver.Slot) float64 { return s.Completion }),
		figure(schema.OutWindowStart, func(s solver.Slot) float64 { return s.WindowStart }),
		figure(schema.OutWindowEnd, func(s solver.Slot) float64 { return s.WindowEnd }),
		figure(schema.OutWindowSize, func(s solver.Slot) float64 { return s.WindowEnd - s.WindowStart }),
		figure(schema.OutEarliness, solver.Slot.Earliness),
		figure(schema.OutTardiness, solver.Slot.Tardiness),
		figure(schema.OutCost, func(s solver.Slot) float64 { return s.Cost }),
		figures(r, schema.OutWeight, func(row int) float64 { return r.Problem.Weights[row] }),
	}
	if r.Timeline != nil {
		columns = append(columns,
			moment(schema.OutStartAt, func(c plan.Clock) time.Time { return c.Start }),
			moment(schema.OutCompletionAt, func(c plan.Clock) time.Time { return c.Completion }),
			moment(schema.OutWindowStartAt, func(c plan.Clock) time.Time { return c.WindowStart }),
			moment(schema.OutWindowEndAt, func(c plan.Clock) time.Time { return c.WindowEnd }),
		)
	}
	columns = append(columns, Column{Header: schema.OutReason, Value: func(row int) plan.Value { return plan.Value{Text: explain.Reason(r, row)} }})
	for _, own := range r.Input.Own {
		header := own.Header
		for slices.ContainsFunc(columns, func(c Column) bool { return strings.EqualFold(c.Header, header) }) {
			header += " (Jobs)"
		}
		value := func(row int) plan.Value { return own.Values[r.Schedule.Slots[row].Job] }
		columns = slices.Insert(columns, len(columns)-1, Column{Header: header, Value: value, Own: true})
	}
	return columns
}

func figures(r *plan.Result, header string, of func(row int) float64) Column {
	decimals := false
	for row := 0; row < len(r.Schedule.Slots) && !decimals; row++ {
		decimals = math.Abs(of(row)-math.Round(of(row))) > solver.Tolerance
	}
	return Column{Header: header, Value: func(row int) plan.Value { return plan.Value{Kind: plan.Figure, Number: of(row), Decimals: decimals} }}
}

// Pick returns the columns with these headers, in this order. It passes over those that are not there.
func Pick(all []Column, headers []string) (named []Column) {
	for _, header := range headers {
		if i := slices.IndexFunc(all, func(c Column) bool { return c.Header == header }); i >= 0 {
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

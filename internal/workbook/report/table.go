package report

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

const headerHeight = 32

// markedColumns show that a promise is not met, or at risk.
var markedColumns = []string{schema.OutPosition, schema.OutJob, schema.OutPromise, schema.OutChance}

// columnPlan is what all the jobs' cells in a column have in common.
type columnPlan struct {
	style             graft.Style
	formula           rowFormula
	marked, tardiness bool
}

func (s *schedule) writeTable(ctx context.Context) error {
	plans, cells := make([]columnPlan, len(s.columns)), make([]graft.Cell, len(s.columns))
	for i, c := range s.columns {
		plans[i].style = s.styleOf(c)
		if !c.Own {
			plans[i].formula = s.jobFormula(c.Header)
			plans[i].marked, plans[i].tardiness = slices.Contains(markedColumns, c.Header), c.Header == schema.OutTardiness
		}
		cells[i] = s.styles.Text(c.Header, headerOver(plans[i].style))
	}
	s.rows.Row(headerHeight, cells...)

	for row := range s.result.Operations {
		if err := ctx.Err(); err != nil {
			return err
		}
		lines := 1
		for i, c := range s.columns {
			value := c.Value(row)
			if value.Kind == facts.Text {
				lines = max(lines, linesOf(value.Text, s.widths[i]))
			}
			cells[i] = s.cell(value, plans[i].formula.in(firstJobRow+row), plans[i].styleIn(s.result, row))
		}
		s.rows.Row(heightOf(lines), cells...)
	}
	if shared := s.result.Schedule.Shared; shared != nil {
		s.writeSharedWindow(shared, plans)
	}
	return nil
}

func (c *columnPlan) styleIn(r *plan.Result, row int) graft.Style {
	style, operations, order := c.style, r.Operations, r.OrderOf(plan.OperationID(row))
	if row+1 < len(operations) && operations[row+1].Machine != operations[row].Machine {
		style.Rule = black
	}
	switch {
	case !r.EndsOrder(plan.OperationID(row)):
	case c.marked:
		style = marked(style, order)
	case c.tardiness && order.Late():
		style.Bold, style.Colour = true, red
	}
	return style
}

func (s *schedule) writeSharedWindow(shared *solver.SharedWindow, plans []columnPlan) {
	cells := make([]graft.Cell, len(s.columns))
	bold := func(column int) graft.Style {
		style := plans[column].style
		style.Bold = true
		return style
	}
	for i := range cells {
		cells[i] = s.styles.Text("", bold(i))
	}
	text := func(header, text string) { cells[s.index(header)] = s.styles.Text(text, bold(s.index(header))) }
	number := func(header string, value float64, formula rowFormula) {
		cells[s.index(header)] = s.styles.Number(value, formula.in(s.lastTableRow()), bold(s.index(header)))
	}
	r := s.result
	text(schema.OutPosition, explain.SharedName(r))
	number(schema.OutWindowStart, shared.Start, "")
	number(schema.OutWindowEnd, shared.End, "")
	number(schema.OutWindowSize, shared.End-shared.Start, s.jobFormula(schema.OutWindowSize))
	number(schema.OutCost, shared.Cost, s.sharedCostFormula())
	text(schema.OutReason, explain.SharedReason(r))
	if r.Timeline != nil && r.Problem.WindowType == solver.CON {
		number(schema.OutWindowStartAt, s.book.Serial(r.ClockAt(shared.Start)), "")
		number(schema.OutWindowEndAt, s.book.Serial(r.ClockAt(shared.End)), "")
	}
	s.rows.Row(heightOf(linesOf(explain.SharedReason(r), s.widths[s.index(schema.OutReason)])), cells...)
}

package report

import (
	"context"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

// styleOf returns how a column's cells look, going by its first.
func (s *sheet) styleOf(c table.Column) graft.Style {
	switch kind := c.Value(0).Kind; {
	case c.Header == schema.OutPosition:
		return indented(bodyStyle)
	case c.Header == schema.OutCost:
		return asNumber(bodyStyle, s.look.cost)
	case c.Header == schema.OutWeight:
		return asNumber(bodyStyle, s.look.weight)
	case kind == plan.Figure:
		return asNumber(bodyStyle, s.look.time)
	case kind == plan.Moment:
		return asNumber(bodyStyle, s.look.moment)
	case kind == plan.OwnNumber:
		return asNumber(bodyStyle, "")
	default:
		style := bodyStyle
		if style.Wrap = true; c.Header != schema.OutJob {
			style = indented(style)
		}
		return style
	}
}

func (s *sheet) writeTable(ctx context.Context) error {
	const headerHeight = 32
	styles, formulas := make([]graft.Style, len(s.columns)), make([]rowFormula, len(s.columns))
	cells := make([]graft.Cell, len(s.columns))
	for i, c := range s.columns {
		styles[i], formulas[i] = s.styleOf(c), s.jobFormula(c.Header)
		header := headerStyle
		header.Align, header.Indent = styles[i].Align, styles[i].Indent
		cells[i] = s.Text(c.Header, header)
	}
	s.rows.Row(headerHeight, cells...)

	for row := range s.result.Schedule.Slots {
		if err := ctx.Err(); err != nil {
			return err
		}
		lines := 1
		for i, c := range s.columns {
			style, value := styles[i], c.Value(row)
			switch value.Kind {
			case plan.Text:
				cells[i], lines = s.Text(value.Text, style), max(lines, linesOf(value.Text, s.widths[i]))
			case plan.Moment:
				cells[i] = s.Number(s.book.Serial(value.Time), "", style)
			case plan.OwnNumber:
				style.FormatID = value.Format
				cells[i] = s.Number(value.Number, "", style)
			case plan.Figure:
				if c.Header == schema.OutTardiness && value.Number > 0 {
					style.Colour = red
				}
				cells[i] = s.Number(value.Number, formulas[i].in(firstJobRow+row), style)
			}
		}
		s.rows.Row(heightOf(lines), cells...)
	}
	if shared := s.result.Schedule.Shared; shared != nil {
		s.writeSharedWindow(shared, styles)
	}
	return nil
}

func (s *sheet) writeSharedWindow(shared *solver.SharedWindow, styles []graft.Style) {
	cells := make([]graft.Cell, len(s.columns))
	for i := range styles {
		styles[i].Bold = true
		cells[i] = s.Text("", styles[i])
	}
	text := func(header, text string) { cells[s.index(header)] = s.Text(text, styles[s.index(header)]) }
	number := func(header string, value float64, formula rowFormula) {
		cells[s.index(header)] = s.Number(value, formula.in(s.sharedRow()), styles[s.index(header)])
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

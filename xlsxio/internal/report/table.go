package report

import (
	"cmp"
	"context"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/schema"
	"github.com/duewindow/duewindow/internal/words"
	"github.com/duewindow/duewindow/solver"
	"github.com/duewindow/duewindow/xlsxio/internal/graft"
)

// measureColumns sets widths, in characters, at which no figure turns into ####.
func (s *sheet) measureColumns() {
	const (
		labels, figures = 21, 15 // the summary shares the first two columns
		margin          = 2
		widestText      = 60
	)
	r := s.result
	for _, c := range s.columns {
		width := utf8.RuneCountInString(c.Widest(len(r.Schedule.Slots)))
		switch c.Value(0).Kind {
		case plan.Figure:
			width += len(".00")
		case plan.Moment:
			width = len("Wed 30 Sep 2027 00:00") - 1
		case plan.Text, plan.OwnNumber:
			width = min(width+1, widestText)
		}
		for word := range strings.FieldsSeq(c.Header) {
			width = max(width, min(utf8.RuneCountInString(word), widestText))
		}
		s.widths = append(s.widths, float64(width+margin))
	}
	largest := r.Total()
	if r.ListedCost != nil {
		largest = *r.ListedCost
	}
	largestWidth := float64(len(words.Number(largest)) + len(".00") + margin)
	s.widths[0], s.widths[1] = labels, max(s.widths[1], figures, largestWidth)
	if cost := s.index(schema.OutCost); r.Schedule.Shared != nil {
		s.widths[cost] = max(s.widths[cost], largestWidth)
	}
}

// styleOf returns how a column's cells look, going by its first.
func (s *sheet) styleOf(c plan.Column) graft.Style {
	switch kind := c.Value(0).Kind; {
	case c.Header == schema.OutPosition:
		return indented(bodyStyle)
	case c.Header == schema.OutJob:
		return bodyStyle
	case c.Header == schema.OutCost:
		return asNumber(bodyStyle, s.look.cost)
	case c.Header == schema.OutWeight:
		return asNumber(bodyStyle, s.look.weight)
	case kind == plan.Figure:
		return asNumber(bodyStyle, s.look.time)
	case kind == plan.Moment:
		return asNumber(bodyStyle, momentFormat)
	case kind == plan.OwnNumber:
		return asNumber(bodyStyle, "")
	default:
		style := indented(bodyStyle)
		style.Wrap = true
		return style
	}
}

func (s *sheet) writeTable(ctx context.Context) {
	const headerHeight = 32
	styles, formulas := make([]graft.Style, len(s.columns)), make([]rowFormula, len(s.columns))
	cells := make([]excelize.Cell, len(s.columns))
	for i, c := range s.columns {
		styles[i], formulas[i] = s.styleOf(c), s.jobFormula(c.Header)
		header := headerStyle
		header.Align, header.Indent = styles[i].Align, styles[i].Indent
		cells[i] = s.text(c.Header, header)
	}
	s.writeRow(headerHeight, cells...)

	for row := range s.result.Schedule.Slots {
		if s.err = cmp.Or(s.err, ctx.Err()); s.err != nil {
			return
		}
		for i, c := range s.columns {
			style, value := styles[i], c.Value(row)
			switch value.Kind {
			case plan.Text:
				cells[i] = s.text(value.Text, style)
			case plan.Moment:
				cells[i] = s.number(s.book.Serial(value.Time), "", style)
			case plan.OwnNumber:
				style.FormatID = value.Format
				cells[i] = s.number(value.Number, "", style)
			case plan.Figure:
				if c.Header == schema.OutTardiness && value.Number > 0 {
					style.Colour = red
				}
				cells[i] = s.number(value.Number, formulas[i].in(firstJobRow+row), style)
			}
		}
		s.writeRow(0, cells...)
	}
	if shared := s.result.Schedule.Shared; shared != nil {
		s.writeSharedWindow(shared, styles)
	}
}

func (s *sheet) writeSharedWindow(shared *solver.SharedWindow, styles []graft.Style) {
	cells := make([]excelize.Cell, len(s.columns))
	for i := range styles {
		styles[i].Bold = true
		cells[i] = s.text("", styles[i])
	}
	text := func(header, text string) { cells[s.index(header)] = s.text(text, styles[s.index(header)]) }
	number := func(header string, value float64, formula rowFormula) {
		cells[s.index(header)] = s.number(value, formula.in(s.sharedRow()), styles[s.index(header)])
	}
	r := s.result
	text(schema.OutPosition, r.SharedName())
	number(schema.OutWindowStart, shared.Start, "")
	number(schema.OutWindowEnd, shared.End, "")
	number(schema.OutWindowSize, shared.End-shared.Start, s.jobFormula(schema.OutWindowSize))
	number(schema.OutCost, shared.Cost, s.sharedCostFormula())
	text(schema.OutReason, r.SharedReason())
	if r.Timeline != nil && r.Problem.WindowType == solver.CON {
		number(schema.OutWindowStartAt, s.book.Serial(r.ClockAt(shared.Start)), "")
		number(schema.OutWindowEndAt, s.book.Serial(r.ClockAt(shared.End)), "")
	}
	s.writeRow(0, cells...)
}

package report

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

const (
	// pageWidth is what fits at full size across Letter, which on its side is less wide than A4.
	pageWidth = 131
	// widePageWidth still prints large enough to read.
	widePageWidth = 172
	// Text in a field wraps beyond so many characters, or fewer if the page is full.
	widestField, narrowestField = 28, 10
)

// field is a column of the Work list or the Orders sheet. Its rows are the schedule's.
type field struct {
	table.Column
	style  graft.Style
	width  float64
	marked bool // it shows that a promise is not met, or at risk
	due    bool // it holds promises, of which one for a whole day shows no time
}

// narrowWidestText takes a character off the widest field that wraps, and reports whether it could.
func narrowWidestText(fields []field) bool {
	var widest *field
	for i := range fields {
		if f := &fields[i]; f.style.Wrap && f.width > narrowestField+1 && (widest == nil || f.width > widest.width) {
			widest = f
		}
	}
	if widest != nil {
		widest.width--
	}
	return widest != nil
}

func (rep *report) newField(c table.Column, header string) field {
	style := rep.styleOf(c)
	style.Rule, c.Header = silver, header
	return field{Column: c, style: style, width: rep.widthOf(c, style.Format, widestField)}
}

// dueField shows an order's promise on each of its operations, and "At once" if it gets none.
func (rep *report) dueField(f field) field {
	windowEnd := f.Value
	f.Value = func(row int) facts.Value {
		order := rep.orderIn(row)
		if order.Reason == solver.LateIsCheaper {
			return facts.Value{Text: "At once"}
		}
		return windowEnd(int(order.Last()))
	}
	if rep.areWholeDays(f.Column) {
		return withoutTimeOfDay(f)
	}
	f.due = true
	return f
}

func withoutTimeOfDay(f field) field {
	f.style.Format = strings.TrimSuffix(f.style.Format, timeOfDayFormat)
	f.width -= float64(formatWidth(timeOfDayFormat)) - 1
	return f
}

// areWholeDays reports whether there are clock times, and each of the column's is the last minute of a day.
func (rep *report) areWholeDays(c table.Column) bool {
	for row := range rep.result.Operations {
		if value := c.Value(row); value.Kind == facts.Moment && (value.Time.Hour() != 23 || value.Time.Minute() != 59) {
			return false
		}
	}
	return rep.result.Timeline != nil
}

// ourField returns one of the schedule's columns under another header.
func (rep *report) ourField(header, shownAs string) field {
	return rep.newField(rep.columns[rep.index(header)], shownAs)
}

func (rep *report) jobField() field {
	job := rep.ourField(schema.OutJob, schema.OutJob)
	job.style.Bold, job.marked = true, true
	return job
}

// textField is for words that the schedule has no column for.
func (rep *report) textField(header string, of func(plan.OperationID) string) field {
	return rep.newField(table.Column{Value: func(row int) facts.Value { return facts.Value{Text: of(plan.OperationID(row))} }}, header)
}

func widthsOf(fields []field) (widths []float64) {
	for _, f := range fields {
		widths = append(widths, f.width)
	}
	return widths
}

func linesInRow(fields []field, row int) int {
	lines := 1
	for _, f := range fields {
		if value := f.Value(row); value.Kind == facts.Text {
			lines = max(lines, linesOf(value.Text, f.width-columnMargin))
		}
	}
	return lines
}

func (rep *report) headerCells(fields []field) []graft.Cell {
	cells := make([]graft.Cell, len(fields))
	for i, f := range fields {
		cells[i] = rep.styles.Text(f.Header, headerOver(f.style))
	}
	return cells
}

func (rep *report) cellsInRow(fields []field, row int) []graft.Cell {
	cells := make([]graft.Cell, len(fields))
	for i, f := range fields {
		if f.marked {
			f.style = marked(f.style, rep.orderIn(row))
		}
		value := f.Value(row)
		if f.due && calendar.EndsDay(value.Time) {
			f = withoutTimeOfDay(f)
		}
		cells[i] = rep.cell(value, "", f.style)
	}
	return cells
}

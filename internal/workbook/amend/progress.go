package amend

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// progressColumn is one of the columns that tell a row's progress.
type progressColumn struct {
	name  schema.Name
	index func(*facts.ProgressColumns) int
	isFor func(whatif.RowProgress) bool
	value func(s *sheet, col int, row whatif.RowProgress) value
}

// MarkProgress fills in the Started, Time left and Finished cells of the order list that the input was read from.
// It adds the columns that are missing, and overwrites no formula.
func MarkProgress(ctx context.Context, b *book.Book, in *facts.Input, rows []whatif.RowProgress) (_ *book.Book, err error) {
	mark := func(s *sheet, col int, _ whatif.RowProgress) value { return s.markFor(col, in.Calendar.Start) }
	timeLeft := func(_ *sheet, _ int, row whatif.RowProgress) value {
		return number(*row.TimeLeft*(in.Unit.Length.Seconds()/cmp.Or(row.Columns.TimeLeftUnit, in.Unit.Length).Seconds()), grid.AsNumber)
	}
	columns := []progressColumn{
		{schema.Started, func(c *facts.ProgressColumns) int { return c.Started }, func(row whatif.RowProgress) bool { return row.Started }, mark},
		{schema.TimeLeft, func(c *facts.ProgressColumns) int { return c.TimeLeft }, func(row whatif.RowProgress) bool { return row.TimeLeft != nil }, timeLeft},
		{schema.Finished, func(c *facts.ProgressColumns) int { return c.Finished }, func(row whatif.RowProgress) bool { return row.Finished }, mark},
	}
	// A list gains one column at a time, and it may have several headers.
	for _, column := range columns {
		left := slices.DeleteFunc(slices.Clone(rows), func(row whatif.RowProgress) bool { return !column.isFor(row) })
		for len(left) > 0 {
			header := left[0].Columns
			if b, err = amend(ctx, b, func(e *edit) error { return e.fill(ctx, in.Reading, column, header, left) }); err != nil {
				return nil, err
			}
			left = slices.DeleteFunc(left, func(row whatif.RowProgress) bool { return row.Columns == header })
		}
	}
	return b, nil
}

// fill sets a column in those of the rows that are under one header.
func (e *edit) fill(ctx context.Context, list facts.Reading, column progressColumn, header *facts.ProgressColumns, rows []whatif.RowProgress) error {
	tab := e.book.Index(list.Sheet)
	if tab < 0 || header == nil {
		return fault.InFile("The order list was not found in this workbook, so nothing was changed.")
	}
	s, err := e.openList(ctx, e.book.Sheets[tab], header.HeaderRow, nil)
	if err != nil {
		return err
	}
	for _, read := range list.Columns {
		s.listColumns = append(s.listColumns, read.Place.Col)
	}
	col := column.index(header)
	if col == 0 {
		col = s.addColumn(column.name)
	}
	for _, row := range rows {
		switch at := (position{col, row.Number}); {
		case row.Columns != header:
		case s.cells[at].child("f") != nil:
			return fault.At(s.place(at), "This cell's formula says what goes under %s, so nothing was changed. Undo the mark, and change what the formula reads instead.", column.name)
		default:
			s.set(col, row.Number, column.value(s, col, row))
		}
	}
	return nil
}

// markFor returns Yes, or a moment if the column holds dates, as the planner's formulas may then count on one.
func (s *sheet) markFor(col int, now time.Time) value {
	for _, row := range s.values {
		if row.Number > s.listTop && row.At(col).Kind == grid.Date {
			return s.edit.moment(now)
		}
	}
	return text(schema.Yes.String())
}

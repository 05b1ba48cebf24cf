package amend

import (
	"context"
	"errors"

	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// ErrForeignHistory says that the sheet called Pace history is the planner's own.
var ErrForeignHistory = errors.New("the Pace history sheet lacks its columns")

var historyHeadings = []heading{
	{schema.From, 18, dateAndTimeFormat},
	{schema.To, 18, dateAndTimeFormat},
	{schema.Machine, 20, textFormat},
	{schema.Hours, 10, ""},
	{schema.WorkDone, 12, ""},
	{schema.PromisesMet, 15, ""},
	{schema.PromisesMissed, 17, ""},
}

// AddHistory adds rows at the end of the History sheet, and the sheet if need be. A column that the planner has deleted stays so.
func AddHistory(ctx context.Context, b *book.Book, rows []pace.Row) (*book.Book, error) {
	if len(rows) == 0 {
		return b, nil
	}
	return amend(ctx, b, func(e *edit) error {
		s, at, err := e.openHistory(ctx)
		if err != nil {
			return err
		}
		last := at.LastRow
		for _, row := range rows {
			if last, err = s.addRow(last, at.From, at.To, at.Machine, at.Hours, at.Done, at.Met, at.Missed); err != nil {
				return err
			}
			s.set(at.From, last, e.moment(row.From))
			s.set(at.To, last, e.moment(row.To))
			s.set(at.Machine, last, name(row.Machine))
			s.set(at.Hours, last, unlessZero(row.Hours))
			s.set(at.Done, last, number(row.Done, grid.AsNumber))
			s.set(at.Met, last, unlessZero(float64(row.Met)))
			s.set(at.Missed, last, unlessZero(float64(row.Missed)))
		}
		return nil
	})
}

func unlessZero(n float64) value {
	if n == 0 {
		return value{}
	}
	return number(n, grid.AsNumber)
}

func (e *edit) openHistory(ctx context.Context) (s *sheet, at *input.HistorySheet, err error) {
	switch at, err = input.LocateHistory(ctx, e.book); {
	case err != nil:
		return nil, nil, err
	case at == nil:
		s, err = e.addSheet(schema.History, historyHeadings)
	case at.Foreign:
		return nil, nil, ErrForeignHistory
	default:
		s, err = e.openList(ctx, at.Sheet, at.HeaderRow, historyHeadings)
	}
	if at == nil || at.HeaderRow == 0 {
		at = &input.HistorySheet{From: 1, To: 2, Machine: 3, Hours: 4, Done: 5, Met: 6, Missed: 7}
	}
	return s, at, err
}

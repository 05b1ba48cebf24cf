package amend

import (
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Promise is a window to keep, in clock times. From may be zero. With both zero, the job is released.
type Promise struct {
	Job      string
	From, By time.Time
}

var promisesHeadings = []heading{
	{schema.Job, 20, textFormat},
	{schema.PromisedFrom, 18, dateAndTimeFormat},
	{schema.PromisedBy, 18, dateAndTimeFormat},
	{schema.MadeOn, 18, dateAndTimeFormat},
}

// KeepPromises puts each promise into its job's row of the Promises sheet, or a new one, and adds the sheet
// if need be. No job may be given twice. If the workbook is at fault, the error is a [*fault.Error].
func KeepPromises(ctx context.Context, b *book.Book, promises []Promise, madeOn time.Time) (*book.Book, error) {
	if len(promises) == 0 {
		return b, nil
	}
	return amend(ctx, b, func(e *edit) error {
		s, at, err := e.openPromises(ctx)
		if err != nil {
			return err
		}
		if at.From == 0 && slices.ContainsFunc(promises, func(p Promise) bool { return !p.From.IsZero() }) {
			at.From = s.addColumn(schema.PromisedFrom)
		}
		return s.keep(at, promises, madeOn)
	})
}

func (e *edit) openPromises(ctx context.Context) (s *sheet, at *input.PromisesSheet, err error) {
	at, err = input.LocatePromises(ctx, e.book)
	if err != nil {
		return nil, nil, err
	}
	if at == nil {
		s, err = e.addSheet(schema.Promises, promisesHeadings)
	} else {
		s, err = e.openList(ctx, at.Sheet, at.HeaderRow, promisesHeadings)
	}
	if at == nil || at.HeaderRow == 0 {
		at = &input.PromisesSheet{Job: 1, From: 2, By: 3, MadeOn: 4}
	}
	return s, at, err
}

func (s *sheet) keep(at *input.PromisesSheet, promises []Promise, madeOn time.Time) (err error) {
	jobs := make([]string, len(promises))
	for i, p := range promises {
		jobs[i] = p.Job
	}
	last := at.LastPromise
	for i, row := range at.RowsOf(jobs) {
		p, made := promises[i], madeOn
		switch {
		case p.By.IsZero() && row == 0:
			continue
		case p.By.IsZero():
			made = time.Time{}
		case row == 0:
			row, err = s.addRow(last, at.Job, at.From, at.By, at.MadeOn)
			if err != nil {
				return err
			}
			last = row
		}
		if spelling.Key(s.edit.cells.Display(s.values[row].At(at.Job))) != spelling.Key(p.Job) {
			s.set(at.Job, row, name(p.Job))
		}
		s.set(at.From, row, s.edit.moment(p.From))
		s.set(at.By, row, s.edit.moment(calendar.AsTyped(p.By)))
		s.set(at.MadeOn, row, s.edit.moment(made))
	}
	return nil
}

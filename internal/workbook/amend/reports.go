package amend

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

var progressHeadings = []heading{
	{schema.Job, 16, textFormat},
	{schema.Operation, 16, textFormat},
	{schema.Machine, 16, textFormat},
	{schema.Started, 18, dateAndTimeFormat},
	{schema.Finished, 18, dateAndTimeFormat},
	{schema.TimeLeft, 11, ""},
	{schema.QuantityDone, 15, ""},
	{schema.AsOf, 18, dateAndTimeFormat},
	{schema.RepeatsAfter, 15, ""},
}

// StoreReports brings the Progress sheet in line with an input's reports, and adds the sheet if need be.
// With tidy set it also dates them, and removes those of work that has left the list.
func StoreReports(ctx context.Context, b *book.Book, in *facts.Input, tidy bool) (_ *book.Book, err error) {
	var changes []reportChange
	for _, report := range in.Progress {
		if change := changeFor(report, in, tidy); len(change.cells) > 0 || change.clears && report.Row > 0 {
			changes = append(changes, change)
		}
	}
	if len(changes) == 0 {
		return b, nil
	}
	// A list gains one column at a time.
	for isWhole := false; !isWhole && err == nil; {
		b, err = amend(ctx, b, func(e *edit) error {
			s, columns, err := e.openProgress(ctx)
			if err != nil {
				return err
			}
			for _, h := range progressHeadings {
				fills := func(c reportChange) bool { return c.cells[h.name.String()] != nil }
				if columns[h.name.String()] == 0 && slices.ContainsFunc(changes, fills) {
					s.addColumn(h.name)
					return nil
				}
			}
			isWhole = true
			return s.store(changes, columns)
		})
	}
	return b, err
}

// reportChange is what happens to a row of the Progress sheet.
type reportChange struct {
	row    int // zero for a new one
	clears bool
	cells  map[string]func(*edit) value // by the column's usual name
}

func changeFor(report facts.Report, in *facts.Input, tidy bool) reportChange {
	change := reportChange{row: report.Row, clears: report.IsNew, cells: map[string]func(*edit) value{}}
	if report.Superseded || report.Gone {
		change.clears = report.Superseded || tidy
		return change
	}
	set := func(column schema.Name, v value) {
		change.cells[column.String()] = func(*edit) value { return v }
	}
	date := func(column schema.Name, at time.Time) {
		change.cells[column.String()] = func(e *edit) value { return cmp.Or(e.moment(at), text(schema.Yes.String())) }
	}
	if report.IsAmbiguous && (report.IsNew || tidy) {
		set(schema.RepeatsAfter, number(float64(report.Key.Repeats()), grid.AsNumber))
	}
	if report.AsOf.IsZero() && tidy {
		date(schema.AsOf, in.Calendar.Start)
	}
	if !report.IsNew {
		return change
	}
	set(schema.Job, name(report.Order))
	if report.Label != "" {
		set(schema.Operation, name(report.Label))
	}
	if report.Machine != "" {
		set(schema.Machine, name(report.Machine))
	}
	if report.Stage == facts.Finished {
		date(schema.Finished, report.At)
	} else {
		date(schema.Started, report.At)
	}
	if report.TimeLeft != nil {
		set(schema.TimeLeft, number(*report.TimeLeft, grid.AsNumber))
	}
	if !report.AsOf.IsZero() {
		date(schema.AsOf, report.AsOf)
	}
	return change
}

func (e *edit) openProgress(ctx context.Context) (s *sheet, columns map[string]int, err error) {
	at, err := input.LocateProgress(ctx, e.book)
	switch {
	case err != nil:
		return nil, nil, err
	case at == nil:
		s, err = e.addSheet(schema.Progress, progressHeadings)
	default:
		s, err = e.openList(ctx, at.Sheet, at.HeaderRow, progressHeadings)
	}
	if at != nil && at.HeaderRow > 0 {
		return s, at.Columns, err
	}
	columns = map[string]int{}
	for i, h := range progressHeadings {
		columns[h.name.String()] = i + 1
	}
	return s, columns, err
}

// store fills the gaps that it leaves, so that the sheet stays about as long as the list of orders under way.
func (s *sheet) store(changes []reportChange, columns map[string]int) (err error) {
	ours := slices.DeleteFunc(slices.Sorted(maps.Values(columns)), func(col int) bool { return col == 0 })
	for _, change := range changes {
		if change.clears && change.row > 0 {
			s.clear(change.row, ours...)
			s.added[change.row] = len(change.cells) > 0
		}
	}
	last := 0
	for _, change := range changes {
		if change.row == 0 {
			if last, err = s.addRow(last, ours...); err != nil {
				return err
			}
		}
		for _, h := range progressHeadings {
			if cell := change.cells[h.name.String()]; cell != nil {
				s.set(columns[h.name.String()], cmp.Or(change.row, last), cell(s.edit))
			}
		}
	}
	return nil
}

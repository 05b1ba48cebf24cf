package amend

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

var downtimeHeadings = []heading{
	{schema.Machine, 20, textFormat},
	{schema.From, 18, dateAndTimeFormat},
	{schema.To, 18, dateAndTimeFormat},
}

// AddDowntime adds a row for each outage at the end of the Downtime sheet, and the sheet if need be.
func AddDowntime(ctx context.Context, b *book.Book, outages []whatif.Outage) (*book.Book, error) {
	if len(outages) == 0 {
		return b, nil
	}
	return amend(ctx, b, func(e *edit) error {
		s, at, err := e.openDowntime(ctx)
		if err != nil {
			return err
		}
		last := s.lastRowWith(at.From, at.To)
		for _, outage := range outages {
			if at.Machine == 0 && outage.Machine != "" {
				at.Machine = s.addColumn(schema.Machine)
			}
			if last, err = s.addRow(last, at.Machine, at.From, at.To); err != nil {
				return err
			}
			s.set(at.Machine, last, machineName(outage.Machine))
			s.set(at.From, last, e.moment(outage.From))
			s.set(at.To, last, e.moment(calendar.AsTyped(outage.To)))
		}
		return nil
	})
}

func (e *edit) openDowntime(ctx context.Context) (s *sheet, at *input.DowntimeSheet, err error) {
	switch at, err = input.LocateDowntime(ctx, e.book); {
	case err != nil:
		return nil, nil, err
	case at == nil:
		s, err = e.addSheet(schema.Downtime, downtimeHeadings)
	default:
		s, err = e.openList(ctx, at.Sheet, at.HeaderRow, downtimeHeadings)
	}
	if at == nil || at.HeaderRow == 0 {
		at = &input.DowntimeSheet{Machine: 1, From: 2, To: 3}
	}
	return s, at, err
}

// AddWorkingDays gives each shift a dated row at the end of the Calendar sheet, unless its machine has that row already.
func AddWorkingDays(ctx context.Context, b *book.Book, days []whatif.WorkingDay) (*book.Book, error) {
	if len(days) == 0 {
		return b, nil
	}
	return amend(ctx, b, func(e *edit) error {
		at, err := input.LocateCalendar(ctx, e.book)
		if err != nil {
			return err
		}
		s, at, err := e.openCalendar(ctx, at)
		if err != nil {
			return err
		}
		last := s.lastRowWith(at.Day, at.From, at.To)
		for _, day := range days {
			if at.Machine == 0 && day.Machine != "" {
				at.Machine = s.addColumn(schema.Machine)
			}
			for _, shift := range day.Shifts {
				if shift.Row != 0 && isFor(day.Machine, e.cells.Display(s.values[shift.Row].At(at.Machine))) {
					continue
				}
				if last, err = s.addRow(last, at.Machine, at.Day, at.From, at.To); err != nil {
					return err
				}
				s.set(at.Machine, last, machineName(day.Machine))
				s.set(at.Day, last, e.moment(day.Day))
				s.setShift(at, last, shift.From, shift.To)
			}
		}
		return nil
	})
}

// isFor reports whether a Machine cell names this very machine. The shop's own rows name none.
func isFor(machine, cell string) bool {
	return slices.ContainsFunc(append(content.SplitList(cell), cell), func(named string) bool { return spelling.Key(named) == spelling.Key(machine) })
}

func machineName(machine string) value {
	if machine == "" {
		return value{}
	}
	return name(machine)
}

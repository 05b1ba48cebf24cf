package input

import (
	"context"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

// CalendarSheet says where the calendar is, so that it can be changed.
type CalendarSheet struct {
	Sheet         book.Sheet
	HeaderRow     int // zero if the sheet is empty
	Day, From, To int // columns
	Weekly        []WeeklyRow
}

// WeeklyRow is a row of the calendar that repeats every week.
type WeeklyRow struct {
	Number   int
	Days     []time.Weekday
	Closed   bool
	Faulty   bool
	From, To time.Duration // unless it is closed or faulty
}

// LocateCalendar returns nil if there is no calendar, and a fault if a sheet that is none has its name.
func LocateCalendar(ctx context.Context, b *book.Book) (*CalendarSheet, error) {
	r, err := newReading(ctx, b, "", Options{})
	if err != nil {
		return nil, err
	}
	defer r.close()
	sheet, ok := r.bestSheet(schema.Calendar)
	if !ok {
		return nil, nil
	}
	t := r.openTable(sheet, calendarLayout)
	defer t.close()
	switch {
	case r.fatal != nil:
		return nil, r.fatal
	case t.isPlannersOwn(schema.Calendar):
		return nil, nil
	case t.empty:
		return &CalendarSheet{Sheet: sheet}, nil
	case !t.complete():
		return nil, fault.At(t.wholeSheet(), "The shifts cannot be saved here. Head the columns %s, or rename the sheet if it is for something else.",
			listNames(calendarLayout.required, "and"))
	}
	in := newCalendarSheet(t)
	found := &CalendarSheet{Sheet: sheet, HeaderRow: t.row.Number, Day: in.day, From: in.from, To: in.to}
	for _, row := range in.rows {
		if days := in.weekdaysOf(row); days != nil {
			shift, ok := in.shiftOf(row)
			closed := isClosed(row.At(in.from)) && isClosed(row.At(in.to))
			found.Weekly = append(found.Weekly, WeeklyRow{row.Number, days, closed, !ok && !closed, shift.From, shift.To})
		}
	}
	return found, r.fatal
}

package shifts

import (
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Sheet says where the calendar is, so that it can be changed.
type Sheet struct {
	Sheet         book.Sheet
	HeaderRow     int // zero if the sheet is empty
	Day, From, To int // columns
	Machine       int // zero if there is no such column
	Weekly        []WeeklyRow
}

// WeeklyRow is a row of the shop's calendar that repeats every week.
type WeeklyRow struct {
	Number   int
	Days     []time.Weekday
	Closed   bool
	Faulty   bool
	From, To time.Duration // unless it is closed or faulty
}

// Locate returns nil if there is no calendar, and a fault if a sheet that is none has its name.
func Locate(r *values.Reader) (*Sheet, error) {
	sheet, ok := r.BestSheet(schema.Calendar)
	if !ok {
		return nil, nil
	}
	t := r.OpenTable(sheet, calendarLayout(schema.Version))
	defer t.Close()
	switch {
	case r.Fatal != nil:
		return nil, r.Fatal
	case t.IsPlannersOwn(schema.Calendar):
		return nil, nil
	case t.Empty:
		return &Sheet{Sheet: sheet}, nil
	case !t.Complete():
		return nil, fault.At(t.WholeSheet(), "The shifts cannot be saved here. Head the columns %s, or rename the sheet if it is for something else.",
			table.ListNames(calendarColumns, "and"))
	}
	in := newCalendarSheet(r, t)
	found := &Sheet{Sheet: sheet, HeaderRow: t.Row.Number, Day: in.day, From: in.from, To: in.to, Machine: t.Column(schema.Machine).Index}
	for _, row := range in.rows {
		if days := in.weekdaysOf(row); days != nil && shop.OwnerOf(t, row) == (shop.Owner{}) {
			shift, ok := in.shiftOf(row)
			closed := isClosed(row.At(in.from)) && isClosed(row.At(in.to))
			found.Weekly = append(found.Weekly, WeeklyRow{row.Number, days, closed, !ok && !closed, shift.From, shift.To})
		}
	}
	return found, r.Fatal
}

// Weekly lists the shifts that repeat every week, from Monday. The calendar may be nil.
func Weekly(c *calendar.Calendar) (shifts []settings.Shift) {
	if c == nil {
		return nil
	}
	weekdays := c.Weekdays
	fromMonday := func(a, b time.Weekday) int { return int((a+6)%7 - (b+6)%7) }
	for _, day := range slices.SortedFunc(maps.Keys(weekdays), fromMonday) {
		for _, shift := range weekdays[day] {
			shifts = append(shifts, settings.Shift{Day: day, From: shift.From, To: shift.To})
		}
	}
	return shifts
}

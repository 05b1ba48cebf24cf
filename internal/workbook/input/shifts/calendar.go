// Package shifts reads the Calendar sheet: the weekly shifts, dated shifts and closed days.
package shifts

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

var calendarLayout = table.Layout{Required: []schema.Name{schema.Day, schema.From, schema.To}, CouldHold: holdsShift}

func holdsShift(t *table.Table, row grid.Row, adjoinsHeader bool) bool {
	day := row.At(t.Key())
	return t.HoldsFigures(row, adjoinsHeader) || content.HoldsDate(day) || parse.WeekOf([]string{day.Label()}).Days(day.Label()) != nil
}

// Read gives the plan its calendar, if it has a start. chosen, if not nil, replaces the weekday rows.
func Read(r *values.Reader, out *draft.Plan, start settings.Value[time.Time], chosen []settings.Shift) {
	if !start.Given {
		warnOfCalendarWithoutStart(r)
		return
	}
	c := &calendar.Calendar{Start: start.Value, Weekdays: map[time.Weekday][]calendar.Shift{}, Dates: map[time.Time][]calendar.Shift{}}
	out.Calendar, out.CalendarPlace = c, start.Place
	for _, shift := range chosen {
		c.Weekdays[shift.Day] = append(c.Weekdays[shift.Day], calendar.Shift{From: shift.From, To: shift.To})
	}
	if len(c.Overlaps()) > 0 {
		r.Faults.Add(fault.Place{}, "The chosen shifts overlap. Choose shifts that each end before the next begins.")
		return
	}
	readSheet(r, out, chosen != nil)
	warnOfHolidaySheets(r, c)
}

func warnOfCalendarWithoutStart(r *values.Reader) {
	sheet, ok := r.OptionalSheet(schema.Calendar)
	if !ok {
		return
	}
	t := r.OpenTable(sheet, calendarLayout)
	defer t.Close()
	if t.Complete() && len(t.Ahead) > 0 {
		r.Warnings.Add(t.Place(t.Column(schema.Day).Index, t.Ahead[0].Number), "Not used: the calendar needs a %s on the %s sheet.", schema.Start, schema.Settings)
	}
}

func readSheet(r *values.Reader, out *draft.Plan, weekIsChosen bool) {
	c := out.Calendar
	sheet, ok := r.OptionalSheet(schema.Calendar)
	if !ok {
		return
	}
	t := r.OpenTable(sheet, calendarLayout)
	defer t.Close()
	if !holdsShifts(t, out.Reading.SetUp) {
		return
	}
	in := newCalendarSheet(r, t)
	for _, row := range in.rows {
		if !weekIsChosen || in.weekdaysOf(row) == nil {
			in.readRow(c, row)
		}
		out.CalendarPlace = t.Place(in.first, row.Number+1)
	}
	in.reportOverlaps(c)
	in.warnOfDoubtfulShifts()
	in.warnOfShortenedDays(c)
	in.warnOfOtherColumns(c)
}

// holdsShifts records a fault or a warning if it reports false, unless the sheet is empty.
func holdsShifts(t *table.Table, setUp bool) bool {
	switch {
	case t.Empty:
		return false
	case listsDatedShifts(t):
		return true
	case !t.Complete() && !setUp: // the workbook was not made for DueWindow
		t.File.Warnings.Add(t.WholeSheet(), "Not used: it does not have the columns %s.", table.ListNames(calendarLayout.Required, "and"))
		return false
	default:
		return !t.IsPlannersOwn(schema.Calendar) && t.Usable()
	}
}

func (in *calendarSheet) reportOverlaps(c *calendar.Calendar) {
	for _, overlap := range c.Overlaps() {
		if overlap.Earlier == 0 || overlap.Later == 0 { // a chosen shift has no row
			in.r.Faults.Add(in.Place(in.from, overlap.Earlier+overlap.Later), "This shift overlaps one of the chosen shifts. Change one so that they do not overlap.")
			continue
		}
		in.r.Faults.Add(in.Place(in.from, overlap.Later), "This shift begins before the one that ends in %s is over. Change one so that they do not overlap.",
			in.Place(in.to, overlap.Earlier))
	}
}

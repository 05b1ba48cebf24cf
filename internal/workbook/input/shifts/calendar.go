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
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// calendarLayout returns the sheet's header in a version of the workbook.
func calendarLayout(version int) table.Layout {
	l := table.Layout{Required: calendarColumns, CouldHold: holdsShift}
	if schema.MachineHours.In(version) {
		l.Optional = []schema.Name{schema.Machine}
	}
	return l
}

var calendarColumns = []schema.Name{schema.Day, schema.From, schema.To}

func holdsShift(t *table.Table, row grid.Row, adjoinsHeader bool) bool {
	day := row.At(t.Key())
	return t.HoldsFigures(row, adjoinsHeader) || content.HoldsDate(day) || parse.WeekOf([]string{day.Label()}).Days(day.Label()) != nil
}

// Read gives the plan its calendar, if it has a start. chosen, if not nil, replaces the shop's weekday rows.
// It returns the rows that name machines, or nil if there are none.
func Read(r *values.Reader, out *draft.Plan, start settings.Value[time.Time], chosen []settings.Shift) *MachineRows {
	if !start.Given {
		warnOfCalendarWithoutStart(r, out)
		return nil
	}
	c := emptyCalendar(start.Value)
	out.Calendar, out.CalendarPlace = c, start.Place
	for _, shift := range chosen {
		c.Weekdays[shift.Day] = append(c.Weekdays[shift.Day], calendar.Shift{From: shift.From, To: shift.To})
	}
	if len(c.Overlaps()) > 0 {
		r.Faults.Add(fault.Place{}, "The chosen shifts overlap. Choose shifts that each end before the next begins.")
		return nil
	}
	own := readSheet(r, out, chosen != nil)
	warnOfHolidaySheets(r, c)
	return own
}

func emptyCalendar(start time.Time) *calendar.Calendar {
	return &calendar.Calendar{Start: start, Weekdays: map[time.Weekday][]calendar.Shift{}, Dates: map[time.Time][]calendar.Shift{}}
}

func warnOfCalendarWithoutStart(r *values.Reader, out *draft.Plan) {
	sheet, ok := r.OptionalSheet(schema.Calendar)
	if !ok {
		return
	}
	t := r.OpenTable(sheet, calendarLayout(out.Version))
	defer t.Close()
	if t.Complete() && len(t.Ahead) > 0 {
		r.Warnings.Add(t.Place(t.Column(schema.Day).Index, t.Ahead[0].Number), "Not used: the calendar needs a %s on the %s sheet.", schema.Start, schema.Settings)
	}
}

func readSheet(r *values.Reader, out *draft.Plan, weekIsChosen bool) *MachineRows {
	c := out.Calendar
	sheet, ok := r.OptionalSheet(schema.Calendar)
	if !ok {
		return nil
	}
	t := r.OpenTable(sheet, calendarLayout(out.Version))
	defer t.Close()
	if !holdsShifts(t, out.Reading.SetUp) {
		return nil
	}
	in := newCalendarSheet(r, t)
	own := &MachineRows{sheet: in, out: out}
	for _, row := range in.rows {
		if owner := shop.OwnerOf(t, row); owner != (shop.Owner{}) {
			own.read(owner, row)
		} else if !weekIsChosen || in.weekdaysOf(row) == nil {
			in.readRow(c, row)
		}
		out.CalendarPlace = t.Place(in.first, row.Number+1)
	}
	in.reportOverlaps(c, "one of the chosen shifts")
	in.warnOfDoubtfulShifts()
	in.warnOfShortenedDays(c)
	in.warnOfOtherColumns(c, out.Version)
	if len(own.rows) == 0 {
		return nil
	}
	return own
}

// holdsShifts records a fault or a warning if it reports false, unless the sheet is empty.
func holdsShifts(t *table.Table, setUp bool) bool {
	switch {
	case t.Empty:
		return false
	case listsDatedShifts(t):
		return true
	case !t.Complete() && !setUp: // the workbook was not made for DueWindow
		t.File.Warnings.Add(t.WholeSheet(), "Not used: it does not have the columns %s.", table.ListNames(calendarColumns, "and"))
		return false
	default:
		return !t.IsPlannersOwn(schema.Calendar) && t.Usable()
	}
}

// reportOverlaps names each overlap once, in however many calendars it is. unlisted describes the shifts that have no row.
func (in *calendarSheet) reportOverlaps(c *calendar.Calendar, unlisted string) {
	for _, overlap := range c.Overlaps() {
		if in.overlaps[overlap] {
			continue
		}
		in.overlaps[overlap] = true
		if overlap.Earlier == 0 || overlap.Later == 0 {
			in.r.Faults.Add(in.Place(in.from, overlap.Earlier+overlap.Later), "This shift overlaps %s. Change one so that they do not overlap.", unlisted)
			continue
		}
		in.r.Faults.Add(in.Place(in.from, overlap.Later), "This shift begins before the one that ends in %s is over. Change one so that they do not overlap.",
			in.Place(in.to, overlap.Earlier))
	}
}

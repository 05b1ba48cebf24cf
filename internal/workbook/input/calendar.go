package input

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

var calendarLayout = layout{required: []schema.Name{schema.Day, schema.From, schema.To}}

func (r *reading) readCalendar(s *settings) {
	if !s.start.given {
		r.warnOfCalendarWithoutStart()
		return
	}
	c := &calendar.Calendar{Start: s.start.value, Weekdays: map[time.Weekday][]calendar.Shift{}, Dates: map[time.Time][]calendar.Shift{}}
	r.input.Calendar, r.input.CalendarPlace = c, s.start.place
	for _, shift := range r.options.Choices.Shifts {
		c.Weekdays[shift.Day] = append(c.Weekdays[shift.Day], calendar.Shift{From: shift.From, To: shift.To})
	}
	if len(c.Overlaps()) > 0 {
		r.faults.Add(fault.Place{}, "The chosen shifts overlap. Choose shifts that each end before the next begins.")
		return
	}
	r.readCalendarSheet(c)
	r.warnOfHolidaySheets(c)
}

func (r *reading) warnOfCalendarWithoutStart() {
	sheet, ok := r.optionalSheet(schema.Calendar)
	if !ok {
		return
	}
	t := r.openTable(sheet, calendarLayout)
	defer t.close()
	if t.complete() && len(t.ahead) > 0 {
		r.warnings.Add(t.place(t.column(schema.Day).index, t.ahead[0].Number), "Not used: the calendar needs a %s on the %s sheet.", schema.Start, schema.Settings)
	}
}

func (r *reading) readCalendarSheet(c *calendar.Calendar) {
	sheet, ok := r.optionalSheet(schema.Calendar)
	if !ok {
		return
	}
	t := r.openTable(sheet, calendarLayout)
	defer t.close()
	if !t.holdsShifts() {
		return
	}
	in := newCalendarSheet(t)
	for _, row := range in.rows {
		if r.options.Choices.Shifts == nil || in.weekdaysOf(row) == nil {
			in.readRow(c, row)
		}
		r.input.CalendarPlace = t.place(in.first, row.Number+1)
	}
	in.reportOverlaps(c)
	in.warnOfDoubtfulShifts()
	in.warnOfShortenedDays(c)
	in.warnOfOtherColumns(c)
}

// holdsShifts records a fault or a warning if it reports false, unless the sheet is empty.
func (t *table) holdsShifts() bool {
	switch {
	case t.empty:
		return false
	case t.listsDatedShifts():
		return true
	case !t.complete() && !t.r.input.Reading.SetUp: // the workbook was not made for DueWindow
		t.r.warnings.Add(t.wholeSheet(), "Not used: it does not have the columns %s.", listNames(calendarLayout.required, "and"))
		return false
	default:
		return !t.isPlannersOwn(schema.Calendar) && t.usable()
	}
}

func (in *calendarSheet) reportOverlaps(c *calendar.Calendar) {
	for _, overlap := range c.Overlaps() {
		if overlap.Earlier == 0 || overlap.Later == 0 { // a chosen shift has no row
			in.r.faults.Add(in.place(in.from, overlap.Earlier+overlap.Later), "This shift overlaps one of the chosen shifts. Change one so that they do not overlap.")
			continue
		}
		in.r.faults.Add(in.place(in.from, overlap.Later), "This shift begins before the one that ends in %s is over. Change one so that they do not overlap.",
			in.place(in.to, overlap.Earlier))
	}
}

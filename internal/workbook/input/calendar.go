package input

import (
	"errors"
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

var calendarLayout = layout{required: []schema.Name{schema.Day, schema.From, schema.To}}

func (r *reading) readCalendar(s *settings) {
	c := &calendar.Calendar{Start: s.start.value, Weekdays: map[time.Weekday][]calendar.Shift{}, Dates: map[time.Time][]calendar.Shift{}}
	if s.start.given {
		r.input.Calendar, r.input.CalendarPlace = c, s.start.place
	}
	sheet, ok := r.optionalSheet(schema.Calendar)
	if !ok {
		return
	}
	t := r.openTable(sheet, calendarLayout)
	defer t.close()
	if !s.start.given {
		if t.complete() && len(t.ahead) > 0 {
			r.warnings.Add(t.place(t.column(schema.Day).index, t.ahead[0].Number), "Not used: the calendar needs a %s on the %s sheet.", schema.Start, schema.Settings)
		}
		return
	}
	if t.empty || t.isPlannersOwn(schema.Calendar) || !t.usable() {
		return
	}
	for row := range t.rows() {
		r.input.CalendarPlace = t.place(t.column(schema.Day).index, row.Number+1)
		t.readShift(c, row)
	}
	for _, overlap := range c.Overlaps() {
		r.faults.Add(t.place(t.column(schema.From).index, overlap.Later), "This shift begins before the one that ends in %s is over. Change one so that they do not overlap.",
			t.place(t.column(schema.To).index, overlap.Earlier))
	}
}

func (t *table) readShift(c *calendar.Calendar, row grid.Row) {
	at := func(name schema.Name) (grid.Cell, fault.Place) {
		col := t.column(name).index
		return row.At(col), t.place(col, row.Number)
	}
	day, dayPlace := at(schema.Day)
	from, fromPlace := at(schema.From)
	to, toPlace := at(schema.To)
	if parse.Key(from.Text) == "hhmm" || day.Kind == grid.Blank && isClosed(from) && isClosed(to) {
		return // a units row, or a note
	}
	var shifts []calendar.Shift
	if !isClosed(from) || !isClosed(to) {
		begins, beginsOK := t.r.timeOfDay(from, fromPlace)
		ends, endsOK := t.r.timeOfDay(to, toPlace)
		if !beginsOK || !endsOK {
			return
		}
		if begins == calendar.Day {
			t.r.faults.Add(fromPlace, "A shift cannot begin at 24:00. List it under the next day, from 0:00.")
		}
		shifts = []calendar.Shift{{From: begins, To: ends, Row: row.Number}}
	}

	consistent := true
	if weekdays := parse.Weekdays(day.Text); weekdays != nil {
		for _, weekday := range weekdays {
			consistent = addShifts(c.Weekdays, weekday, shifts) && consistent
		}
	} else if _, err := parse.Moment(day.Text); day.Kind == grid.Blank || day.Kind == grid.Text && errors.Is(err, parse.ErrUnreadable) {
		t.r.faults.Add(dayPlace, "%s is not a day. Type a weekday, such as Monday, or a date, such as 2027-01-04.", words.Quote(day.Text))
	} else if date, ok := t.r.moment(day, dayPlace); ok {
		consistent = addShifts(c.Dates, date.Truncate(calendar.Day), shifts)
	}
	if !consistent {
		t.r.faults.Add(dayPlace, "This day is listed both as closed and with a shift. Remove one of the rows.")
	}
}

func isClosed(cell grid.Cell) bool {
	key := parse.Key(cell.Text)
	return cell.Kind == grid.Blank || cell.Kind == grid.Text && (key == "" || key == "closed")
}

// addShifts reports false if that would make a day both closed and open.
func addShifts[Day comparable](days map[Day][]calendar.Shift, day Day, shifts []calendar.Shift) bool {
	earlier, listed := days[day]
	days[day] = append(earlier, shifts...)
	return !listed || (len(earlier) == 0) == (len(shifts) == 0)
}

func (r *reading) timeOfDay(cell grid.Cell, place fault.Place) (since time.Duration, ok bool) {
	hours := cell.Number
	switch {
	case reportBroken(&r.faults, cell, place):
		return 0, false
	case isClosed(cell):
		r.faults.Add(place, "This shift needs both times. Type one such as 14:30, or clear both for a closed day.")
		return 0, false
	case cell.Kind == grid.Text:
		var err error
		since, err = parse.TimeOfDay(cell.Text)
		ok = err == nil
	case cell.Kind == grid.Number && hours == math.Trunc(hours) && hours >= 2 && hours <= 24:
		// Plain 6 is six o'clock. Plain 6.3 could be 6:18 or 6:30, and 1 could be midnight.
		since, ok = time.Duration(hours)*time.Hour, true
	case cell.Number >= 0 && (cell.Number < 1 || cell.Number == 1 && cell.Kind != grid.Number):
		since, ok = time.Duration(cell.Number*float64(calendar.Day)).Round(time.Second), true
	}
	if !ok {
		r.faults.Add(place, "%s is not a time of day. Type one such as 14:30.", words.Quote(r.grid.Display(cell)))
	}
	return since, ok
}

package shifts

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// shiftOf reads a row's two times of day, or records why it cannot.
func (in *calendarSheet) shiftOf(row grid.Row) (shift typedShift, ok bool) {
	from, to := bothTimes(row.At(in.from), row.At(in.to))
	begins, beginsOK := timeOfDay(in.r, from, in.Place(in.from, row.Number))
	ends, endsOK := timeOfDay(in.r, to, in.Place(in.to, row.Number))
	if begins == calendar.Day {
		in.r.Faults.Add(in.Place(in.from, row.Number), "A shift cannot begin at 24:00. List it under the next day, from 0:00.")
	}
	_, err := strconv.Atoi(strings.TrimSpace(to.Text))
	return typedShift{calendar.Shift{From: begins, To: ends, Row: row.Number}, row.At(in.day).Text, err == nil}, beginsOK && endsOK
}

// bothTimes spreads "6:00-14:00" or "All day" in the From cell over both.
func bothTimes(from, to grid.Cell) (begins, ends grid.Cell) {
	if from.Kind != grid.Text || to.Kind != grid.Blank {
		return from, to
	}
	times := strings.Split(rangeJoint.ReplaceAllString(from.Text, "-"), "-")
	if slices.Contains([]string{"allday", "24h", "24hrs", "24hours"}, parse.Key(from.Text)) {
		times = []string{"0:00", "24:00"}
	}
	if len(times) != 2 {
		return from, to
	}
	return grid.Cell{Kind: grid.Text, Text: times[0]}, grid.Cell{Kind: grid.Text, Text: times[1]}
}

func timeOfDay(r *values.Reader, cell grid.Cell, place fault.Place) (since time.Duration, ok bool) {
	// Plain 6 is six o'clock, and so is 600. Plain 6.3 could be 6:18 or 6:30, and 1 could be midnight.
	isWhole := cell.Kind == grid.Number && cell.Number == math.Trunc(cell.Number)
	hours, minutes := math.Floor(cell.Number/100), math.Mod(cell.Number, 100)
	switch {
	case content.ReportBroken(&r.Faults, cell, place):
		return 0, false
	case isClosed(cell):
		r.Faults.Add(place, "This shift needs both times. Type one such as 14:30, or clear both for a closed day.")
		return 0, false
	case cell.Kind == grid.Text:
		var err error
		since, err = parse.TimeOfDay(cell.Text)
		ok = err == nil
	case isWhole && cell.Number >= 2 && cell.Number <= 24:
		since, ok = time.Duration(cell.Number)*time.Hour, true
	case isWhole && cell.Number >= 100 && cell.Number <= 2400 && minutes < 60:
		since, ok = time.Duration(60*hours+minutes)*time.Minute, true
	case cell.Number >= 0 && (cell.Number < 1 || cell.Number == 1 && cell.Kind != grid.Number):
		since, ok = time.Duration(cell.Number*float64(calendar.Day)).Round(time.Second), true
	}
	if !ok {
		r.Faults.Add(place, "%s is not a time of day. Type one such as 14:30.", words.Quote(r.Grid.Display(cell)))
	}
	return since, ok
}

// readDatedShift reads a row whose From is a full date. Beside a word such as Holiday, its days are closed.
func (in *calendarSheet) readDatedShift(c *calendar.Calendar, row grid.Row) {
	from, ok := in.r.Moment(row.At(in.from), in.Place(in.from, row.Number))
	if !ok {
		return
	}
	to, ok := in.endOfShift(row, from)
	if !ok {
		return
	}
	toPlace, date := in.Place(in.to, row.Number), from.Truncate(calendar.Day)
	inWholeDays := from.Equal(date) && to.Equal(to.Truncate(calendar.Day))
	switch isHoliday := saysClosed(row.At(in.day)); {
	case isHoliday && inWholeDays:
		in.checkConsistent(row, addShifts(c.Dates, in.datesBetween(from, to, toPlace), nil))
	case isHoliday:
		in.r.Faults.Add(in.Place(in.from, row.Number), "Only whole days can be closed. Leave out the times, or list the shifts that are worked on these dates.")
	case !in.agreesWithDay(row, date):
		in.r.Faults.Add(in.Place(in.from, row.Number), "This is not on the day in %s. Correct one of them.", in.Place(in.day, row.Number))
	case !to.After(from):
		in.r.Faults.Add(toPlace, "This shift does not end after it begins. Correct its date or time.")
	case inWholeDays && !content.HoldsDate(row.At(in.day)):
		in.r.Faults.Add(in.Place(in.from, row.Number), "These dates have no times. Add them for a shift, or type Closed under Day for days that are not worked.")
	default:
		in.addByTheDay(c, row, from, to)
	}
}

// endOfShift reads To as a full date, or else as the first such time of day after the shift begins.
func (in *calendarSheet) endOfShift(row grid.Row, from time.Time) (to time.Time, ok bool) {
	cell, place := row.At(in.to), in.Place(in.to, row.Number)
	switch {
	case content.HoldsDate(cell):
		return in.r.Moment(cell, place)
	case cell.Kind == grid.Blank && saysClosed(row.At(in.day)):
		return from, true
	}
	since, ok := timeOfDay(in.r, cell, place)
	to = from.Truncate(calendar.Day).Add(since)
	if !to.After(from) {
		to = to.Add(calendar.Day)
	}
	return to, ok
}

// agreesWithDay allows for a night shift that is listed under the day before or after. A shift's name agrees with any date.
func (in *calendarSheet) agreesWithDay(row grid.Row, date time.Time) bool {
	day := row.At(in.day)
	if content.HoldsDate(day) {
		listed, ok := in.r.Moment(day, in.Place(in.day, row.Number))
		return !ok || listed.Truncate(calendar.Day).Sub(date).Abs() <= calendar.Day
	}
	weekdays := in.week.Days(day.Text)
	return weekdays == nil || slices.Contains(weekdays, date.Weekday())
}

// addByTheDay adds a stretch of work as shifts of at most a day.
func (in *calendarSheet) addByTheDay(c *calendar.Calendar, row grid.Row, from, to time.Time) {
	since, consistent := from.Sub(from.Truncate(calendar.Day)), true
	for _, date := range in.datesBetween(from, to, in.Place(in.to, row.Number)) {
		if length := min(to.Sub(date.Add(since)), calendar.Day); length > 0 {
			shift := calendar.Shift{From: since, To: (since + length) % calendar.Day, Row: row.Number}
			consistent = addShifts(c.Dates, []time.Time{date}, []calendar.Shift{shift}) && consistent
		}
	}
	in.checkConsistent(row, consistent)
}

// datesBetween returns the dates from one moment's to another's, both included.
func (in *calendarSheet) datesBetween(from, to time.Time, place fault.Place) (dates []time.Time) {
	if to.Before(from) || to.After(from.AddDate(1, 0, 1)) {
		in.r.Faults.Add(place, "These dates end before they begin, or more than a year later. Correct them, or list each year on its own row.")
		return nil
	}
	for date := from.Truncate(calendar.Day); !date.After(to); date = date.Add(calendar.Day) {
		dates = append(dates, date)
	}
	return dates
}

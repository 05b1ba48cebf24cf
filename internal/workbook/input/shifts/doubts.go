package shifts

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// warnOfDoubtfulShifts names the shifts that are read as typed, but were probably meant otherwise.
func (in *calendarSheet) warnOfDoubtfulShifts() {
	const noon = 12 * time.Hour
	someAreShorter := slices.ContainsFunc(in.shifts, func(s typedShift) bool { return s.Length() < calendar.Day })
	for i, shift := range in.shifts {
		onTwelveHourClock := shift.From <= noon && shift.To > 0 && (shift.To < shift.From || shift.To == shift.From && shift.inBareHours)
		before := in.shifts[max(i-1, 0)]
		followsMorning := before.days == shift.days && shift.From > 0 && shift.From < shift.To && shift.To < before.From && before.From < noon &&
			before.From < before.To && before.To <= shift.From+noon
		switch place := in.Place(in.to, shift.Row); {
		case shift.From == 0 && shift.To == 0 && someAreShorter:
			in.r.Warnings.Add(place, "0:00 to 0:00 is read as a shift of 24 hours. Clear both times if the day is closed, or type 24:00 here if it is not.")
		case onTwelveHourClock:
			in.r.Warnings.Add(place, "This shift is read as %s long, until %s the next morning. If it ends in the afternoon, type %s.",
				inHours(shift.Length()), onTheClock(shift.To), onTheClock(shift.To+noon))
		case followsMorning:
			in.r.Warnings.Add(place, "This shift is read as one in the early morning. If it is in the afternoon, type %s and %s.",
				onTheClock(shift.From+noon), onTheClock(shift.To+noon))
		}
	}
}

func inHours(d time.Duration) string { return worktime.Unit{Name: "Hours"}.Amount(d.Hours()) }

func onTheClock(d time.Duration) string {
	return fmt.Sprintf("%d:%02d", d/time.Hour, d%time.Hour/time.Minute)
}

// warnOfShortenedDays catches overtime that is listed alone, as if it were added to the usual shifts.
func (in *calendarSheet) warnOfShortenedDays(c *calendar.Calendar) {
	for _, date := range slices.SortedFunc(maps.Keys(c.Dates), time.Time.Compare) {
		dated, usual := c.Dates[date], c.Weekdays[date.Weekday()]
		if len(dated) == 0 || len(usual) == 0 || isPast(c, date) {
			continue
		}
		if calendar.Length(dated) < calendar.Length(usual) || !calendar.Meet(dated, usual) {
			in.r.Warnings.Add(in.Place(in.first, dated[0].Row), "%s has only the %s listed for its date, in place of the usual %s. For overtime, list the usual shifts under this date too.",
				date.Format("Mon 2 Jan 2006"), inHours(calendar.Length(dated)), inHours(calendar.Length(usual)))
		}
	}
}

// isPast reports whether even a night shift of this date is over by the start.
func isPast(c *calendar.Calendar, date time.Time) bool {
	return date.Add(2 * calendar.Day).Before(c.Start)
}

var (
	breakWords  = strings.Fields("break breaks lunch pause pausen mittag mittagspause pausa descanso pauze rast przerwa downtime")
	lengthWords = strings.Fields("hours capacity stunden heures horas ore uren")
	ruleWords   = strings.Fields("machine machines resource maschine efficiency open closed active working workday available")
)

// warnOfOtherColumns names each column that looks as if it should change the working time.
func (in *calendarSheet) warnOfOtherColumns(c *calendar.Calendar, version int) {
	lengths, warned := map[int]time.Duration{}, map[int]bool{in.day: true, in.from: true, in.to: true}
	for _, machines := range in.Candidates[schema.Machine.String()] {
		warned[machines.Index] = true
	}
	for _, shift := range in.shifts {
		lengths[shift.Row] = shift.Length()
	}
	for _, row := range in.rows {
		for _, cell := range row.Cells {
			if warned[cell.Col] {
				continue
			}
			header, place := in.Row.At(cell.Col).Label(), in.Place(cell.Col, in.Row.Number)
			if header == "" {
				place.Row = row.Number
			}
			if parse.NewLabel(header).Is(schema.Machine) { // only in an older workbook
				in.r.WarnOfVersion(place, "shifts for each machine", version, int(schema.MachineHours))
				warned[cell.Col] = true
			} else if advice := in.adviceOn(c, header, cell, lengths[row.Number]); advice != "" {
				in.r.Warnings.Add(place, "Not used: %s", advice)
				warned[cell.Col] = true
			}
		}
	}
}

// adviceOn judges a cell of another column, in a row with a shift of this length. It returns "" for a mere note.
func (in *calendarSheet) adviceOn(c *calendar.Calendar, header string, cell grid.Cell, length time.Duration) string {
	amount, unit, err := parse.Quantity(cell.Text)
	isAmount := err == nil && amount.Value != 0 && !content.HoldsDate(cell)
	repeatsLength := isAmount && (math.Abs(amount.Value-length.Hours()) < 0.01 || math.Abs(amount.Value*24-length.Hours()) < 0.01)
	switch {
	case content.HoldsDate(cell) && !isAllowedFor(in.r, c, cell):
		return fmt.Sprintf("the dates in this column. To close a day, type its date under %s, with no times.", schema.Day)
	case hasWord(header, breakWords) && (isAmount || err != nil && !isClosed(cell)):
		return "breaks in this column count as working time. List the work before and after a break as two shifts."
	case isAmount && !repeatsLength && (cell.Kind == grid.Duration || unit == time.Second):
		return "the times in this column. Give each shift a row of its own."
	case isAmount && !repeatsLength && length > 0 && hasWord(header, lengthWords):
		return fmt.Sprintf("a shift counts in full, from its %s to its %s.", schema.From, schema.To)
	case hasWord(header, ruleWords) && !repeatsLength && length > 0:
		return "every row with times is worked in full, by every machine unless a Machine column names some. Clear the times of a closed day."
	default:
		return ""
	}
}

// isAllowedFor reports whether the date in a cell is past, or has rows of its own.
func isAllowedFor(r *values.Reader, c *calendar.Calendar, cell grid.Cell) bool {
	date, err := r.Book.Time(cell.Number), error(nil)
	if cell.Kind == grid.Text {
		date, err = parse.Moment(cell.Text)
	}
	date = date.Truncate(calendar.Day)
	_, listed := c.Dates[date]
	return err == nil && (listed || isPast(c, date))
}

func warnOfHolidaySheets(r *values.Reader, c *calendar.Calendar) {
	for _, sheet := range r.Book.Sheets {
		if sheet.HasCells && !r.Book.IsText && hasWord(sheet.Name, holidayWords) && hasOtherDates(r, c, sheet) {
			r.Warnings.Add(fault.Place{Sheet: sheet.Name}, "Not used: the days on %s count as working days. To close one, type its date under %s on the %s sheet, with no times.",
				words.Quote(sheet.Name), schema.Day, schema.Calendar)
		}
	}
}

// hasOtherDates reports whether a sheet holds something, unless that is dates which the calendar allows for.
func hasOtherDates(r *values.Reader, c *calendar.Calendar, sheet book.Sheet) bool {
	rows, dates := 0, 0
	for row, err := range r.Rows(sheet) {
		if err != nil {
			return true
		}
		rows++
		for _, cell := range row.Cells {
			if !content.HoldsDate(cell) {
				continue
			}
			if !isAllowedFor(r, c, cell) {
				return true
			}
			dates++
		}
	}
	return dates == 0 && rows > 1
}

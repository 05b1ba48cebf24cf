package shifts

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// calendarSheet is the Calendar sheet's rows.
type calendarSheet struct {
	*table.Table
	r             *values.Reader
	day, from, to int // columns; there may be none for the day if shifts have dates of their own
	first         int // the column that names a row
	rows          []grid.Row
	week          parse.Week
	shifts        []typedShift
	overlaps      map[calendar.Overlap]bool // that are reported
}

// typedShift is a shift as a row gives it.
type typedShift struct {
	calendar.Shift
	days        string // as typed
	inBareHours bool   // such as 8, with no minutes and no am or pm
}

func newCalendarSheet(r *values.Reader, t *table.Table) *calendarSheet {
	in := &calendarSheet{Table: t, r: r, day: t.Column(schema.Day).Index, from: t.Column(schema.From).Index, to: t.Column(schema.To).Index}
	in.first, in.overlaps = cmp.Or(in.day, in.from), map[calendar.Overlap]bool{}
	var days []string
	for row := range t.Rows() {
		in.rows = append(in.rows, row.Narrowed())
		if day := row.At(in.day); day.Kind == grid.Text {
			days = append(days, day.Text)
		}
	}
	in.week = parse.WeekOf(days)
	return in
}

// listsDatedShifts reports whether the sheet needs no Day column, as its shifts are full dates.
func listsDatedShifts(t *table.Table) bool {
	return t.Header != nil && len(t.Ahead) > 0 && t.Column(schema.Day).Index == 0 && parse.NewLabel(t.Sheet).Is(schema.Calendar[:1]) &&
		content.HoldsDate(t.Ahead[0].At(t.Column(schema.From).Index)) && content.HoldsDate(t.Ahead[0].At(t.Column(schema.To).Index))
}

// weekdaysOf returns the days of a row that repeats every week, or nil.
func (in *calendarSheet) weekdaysOf(row grid.Row) []time.Weekday {
	if day := row.At(in.day); day.Kind == grid.Text && !content.HoldsDate(row.At(in.from)) {
		return in.week.Days(day.Text)
	}
	return nil
}

func (in *calendarSheet) readRow(c *calendar.Calendar, row grid.Row) {
	day, from, to := row.At(in.day), row.At(in.from), row.At(in.to)
	weekdays, hasNoTimes := in.weekdaysOf(row), isClosed(from) && isClosed(to)
	if day.Struck || from.Struck {
		in.r.Warnings.Add(in.Place(in.first, row.Number), "This row is struck through, and still counts. Delete it if it should not.")
	}
	switch {
	case parse.Key(from.Text) == "hhmm" && (weekdays != nil || content.HoldsDate(day)):
		in.PassOver(row, "Not used: this day's times are not filled in. Type them, or clear the row.")
		return
	case parse.Key(from.Text) == "hhmm", hasNoTimes && day.Kind == grid.Blank && slices.ContainsFunc(row.Cells, content.HoldsDate):
		in.AccountFor(row) // a units row, or dates that warnOfOtherColumns judges
		return
	case hasNoTimes && day.Kind == grid.Blank:
		return
	case hasNoTimes && weekdays == nil && saysClosed(day):
		in.checkHeading(row)
		return
	case content.HoldsDate(from):
		in.AccountFor(row)
		in.readDatedShift(c, row)
		return
	}
	var shifts []calendar.Shift
	if !hasNoTimes {
		shift, ok := in.shiftOf(row)
		if !ok {
			return
		}
		in.shifts, shifts = append(in.shifts, shift), []calendar.Shift{shift.Shift}
	}
	if weekdays != nil {
		in.checkConsistent(row, addShifts(c.Weekdays, weekdays, shifts))
	} else {
		in.checkConsistent(row, addShifts(c.Dates, in.datesOf(row), shifts))
	}
}

// checkHeading lets a word such as Holidays head a list of dates.
func (in *calendarSheet) checkHeading(heading grid.Row) {
	i, _ := slices.BinarySearchFunc(in.rows, heading.Number+1, func(row grid.Row, number int) int { return row.Number - number })
	if i == len(in.rows) || in.rows[i].At(in.day).Kind == grid.Blank || in.weekdaysOf(in.rows[i]) != nil {
		in.r.Warnings.Add(in.Place(in.day, heading.Number), "Not used: DueWindow does not know which days %s means. Type each one's date in this column, with no times.",
			words.Quote(heading.At(in.day).Text))
	}
}

// rangeJoint stands between the ends of "2027-12-24 to 2027-12-31".
var rangeJoint = regexp.MustCompile(`(?i)\s+(?:-|to|until|bis)\s+|\s*[–—]\s*`)

// datesOf returns the date in a row's Day cell, or every date of a range there.
func (in *calendarSheet) datesOf(row grid.Row) []time.Time {
	first, place := row.At(in.day), in.Place(in.day, row.Number)
	last := first
	if ends := rangeJoint.Split(first.Text, -1); first.Kind == grid.Text && len(ends) == 2 {
		first.Text, last.Text = ends[0], ends[1]
	}
	for _, cell := range []grid.Cell{first, last} {
		if _, err := parse.Moment(cell.Text); cell.Kind == grid.Blank || cell.Kind == grid.Text && errors.Is(err, parse.ErrUnreadable) {
			in.r.Faults.Add(place, "%s is not a day. Type a weekday, such as Monday, or a date, such as 2027-01-04.", words.Quote(row.At(in.day).Text))
			return nil
		}
	}
	from, ok := in.r.Moment(first, place)
	if !ok {
		return nil
	}
	to, ok := in.r.Moment(last, place)
	if !ok {
		return nil
	}
	return in.datesBetween(from, to, place)
}

// addShifts reports false if that makes a day both closed and open.
func addShifts[Day comparable](shiftsOn map[Day][]calendar.Shift, days []Day, shifts []calendar.Shift) (consistent bool) {
	consistent = true
	for _, day := range days {
		earlier, listed := shiftsOn[day]
		shiftsOn[day] = append(earlier, shifts...)
		consistent = consistent && (!listed || (len(earlier) == 0) == (len(shifts) == 0))
	}
	return consistent
}

func (in *calendarSheet) checkConsistent(row grid.Row, consistent bool) {
	if !consistent {
		in.r.Faults.Add(in.Place(in.first, row.Number), "This day is listed both as closed and with a shift. Remove one of the rows.")
	}
}

func isClosed(cell grid.Cell) bool {
	return cell.Kind == grid.Blank || cell.Kind == grid.Text && parse.Key(cell.Text) == "" || saysClosed(cell)
}

var (
	holidayWords = strings.Fields(`holiday holidays shutdown shutdowns closures vacation feiertag feiertage betriebsferien betriebsurlaub
		férié fériés ferie feries festivo festivos festivi festività feriado feriados feestdag feestdagen helgdag helgdagar święto święta`)
	closedWords = strings.Fields(`closed off none free weekend nonworking geschlossen frei fermé ferme cerrado chiuso fechado gesloten vrij stängt lukket suljettu zamknięte wolne`)
	// partlyWords take back what the others say, as in "half holiday".
	partlyWords = strings.Fields("half not partly early after before from until am pm morning afternoon")
)

func saysClosed(cell grid.Cell) bool {
	if cell.Kind != grid.Text || strings.ContainsAny(cell.Text, "0123456789") || hasWord(cell.Text, partlyWords) {
		return false
	}
	return hasWord(cell.Text, closedWords) || hasWord(cell.Text, holidayWords) || slices.Contains([]string{"na", "nowork", "noshift", "nonworking"}, parse.Key(cell.Text))
}

func hasWord(text string, wanted []string) bool {
	found := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(found, func(word string) bool { return slices.Contains(wanted, word) })
}

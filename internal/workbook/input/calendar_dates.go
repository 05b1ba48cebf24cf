package input

import (
	"errors"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// firstYear tells a date from a small number, and clears the start of both date systems.
const firstYear = 1970

// moment reads a cell as a clock time, or records why it is none.
func (r *reading) moment(cell grid.Cell, place fault.Place) (t time.Time, ok bool) {
	if reportBroken(&r.faults, cell, place) {
		return t, false
	}
	var err error
	if cell.Kind == grid.Text || cell.Kind == grid.Number && len(cell.Text) == len("20060102") && cell.Number >= 1e7 {
		t, err = r.typedMoment(cell.Text, place)
	} else {
		t = r.book.Time(cell.Number)
	}
	switch {
	case errors.Is(err, parse.ErrAmbiguousDate) && r.isOnList(place):
		r.faults.Suggest(assignment(schema.DateOrder, schema.DayFirst.String()), place,
			"%s could be day/month or month/day. Set %s, or type it year first, such as 2027-04-03.", words.Quote(cell.Text), schema.DateOrder)
	case errors.Is(err, parse.ErrAmbiguousDate):
		r.faults.Add(place, "%s could be day/month or month/day. Type it year first, such as 2027-04-03.", words.Quote(cell.Text))
	case err != nil || t.Year() < firstYear || t.Year() > 9999:
		r.faults.Add(place, "%s is not a date. Type one such as 2027-01-04, or 2027-01-04 08:00.", words.Quote(r.grid.Display(cell)))
	default:
		return t, true
	}
	return t, false
}

// holdsDate reports whether a cell is meant as a date, and not as a time of day or a word.
func holdsDate(cell grid.Cell) bool {
	if cell.Kind == grid.Text {
		_, err := parse.Moment(cell.Text)
		return !errors.Is(err, parse.ErrUnreadable)
	}
	// A date and time may be shown as the time alone. No shift or break is decades long.
	const decades = 20_000
	return (cell.Kind == grid.Date || cell.Kind == grid.Duration) && cell.Number > decades
}

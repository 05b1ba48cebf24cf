package input

import (
	"errors"
	"strings"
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
	case errors.Is(err, parse.ErrAmbiguousDate) && place.Sheet == r.sheetPrefix+r.input.Reading.Sheet:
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

// dateOrders holds the order of day and month on each sheet where that was in doubt.
type dateOrders map[string]parse.DateOrder

// typedMoment lets the sheet's other dates settle one that could be either way round, with one warning a sheet.
func (r *reading) typedMoment(text string, place fault.Place) (time.Time, error) {
	order, searched := r.dateOrders[place.Sheet]
	t, err := parse.MomentIn(text, order)
	if searched || !errors.Is(err, parse.ErrAmbiguousDate) {
		return t, err
	}
	order, example := r.findDateOrder(place.Sheet)
	r.dateOrders[place.Sheet] = order
	t, err = parse.MomentIn(text, order)
	if err == nil {
		r.warnings.Add(place, "%s is read as %s, and other dates on the sheet in the same order, as the one in %s can only be that way round.",
			words.Quote(text), t.Format("2 January 2006"), example)
	}
	return t, err
}

// findDateOrder returns the order that a sheet's dates show, unless they show both, and the first to show it.
func (r *reading) findDateOrder(sheet string) (order parse.DateOrder, example fault.Place) {
	index := r.book.Index(strings.TrimPrefix(sheet, r.sheetPrefix))
	if index < 0 {
		return parse.UnknownOrder, example
	}
	for row, err := range r.grid.Rows(r.ctx, r.book.Sheets[index]) {
		if err != nil {
			return parse.UnknownOrder, example // the table that is being read will meet it too
		}
		for _, cell := range row.Cells {
			switch shown := parse.OrderShown(cell.Text); {
			case shown == parse.UnknownOrder, shown == order:
			case order != parse.UnknownOrder:
				return parse.UnknownOrder, example
			default:
				order, example = shown, fault.Place{Sheet: sheet, Col: cell.Col, Row: row.Number}
			}
		}
	}
	return order, example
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

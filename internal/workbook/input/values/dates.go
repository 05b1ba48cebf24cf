package values

import (
	"errors"
	"regexp"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// dateOrders holds the order of day and month wherever that was in doubt.
type dateOrders map[dateGroup]parse.DateOrder

// dateGroup is dates that are in one order: a sheet's dates with slashes or dashes, or a column's dates with dots.
type dateGroup struct {
	sheet     string
	dottedCol int
}

// typedMoment lets Date order, or else the sheet's other dates, settle one that could be either way round.
func (r *Reader) typedMoment(text string, place fault.Place) (time.Time, error) {
	if r.ListOrder != parse.UnknownOrder && r.isOnList(place) {
		return parse.MomentIn(text, r.ListOrder)
	}
	group := dateGroup{sheet: place.Sheet}
	if parse.IsDotted(text) {
		group.dottedCol = max(1, place.Col)
	}
	order, searched := r.dateOrders[group]
	t, err := parse.MomentIn(text, order)
	if searched || !errors.Is(err, parse.ErrAmbiguousDate) {
		return t, err
	}
	order, example := r.findDateOrder(group)
	isUsual := group.dottedCol != 0 && (order == parse.DayFirst || example.Row == 0)
	if isUsual {
		order = parse.DayFirst
	}
	r.dateOrders[group] = order
	t, err = parse.MomentIn(text, order)
	switch day := t.Format("2 January 2006"); {
	case err != nil:
	case !isUsual:
		r.Warnings.Add(place, "%s is read as %s, and other dates on the sheet in the same order, as the one in %s can only be that way round.", words.Quote(text), day, example)
	case r.ListOrder == parse.MonthFirst:
		r.Warnings.Add(place, "%s is read as %s, and any like it day first, as %s is only for the list of jobs. Type it year first, such as 2027-04-03.",
			words.Quote(text), day, schema.DateOrder)
	}
	return t, err
}

// findDateOrder returns the order that a sheet's dates show, unless they show both, and the first to show one.
func (r *Reader) findDateOrder(group dateGroup) (order parse.DateOrder, example fault.Place) {
	sheet, ok := r.SheetAt(fault.Place{Sheet: group.sheet})
	if !ok {
		return parse.UnknownOrder, example
	}
	for row, err := range r.Rows(sheet) {
		if err != nil {
			return parse.UnknownOrder, example // the table that is being read will meet it too
		}
		for _, cell := range row.Cells {
			switch shown := parse.OrderShown(cell.Text); {
			case shown == parse.UnknownOrder, shown == order, !group.goesBy(cell.Text, cell.Col):
			case order != parse.UnknownOrder:
				return parse.UnknownOrder, example
			default:
				order, example = shown, fault.Place{Sheet: group.sheet, Col: cell.Col, Row: row.Number}
			}
		}
	}
	return order, example
}

var fullYear = regexp.MustCompile(`\. ?20[0-9]{2}`)

// goesBy reports whether a date is evidence of the group's order. In another column, 10.20.30 is likelier a part's number.
func (g dateGroup) goesBy(date string, col int) bool {
	if !parse.IsDotted(date) {
		return g.dottedCol == 0
	}
	return g.dottedCol == col || g.dottedCol != 0 && fullYear.MatchString(date)
}

// firstYear is the earliest year that is taken for a date. A small number would be one in 1900 or 1904.
const firstYear = 1970

// Moment reads a cell as a clock time, or records why it is none.
func (r *Reader) Moment(cell grid.Cell, place fault.Place) (t time.Time, ok bool) {
	if content.ReportBroken(&r.Faults, cell, place) {
		return t, false
	}
	var err error
	if cell.Kind == grid.Text || cell.Kind == grid.Number && len(cell.Text) == len("20060102") && cell.Number >= 1e7 {
		t, err = r.localMoment(cell.Text, place)
	} else {
		t = r.Book.Time(cell.Number)
	}
	switch {
	case errors.Is(err, parse.ErrAmbiguousDate) && r.isOnList(place):
		r.Faults.Suggest(remedy.Set(schema.DateOrder, schema.DayFirst.String()), place,
			"%s could be day/month or month/day. Set %s, or type it year first, such as 2027-04-03.", words.Quote(cell.Text), schema.DateOrder)
	case errors.Is(err, parse.ErrAmbiguousDate):
		r.Faults.Add(place, "%s could be day/month or month/day. Type it year first, such as 2027-04-03.", words.Quote(cell.Text))
	case content.IsAmount(cell) && cell.Kind != grid.Date && (err != nil || t.Year() < firstYear) && r.calendar != nil:
		r.Faults.Add(place, "%s is not a date. Type one such as 2027-01-04 08:00. If all such times count from the plan's beginning, clear the %s.", words.Quote(r.Grid.Display(cell)), schema.Start)
	case err != nil || t.Year() < firstYear || t.Year() > 9999:
		r.Faults.Add(place, "%s is not a date. Type one such as 2027-01-04, or 2027-01-04 08:00.", words.Quote(r.Grid.Display(cell)))
	default:
		return t, true
	}
	return t, false
}

func (r *Reader) isOnList(place fault.Place) bool { return place.Sheet == r.ListSheet || r.IsElsewhere }

package input

import (
	"errors"
	"regexp"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// dateOrders holds the order of day and month wherever that was in doubt.
type dateOrders map[dateGroup]parse.DateOrder

// dateGroup is dates that are in one order: a sheet's dates with slashes or dashes, or a column's dates with dots.
type dateGroup struct {
	sheet     string
	dottedCol int
}

func (r *reading) isOnList(place fault.Place) bool {
	return place.Sheet == r.sheetPrefix+r.input.Reading.Sheet
}

// typedMoment lets Date order, or else the sheet's other dates, settle one that could be either way round.
func (r *reading) typedMoment(text string, place fault.Place) (time.Time, error) {
	if r.listOrder != parse.UnknownOrder && r.isOnList(place) {
		return parse.MomentIn(text, r.listOrder)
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
		r.warnings.Add(place, "%s is read as %s, and other dates on the sheet in the same order, as the one in %s can only be that way round.", words.Quote(text), day, example)
	case r.listOrder == parse.MonthFirst:
		r.warnings.Add(place, "%s is read as %s, and any like it day first, as %s is only for the list of jobs. Type it year first, such as 2027-04-03.",
			words.Quote(text), day, schema.DateOrder)
	}
	return t, err
}

// findDateOrder returns the order that a sheet's dates show, unless they show both, and the first to show one.
func (r *reading) findDateOrder(group dateGroup) (order parse.DateOrder, example fault.Place) {
	index := r.book.Index(strings.TrimPrefix(group.sheet, r.sheetPrefix))
	if index < 0 {
		return parse.UnknownOrder, example
	}
	for row, err := range r.grid.Rows(r.ctx, r.book.Sheets[index]) {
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

// goesBy reports whether a date speaks for the group. In another column, 10.20.30 is likelier a part's number.
func (g dateGroup) goesBy(date string, col int) bool {
	if !parse.IsDotted(date) {
		return g.dottedCol == 0
	}
	return g.dottedCol == col || g.dottedCol != 0 && fullYear.MatchString(date)
}

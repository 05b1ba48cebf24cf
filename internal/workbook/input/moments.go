package input

import (
	"strconv"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

// moments reads a table's moments: dates if there is a Start, and otherwise numbers counted from time 0.
type moments struct {
	*numbers
	t *table
	// One date with no Start, or one number that looks like a date, speaks for the rest.
	askedForStart bool
}

func (t *table) moments() *moments { return &moments{numbers: t.numbers(), t: t} }

// moment is a point in the plan.
type moment struct {
	work  float64
	clock time.Time // zero without a calendar
}

// isPlaceholder reports whether a cell is blank, or holds only a dash.
func isPlaceholder(cell grid.Cell) bool {
	return cell.Kind == grid.Blank || cell.Kind == grid.Text && strings.Trim(cell.Text, "-–—− ") == ""
}

// at returns the moment in a cell. A day with no time is its end if endOfDay is set, and otherwise its beginning.
func (m *moments) at(row grid.Row, c column, endOfDay bool) (at moment, ok bool) {
	cell, place := row.At(c.index), m.t.place(c.index, row.Number)
	if isPlaceholder(cell) {
		return at, false
	}
	if serial, err := strconv.ParseFloat(cell.Text, 64); cell.Kind == grid.Text && err == nil && couldBeSerial(serial) {
		cell.Kind, cell.Number = grid.Number, serial // an export of cells that had lost their format
	}
	if m.r.input.Calendar == nil {
		at.work, ok = m.fromTimeZero(cell, place, c)
		return at, ok
	}
	at.clock, ok = m.r.moment(cell, place)
	const never = 2999 // exports use this year, or 9999, for no date
	if ok && at.clock.Year() >= never {
		m.warnings.Add(place, "A date in the year %d is read as no date.", at.clock.Year())
		return at, false
	}
	if !ok {
		return at, false
	}
	if endOfDay && at.clock.Equal(at.clock.Truncate(calendar.Day)) && !strings.Contains(cell.Text, "24:00") {
		at.clock = at.clock.Add(calendar.Day)
	}
	at.work = m.r.input.WorkUntil(at.clock)
	return at, true
}

func (m *moments) fromTimeZero(cell grid.Cell, place fault.Place, c column) (work float64, ok bool) {
	if isDate(cell) {
		if !m.askedForStart {
			m.faults.Suggest(startNow, place, "%s is a date, and the plan has no %s. Fill in that setting, or give times here as %s from time 0.",
				words.Quote(m.r.grid.Display(cell)), schema.Start, m.r.input.Unit.Plural())
		}
		m.askedForStart = true
		return 0, false
	}
	if couldBeSerial(cell.Number) && !m.askedForStart {
		m.warnings.Suggest(startNow, place, "%s is read as %s from time 0. If it is a date, fill in the %s setting.", cell.Label(), m.r.input.Unit.Plural(), schema.Start)
		m.askedForStart = true
	}
	if c.label.Note == "" {
		c.unit = 0 // "Due day" gives no unit
	}
	return m.readCell(cell, place, &c, timeFromStart)
}

// couldBeSerial reports whether a number is a likely date as Excel counts days.
func couldBeSerial(number float64) bool {
	const year2020, year2060 = 43831, 58441
	return number >= year2020 && number < year2060
}

// isDate is holdsDate that also knows 20270104, as exports write it.
func isDate(cell grid.Cell) bool {
	if cell.Kind == grid.Number && len(cell.Text) == len("20060102") {
		cell.Kind = grid.Text
	}
	return holdsDate(cell)
}

// promise is an agreed window, in working time and as it was given.
type promise struct {
	plan.Promise
	window solver.Window
}

// promise returns the promise in a row. ok is false if there is none, or if it is at fault.
func (m *moments) promise(row grid.Row, fromColumn, byColumn column) (p promise, ok bool) {
	from, hasFrom := m.at(row, fromColumn, false)
	by, hasBy := m.at(row, byColumn, true)
	fromPlace, byPlace := m.t.place(fromColumn.index, row.Number), m.t.place(byColumn.index, row.Number)
	switch {
	case hasFrom && isPlaceholder(row.At(byColumn.index)):
		m.faults.Add(fromPlace, "This window has a start and no end. Fill in %s too, or clear this cell.", schema.PromisedBy)
	case !hasBy:
	case !hasFrom:
		return promise{plan.Promise{By: by.clock, Place: byPlace}, solver.Window{Start: min(0, by.work), End: by.work}}, true
	case by.work < from.work || by.clock.Before(from.clock):
		m.faults.Add(byPlace, "This window ends before it starts, in %s. Change one of the two.", fromPlace)
	default:
		return promise{plan.Promise{From: from.clock, By: by.clock, Place: byPlace}, solver.Window{Start: from.work, End: by.work}}, true
	}
	return promise{}, false
}

func (r *reading) setPromise(job int, p promise) {
	if r.input.Promises == nil {
		r.input.Promises = map[int]plan.Promise{}
	}
	r.input.Problem.Jobs[job].Promise, r.input.Promises[job] = &p.window, p.Promise
}

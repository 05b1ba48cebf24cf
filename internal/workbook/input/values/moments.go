package values

import (
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/solver"
)

// Moments reads a table's moments: dates if there is a Start, and otherwise numbers counted from time 0.
type Moments struct {
	*Numbers
	// askedForStart is set once a missing Start has been reported, so that it is reported only once.
	askedForStart bool
}

// Moments reads moments too, with the faults of these numbers.
func (n *Numbers) Moments() *Moments { return &Moments{Numbers: n} }

// Moment is a point in the plan: a clock time if there is a calendar, and otherwise working time from time 0.
type Moment struct {
	worktime.Moment
	// AfterStart is whether any working time passes before it.
	AfterStart bool
}

const never = 2999 // exports use this year, or 9999, for no date

// IsNoMoment reports whether a cell stands for no moment. Among dates, so does 0, which is what Excel makes of 00000000.
func (r *Reader) IsNoMoment(cell grid.Cell) bool {
	return content.IsNoDate(cell) || r.calendar != nil && cell.Label() == "0"
}

// At returns the moment in a cell. A day with no time is its end if endOfDay is set, and otherwise its beginning.
func (m *Moments) At(row grid.Row, c table.Column, endOfDay bool) (at Moment, ok bool) {
	cell, place := row.At(c.Index), m.Place(row, c)
	if m.r.IsNoMoment(cell) {
		return at, false
	}
	cell, _ = AsSerial(cell)
	if m.r.calendar == nil {
		at.Work, ok = m.fromTimeZero(cell, place, c)
		at.AfterStart = at.Work > 0
		return at, ok
	}
	at.At, ok = m.r.Moment(cell, place)
	if ok && at.At.Year() >= never {
		m.Warnings.Add(place, "A date in the year %d is read as no date.", at.At.Year())
		return at, false
	}
	if !ok {
		return at, false
	}
	if endOfDay && !strings.Contains(cell.Text, "24:00") {
		at.At = calendar.EndOf(at.At)
	}
	at.AfterStart = m.r.clock.WorkUntil(at.At) > 0
	return at, true
}

// Required is [Moments.At] for a cell that must hold a moment, with this fault if it holds none.
func (m *Moments) Required(row grid.Row, c table.Column, endOfDay bool, ifMissing string) (at Moment, ok bool) {
	at, ok = m.At(row, c, endOfDay)
	if m.r.IsNoMoment(row.At(c.Index)) || at.At.Year() >= never {
		m.Faults.AddMessage(m.Place(row, c), ifMissing)
	}
	return at, ok
}

func (m *Moments) fromTimeZero(cell grid.Cell, place fault.Place, c table.Column) (work float64, ok bool) {
	if content.IsDate(cell) {
		if !m.askedForStart {
			m.Faults.Suggest(remedy.StartNow, place, "%s is a date, and the plan has no %s. Fill in that setting, or give times here as %s from time 0.",
				words.Quote(m.r.Grid.Display(cell)), schema.Start, m.r.Unit.Plural())
		}
		m.askedForStart, m.r.LacksStart = true, true
		return 0, false
	}
	if couldBeSerial(cell.Number) && !m.askedForStart {
		m.Warnings.Suggest(remedy.StartNow, place, "%s is read as %s from time 0. If it is a date, fill in the %s setting.", cell.Label(), m.r.Unit.Plural(), schema.Start)
		m.askedForStart = true
	}
	if c.Label.Note == "" {
		c.Unit = 0 // "Due day" gives no unit
	}
	return m.ReadCell(cell, place, &c, timeFromStart)
}

// AsSerial returns a date that has lost its format, in a cell or an export, as a number. Any other cell stays as it is.
func AsSerial(cell grid.Cell) (_ grid.Cell, isSerial bool) {
	if serial, err := strconv.ParseFloat(cell.Text, 64); cell.Kind == grid.Text && err == nil && couldBeSerial(serial) {
		cell.Kind, cell.Number = grid.Number, serial
	}
	return cell, cell.Kind == grid.Number && couldBeSerial(cell.Number)
}

// couldBeSerial reports whether a number is a likely date as Excel counts days.
func couldBeSerial(number float64) bool {
	const year2020, year2060 = 43831, 58441
	return number >= year2020 && number < year2060
}

// Promise returns the promise in a row, or nil if there is none, or if it is at fault.
func (m *Moments) Promise(row grid.Row, fromColumn, byColumn table.Column) *facts.Promise {
	from, hasFrom := m.At(row, fromColumn, false)
	by, hasBy := m.At(row, byColumn, true)
	fromPlace, byPlace := m.Place(row, fromColumn), m.Place(row, byColumn)
	switch {
	case hasFrom && m.r.IsNoMoment(row.At(byColumn.Index)):
		m.Faults.Add(fromPlace, "This window has a start and no end. Fill in %s too, or clear this cell.", schema.PromisedBy)
	case !hasBy:
	case !hasFrom:
		return &facts.Promise{By: by.At, Place: byPlace, Window: solver.Window{Start: min(0, by.Work), End: by.Work}}
	case by.Work < from.Work || by.At.Before(from.At):
		m.Faults.Add(byPlace, "This window ends before it starts, in %s. Change one of the two.", fromPlace)
	default:
		return &facts.Promise{From: from.At, By: by.At, Place: byPlace, Window: solver.Window{Start: from.Work, End: by.Work}}
	}
	return nil
}

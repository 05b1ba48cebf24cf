package input

import (
	"math"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

// quantity says what a number stands for, and so which values make sense.
type quantity struct {
	name      string
	dimension dimension
	min, max  float64
}

type dimension int

const (
	pure dimension = iota
	whole
	duration
	perTime
)

var (
	processingTime = quantity{"processing time", duration, 0, solver.MaxValue}
	positionWeight = quantity{"weight", perTime, 0, solver.MaxValue}
	windowCost     = quantity{"cost", perTime, 0, solver.MaxValue}
	learningIndex  = quantity{"learning index", pure, -solver.MaxLearningIndex, solver.MaxLearningIndex}
	learningFloor  = quantity{"learning floor", pure, 0, 1}
	positionNumber = quantity{"position", whole, 1, 1e9}
)

// decimalMarks records which decimal marks a sheet's text is seen to use.
type decimalMarks map[parse.Mark]bool

// numbers reads a table's numbers. It keeps its faults until it is known
// whether they matter: a bad time is no fault if the times come from elsewhere.
type numbers struct {
	t      *table
	faults fault.List
	// Text like "1,234" is read as a decimal for now. The rest of the sheet may confirm that.
	doubts map[parse.Mark]*fault.List
}

func (t *table) numbers() *numbers {
	return &numbers{t: t, doubts: map[parse.Mark]*fault.List{'.': {}, ',': {}}}
}

// report makes the faults count. Call it once the whole sheet is read.
func (n *numbers) report() {
	r := n.t.r
	r.faults.Take(&n.faults)
	for _, mark := range []parse.Mark{'.', ','} {
		doubts := n.doubts[mark]
		if !n.t.marks[mark] || n.t.marks[mark.Other()] {
			r.faults.Take(doubts)
		} else if !doubts.Empty() {
			r.warnings.Add(doubts.Faults()[0].Place, "In this text, and any like it, %q is read as the decimal mark, as elsewhere on the sheet.", string(mark))
		}
	}
}

// optional is read for a cell that may be blank.
func (n *numbers) optional(row grid.Row, c column, q quantity) (value float64, ok bool) {
	if row.At(c.index).Kind == grid.Blank {
		return 0, false
	}
	return n.read(row, c, q)
}

// read returns a cell's number in the plan's time unit, or records why it has none.
func (n *numbers) read(row grid.Row, c column, q quantity) (value float64, ok bool) {
	cell, place := row.At(c.index), n.t.place(c.index, row.Number)
	value, unit, ok := n.raw(cell, place, q)
	if !ok {
		return 0, false
	}
	if unit == 0 {
		unit = c.unit
	}
	switch planUnit := n.t.r.input.Unit.Length; {
	case unit == 0 || unit == planUnit:
	case q.dimension == duration:
		value = value * unit.Seconds() / planUnit.Seconds()
	case q.dimension == perTime:
		value = value * planUnit.Seconds() / unit.Seconds()
	}
	switch {
	case value < 0 && q.min == 0:
		n.faults.Add(place, "%s is negative. Type a %s of zero or more.", cell.Label(), q.name)
	case value > q.max && q.max == solver.MaxValue:
		n.faults.Add(place, "%s is so large that the cost could overflow. Check it, or use larger units.", cell.Label())
	case q.dimension == whole && (value != math.Trunc(value) || value < q.min || value > q.max):
		n.faults.Add(place, "%s is not a position. Type a whole number, counting from 1.", cell.Label())
	case value < q.min || value > q.max:
		n.faults.Add(place, "%s is out of range. Type a %s from %v to %v.", cell.Label(), q.name, q.min, q.max)
	default:
		return value + 0, true // adding zero turns -0 into 0
	}
	return 0, false
}

// raw returns the number in a cell, and its unit if the cell itself gives one.
func (n *numbers) raw(cell grid.Cell, place fault.Place, q quantity) (value float64, unit time.Duration, ok bool) {
	switch cell.Kind {
	case grid.Number:
		return cell.Number, 0, true
	case grid.Text:
		return n.fromText(cell.Text, place, q)
	case grid.Duration:
		if q.dimension == duration {
			const perSecond = 1000 // Excel keeps times to the millisecond; the rest is rounding
			return math.Round(cell.Number*calendar.Day.Seconds()*perSecond) / perSecond, time.Second, true
		}
		fallthrough
	case grid.Date:
		n.faults.Add(place, "Excel has turned this into a date or a time, %s. Set the cell's format to General and type the %s again.",
			n.t.r.grid.Display(cell), q.name)
	case grid.Blank:
		n.faults.Add(place, "This cell is empty. Type the %s.", q.name)
	case grid.Error, grid.Uncalculated:
		reportBroken(&n.faults, cell, place)
	}
	return 0, 0, false
}

func (n *numbers) fromText(text string, place fault.Place, q quantity) (value float64, unit time.Duration, ok bool) {
	numeral, unit, err := parse.Quantity(text)
	if err != nil || unit != 0 && q.dimension != duration {
		n.faults.Add(place, "%s is not a number. Type the %s as a number.", words.Quote(text), q.name)
		return 0, 0, false
	}
	if numeral.Ambiguous {
		n.doubts[numeral.Decimal].Add(place, "%s is text that could mean %s or %s. Set the cell's format to General and type the number again.",
			words.Quote(text), words.Exact(numeral.Value*1000), words.Exact(numeral.Value))
	} else if numeral.Decimal != 0 {
		n.t.marks[numeral.Decimal] = true
	}
	return numeral.Value, unit, true
}

// reportBroken records a fault, and returns true, if the cell is an error or a formula with no value.
func reportBroken(faults *fault.List, cell grid.Cell, place fault.Place) bool {
	switch cell.Kind {
	case grid.Error:
		faults.Add(place, "This cell shows the error %s. Mend its formula, or type a value.", strings.TrimSpace(cell.Text))
	case grid.Uncalculated:
		faults.Add(place, "This formula has no stored value, and could not be calculated. Open the workbook in Excel and save it, or type a value.")
	default:
		return false
	}
	return true
}

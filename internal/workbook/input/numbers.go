package input

import (
	"cmp"
	"math"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// numbers reads a table's numbers. It keeps its faults and warnings until it is
// known whether they matter: a bad time is no fault if the times come from elsewhere.
type numbers struct {
	r                *reading
	sheet            string
	faults, warnings fault.List
	warnedOfColon    bool
	formatUnits      map[int]time.Duration // by number format
	// firstBare is the first duration that has no unit, and otherUnit the first unit of one that is not the plan's.
	firstBare fault.Place
	otherUnit time.Duration

	marks        *decimalMarks
	doubts       map[parse.Mark]*fault.List
	firstGrouped fault.Place
}

func (r *reading) newNumbers(sheet string, marks *decimalMarks) *numbers {
	return &numbers{r: r, sheet: sheet, formatUnits: map[int]time.Duration{}, marks: marks, doubts: map[parse.Mark]*fault.List{'.': {}, ',': {}}}
}

func (t *table) numbers() *numbers { return t.r.newNumbers(t.sheet, t.marks) }

// report makes the faults and warnings count. Call it once the whole sheet is read.
func (n *numbers) report() {
	n.r.faults.Take(&n.faults)
	n.r.warnings.Take(&n.warnings)
	n.reportMarks()
}

// optional is read for a cell that may be blank.
func (n *numbers) optional(row grid.Row, c column, q quantity) (value float64, ok bool) {
	if !isFilled(row, c) {
		return 0, false
	}
	return n.read(row, c, q)
}

// read returns a cell's number in the plan's time unit, or records why it has none.
func (n *numbers) read(row grid.Row, c column, q quantity) (value float64, ok bool) {
	return n.readCell(row.At(c.index), fault.Place{Sheet: n.sheet, Col: c.index, Row: row.Number}, &c, q)
}

func (n *numbers) readCell(cell grid.Cell, place fault.Place, c *column, q quantity) (value float64, ok bool) {
	value, unit, ok := n.raw(cell, place, q)
	if !ok {
		return 0, false
	}
	if q.dimension == duration && unit != 0 {
		value = n.checkOwnUnit(value, cell, place, c)
	}
	if q.dimension == duration && value != 0 {
		n.noteUnit(unit, c.unit, place)
	}
	if unit := cmp.Or(unit, c.unit); unit != 0 && (q.dimension == duration || q.dimension == perTime) {
		from, to := n.r.lengthOf(unit, place, c.label.Working).Seconds(), n.r.input.Unit.Length.Seconds()
		if q.dimension == perTime {
			from, to = to, from
		}
		if from != to {
			value = value * from / to
		}
	}
	if !q.allows(value) {
		n.faults.Add(place, q.refusal(value), cell.Label())
		return 0, false
	}
	return min(value, q.max) + 0, true // adding zero turns -0 into 0
}

func (n *numbers) noteUnit(ofCell, ofColumn time.Duration, place fault.Place) {
	switch unit := cmp.Or(ofCell, ofColumn); {
	case unit == 0:
		n.firstBare = cmp.Or(n.firstBare, place)
	case n.otherUnit != 0, ofCell == time.Second: // 1:30 is counted in seconds, and nobody thinks of it so
	case unit != parse.Unit(n.r.input.Unit.Name):
		n.otherUnit = unit
	}
}

// raw returns the number in a cell, and its unit if the cell itself gives one.
func (n *numbers) raw(cell grid.Cell, place fault.Place, q quantity) (value float64, unit time.Duration, ok bool) {
	switch cell.Kind {
	case grid.Number:
		if q.dimension == duration && cell.Format != 0 {
			unit = n.formatUnit(cell)
		}
		return cell.Number, unit, true
	case grid.Text:
		return n.fromText(cell.Text, place, q)
	case grid.Duration:
		const perSecond = 1000 // Excel keeps times to the millisecond; the rest is rounding
		seconds := math.Round(cell.Number*calendar.Day.Seconds()*perSecond) / perSecond
		if q.dimension == duration {
			return seconds, time.Second, true
		}
		if q == hoursPerDay {
			return seconds / time.Hour.Seconds(), 0, true
		}
		fallthrough
	case grid.Date:
		n.faults.Add(place, "Excel has turned this into a date or a time, %s. Set the cell's format to General and type the %s again.",
			n.r.grid.Display(cell), q.name)
	case grid.Blank:
		n.faults.Add(place, "This cell is empty. Type the %s.", q.name)
	case grid.Error, grid.Uncalculated:
		reportBroken(&n.faults, cell, place)
	}
	return 0, 0, false
}

// formatUnit returns the unit of time that a number's format shows, as 0 "min" does.
func (n *numbers) formatUnit(cell grid.Cell) time.Duration {
	unit, known := n.formatUnits[cell.Format]
	if !known {
		unit = parse.Unit(n.r.grid.FormatUnit(cell))
		n.formatUnits[cell.Format] = unit
	}
	return unit
}

func (n *numbers) fromText(text string, place fault.Place, q quantity) (value float64, unit time.Duration, ok bool) {
	number := text
	if q.dimension == pieces {
		number = parse.WithoutPieces(text)
	}
	numeral, unit, err := parse.QuantityIn(number, n.r.day.length)
	if err == nil && q == hoursPerDay && unit != 0 {
		return numeral.Value * unit.Seconds() / time.Hour.Seconds(), 0, true
	}
	if err != nil || unit != 0 && q.dimension != duration {
		n.faults.Add(place, "%s is not a number. Type the %s as a number.", words.Quote(text), q.name)
		return 0, 0, false
	}
	if numeral.Ambiguous {
		return n.settle(numeral, text, place), unit, true
	}
	n.marks.note(numeral)
	return numeral.Value, unit, true
}

// checkOwnUnit warns of a duration whose cell gives a unit that may not be the one meant, and returns its value.
func (n *numbers) checkOwnUnit(value float64, cell grid.Cell, place fault.Place, c *column) float64 {
	const perMinute = 60
	oneColon := cell.Kind == grid.Text && strings.Count(cell.Text, ":") == 1
	switch inMinutes := c.unit == time.Minute; {
	case oneColon && c.label.MinutesAndSeconds:
		return value / perMinute
	case oneColon && inMinutes:
		if !n.warnedOfColon {
			n.warnings.Add(place, "%s, and any like it, is read as minutes and seconds, as the column is in minutes. For hours and minutes, head it (h:mm).", words.Quote(cell.Text))
		}
		n.warnedOfColon = true
		return value / perMinute
	case cell.Kind == grid.Duration && cell.Number >= 1 && !n.r.grid.ShowsElapsed(cell):
		n.warnings.Add(place, "This cell holds %s, though its format shows less: Excel takes a plain %s for days. If you meant hours, type them as 2:30.",
			words.Count(int(cell.Number*calendar.Day.Hours()), "hour"), cell.Label())
	case cell.Kind == grid.Duration && inMinutes && cell.Number*calendar.Day.Hours() >= 1 && int(value)%perMinute == 0:
		n.warnings.Add(place, "Excel holds %s as hours and minutes, though the column is in minutes. If you meant minutes and seconds, type 0: before it.", n.r.grid.Display(cell))
	case cell.Kind == grid.Number && c.unit != 0 && c.unit != n.formatUnit(cell):
		n.warnings.Add(place, "This cell shows the unit %s, which is used, and its header gives another. Make them agree.", words.Quote(n.r.grid.FormatUnit(cell)))
	}
	return value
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

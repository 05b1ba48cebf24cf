package values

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
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Numbers reads a table's numbers. It keeps its faults and warnings until it is
// known whether they matter: a bad time is no fault if the times come from elsewhere.
type Numbers struct {
	r                *Reader
	sheet            string
	Faults, Warnings fault.List
	warnedOfColon    bool
	formatUnits      map[int]time.Duration // by number format
	// FirstBare is the first duration that has no unit, and otherUnit the first unit of one that is not the plan's.
	FirstBare fault.Place
	OtherUnit time.Duration

	marks        *decimalMarks
	doubts       map[parse.Mark]*fault.List
	firstGrouped fault.Place
}

// Numbers begins to read the numbers of a sheet.
func (r *Reader) Numbers(sheet string) *Numbers { return r.newNumbers(sheet, &decimalMarks{}) }

// Sibling reads other numbers of the same sheet, whose faults are reported apart from these.
func (n *Numbers) Sibling() *Numbers { return n.r.newNumbers(n.sheet, n.marks) }

func (r *Reader) newNumbers(sheet string, marks *decimalMarks) *Numbers {
	return &Numbers{r: r, sheet: sheet, formatUnits: map[int]time.Duration{}, marks: marks, doubts: map[parse.Mark]*fault.List{'.': {}, ',': {}}}
}

// Place returns where a row's cell in a column is.
func (n *Numbers) Place(row grid.Row, c table.Column) fault.Place {
	return fault.Place{Sheet: n.sheet, Col: grid.ShownCol(c.Index), Row: row.Number}
}

// Report makes the faults and warnings count. Call it once the whole sheet is read.
func (n *Numbers) Report() {
	n.r.Faults.Take(&n.Faults)
	n.r.Warnings.Take(&n.Warnings)
	n.reportMarks()
}

// Optional is [Numbers.Read] for a cell that may be blank.
func (n *Numbers) Optional(row grid.Row, c table.Column, q Quantity) (value float64, ok bool) {
	if !table.IsFilled(row, c) || content.IsNull(row.At(c.Index)) {
		return 0, false
	}
	return n.Read(row, c, q)
}

// Read returns a cell's number in the plan's time unit, or records why it has none.
func (n *Numbers) Read(row grid.Row, c table.Column, q Quantity) (value float64, ok bool) {
	return n.ReadCell(row.At(c.Index), n.Place(row, c), &c, q)
}

// ReadCell is [Numbers.Read] for a cell that is in no table's row.
func (n *Numbers) ReadCell(cell grid.Cell, place fault.Place, c *table.Column, q Quantity) (value float64, ok bool) {
	value, unit, ok := n.raw(cell, place, q)
	if !ok {
		return 0, false
	}
	if q.isDuration() && unit != 0 {
		value = n.checkOwnUnit(value, cell, place, c)
	}
	if q.dimension == duration && value != 0 {
		n.noteUnit(unit, c.Unit, place)
	}
	if unit := cmp.Or(unit, c.Unit); q.dimension == clockTime {
		value = n.r.onTheClock(value, unit)
	} else if unit != 0 && (q.isDuration() || q.dimension == perTime) {
		from, to := n.r.LengthOf(unit, place, c.Label.Working).Seconds(), n.r.Unit.Length.Seconds()
		if q.dimension == perTime {
			from, to = to, from
		}
		if from != to {
			value = value * from / to
		}
	}
	if !q.allows(value) {
		n.Faults.Add(place, q.Refusal(value), cell.Label())
		return 0, false
	}
	return min(value, q.max) + 0, true // adding zero turns -0 into 0
}

func (n *Numbers) noteUnit(ofCell, ofColumn time.Duration, place fault.Place) {
	switch unit := cmp.Or(ofCell, ofColumn); {
	case unit == 0:
		n.FirstBare = cmp.Or(n.FirstBare, place)
	case n.OtherUnit != 0, ofCell == time.Second: // 1:30 is counted in seconds, and nobody thinks of it so
	case unit != parse.Unit(n.r.Unit.Name):
		n.OtherUnit = unit
	}
}

// raw returns the number in a cell, and its unit if the cell itself gives one.
func (n *Numbers) raw(cell grid.Cell, place fault.Place, q Quantity) (value float64, unit time.Duration, ok bool) {
	switch cell.Kind {
	case grid.Number:
		if q.isDuration() && cell.Format != 0 {
			unit = n.formatUnit(cell)
		}
		return cell.Number, unit, true
	case grid.Text:
		return n.fromText(cell.Text, place, q)
	case grid.Duration:
		const perSecond = 1000 // Excel keeps times to the millisecond; the rest is rounding
		seconds := math.Round(cell.Number*calendar.Day.Seconds()*perSecond) / perSecond
		if q.isDuration() {
			return seconds, time.Second, true
		}
		if q == HoursPerDay {
			return seconds / time.Hour.Seconds(), 0, true
		}
		fallthrough
	case grid.Date:
		n.Faults.Add(place, "Excel has turned this into a date or a time, %s. Set the cell's format to General and type the %s again.",
			n.r.Grid.Display(cell), q.name)
	case grid.Blank:
		n.Faults.Add(place, "This cell is empty. Type the %s.", q.name)
	case grid.Error, grid.Uncalculated:
		content.ReportBroken(&n.Faults, cell, place)
	}
	return 0, 0, false
}

// formatUnit returns the unit of time that a number's format shows, as 0 "min" does.
func (n *Numbers) formatUnit(cell grid.Cell) time.Duration {
	unit, known := n.formatUnits[cell.Format]
	if !known {
		unit = parse.Unit(n.r.Grid.FormatUnit(cell))
		n.formatUnits[cell.Format] = unit
	}
	return unit
}

func (n *Numbers) fromText(text string, place fault.Place, q Quantity) (value float64, unit time.Duration, ok bool) {
	number := text
	if q.dimension == pieces {
		number = parse.WithoutPieces(text)
	}
	day := n.r.day.length
	if q.dimension == clockTime {
		day = calendar.Day
	}
	numeral, unit, err := parse.QuantityIn(number, day)
	if err == nil && q == HoursPerDay && unit != 0 {
		return numeral.Value * unit.Seconds() / time.Hour.Seconds(), 0, true
	}
	if err != nil || unit != 0 && !q.isDuration() {
		n.Faults.Add(place, "%s is not a number. Type the %s as a number.", words.Quote(text), q.name)
		return 0, 0, false
	}
	if numeral.Ambiguous {
		return n.settle(numeral, text, place), unit, true
	}
	n.marks.note(numeral)
	return numeral.Value, unit, true
}

// checkOwnUnit warns of a duration whose cell gives a unit that may not be the one meant, and returns its value.
func (n *Numbers) checkOwnUnit(value float64, cell grid.Cell, place fault.Place, c *table.Column) float64 {
	const perMinute = 60
	oneColon := cell.Kind == grid.Text && strings.Count(cell.Text, ":") == 1
	switch inMinutes := c.Unit == time.Minute; {
	case oneColon && c.Label.MinutesAndSeconds:
		return value / perMinute
	case oneColon && inMinutes:
		if !n.warnedOfColon {
			n.Warnings.Add(place, "%s, and any like it, is read as minutes and seconds, as the column is in minutes. For hours and minutes, head it (h:mm).", words.Quote(cell.Text))
		}
		n.warnedOfColon = true
		return value / perMinute
	case cell.Kind == grid.Duration && cell.Number >= 1 && !n.r.Grid.ShowsElapsed(cell):
		n.Warnings.Add(place, "This cell holds %s, though its format shows less: Excel takes a plain %s for days. If you meant hours, type them as 2:30.",
			words.Count(int(cell.Number*calendar.Day.Hours()), "hour"), cell.Label())
	case cell.Kind == grid.Duration && inMinutes && cell.Number*calendar.Day.Hours() >= 1 && int(value)%perMinute == 0:
		n.Warnings.Add(place, "Excel holds %s as hours and minutes, though the column is in minutes. If you meant minutes and seconds, type 0: before it.", n.r.Grid.Display(cell))
	case cell.Kind == grid.Number && c.Unit != 0 && c.Unit != n.formatUnit(cell):
		n.Warnings.Add(place, "This cell shows the unit %s, which is used, and its header gives another. Make them agree.", words.Quote(n.r.Grid.FormatUnit(cell)))
	}
	return value
}

// HasOwnUnit reports whether a cell gives a unit of time, in its text or its format.
func (n *Numbers) HasOwnUnit(cell grid.Cell) bool {
	return cell.Kind == grid.Duration || content.HasLetters(cell) || strings.Contains(cell.Text, ":") || cell.Kind == grid.Number && n.formatUnit(cell) != 0
}

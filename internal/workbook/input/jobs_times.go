package input

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

// readTime gives a job its Processing time, or else the time of its quantity, or else its least time on a machine.
func (j *jobsSheet) readTime(i int) {
	job, row := &j.r.input.Problem.Jobs[i], j.rowOf[i]
	c := &row.block.columns
	for _, times := range c.times {
		if j.firstTime.Row == 0 && !isForbidden(row.At(times.index)) {
			j.noteFirst(&j.firstTime, row, times)
		}
	}
	switch {
	case isFilled(row.Row, c.time):
		var ok bool
		job.Time, ok = j.duration(j.times, row, c.time, processingTime)
		if ok {
			j.checkTime(row, job.Time)
		}
	case row.isTimedByPiece():
		job.Time, _ = j.timeOfQuantity(j.times, row)
	case len(job.TimeOn) > 0:
		job.Time = slices.Min(slices.Collect(maps.Values(job.TimeOn)))
	case len(c.times) > 0 && c.measure.index == c.quantity.index:
		j.times.faults.Add(j.at(row, c.times[0]), "This cell is empty. Type the %s.", c.times[0].title)
	case len(row.block.timeColumns()) > 0:
		j.times.read(grid.Row{Number: row.Number}, row.block.timeColumns()[0], processingTime) // for the fault
	}
}

func (row listRow) isTimedByPiece() bool {
	return isFilled(row.Row, row.block.columns.perPiece) || isFilled(row.Row, row.block.columns.rate)
}

// duration reads a time in the unit that its row gives it, if any.
func (j *jobsSheet) duration(n *numbers, row listRow, c column, q quantity) (value float64, ok bool) {
	unitColumn, hasUnits := row.block.columns.unitOf[c.index]
	if !hasUnits {
		return n.read(row.Row, c, q)
	}
	switch cell := row.At(unitColumn.index); {
	case parse.Unit(cell.Text) != 0:
		c.unit = parse.Unit(cell.Text)
	case cell.Kind != grid.Blank:
		n.faults.Add(j.at(row, unitColumn), "%s is not a unit of time. Type s, min, h or days.", words.Quote(cell.Label()))
		return 0, false
	case c.unit == 0:
		n.warnings.Add(j.at(row, unitColumn), "This row has no unit, so its time is read in %s.", j.r.input.Unit.Plural())
	}
	return n.read(row.Row, c, q)
}

func (j *jobsSheet) timeOfQuantity(n *numbers, row listRow) (total float64, ok bool) {
	c := &row.block.columns
	source := c.rate
	var each float64
	if isFilled(row.Row, c.perPiece) {
		source = c.perPiece
		each, ok = j.duration(n, row, source, timePerPiece)
		each /= cmp.Or(source.label.Pieces, 1)
	} else {
		var rate float64
		rate, ok = n.read(row.Row, source, pieceRate)
		per := j.r.lengthOf(cmp.Or(source.unit, time.Hour), j.at(row, source), source.label.Working)
		each = per.Seconds() / j.r.input.Unit.Length.Seconds() / rate
	}
	if c.quantity.index == 0 {
		if n.faults.Empty() {
			n.faults.Suggest(pointAt(schema.Quantity, row.block.suggest(schema.Quantity)), j.place(source.index, row.block.row.Number),
				"%s needs a %s column. %s Head the right one %[2]s, or head this one %[4]s.", words.Quote(source.title), schema.Quantity, j.headersFound(row.block), schema.ProcessingTime)
		}
		return 0, false
	}
	quantity, counted := n.read(row.Row, c.quantity, pieceCount)
	if !ok || !counted {
		return 0, false
	}
	// Excel keeps 15 digits, and so 600 times half a minute is 5 hours exactly.
	total, _ = strconv.ParseFloat(words.Exact(quantity*each), 64)
	if total > solver.MaxValue {
		n.faults.Add(j.at(row, c.quantity), pieceCount.refusal(total), row.At(c.quantity.index).Label())
		return 0, false
	}
	return total, true
}

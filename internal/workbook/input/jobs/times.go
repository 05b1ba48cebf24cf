package jobs

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// readTime gives a job its Processing time, or else the time of its quantity, or else its least time on a machine.
func (j *Jobs) readTime(i int) {
	job, row := &j.out.Problem.Jobs[i], j.rowOf[i]
	c := &row.Block.Columns
	for _, times := range c.Times {
		if j.FirstTime.Row == 0 && !content.IsForbidden(row.At(times.Index)) {
			j.noteFirst(&j.FirstTime, row, times)
		}
	}
	switch {
	case table.IsFilled(row.Row, c.Time):
		var ok bool
		job.Time, ok = j.duration(j.Times, row, c.Time, values.ProcessingTime)
		if ok {
			j.checkTime(row, job.Time)
		}
	case row.IsTimedByPiece():
		job.Time, _ = j.timeOfQuantity(j.Times, row)
	case len(job.TimeOn) > 0:
		job.Time = slices.Min(slices.Collect(maps.Values(job.TimeOn)))
	case len(c.Times) > 0 && c.Measure.Index == c.Quantity.Index:
		j.Times.Faults.Add(j.at(row, c.Times[0]), "This cell is empty. Type the %s.", c.Times[0].Title)
	case len(row.Block.TimeColumns()) > 0:
		j.Times.Read(grid.Row{Number: row.Number}, row.Block.TimeColumns()[0], values.ProcessingTime) // for the fault
	}
}

// duration reads a time in the unit that its row gives it, if any.
func (j *Jobs) duration(n *values.Numbers, row orderlist.Row, c table.Column, q values.Quantity) (value float64, ok bool) {
	unitColumn, hasUnits := row.Block.Columns.UnitOf[c.Index]
	if !hasUnits {
		return n.Read(row.Row, c, q)
	}
	switch cell := row.At(unitColumn.Index); {
	case parse.Unit(cell.Text) != 0:
		c.Unit = parse.Unit(cell.Text)
	case cell.Kind != grid.Blank:
		n.Faults.Add(j.at(row, unitColumn), "%s is not a unit of time. Type s, min, h or days.", words.Quote(cell.Label()))
		return 0, false
	case c.Unit == 0:
		n.Warnings.Add(j.at(row, unitColumn), "This row has no unit, so its time is read in %s.", j.r.Unit.Plural())
	}
	return n.Read(row.Row, c, q)
}

func (j *Jobs) timeOfQuantity(n *values.Numbers, row orderlist.Row) (total float64, ok bool) {
	c := &row.Block.Columns
	source := c.Rate
	var each float64
	if table.IsFilled(row.Row, c.PerPiece) {
		source = c.PerPiece
		each, ok = j.duration(n, row, source, values.TimePerPiece)
		each /= cmp.Or(source.Label.Pieces, 1)
	} else {
		var rate float64
		rate, ok = n.Read(row.Row, source, values.PieceRate)
		per := j.r.LengthOf(cmp.Or(source.Unit, time.Hour), j.at(row, source), source.Label.Working)
		each = per.Seconds() / j.r.Unit.Length.Seconds() / rate
	}
	if c.Quantity.Index == 0 {
		if n.Faults.Empty() {
			j.ReportMissingQuantity(row.Block, source, &n.Faults)
		}
		return 0, false
	}
	quantity, counted := n.Read(row.Row, c.Quantity, values.PieceCount)
	if !ok || !counted {
		return 0, false
	}
	// Excel keeps 15 digits, and so 600 times half a minute is 5 hours exactly.
	total, _ = strconv.ParseFloat(words.Exact(quantity*each), 64)
	if total > solver.MaxValue {
		n.Faults.Add(j.at(row, c.Quantity), values.PieceCount.Refusal(total), row.At(c.Quantity.Index).Label())
		return 0, false
	}
	return total, true
}

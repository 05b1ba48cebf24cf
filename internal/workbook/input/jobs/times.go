package jobs

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// readTime gives a job its Processing time, or else the time of its quantity, or else its least time on a machine.
func (j *Jobs) readTime(i int) {
	job, row := j.out.Jobs[i], j.rowOf[i]
	c := &row.Block.Columns
	for _, times := range c.Times {
		if j.FirstTime.Row == 0 && !content.IsForbidden(row.At(times.Index)) {
			j.noteFirst(&j.FirstTime, row, times)
		}
	}
	switch {
	case table.IsFilled(row.Row, c.Time):
		var ok bool
		job.Time, ok = row.Duration(j.r, j.Times, c.Time, values.ProcessingTime)
		if ok {
			j.checkTime(row, job.Time)
		}
		j.warnOfUnusedDone(row)
	case row.IsTimedByPiece():
		source, isRate := row.PieceColumn()
		job.Time, _ = j.timeOfQuantity(j.Times, row, source, isRate)
	case len(job.TimeOn) > 0:
		job.Time = slices.Min(slices.Collect(maps.Values(job.TimeOn)))
	case hasTimeLeft(row):
	case c.Product.Index != 0 && len(c.Times) == 0:
		j.Times.Faults.Add(j.at(row, c.Product), "This cell is empty. Type the %s, or give the row a %s.", schema.Product, schema.ProcessingTime)
	case len(c.Times) > 0 && c.Measure.Index == c.Quantity.Index:
		j.Times.Faults.Add(j.at(row, c.Times[0]), "This cell is empty. Type the %s.", c.Times[0].Title)
	case len(row.Block.TimeColumns()) > 0:
		j.Times.Read(grid.Row{Number: row.Number}, row.Block.TimeColumns()[0], values.ProcessingTime) // for the fault
	}
}

// timeOfQuantity returns the time of a row's pieces that are left, by a column of times for one piece or of rates.
func (j *Jobs) timeOfQuantity(n *values.Numbers, row orderlist.Row, source table.Column, isRate bool) (total float64, ok bool) {
	c := &row.Block.Columns
	if whole, isFixed := row.FixedTime(n, source); isFixed {
		return whole, true
	}
	each, ok := row.TimeOfPiece(j.r, n, source, isRate)
	if c.Quantity.Index == 0 {
		if n.Faults.Empty() {
			doubts.ReportMissingQuantity(j.Table, row.Block, source, &n.Faults)
		}
		return 0, false
	}
	quantity, counted := j.quantityLeft(n, row)
	if !ok || !counted {
		return 0, false
	}
	if total = facts.TimeOfPieces(quantity, each); total > solver.MaxValue {
		n.Faults.Add(j.at(row, c.Quantity), values.PieceCount.Refusal(total), row.At(c.Quantity.Index).Label())
		return 0, false
	}
	return total, true
}

package orderlist

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Duration reads a time in the unit that its row gives it, if any.
func (row Row) Duration(r *values.Reader, n *values.Numbers, c table.Column, q values.Quantity) (value float64, ok bool) {
	unitColumn, hasUnits := row.Block.Columns.UnitOf[c.Index]
	if !hasUnits {
		return n.Read(row.Row, c, q)
	}
	switch cell := row.At(unitColumn.Index); {
	case parse.Unit(cell.Text) != 0:
		c.Unit = parse.Unit(cell.Text)
	case cell.Kind != grid.Blank:
		n.Faults.Add(n.Place(row.Row, unitColumn), "%s is not a unit of time. Type s, min, h or days.", words.Quote(cell.Label()))
		return 0, false
	case c.Unit == 0:
		n.Warnings.Add(n.Place(row.Row, unitColumn), "This row has no unit, so its time is read in %s.", r.Unit.Plural())
	}
	return n.Read(row.Row, c, q)
}

// WaitAfter reads a row's wait. A dash is a wait of none, and only a blank is not given.
func (row Row) WaitAfter(r *values.Reader, n *values.Numbers) (wait float64, given bool) {
	c := row.Block.Columns.WaitAfter
	if !content.IsNoNumber(row.At(c.Index)) {
		wait, _ = row.Duration(r, n, c, values.Wait)
	}
	return wait, table.IsFilled(row.Row, c) && !content.IsNull(row.At(c.Index))
}

// HasTime reports whether a row has a time of its own, of any kind.
func (row Row) HasTime() bool {
	return slices.ContainsFunc(row.Block.Columns.Times, func(c table.Column) bool { return !content.IsPlaceholder(row.At(c.Index)) })
}

// IsTimedByPiece reports whether a row has a time for each piece, or a rate.
func (row Row) IsTimedByPiece() bool {
	return table.IsFilled(row.Row, row.Block.Columns.PerPiece) || table.IsFilled(row.Row, row.Block.Columns.Rate)
}

// PieceColumn returns the column that times a row by the piece, and whether it holds a rate.
func (row Row) PieceColumn() (c table.Column, isRate bool) {
	if c := row.Block.Columns.PerPiece; table.IsFilled(row.Row, c) {
		return c, false
	}
	return row.Block.Columns.Rate, true
}

// FixedTime reads a time that stands among those by the piece, with a plain unit such as Hours beside it.
func (row Row) FixedTime(n *values.Numbers, c table.Column) (whole float64, isFixed bool) {
	ratio := row.Block.Columns.Ratio
	if c.Unit = parse.Unit(row.At(ratio.Index).Text); c.Unit == 0 || ratio.Index != c.Index+1 {
		return 0, false
	}
	whole, _ = n.Read(row.Row, c, values.ProcessingTime)
	return whole, true
}

// TimeOfPiece reads how long one piece takes, from a time for so many pieces or from a rate.
func (row Row) TimeOfPiece(r *values.Reader, n *values.Numbers, c table.Column, isRate bool) (each float64, ok bool) {
	columns := &row.Block.Columns
	if columns.Ratio.Index == c.Index+1 {
		cell := row.At(columns.Ratio.Index)
		if c.Label = table.WithNote("", cell.Text); !mapping.IsRatio(c.Label) {
			n.Faults.Add(n.Place(row.Row, columns.Ratio), "%s does not say how the time goes by the piece. Type such as min/pc or pcs/h.", words.Quote(cell.Label()))
			return 0, false
		}
		c.Unit, isRate = c.Label.Unit, c.Label.Ratio == parse.PerTime
	}
	if !isRate {
		pieces := c.Label.Pieces
		if c.Index == columns.PerPiece.Index && columns.DividesByBase() {
			pieces, _ = n.Read(row.Row, columns.BaseQuantity, values.PieceCount)
		}
		each, ok = row.Duration(r, n, c, values.TimePerPiece)
		return each / cmp.Or(pieces, 1), ok
	}
	rate, ok := n.Read(row.Row, c, values.PieceRate)
	if !ok {
		return 0, false
	}
	per := r.LengthOf(cmp.Or(c.Unit, time.Hour), n.Place(row.Row, c), c.Label.Working)
	return per.Seconds() / r.Unit.Length.Seconds() / rate, true
}

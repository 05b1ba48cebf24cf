package table

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// PassOver holds back a warning of an unused row until all sheets are read. It is dropped if another warning names the row.
func (t *Table) PassOver(row grid.Row, warning string) {
	t.File.unusedRows[sheetRow{t.Sheet, row.Number}] = fault.Fault{Place: t.Place(row.Cells[0].Col, row.Number), Message: warning}
}

// AccountFor withdraws the warning of [Table.PassOver], for a row that is used after all.
func (t *Table) AccountFor(row grid.Row) { delete(t.File.unusedRows, sheetRow{t.Sheet, row.Number}) }

// passOverRowsAbove names what looks like the table's own rows above its header, as when it was sorted with its header.
func (t *Table) passOverRowsAbove(key int) {
	couldHold := t.layout.CouldHold
	if couldHold == nil {
		couldHold = (*Table).HoldsFigures
	}
	for i, row := range t.Above {
		adjoins := t.Row.Number-row.Number == len(t.Above)-i
		if row.At(key).Kind != grid.Blank && !row.At(key+1).Across && couldHold(t, row, adjoins) {
			t.PassOver(row, "Not used: this row is above the header. If it belongs to the table, move it under the header.")
		}
	}
}

// Key returns the column that names a row.
func (t *Table) Key() int { return t.Column(t.layout.Required[0]).Index }

// IsValue reports whether a cell stands under a header, other than that of the names.
func (t *Table) IsValue(c grid.Cell) bool {
	return c.Col != t.Key() && t.Row.At(c.Col).Kind != grid.Blank
}

// HoldsFigures reports whether a row above the header has figures under the table's columns, and is no title.
func (t *Table) HoldsFigures(row grid.Row, adjoinsHeader bool) bool {
	isFigure := func(c grid.Cell) bool {
		return t.IsValue(c) && (content.IsAmount(c) || content.IsDate(c) || content.IsForbidden(c))
	}
	return slices.ContainsFunc(row.Cells, isFigure) && (adjoinsHeader || content.CouldBeCode(row.At(t.Key()).Label()))
}

// Package grid streams a sheet's cells, each with its value and its kind.
//
// excelize decodes the values. Its streaming reader yields bare strings, which
// do not tell the number 1.234 from the text "1.234", nor a duration from a
// fraction, so a light scan of the tags supplies the rest. The scan also cuts
// the sheet into batches of rows, which excelize decodes side by side.
package grid

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// Kind says what a cell holds.
type Kind uint8

// The kinds of cell.
const (
	Blank        Kind = iota
	Number            // plain, however it is rounded for display
	Date              // a number shown as a date, in days since the workbook's epoch
	Duration          // a number shown as hours and minutes, in days
	Text              // also TRUE and FALSE
	Error             // such as #N/A
	Uncalculated      // a formula with no stored value, which cannot be calculated reliably either
)

// Cell is a cell of a sheet. Columns and rows count from 1.
type Cell struct {
	Text    string // for the numeric kinds, the digits as stored
	Number  float64
	Col     int
	Format  int // the id of its number format
	Kind    Kind
	Formula bool
	// Sums is set for a formula that adds up a range of its own column, as SUM and SUBTOTAL do.
	Sums bool
	// Struck is set if the text is struck through.
	Struck bool
	// Merged is set if the value comes from the first cell of a merged range, which is another cell.
	Merged bool
	// Across is set as well if that cell is in another column, as when a title is merged across a row.
	Across bool
}

// Numeric reports whether the cell holds a number, however it is shown.
func (c Cell) Numeric() bool { return c.Kind == Number || c.Kind == Date || c.Kind == Duration }

// Label returns the cell's text on one line, or its number as Excel's General format shows it.
func (c Cell) Label() string {
	if c.Numeric() {
		return words.Exact(c.Number)
	}
	return words.Line(c.Text)
}

// Row is a row with something in it.
type Row struct {
	Number int
	Hidden bool
	Cells  []Cell // those that are not blank, from left to right
}

// Narrowed returns the row with each merged value in its first column only.
func (r Row) Narrowed() Row {
	isAcross := func(c Cell) bool { return c.Across }
	if slices.ContainsFunc(r.Cells, isAcross) {
		r.Cells = slices.DeleteFunc(slices.Clone(r.Cells), isAcross)
	}
	return r
}

// At returns the cell in a column. Column 0 is always blank.
func (r Row) At(col int) Cell {
	if len(r.Cells) > 0 {
		// Most rows have no gaps.
		if i := col - r.Cells[0].Col; i >= 0 && i < len(r.Cells) && r.Cells[i].Col == col {
			return r.Cells[i]
		}
	}
	if i, found := slices.BinarySearchFunc(r.Cells, col, func(c Cell, col int) int { return c.Col - col }); found {
		return r.Cells[i]
	}
	return Cell{Col: col}
}

// A derived column is one that a setting's formula gives. It stands right of the last column of any sheet.
const derivedStride = 2 * excelize.MaxColumns

// DerivedCol returns the number of a table's nth derived column, from 0. Messages about it name a cell in the column shownAt.
func DerivedCol(n, shownAt int) int { return (n+1)*derivedStride + shownAt }

// IsDerived reports whether a column is a derived one.
func IsDerived(col int) bool { return col >= derivedStride }

// ShownCol returns the column that messages name for a column, derived or not.
func ShownCol(col int) int { return col % derivedStride }

// Underived returns the row as it stands on its sheet.
func (r Row) Underived() Row {
	for len(r.Cells) > 0 && IsDerived(r.Cells[len(r.Cells)-1].Col) {
		r.Cells = r.Cells[:len(r.Cells)-1]
	}
	return r
}

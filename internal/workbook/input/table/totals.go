package table

import (
	"iter"
	"math"

	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/sift"
)

// WithoutTotals is [Table.Rows] less the rows that total the column summed, each skipped with a warning.
// It is for the sheets that may be too large to hold; the order list has package sift.
//
// A name alone does not make a total, as an order could be called Total: the
// row must also come last, hold a formula, or hold the sum of the rows above.
func (t *Table) WithoutTotals(summed Column) iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		key := t.Key()
		var sum, sinceSubtotal float64
		var count int
		isTotal := func(row grid.Row, last bool) bool {
			cell := row.At(summed.Index)
			amount, _ := content.AmountIn(cell)
			addsUp := count > 0 && amount > 0 && (near(amount, sum) || near(amount, sinceSubtotal))
			label := row.At(key)
			if label.Kind == grid.Blank {
				label = row.Cells[0] // the word may stand in another column
			}
			switch says, alone := sift.SaysTotal(label.Text); {
			case alone:
				return last || addsUp || cell.Formula
			case says:
				return addsUp
			default:
				return row.At(key).Kind == grid.Blank && (cell.Sums || addsUp && (cell.Formula || last && count > 1))
			}
		}
		take := func(row grid.Row, last bool) bool {
			if isTotal(row, last) {
				t.File.Warnings.Add(t.Place(key, row.Number), "This row is taken for a total, and skipped.")
				sinceSubtotal = 0
				return true
			}
			amount, _ := content.AmountIn(row.At(summed.Index))
			sum, sinceSubtotal, count = sum+amount, sinceSubtotal+amount, count+1
			return yield(row)
		}
		var held grid.Row
		for row := range t.Rows() {
			if held.Number != 0 && !take(held, false) {
				return
			}
			held = row
		}
		if held.Number != 0 {
			take(held, true)
		}
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

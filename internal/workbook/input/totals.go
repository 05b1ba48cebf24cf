package input

import (
	"cmp"
	"iter"
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/sift"
)

// withoutTotals is rows less the rows that total the column summed, each skipped with a warning.
// It is for the sheets that may be too large to hold; the order list has package sift.
//
// A name alone does not make a total, as an order could be called Total: the
// row must also come last, hold a formula, or hold the sum of the rows above.
func (t *table) withoutTotals(summed column) iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		key := t.column(t.layout.required[0]).index
		var sum, sinceSubtotal float64
		var count int
		isTotal := func(row grid.Row, last bool) bool {
			cell := row.At(summed.index)
			amount, _ := amountIn(cell)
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
				t.r.warnings.Add(t.place(key, row.Number), "This row is taken for a total, and skipped.")
				sinceSubtotal = 0
				return true
			}
			amount, _ := amountIn(row.At(summed.index))
			sum, sinceSubtotal, count = sum+amount, sinceSubtotal+amount, count+1
			return yield(row)
		}
		var held grid.Row
		for row := range t.rows() {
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

// amountIn returns the number or the duration in a cell, in hours if the cell gives a unit.
func amountIn(cell grid.Cell) (amount float64, ok bool) {
	switch cell.Kind {
	case grid.Number:
		return cell.Number, true
	case grid.Duration:
		return cell.Number * calendar.Day.Hours(), true
	case grid.Text:
		numeral, unit, err := parse.QuantityIn(parse.WithoutPieces(cell.Text), calendar.Day)
		return numeral.Value * cmp.Or(unit, time.Hour).Hours(), err == nil
	default:
		return 0, false
	}
}

func isAmount(cell grid.Cell) bool {
	_, ok := amountIn(cell)
	return ok
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

package input

import (
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// withoutTotals is rows less the rows that total the column summed, each skipped with a warning.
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
			amount := amountIn(cell)
			addsUp := count > 0 && amount > 0 && (near(amount, sum) || near(amount, sinceSubtotal))
			label := row.At(key)
			if label.Kind == grid.Blank {
				label = row.Cells[0] // the word may stand in another column
			}
			switch first, more := firstWord(label.Text); {
			case isTotalWord(label.Text):
				return last || addsUp || cell.Formula
			case more && isTotalWord(first), strings.HasSuffix(strings.ToLower(label.Text), " total"):
				return addsUp
			default:
				return row.At(key).Kind == grid.Blank && addsUp && (cell.Formula || last && count > 1)
			}
		}
		take := func(row grid.Row, last bool) bool {
			if isTotal(row, last) {
				t.r.warnings.Add(t.place(key, row.Number), "This row is taken for a total, and skipped.")
				sinceSubtotal = 0
				return true
			}
			amount := amountIn(row.At(summed.index))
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

func amountIn(cell grid.Cell) float64 {
	if cell.Kind == grid.Text {
		numeral, _ := parse.Number(cell.Text)
		return numeral.Value
	}
	return cell.Number
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

func firstWord(text string) (word string, more bool) {
	word, _, more = strings.Cut(strings.TrimSpace(text), " ")
	return word, more
}

var totalWords = []string{
	"total", "totals", "grand total", "subtotal", "sum", "σ", "summe", "gesamt", "ergebnis", "totale", "totaal", "suma", "somme",
	"итого", "合计", "合計",
}

func isTotalWord(text string) bool {
	text = strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == ':' })
	return slices.ContainsFunc(totalWords, func(word string) bool { return strings.EqualFold(word, text) })
}

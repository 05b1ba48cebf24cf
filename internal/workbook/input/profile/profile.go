// Package profile says what a column holds from its values alone, whatever the language of its header.
package profile

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// Key is the same for two cells that say the same.
func Key(cell grid.Cell) string { return spelling.Key(cell.Label()) }

// Mostly reports whether most of a column's filled cells pass a test.
func Mostly(rows []grid.Row, col int, test func(grid.Cell) bool) bool {
	balance := 0
	for _, row := range rows {
		switch cell := row.At(col); {
		case content.IsPlaceholder(cell):
		case test(cell):
			balance++
		default:
			balance--
		}
	}
	return balance > 0
}

// HoldsCodes reports whether a column has a few short names that repeat, in most of its rows, as one of machines has.
func HoldsCodes(rows []grid.Row, col int) bool {
	const mostCodes = 100
	codes, filled := Distinct(rows, col), 0
	for _, row := range rows {
		if !content.IsPlaceholder(row.At(col)) {
			filled++
		}
	}
	return codes > 1 && codes <= mostCodes && 4*codes <= 3*filled && 2*filled > len(rows) && Mostly(rows, col, isCode)
}

// Distinct counts the different values in a column.
func Distinct(rows []grid.Row, col int) int {
	seen := map[string]bool{}
	for _, row := range rows {
		if cell := row.At(col); !content.IsPlaceholder(cell) {
			seen[Key(cell)] = true
		}
	}
	return len(seen)
}

// isCode takes a number for a code only if it is written as no quantity is, or is as long as a cost centre's.
func isCode(cell grid.Cell) bool {
	const longest, mostWords, fewestDigits = 32, 4, 4
	text := strings.TrimSpace(cell.Label())
	switch {
	case content.IsDate(cell):
		return false
	case strings.Trim(text, "0123456789") == "":
		return len(text) >= fewestDigits || len(text) > 1 && text[0] == '0'
	default:
		return content.HasLetters(cell) && !content.IsAmount(cell) && utf8.RuneCountInString(text) <= longest && len(strings.Fields(text)) <= mostWords
	}
}

// wholeNumber returns the number in a cell such as 10 or 0010.
func wholeNumber(cell grid.Cell) (number float64, ok bool) {
	number, ok = content.AmountIn(cell)
	return number, ok && number >= 0 && number == math.Trunc(number) && !content.HasLetters(cell) && !content.IsDate(cell)
}

// IsWhole reports whether a cell holds such a number.
func IsWhole(cell grid.Cell) bool {
	_, ok := wholeNumber(cell)
	return ok
}

// Package content says what one cell holds: an amount, a date, a dash, a mark or an error.
package content

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// AmountIn returns the number or the duration in a cell, in hours if the cell gives a unit.
func AmountIn(cell grid.Cell) (amount float64, ok bool) {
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

// IsAmount reports whether a cell holds a number or a duration.
func IsAmount(cell grid.Cell) bool {
	_, ok := AmountIn(cell)
	return ok
}

// HasLetters reports whether a cell is text with a letter in it.
func HasLetters(cell grid.Cell) bool {
	return cell.Kind == grid.Text && strings.ContainsFunc(cell.Text, unicode.IsLetter)
}

// IsPlaceholder reports whether a cell is blank, or holds only a dash.
func IsPlaceholder(cell grid.Cell) bool {
	return cell.Kind == grid.Blank || cell.Kind == grid.Text && strings.Trim(cell.Text, "-–—− ") == ""
}

// IsNoNumber is [IsPlaceholder] for a number that may be left out, for which a database writes NULL.
func IsNoNumber(cell grid.Cell) bool { return IsPlaceholder(cell) || IsNull(cell) }

// IsNull reports whether a cell holds a database's mark for no value.
func IsNull(cell grid.Cell) bool {
	return cell.Kind == grid.Text && (cell.Text == `\N` || strings.EqualFold(strings.Trim(cell.Text, "()"), "null"))
}

var errorText = regexp.MustCompile(`^#(?:N/A|NV|N/D|N/B|Н/Д|DIV/0!|[¡¿]?\p{Lu}+[!?])$`)

// IsErrorText reports whether a cell holds one of Excel's errors as text, as it does once the sheet is saved as CSV.
func IsErrorText(cell grid.Cell) bool {
	return cell.Kind == grid.Text && errorText.MatchString(cell.Text)
}

// IsNoDate is [IsPlaceholder] for a column of dates, where exports have marks of their own, such as NULL and 1900-01-01.
func IsNoDate(cell grid.Cell) bool {
	if cell.Kind == grid.Date {
		// 1 January 1900 is day 1 to Excel and day 2 to other programs. Less than a day is a time with no date.
		return cell.Number <= 0 || 1 <= cell.Number && cell.Number < 3
	}
	return IsPlaceholder(cell) || (cell.Kind == grid.Text || len(cell.Text) == len("19000101")) && parse.IsNoDate(cell.Text)
}

// IsForbidden reports whether a cell holds the mark x.
func IsForbidden(cell grid.Cell) bool {
	if cell.Kind != grid.Text {
		return false
	}
	text := strings.TrimSpace(cell.Text)
	return strings.EqualFold(text, schema.Forbidden) || slices.Contains([]string{"×", "✗", "✕", "ｘ", "Ｘ"}, text)
}

// PositionIn returns the position that a cell names, and the unit beside it.
func PositionIn(cell grid.Cell) (position int, unit time.Duration, ok bool) {
	if cell.Kind == grid.Text {
		return parse.Position(cell.Text)
	}
	position = int(min(max(cell.Number, 0), 1e9))
	return position, 0, cell.Kind == grid.Number && float64(position) == cell.Number
}

// HoldsDate reports whether a cell is meant as a date, and not as a time of day or a word.
func HoldsDate(cell grid.Cell) bool {
	if cell.Kind == grid.Text {
		_, err := parse.Moment(cell.Text)
		return !errors.Is(err, parse.ErrUnreadable)
	}
	// A date and time may be shown as the time alone. No shift or break is decades long.
	const decades = 20_000
	return (cell.Kind == grid.Date || cell.Kind == grid.Duration) && cell.Number > decades
}

// IsDate is [HoldsDate], and also accepts 20270104, as exports write it.
func IsDate(cell grid.Cell) bool {
	if cell.Kind == grid.Number && len(cell.Text) == len("20060102") {
		cell.Kind = grid.Text
	}
	return HoldsDate(cell)
}

// CouldBeCode tells a name such as A or WO-17 from a title's words.
func CouldBeCode(name string) bool {
	const longestCode = 3
	return len(name) <= longestCode || strings.ContainsFunc(name, unicode.IsDigit)
}

// ReportBroken records a fault, and returns true, if the cell is an error or a formula with no value.
func ReportBroken(faults *fault.List, cell grid.Cell, place fault.Place) bool {
	switch {
	case cell.Kind == grid.Error && grid.IsDerived(cell.Col):
		faults.Add(place, "%s. Mend the row, or the formula.", cell.Text)
	case cell.Kind == grid.Error:
		faults.Add(place, "This cell shows the error %s. Mend its formula, or type a value.", strings.TrimSpace(cell.Text))
	case cell.Kind == grid.Uncalculated:
		faults.Add(place, "This formula has no stored value, and could not be calculated. Open the workbook in Excel and save it, or type a value.")
	default:
		return false
	}
	return true
}

// WordsIn counts a row's cells of words, less those of figures.
func WordsIn(row grid.Row) (count int) {
	for _, cell := range row.Narrowed().Cells {
		if HasLetters(cell) && !IsAmount(cell) {
			count++
		} else if IsAmount(cell) {
			count--
		}
	}
	return count
}

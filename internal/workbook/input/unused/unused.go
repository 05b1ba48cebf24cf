// Package unused says which of the columns that the plan does not use may matter, and names them in one warning.
package unused

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
)

// Kind is what an unused column holds, as the warning says it.
type Kind string

// The kinds of column, and a whole sheet.
const (
	Times   Kind = "times"
	Dates   Kind = "dates"
	Codes   Kind = "codes"
	Figures Kind = "figures"
	Sheet   Kind = "sheet"
)

// Item is a sheet, or a column by its header.
type Item struct {
	Place fault.Place
	Title string
	Kind  Kind
}

// IsDescriptive reports whether a header or a sheet's name says that it holds only customers, parts or notes.
func IsDescriptive(label parse.Label) bool {
	return label.Mentions(schema.Descriptions) || label.Is(schema.Product)
}

// KindOf says what the rows hold under a header, unless that is only a description.
func KindOf(header grid.Cell, rows []grid.Row) (kind Kind, mayMatter bool) {
	label := parse.NewLabel(header.Text)
	mostly := func(test func(grid.Cell) bool) bool { return profile.Mostly(rows, header.Col, test) }
	switch {
	case label.Mentions(schema.NoteStems):
		return "", false
	case mostly(content.IsDate):
		return Dates, true
	case mostly(isDuration), mostly(content.IsAmount) && speaksOfTime(label):
		return Times, slices.ContainsFunc(rows, func(row grid.Row) bool {
			amount, _ := content.AmountIn(row.At(header.Col))
			return amount != 0
		})
	case IsDescriptive(label):
		return "", false
	case profile.HoldsCodes(rows, header.Col):
		return Codes, true
	default:
		return Figures, mostly(content.IsAmount)
	}
}

// isDuration knows a time by its cell alone, as 1:30 or "45 min".
func isDuration(cell grid.Cell) bool {
	return cell.Kind == grid.Duration || content.HasLetters(cell) && content.IsAmount(cell) && parse.WithoutPieces(cell.Text) == cell.Text
}

func speaksOfTime(label parse.Label) bool {
	return label.Unit != 0 && label.Ratio != parse.PerTime || label.Mentions(schema.TimeStems)
}

// Warn names the items that no other warning does, and ends with the advice.
func Warn(warnings *fault.List, items []Item, advice string) {
	said := warnings.Faults()
	var first fault.Place
	var names []string
	for _, item := range items {
		name := fmt.Sprintf("the %s under %s (%s)", item.Kind, words.Quote(item.Title), item.Place)
		if item.Kind == Sheet {
			name = "the sheet " + words.Quote(item.Title)
		}
		isSaid := func(f fault.Fault) bool {
			return f.Place == item.Place || item.Kind == Sheet && f.Place.Sheet == item.Place.Sheet
		}
		if slices.ContainsFunc(said, isSaid) || slices.Contains(names, name) {
			continue
		}
		if names = append(names, name); len(names) == 1 {
			first = item.Place
		}
	}
	if names != nil {
		warnings.Add(first, "Not used: %s. %s", words.List(names, "and"), advice)
	}
}

package mapping

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Block is a header, and the rows down to the next one.
type Block struct {
	*table.Header
	Rows    []grid.Row
	Columns Columns
}

// FirstIn returns a column's first filled cell, or a blank one.
func (b *Block) FirstIn(c table.Column) grid.Cell {
	if at := slices.IndexFunc(b.Rows, func(row grid.Row) bool { return table.IsFilled(row, c) }); at >= 0 {
		return b.Rows[at].At(c.Index)
	}
	return grid.Cell{}
}

// IsUsed reports whether the block has a column, and anything in it.
func (b *Block) IsUsed(c table.Column) bool { return c.Index != 0 && b.FirstIn(c).Kind != grid.Blank }

// SampleSize is how many rows are enough to tell what a column holds.
const SampleSize = 200

// Sample returns the first rows.
func (b *Block) Sample() []grid.Row { return b.Rows[:min(len(b.Rows), SampleSize)] }

// Spread is a sample from all over the block, as a list may be sorted by the very column that is looked at.
func (b *Block) Spread() (rows []grid.Row) {
	for i := 0; i < len(b.Rows); i += 1 + len(b.Rows)/(5*SampleSize) {
		rows = append(rows, b.Rows[i])
	}
	return rows
}

// Spare returns the filled columns that have no meaning, and that no formula reads.
func (b *Block) Spare() (columns []table.Column) {
	for _, cell := range b.Row.Cells {
		if c := table.NewColumn(cell.Col, cell.Label(), parse.NewLabel(cell.Text)); !b.Uses(cell.Col) && b.IsUsed(c) {
			columns = append(columns, c)
		}
	}
	return columns
}

// Mostly reports whether most of a column's first filled cells pass a test.
func (b *Block) Mostly(c table.Column, test func(grid.Cell) bool) bool {
	balance := 0
	for _, row := range b.Sample() {
		if cell := row.At(c.Index); cell.Kind != grid.Blank && test(cell) {
			balance++
		} else if cell.Kind != grid.Blank {
			balance--
		}
	}
	return balance > 0
}

// TellsApart reports whether no two rows have the same in a column.
func (b *Block) TellsApart(c table.Column) bool {
	seen := map[string]bool{}
	for _, row := range b.Rows {
		if !table.IsFilled(row, c) || len(row.Cells) == 1 { // a note
			continue
		}
		key := spelling.Key(row.At(c.Index).Label())
		if seen[key] {
			return false
		}
		seen[key] = true
	}
	return true
}

// changeRate returns how often a column's value differs from that on the order's row before, from 0 to 1.
func (b *Block) changeRate(c table.Column) float64 {
	var steps, changes float64
	last, order := map[string]string{}, ""
	for _, row := range b.Rows[:min(len(b.Rows), 10*SampleSize)] {
		if table.IsFilled(row, b.Columns.Name) {
			order = row.At(b.Columns.Name.Index).Label()
		}
		value := row.At(c.Index).Label()
		if before := last[order]; before != "" && value != "" {
			if steps++; before != value {
				changes++
			}
		}
		last[order] = value
	}
	return changes / max(steps, 1)
}

// HoldsTimeUnits tells a Unit column of MIN and H from one of pieces, kilograms and metres.
func (b *Block) HoldsTimeUnits(c table.Column) bool {
	balance, onlyM := 0, true
	for _, row := range b.Sample() {
		switch text := row.At(c.Index).Text; {
		case parse.Unit(text) != 0:
			balance, onlyM = balance+1, onlyM && parse.Key(text) == "m"
		case text != "":
			balance--
		}
	}
	if onlyM { // metres, unless it follows the times
		return balance > 0 && parse.NewLabel(b.Row.At(c.Index-1).Text).Is(schema.ProcessingTime)
	}
	return balance >= 0
}

// HoldsOnlyTimeUnits wants a unit that is spelt out, as S, M and H may be sizes or priorities.
func (b *Block) HoldsOnlyTimeUnits(c table.Column) bool {
	speltOut := false
	for _, row := range b.Sample() {
		text := row.At(c.Index).Text
		if text != "" && parse.Unit(text) == 0 {
			return false
		}
		speltOut = speltOut || len(text) > 1
	}
	return speltOut && !b.Mostly(c, func(cell grid.Cell) bool { return parse.Unit(cell.Text) > parse.Unit("h") }) // Day may be a shift
}

// holdsRatios reports whether a column holds such as Hours/Unit and Parts/Hr.
func (b *Block) holdsRatios(c table.Column) bool {
	return b.Mostly(c, func(cell grid.Cell) bool { return content.HasLetters(cell) && IsRatio(table.WithNote("", cell.Text)) })
}

// IsRatio reports whether a label is such as min/pc or pcs/h.
func IsRatio(label parse.Label) bool {
	return label.Unit != 0 && (label.Ratio == parse.PerPiece || label.Ratio == parse.PerTime)
}

// HoldsAmount reports whether a row has a figure in any of these columns.
func HoldsAmount(row grid.Row, columns []table.Column) bool {
	return slices.ContainsFunc(columns, func(c table.Column) bool { return content.IsAmount(row.At(c.Index)) })
}

// CouldBeName reports whether a cell is text or an order number, and not a date or a small figure.
func CouldBeName(cell grid.Cell) bool {
	const shortestNumber = 4
	return !content.IsDate(cell) && (!content.IsAmount(cell) || len(cell.Text) >= shortestNumber && strings.Trim(cell.Text, "0123456789") == "")
}

func isAmongWords(cell grid.Cell, name schema.Name) bool {
	return slices.ContainsFunc(name, func(word string) bool { return strings.EqualFold(word, strings.TrimSpace(cell.Label())) })
}

// SaysYes reports whether a cell is a Yes or a tick.
func SaysYes(cell grid.Cell) bool {
	return isAmongWords(cell, schema.Yes) || content.IsForbidden(cell) || isAmongWords(cell, schema.Name{"✓", "✔", "☑"})
}

// SaysNo reports whether a cell is a No, a zero or no date.
func SaysNo(cell grid.Cell) bool {
	return content.IsNoDate(cell) || cell.Numeric() && cell.Number == 0 || isAmongWords(cell, schema.No)
}

func couldBeMark(cell grid.Cell) bool {
	_, isSerial := values.AsSerial(cell)
	return SaysNo(cell) || SaysYes(cell) || content.IsDate(cell) || isSerial
}

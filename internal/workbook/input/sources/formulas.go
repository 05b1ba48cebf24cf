package sources

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Formulas works out the columns that a table's settings give by formulas.
type Formulas struct {
	sources *Sources
	table   *schema.Table
	r       *values.Reader
	own     *sheetCells
	tables  []*sheetCells // own, and those that are looked up
	// isSound says, for each formula that has been met, whether its lookups could be filled.
	isSound map[*formula.Formula]bool
}

// FormulasOf begins to work out those of a table on a sheet. [Formulas.Report] must follow.
func (s *Sources) FormulasOf(t *schema.Table, r *values.Reader, sheet book.Sheet) *Formulas {
	f := &Formulas{sources: s, table: t, r: r, isSound: map[*formula.Formula]bool{}}
	f.own = f.cellsOf(r, sheet)
	return f
}

// Report makes the doubts count that came up as text was read as numbers.
func (f *Formulas) Report() {
	for _, cells := range f.tables {
		cells.numbers.Report()
	}
}

// AreSound reports whether every lookup so far has found its table. If not, a fault says why, and the rows are not worth reading.
func (f *Formulas) AreSound() bool {
	return !slices.Contains(slices.Collect(maps.Values(f.isSound)), false)
}

// Derive returns a row with the cells that its header's formulas give it.
func (f *Formulas) Derive(h *table.Header, row grid.Row) grid.Row {
	derived := row
	derived.Cells = slices.Clip(row.Cells)
	for _, column := range h.Formulas {
		if _, isMet := f.isSound[column.Formula]; !isMet {
			f.own.use(column.Reads)
			f.isSound[column.Formula] = !slices.ContainsFunc(column.Lookups, func(l *formula.Lookup) bool { return !f.fill(l, column.Meaning) })
		}
		if cell := f.cellFor(column, row); cell.Kind != grid.Blank {
			derived.Cells = append(derived.Cells, cell)
		}
	}
	return derived
}

func (f *Formulas) cellFor(column table.Formula, row grid.Row) grid.Cell {
	result := column.For(f.own.valuesIn(row, column.Reads))
	cell, hasInput := grid.Cell{Col: column.Index, Kind: grid.Text, Text: strings.TrimSpace(result.String())}, len(column.Reads) == 0
	for _, col := range column.Reads {
		hasInput, cell.Sums = hasInput || row.At(col).Kind != grid.Blank, cell.Sums || row.At(col).Sums
	}
	// What empty cells give must not make a job of a note, or give a job with no time the time 0.
	isOfNothing := !hasInput && (result.Failed() || cell.Text == "0" || len(row.Cells) == 1)
	switch {
	case cell.Text == "" || isOfNothing:
		return grid.Cell{}
	case result.Failed():
		cell.Kind, cell.Text = grid.Error, fmt.Sprintf("The formula of %s fails on this row, as %s", f.table.ColumnSetting(column.Meaning), result)
		return cell
	case column.Meaning.IsAmong(schema.ColumnsOfNames...), content.HasLetters(cell) && content.IsAmount(cell): // such as "2 days", which keeps its unit
		return cell
	}
	if number, ok := result.Figure(); ok {
		const year1970 = 25569
		cell.Kind, cell.Number, cell.Text = grid.Number, number, words.Exact(number)
		if number >= year1970 && column.Meaning.IsAmong(schema.ColumnsOfMoments...) && slices.ContainsFunc(f.tables, func(c *sheetCells) bool { return c.hasDates }) {
			cell.Kind = grid.Date
		}
	}
	return cell
}

// Glance shows the table to the set-up screen, with what the formulas give, even if it has no header that we know.
func (f *Formulas) Glance(t *table.Table) table.Glance {
	if t.Header == nil {
		top := t.Wordiest()
		t.Header, t.Ahead = &table.Header{Row: top}, slices.DeleteFunc(t.Ahead, func(row grid.Row) bool { return row.Number <= top.Number })
	}
	for i, row := range t.Ahead {
		t.Ahead[i] = f.Derive(t.Header, row)
	}
	return t.Glance(t.Header, t.Ahead, f.table.Columns)
}

package table

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// Glance is what the set-up screen shows of a table.
type Glance struct {
	Sheet    string
	Headers  []string   // the text of each formula comes after them
	Formulas int        // how many of Headers those are
	Rows     [][]string // the first under the header, with a text for each of Headers
	// Columns holds the header or the formula that each meaning has, by its usual spelling.
	Columns map[string]string
}

// GlanceRows is how many rows a [Glance] has.
const GlanceRows = 50

// Glance shows a header, the first of these rows, and the columns that have some meanings.
func (t *Table) Glance(h *Header, rows []grid.Row, meanings []schema.Name) Glance {
	g := Glance{Sheet: strings.TrimPrefix(t.Sheet, t.File.sheetPrefix), Formulas: len(h.Formulas), Columns: map[string]string{}}
	rows = rows[:min(len(rows), GlanceRows)]
	var filled Filled
	for _, row := range append([]grid.Row{h.Row}, rows...) {
		filled.Note(row)
	}
	for _, f := range h.Formulas {
		filled[f.Index] = true
	}
	cols := filled.Columns()
	for _, col := range cols {
		g.Headers = append(g.Headers, h.TitleOf(col))
	}
	for _, row := range rows {
		texts := make([]string, len(cols))
		for i, col := range cols {
			if cell := row.At(col); grid.IsDerived(col) && cell.Kind == grid.Number {
				texts[i] = words.Number(cell.Number)
			} else {
				texts[i] = t.File.Grid.Display(cell)
			}
		}
		g.Rows = append(g.Rows, texts)
	}
	for _, name := range meanings {
		if c := h.Column(name); c.Index != 0 {
			g.Columns[name.String()] = h.TitleOf(c.Index)
		}
	}
	return g
}

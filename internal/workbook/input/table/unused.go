package table

import (
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/unused"
)

// NoteUnused records the columns of a header that have no meaning, and may matter by what they hold in these rows.
func (t *Table) NoteUnused(h *Header, rows []grid.Row) {
	for _, cell := range h.Row.Cells {
		if h.Known(cell.Col) {
			continue
		}
		if kind, mayMatter := unused.KindOf(cell, rows); mayMatter {
			t.File.Unused = append(t.File.Unused, unused.Item{Place: t.Place(cell.Col, h.Row.Number), Title: cell.Label(), Kind: kind})
		}
	}
}

// WasRead reports whether the rows of a sheet were read as a table.
func (l *Log) WasRead(sheet string) bool { return l.read[sheet] }

package table

import (
	"fmt"
	"iter"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// Rows yields the rows under the header, less those that only repeat the header or the row above.
// One that lacks a name, or stands above the header, gets a warning unless its reader accounts for it.
func (t *Table) Rows() iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		key := t.Key()
		t.passOverRowsAbove(key)
		nameless := fmt.Sprintf("Not used: this row has nothing under %s. Fill that in, or clear the row.", t.layout.Required[0])
		var filled Filled
		hasOwnColumns := !t.layout.ByPosition && !t.layout.Crossed && !t.layout.HasRemarks
		var hidden HiddenRows
		for row := range t.AllRows() {
			row = NarrowedAt(row, key)
			if t.IsRepeatedBy(row) || t.IsContinuedBy(row, key) {
				continue
			}
			if hasOwnColumns {
				filled.Note(row)
			}
			if t.Derive != nil {
				row = t.Derive(t.Header, row)
			}
			if row.At(key).Kind == grid.Blank && len(row.Cells) > 0 {
				t.PassOver(row, nameless)
			}
			hidden.Note(row, t.Place(key, row.Number))
			if !yield(row) {
				return
			}
		}
		t.NoteColumns(t.Header, filled, t.Uses)
		if !t.layout.Folded {
			hidden.Warn(&t.File.Warnings)
		}
	}
}

// AllRows yields every row under the header, once.
func (t *Table) AllRows() iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		t.File.read[t.Sheet] = true
		for len(t.Ahead) > 0 {
			row := t.Ahead[0]
			t.Ahead = t.Ahead[1:]
			if !yield(row) {
				return
			}
		}
		for {
			row, ok := t.pull()
			if !ok || !yield(row) {
				return
			}
		}
	}
}

// NarrowedAt drops the copies of a heading or a note that is merged across the column that names a row.
func NarrowedAt(row grid.Row, key int) grid.Row {
	if key > 0 && (row.At(key).Across || row.At(key+1).Across) {
		return row.Narrowed()
	}
	return row
}

// IsRepeatedBy reports whether a row is a copy of the header.
func (h *Header) IsRepeatedBy(row grid.Row) bool {
	return len(row.Cells) > 1 && slices.EqualFunc(row.Narrowed().Cells, h.Row.Cells, func(a, b grid.Cell) bool { return a.Col == b.Col && a.Text == b.Text })
}

// IsContinuedBy reports whether all that matters in a row is merged with the row above.
func (h *Header) IsContinuedBy(row grid.Row, key int) bool {
	return row.At(key).Merged && len(h.Positions) == 0 &&
		!slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.Merged && h.Uses(c.Col) })
}

// HiddenRows counts the rows that are hidden or filtered out, for one warning.
type HiddenRows struct {
	first fault.Place
	count int
}

// Note counts a row if it is hidden.
func (h *HiddenRows) Note(row grid.Row, place fault.Place) {
	if !row.Hidden {
		return
	}
	if h.count == 0 {
		h.first = place
	}
	h.count++
}

// Warn names the first hidden row, if there is one.
func (h *HiddenRows) Warn(warnings *fault.List) {
	if h.count > 0 {
		warnings.Add(h.first, "This row is hidden or filtered out (%s in all). Such rows count like the rest; delete any that should not.", words.Count(h.count, "row"))
	}
}

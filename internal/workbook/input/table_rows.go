package input

import (
	"fmt"
	"iter"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// rows yields the rows under the header, less those that only repeat the header or the row above.
// One that lacks a name, or stands above the header, gets a warning unless its reader accounts for it.
func (t *table) rows() iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		key := t.column(t.layout.required[0]).index
		t.passOverRowsAbove(key)
		nameless := fmt.Sprintf("Not used: this row has nothing under %s. Fill that in, or clear the row.", t.layout.required[0])
		var hidden hiddenRows
		for row := range t.allRows() {
			row = narrowedAt(row, key)
			if t.isRepeatedBy(row) || t.isContinuedBy(row, key) {
				continue
			}
			if row.At(key).Kind == grid.Blank && len(row.Cells) > 0 {
				t.passOver(row, nameless)
			}
			hidden.note(row, t.place(key, row.Number))
			if !yield(row) {
				return
			}
		}
		if !t.layout.folded {
			hidden.warn(&t.r.warnings)
		}
	}
}

func (t *table) allRows() iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		for len(t.ahead) > 0 {
			row := t.ahead[0]
			t.ahead = t.ahead[1:]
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

// narrowedAt drops the copies of a heading or a note that is merged across the column that names a row.
func narrowedAt(row grid.Row, key int) grid.Row {
	if key > 0 && (row.At(key).Across || row.At(key+1).Across) {
		return row.Narrowed()
	}
	return row
}

func (h *header) isRepeatedBy(row grid.Row) bool {
	return len(row.Cells) > 1 && slices.EqualFunc(row.Narrowed().Cells, h.row.Cells, func(a, b grid.Cell) bool { return a.Col == b.Col && a.Text == b.Text })
}

// isContinuedBy reports whether all that matters in a row is merged with the row above.
func (h *header) isContinuedBy(row grid.Row, key int) bool {
	return row.At(key).Merged && len(h.positions) == 0 &&
		!slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.Merged && h.known(c.Col) })
}

type hiddenRows struct {
	first fault.Place
	count int
}

func (h *hiddenRows) note(row grid.Row, place fault.Place) {
	if !row.Hidden {
		return
	}
	if h.count == 0 {
		h.first = place
	}
	h.count++
}

func (h *hiddenRows) warn(warnings *fault.List) {
	if h.count > 0 {
		warnings.Add(h.first, "This row is hidden or filtered out (%s in all). Such rows count like the rest; delete any that should not.", words.Count(h.count, "row"))
	}
}

package table

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// Filled is the set of a table's columns that have something in them. The zero value is empty.
type Filled map[int]bool

// Note adds a row's columns.
func (f *Filled) Note(row grid.Row) {
	if *f == nil {
		*f = Filled{}
	}
	for _, cell := range row.Underived().Cells {
		if !(*f)[cell.Col] && !cell.Across && !content.IsNoNumber(cell) {
			(*f)[cell.Col] = true
		}
	}
}

// Columns returns them from left to right.
func (f Filled) Columns() []int { return slices.Sorted(maps.Keys(f)) }

// NoteColumns records which of a header's filled columns are used. A sheet may be read for several ends, and one use is enough.
// codes are those that could name the machines.
func (t *Table) NoteColumns(h *Header, filled Filled, isUsed func(col int) bool, codes ...Column) {
	for _, col := range filled.Columns() {
		if place := t.Place(col, h.Row.Number); isUsed(col) {
			t.File.used[place] = true
		} else {
			t.File.spare = append(t.File.spare, facts.Unused{Place: place, Title: h.TitleOf(col), HoldsCodes: slices.ContainsFunc(codes, func(c Column) bool { return c.Index == col })})
		}
	}
}

// UnusedColumns returns the filled columns of all the tables that were read, less those that were used.
func (l *Log) UnusedColumns() (unused []facts.Unused) {
	seen := maps.Clone(l.used)
	for _, column := range l.spare {
		if !seen[column.Place] {
			seen[column.Place], unused = true, append(unused, column)
		}
	}
	return unused
}

// WasRead reports whether the rows of a sheet were read as a table.
func (l *Log) WasRead(sheet string) bool { return l.read[sheet] }

// IsHeader reports whether a place is the header of a filled column.
func (l *Log) IsHeader(place fault.Place) bool {
	return l.used[place] || slices.ContainsFunc(l.spare, func(u facts.Unused) bool { return u.Place == place })
}

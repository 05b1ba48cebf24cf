// Package table finds a file's sheets, and reads each as rows under a header. It keeps the log of faults and warnings.
// A reader of a sheet describes its header in a [Layout], and calls [File.OpenTable].
package table

import (
	"iter"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// headerDepth is how many filled rows are searched for the header.
const headerDepth = 100

// Table is an input sheet from its header down. It must be closed.
type Table struct {
	*Header // nil if the sheet has none
	File    *File
	Sheet   string
	layout  Layout
	Empty   bool

	Above   []grid.Row // the header
	Ahead   []grid.Row // already pulled from under it
	LastRow int        // that was pulled
	next    func() (grid.Row, error, bool)
	Close   func()
	// Derive, if set, adds the cells of the header's formulas to each row that [Table.Rows] yields.
	Derive func(*Header, grid.Row) grid.Row
}

// OpenTable finds a sheet's header by its layout.
func (f *File) OpenTable(sheet book.Sheet, l Layout) *Table {
	t := f.StartTable(sheet, l)
	t.TakeHeader(findHeader(t.Ahead, l))
	return t
}

// StartTable pulls the rows that may hold the header.
func (f *File) StartTable(sheet book.Sheet, l Layout) *Table {
	t := &Table{File: f, Sheet: f.SheetPlace(sheet).Sheet, layout: l}
	t.next, t.Close = iter.Pull2(f.Rows(sheet))
	for len(t.Ahead) < headerDepth {
		row, ok := t.pull()
		if !ok {
			break
		}
		t.Ahead = append(t.Ahead, row)
	}
	t.Empty = len(t.Ahead) == 0
	return t
}

// TakeHeader makes h, which is Ahead[at], the table's header. It may be nil.
func (t *Table) TakeHeader(h *Header, at int) {
	if h != nil {
		t.Header, t.Above, t.Ahead = h, t.Ahead[:at], t.Ahead[at+1:]
	}
}

func (t *Table) pull() (grid.Row, bool) {
	row, err, ok := t.next()
	if err != nil && t.File.Fatal == nil {
		t.File.Fatal = err
	}
	t.LastRow = max(t.LastRow, row.Number)
	if t.File.Book.ManualCalculation && t.File.firstFormula.Row == 0 {
		if i := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Formula }); i >= 0 {
			t.File.firstFormula = t.Place(row.Cells[i].Col, row.Number)
		}
	}
	return row, ok && t.File.Fatal == nil
}

// Place returns the place of a cell.
func (t *Table) Place(col, row int) fault.Place {
	return fault.Place{Sheet: t.Sheet, Col: grid.ShownCol(col), Row: row}
}

// WholeSheet returns the place of the sheet.
func (t *Table) WholeSheet() fault.Place { return fault.Place{Sheet: t.Sheet} }

// Complete reports whether the header has every required column.
func (t *Table) Complete() bool { return t.Header != nil && len(t.lacks(t.layout)) == 0 }

// IsPlannersOwn reports, with a warning, that an optional sheet only happens to
// have one of our synonyms for a name: a staff roster called Shifts, say.
func (t *Table) IsPlannersOwn(name schema.Name) bool {
	if t.Complete() || parse.NewLabel(t.Sheet).Is(name[:1]) {
		return false
	}
	t.File.Warnings.Add(t.WholeSheet(), "Not used: it does not have the header row of a %s sheet.", name)
	return true
}

// Usable is [Table.Complete], with a fault for each thing wrong with the header.
func (t *Table) Usable() bool {
	if t.Header == nil {
		columns := ListNames(t.layout.Required, "and")
		if t.layout.ByPosition {
			columns += ", 1, 2, 3 and so on"
		} else if t.layout.Crossed {
			columns += ", then one for each family"
		}
		t.File.Faults.Add(t.WholeSheet(), "No header row was found. Head the columns %s.", columns)
		return false
	}
	for _, name := range t.lacks(t.layout) {
		t.reportMissing(name)
	}
	for _, name := range t.layout.names() {
		found := t.Candidates[name.String()]
		if len(found) < 2 {
			continue
		}
		if other := t.Place(found[1].Index, t.Row.Number); found[1].Rank == found[0].Rank {
			t.File.Faults.Add(other, "This is a second %s column, after %s. Rename or remove one.", name, t.Place(found[0].Index, t.Row.Number))
		} else if found[0].Rank > 0 {
			t.File.Warnings.Add(other, "%s is read as the %s column, not this one. Head the one you mean %[2]s.", words.Quote(found[0].Title), name)
		}
	}
	return t.Complete()
}

func (t *Table) reportMissing(name schema.Name) {
	if cell, ok := t.Misspelt(name); ok {
		t.File.Faults.Add(t.Place(cell.Col, t.Row.Number), "There is no %s column. If %s is meant, head it %[1]s.", name, words.Quote(cell.Text))
	} else {
		t.File.Faults.Add(t.Place(t.Row.Cells[0].Col, t.Row.Number), "There is no %s column. Add one to this header row.", name)
	}
}

// PeekTable is [File.StartTable], closed at once, for a sheet that may not be read. Its formulas cannot make the plan stale.
func (f *File) PeekTable(sheet book.Sheet, l Layout) *Table {
	firstFormula := f.firstFormula
	t := f.StartTable(sheet, l)
	t.Close()
	f.firstFormula = firstFormula
	return t
}

// PeekHeader is [File.PeekTable] with the header found, for choosing between layouts.
func (f *File) PeekHeader(sheet book.Sheet, l Layout) *Table {
	t := f.PeekTable(sheet, l)
	t.TakeHeader(findHeader(t.Ahead, l))
	return t
}

// Wordiest returns the row ahead that has the most words, which is the likeliest header if no name is known.
func (t *Table) Wordiest() grid.Row {
	if len(t.Ahead) == 0 {
		return grid.Row{}
	}
	return slices.MaxFunc(t.Ahead, func(a, b grid.Row) int { return content.WordsIn(a) - content.WordsIn(b) }).Narrowed()
}

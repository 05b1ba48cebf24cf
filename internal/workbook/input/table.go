package input

import (
	"iter"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// headerDepth is how many filled rows are searched for the header.
const headerDepth = 100

// table is an input sheet from its header down. It must be closed.
type table struct {
	*header // nil if the sheet has none
	r       *reading
	sheet   string
	layout  layout
	empty   bool

	above   []grid.Row // the header
	ahead   []grid.Row // already pulled from under it
	lastRow int        // that was pulled
	next    func() (grid.Row, error, bool)
	close   func()
	marks   *decimalMarks
}

func (r *reading) openTable(sheet book.Sheet, l layout) *table {
	t := r.startTable(sheet, l)
	t.takeHeader(findHeader(t.ahead, l))
	return t
}

// startTable pulls the rows that may hold the header.
func (r *reading) startTable(sheet book.Sheet, l layout) *table {
	t := &table{r: r, sheet: r.sheetPlace(sheet).Sheet, layout: l, marks: &decimalMarks{}}
	t.next, t.close = iter.Pull2(r.grid.Rows(r.ctx, sheet))
	for len(t.ahead) < headerDepth {
		row, ok := t.pull()
		if !ok {
			break
		}
		t.ahead = append(t.ahead, row)
	}
	t.empty = len(t.ahead) == 0
	return t
}

func (t *table) takeHeader(h *header, at int) {
	if h != nil {
		t.header, t.above, t.ahead = h, t.ahead[:at], t.ahead[at+1:]
	}
}

func (t *table) pull() (grid.Row, bool) {
	row, err, ok := t.next()
	if err != nil && t.r.fatal == nil {
		t.r.fatal = err
	}
	t.lastRow = max(t.lastRow, row.Number)
	if t.r.book.ManualCalculation && t.r.firstFormula.Row == 0 {
		if i := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Formula }); i >= 0 {
			t.r.firstFormula = t.place(row.Cells[i].Col, row.Number)
		}
	}
	return row, ok && t.r.fatal == nil
}

func (t *table) place(col, row int) fault.Place {
	return fault.Place{Sheet: t.sheet, Col: col, Row: row}
}

func (t *table) wholeSheet() fault.Place { return fault.Place{Sheet: t.sheet} }

// complete reports whether the header has every required column.
func (t *table) complete() bool { return t.header != nil && len(t.lacks(t.layout)) == 0 }

// isPlannersOwn reports, with a warning, that an optional sheet only happens to
// have one of our synonyms for a name: a staff roster called Shifts, say.
func (t *table) isPlannersOwn(name schema.Name) bool {
	if t.complete() || parse.NewLabel(t.sheet).Is(name[:1]) {
		return false
	}
	t.r.warnings.Add(t.wholeSheet(), "Not used: it does not have the header row of a %s sheet.", name)
	return true
}

// usable is complete, with a fault for each thing wrong with the header.
func (t *table) usable() bool {
	if t.header == nil {
		columns := listNames(t.layout.required, "and")
		if t.layout.byPosition {
			columns += ", 1, 2, 3 and so on"
		} else if t.layout.crossed {
			columns += ", then one for each family"
		}
		t.r.faults.Add(t.wholeSheet(), "No header row was found. Head the columns %s.", columns)
		return false
	}
	for _, name := range t.lacks(t.layout) {
		t.reportMissing(name)
	}
	for _, name := range t.layout.names() {
		found := t.candidates[name.String()]
		if len(found) < 2 {
			continue
		}
		if other := t.place(found[1].index, t.row.Number); found[1].rank == found[0].rank {
			t.r.faults.Add(other, "This is a second %s column, after %s. Rename or remove one.", name, t.place(found[0].index, t.row.Number))
		} else if found[0].rank > 0 {
			t.r.warnings.Add(other, "%s is read as the %s column, not this one. Head the one you mean %[2]s.", words.Quote(found[0].title), name)
		}
	}
	return t.complete()
}

func (t *table) reportMissing(name schema.Name) {
	if cell, ok := t.misspelt(name); ok {
		t.r.faults.Add(t.place(cell.Col, t.row.Number), "There is no %s column. If %s is meant, head it %[1]s.", name, words.Quote(cell.Text))
	} else {
		t.r.faults.Add(t.place(t.row.Cells[0].Col, t.row.Number), "There is no %s column. Add one to this header row.", name)
	}
}

// misspelt returns a header that is not a known column's but comes close to this name.
func (h *header) misspelt(name schema.Name) (grid.Cell, bool) {
	for _, cell := range h.row.Cells {
		if isMisspelling(cell.Text, name) && !h.known(cell.Col) {
			return cell, true
		}
	}
	return grid.Cell{}, false
}

// isMisspelling trusts the first letter, which tells SheetA from Theta, and Price per piece from Time per piece.
func isMisspelling(text string, name schema.Name) bool {
	_, near := parse.NewLabel(text).Resembles(name[:1])
	return near && strings.HasPrefix(parse.Key(text), parse.Key(name.String())[:1])
}

package input

import (
	"cmp"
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

	ahead []grid.Row
	next  func() (grid.Row, error, bool)
	close func()
	marks decimalMarks
}

func (r *reading) openTable(sheet book.Sheet, l layout) *table {
	t := &table{r: r, sheet: sheet.Name, layout: l, marks: decimalMarks{}}
	t.next, t.close = iter.Pull2(r.grid.Rows(r.ctx, sheet))
	for len(t.ahead) < headerDepth {
		row, ok := t.pull()
		if !ok {
			break
		}
		t.ahead = append(t.ahead, row)
	}
	t.empty = len(t.ahead) == 0
	var at int
	if t.header, at = findHeader(t.ahead, l); t.header != nil {
		t.ahead = t.ahead[at+1:]
	}
	return t
}

func (t *table) pull() (grid.Row, bool) {
	row, err, ok := t.next()
	if err != nil {
		t.r.fatal = err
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
func (t *table) misspelt(name schema.Name) (grid.Cell, bool) {
	for _, cell := range t.row.Cells {
		if _, ok := parse.NewLabel(cell.Text).Resembles(name[:1]); ok && !t.known(cell.Col) {
			return cell, true
		}
	}
	return grid.Cell{}, false
}

// known reports whether a column is one of the layout's.
func (t *table) known(col int) bool {
	for _, found := range t.candidates {
		if found[0].index == col {
			return true
		}
	}
	return false
}

// takeUnitsRow passes over a row of units under the header, and gives its units to their columns.
func (t *table) takeUnitsRow() {
	if len(t.ahead) == 0 || !t.isUnitsRow(t.ahead[0]) {
		return
	}
	units := t.ahead[0]
	t.ahead = t.ahead[1:]
	take := func(c *column) {
		// In brackets, it reads like a unit in the header.
		label := parse.NewLabel("(" + strings.Trim(units.At(c.index).Label(), "()[]-") + ")")
		if c.unit = cmp.Or(label.Unit, c.unit); c.unit == 0 {
			c.note = cmp.Or(label.Note, c.note)
		}
	}
	for _, found := range t.candidates {
		take(&found[0])
	}
	for i := range t.positions {
		take(&t.positions[i].column)
	}
}

func (t *table) isUnitsRow(row grid.Row) bool {
	key, namesUnit := t.column(t.layout.required[0]).index, false
	for _, cell := range row.Cells {
		if _, _, err := parse.Quantity(cell.Text); cell.Kind != grid.Text || err == nil {
			return false
		}
		isValue := cell.Col != key && (t.known(cell.Col) || t.layout.byPosition)
		namesUnit = namesUnit || isValue && parse.NewLabel(cell.Text).Unit != 0
	}
	name := row.At(key).Label()
	if name != "" && len(row.Cells) == 1 {
		return false // a job whose times are on another sheet
	}
	return namesUnit || slices.Contains([]string{"", "unit", "units"}, parse.Key(name)) ||
		strings.ContainsAny(name[:1], "([") && strings.ContainsAny(name[len(name)-1:], ")]")
}

// rows yields the rows under the header, less any repeats of the header.
func (t *table) rows() iter.Seq[grid.Row] {
	return func(yield func(grid.Row) bool) {
		var firstHidden, hidden int
		for {
			var row grid.Row
			if len(t.ahead) > 0 {
				row, t.ahead = t.ahead[0], t.ahead[1:]
			} else if next, ok := t.pull(); ok {
				row = next
			} else {
				break
			}
			if t.repeatsHeader(row) {
				continue
			}
			if row.Hidden {
				if hidden++; hidden == 1 {
					firstHidden = row.Number
				}
			}
			if !yield(row) {
				return
			}
		}
		if hidden > 0 {
			t.r.warnings.Add(t.place(t.column(t.layout.required[0]).index, firstHidden),
				"This row is hidden or filtered out (%s in all). Such rows count like the rest; delete any that should not.", words.Count(hidden, "row"))
		}
	}
}

func (t *table) repeatsHeader(row grid.Row) bool {
	return len(row.Cells) > 1 && slices.EqualFunc(row.Cells, t.row.Cells, func(a, b grid.Cell) bool { return a.Col == b.Col && a.Text == b.Text })
}

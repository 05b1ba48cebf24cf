package input

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// unusedRows holds the rows beside the order list that gave the plan nothing, each with the warning that names it.
type unusedRows map[sheetRow]fault.Fault

type sheetRow struct {
	sheet  string
	number int
}

// passOver has a row named once all sheets are read, unless it is used after all or another warning names it.
func (t *table) passOver(row grid.Row, warning string) {
	t.r.unusedRows[sheetRow{t.sheet, row.Number}] = fault.Fault{Place: t.place(row.Cells[0].Col, row.Number), Message: warning}
}

// accountFor takes back passOver.
func (t *table) accountFor(row grid.Row) { delete(t.r.unusedRows, sheetRow{t.sheet, row.Number}) }

func (r *reading) warnOfUnusedRows() {
	for _, warning := range r.warnings.Faults() {
		delete(r.unusedRows, sheetRow{warning.Place.Sheet, warning.Place.Row})
	}
	inOrder := func(a, b fault.Fault) int {
		return cmp.Or(strings.Compare(a.Place.Sheet, b.Place.Sheet), a.Place.Row-b.Place.Row)
	}
	for _, unused := range slices.SortedFunc(maps.Values(r.unusedRows), inOrder) {
		r.warnings.AddMessage(unused.Place, unused.Message)
	}
}

// passOverRowsAbove names what looks like the table's own rows above its header, as when it was sorted with its header.
func (t *table) passOverRowsAbove(key int) {
	for i, row := range t.above {
		adjoins := t.row.Number-row.Number == len(t.above)-i
		if row.At(key).Kind != grid.Blank && !row.At(key+1).Across && t.couldHold(row, key, adjoins) {
			t.passOver(row, "Not used: this row is above the header. If it belongs to the table, move it under the header.")
		}
	}
}

// couldHold tells a row of the table from a title or a group row.
func (t *table) couldHold(row grid.Row, key int, adjoinsHeader bool) bool {
	name := row.At(key).Label()
	isValue := func(c grid.Cell) bool { return c.Col != key && t.row.At(c.Col).Kind != grid.Blank }
	isFigure := func(c grid.Cell) bool { return isValue(c) && (isAmount(c) || isDate(c) || isForbidden(c)) }
	switch {
	case t.column(schema.Setting).index != 0:
		_, known := SettingNamed(name)
		return known && slices.ContainsFunc(row.Cells, isValue)
	case slices.ContainsFunc(row.Cells, isFigure) && (adjoinsHeader || couldBeCode(name)):
		return true
	case t.column(schema.Day).index != 0:
		return holdsDate(row.At(key)) || parse.WeekOf([]string{name}).Days(name) != nil
	case t.column(schema.Machine).index != 0: // a name is all that a machine needs
		const longestName = 3 // words
		return adjoinsHeader && len(strings.Fields(name)) <= longestName && !strings.Contains(parse.Key(name), parse.Key(t.sheet))
	default:
		return false
	}
}

package sources

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// fill hands a lookup the rows of its table, or records why it cannot. meaning is that of the formula's column.
func (f *Formulas) fill(l *formula.Lookup, meaning schema.Name) (ok bool) {
	setting := f.table.ColumnSetting(meaning)
	refuse := func(mistake *formula.Mistake) bool {
		f.r.Faults.Suggest(remedy.Set(setting, remedy.AnyHeader), f.sources.Text(setting).Place, "%s, %v", setting, mistake)
		return false
	}
	r, sheets, problem := f.sources.tableCalled(l.Table, f.r)
	if r == nil {
		return refuse(&formula.Mistake{At: l.Columns[0].At, Problem: fmt.Sprintf("%s cannot be read. %s", words.Quote(l.Table), problem)})
	}
	hasColumns := func(sheet book.Sheet) bool { return headerIn(r.PeekTable(sheet, table.Layout{}), l.Columns) >= 0 }
	sheet := sheets[max(0, slices.IndexFunc(sheets, hasColumns))]
	t := r.StartTable(sheet, table.Layout{})
	defer t.Close()
	at := headerIn(t, l.Columns)
	if at < 0 {
		h := &table.Header{Row: t.Wordiest()}
		_, missing := h.Find(l.Columns)
		return refuse(t.NoSuchColumn(h, missing))
	}
	t.TakeHeader(&table.Header{Row: t.Ahead[at].Narrowed()}, at)
	cols, _ := t.Find(l.Columns)
	cells := f.cellsOf(r, sheet)
	cells.use(cols)
	l.Rival = func(key string, found, later int) {
		r.Warnings.Add(t.Place(cols[0], later), "Not used: %s is in %s too, and %s takes the first. To tell them apart, look up two columns joined by &.",
			words.Quote(key), t.Place(cols[0], found), setting)
	}
	var filled table.Filled
	for row := range t.AllRows() {
		filled.Note(row)
		l.Add(row.Number, cells.valuesIn(row, cols))
	}
	t.NoteColumns(t.Header, filled, func(col int) bool { return slices.Contains(cols, col) })
	return true
}

// tableCalled returns the sheet of this name, or else the sheets of such a file, or else what is wrong.
func (s *Sources) tableCalled(name string, first *values.Reader) (r *values.Reader, sheets []book.Sheet, problem string) {
	if r, sheet := s.sheetCalled(name, first); r != nil {
		return r, []book.Sheet{sheet}, ""
	}
	if !couldBeFile(name) {
		return nil, nil, fmt.Sprintf("Name the sheet %s, or a file with its ending, as in 'times.csv'[Hours].", table.QuoteSheets(first.Book.Sheets))
	}
	if r, problem = s.open(name); r == nil {
		return nil, nil, problem
	}
	return r, r.Book.Sheets, ""
}

// headerIn returns the first of a table's rows that has all these columns, or -1.
func headerIn(t *table.Table, columns []formula.Column) int {
	return slices.IndexFunc(t.Ahead, func(row grid.Row) bool {
		_, missing := (&table.Header{Row: row.Narrowed()}).Find(columns)
		return missing == nil
	})
}

// HeadersOf returns those of a table that a formula could look up, or none.
func (s *Sources) HeadersOf(name string) []string {
	r, sheets, _ := s.tableCalled(name, s.workbook)
	if r == nil {
		return nil
	}
	t := r.PeekTable(sheets[0], table.Layout{})
	return t.Glance(&table.Header{Row: t.Wordiest()}, nil, nil).Headers
}

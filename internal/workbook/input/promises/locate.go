package promises

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// promisesLayout has no synonyms, as a planner's own sheet of this name may well list orders and dates.
var promisesLayout = table.Layout{
	Required: []schema.Name{schema.Job[:1], schema.PromisedBy[:1]},
	Optional: []schema.Name{schema.PromisedFrom[:1], schema.MadeOn[:1]},
}

// Sheet says where the promises are.
type Sheet struct {
	Sheet                 book.Sheet
	HeaderRow             int // zero if the sheet is empty
	Job, From, By, MadeOn int // columns; zero for one that is missing
	LastPromise           int // the last row with a promise, or else the header's

	byName map[string][]promiseRow
}

// promiseRow is a row of the Promises sheet that names a job.
type promiseRow struct {
	grid.Row
	name     string
	released bool // its dates are blank
}

func (row promiseRow) holds() bool { return !row.released }

// Locate returns nil if there is no Promises sheet, and a fault if the planner's own has that name.
func Locate(r *values.Reader) (*Sheet, error) {
	sheet, ok := promisesSheet(r)
	if !ok {
		return nil, nil
	}
	t := r.OpenTable(sheet, promisesLayout)
	defer t.Close()
	switch {
	case r.Fatal != nil:
		return nil, r.Fatal
	case t.Empty && sheet.HasCells:
		return &Sheet{Sheet: sheet}, nil
	case !t.Complete():
		return nil, fault.At(t.WholeSheet(), "The promises cannot be kept here, as this sheet lacks the columns %s. Rename it, and DueWindow will add one of its own.",
			table.ListNames(promisesLayout.Required, "and"))
	}
	found := promiseRows(t, sheet)
	return found, r.Fatal
}

func promisesSheet(r *values.Reader) (book.Sheet, bool) {
	i := slices.IndexFunc(r.Book.Sheets, func(s book.Sheet) bool { return parse.Key(s.Name) == parse.Key(schema.Promises.String()) })
	if i < 0 {
		return book.Sheet{}, false
	}
	return r.Book.Sheets[i], true
}

func promiseRows(t *table.Table, sheet book.Sheet) *Sheet {
	p := &Sheet{
		Sheet: sheet, HeaderRow: t.Row.Number, LastPromise: t.Row.Number, byName: map[string][]promiseRow{},
		Job: t.Column(schema.Job).Index, MadeOn: t.Column(schema.MadeOn).Index,
		From: t.Column(schema.PromisedFrom).Index, By: t.Column(schema.PromisedBy).Index,
	}
	for row := range t.Rows() {
		name, from, by := t.File.Grid.Display(row.At(p.Job)), row.At(p.From), row.At(p.By)
		if name == "" || by.Sums {
			continue
		}
		released := content.IsPlaceholder(from) && content.IsPlaceholder(by)
		p.byName[spelling.Key(name)] = append(p.byName[spelling.Key(name)], promiseRow{row, name, released})
		if !released {
			p.LastPromise = row.Number
		}
	}
	return p
}

// RowsOf returns the row that each job has already, or zero. A row for 7 is only given
// to 007 if it has no dates, as it may otherwise hold the promise of another job.
func (p *Sheet) RowsOf(jobs []string) []int {
	rows, spare, named := make([]int, len(jobs)), map[string]int{}, map[string]bool{}
	for _, job := range jobs {
		named[spelling.Key(job)] = true
	}
	for _, key := range slices.Sorted(maps.Keys(p.byName)) {
		if row := p.byName[key][0]; row.released && !named[key] {
			spare[spelling.LooseKey(row.name)] = row.Number
		}
	}
	for i, job := range jobs {
		own := p.byName[spelling.Key(job)]
		if len(own) == 0 {
			rows[i] = spare[spelling.LooseKey(job)]
			delete(spare, spelling.LooseKey(job))
			continue
		}
		rows[i] = own[max(0, slices.IndexFunc(own, promiseRow.holds))].Number
	}
	return rows
}

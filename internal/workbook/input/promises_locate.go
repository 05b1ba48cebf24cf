package input

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// promisesLayout has no synonyms, as a planner's own sheet of this name may well list orders and dates.
var promisesLayout = layout{
	required: []schema.Name{schema.Job[:1], schema.PromisedBy[:1]},
	optional: []schema.Name{schema.PromisedFrom[:1], schema.MadeOn[:1]},
}

// PromisesSheet says where the promises are.
type PromisesSheet struct {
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

// LocatePromises returns nil if there is no Promises sheet, and a fault if the planner's own has that name.
func LocatePromises(ctx context.Context, b *book.Book) (*PromisesSheet, error) {
	r, err := newReading(ctx, b, "", Options{})
	if err != nil {
		return nil, err
	}
	defer r.close()
	sheet, ok := r.promisesSheet()
	if !ok {
		return nil, nil
	}
	t := r.openTable(sheet, promisesLayout)
	defer t.close()
	switch {
	case r.fatal != nil:
		return nil, r.fatal
	case t.empty && sheet.HasCells:
		return &PromisesSheet{Sheet: sheet}, nil
	case !t.complete():
		return nil, fault.At(t.wholeSheet(), "The promises cannot be kept here, as this sheet lacks the columns %s. Rename it, and DueWindow will add one of its own.",
			listNames(promisesLayout.required, "and"))
	}
	found := t.promiseRows(sheet)
	return found, r.fatal
}

func (r *reading) promisesSheet() (book.Sheet, bool) {
	i := slices.IndexFunc(r.book.Sheets, func(s book.Sheet) bool { return parse.Key(s.Name) == parse.Key(schema.Promises.String()) })
	if i < 0 {
		return book.Sheet{}, false
	}
	return r.book.Sheets[i], true
}

func (t *table) promiseRows(sheet book.Sheet) *PromisesSheet {
	p := &PromisesSheet{
		Sheet: sheet, HeaderRow: t.row.Number, LastPromise: t.row.Number, byName: map[string][]promiseRow{},
		Job: t.column(schema.Job).index, MadeOn: t.column(schema.MadeOn).index,
		From: t.column(schema.PromisedFrom).index, By: t.column(schema.PromisedBy).index,
	}
	for row := range t.rows() {
		name, from, by := t.r.grid.Display(row.At(p.Job)), row.At(p.From), row.At(p.By)
		if name == "" || by.Sums {
			continue
		}
		released := isPlaceholder(from) && isPlaceholder(by)
		p.byName[NameKey(name)] = append(p.byName[NameKey(name)], promiseRow{row, name, released})
		if !released {
			p.LastPromise = row.Number
		}
	}
	return p
}

// withoutZeros gives 007 and 7 one key, as Excel turns one into the other.
func withoutZeros(name string) string {
	if strings.Trim(name, "0123456789") != "" {
		return NameKey(name)
	}
	return strings.TrimLeft(name, "0")
}

// RowsOf returns the row that each job has already, or zero. A row for 7 is only given
// to 007 if it has no dates, as it may otherwise hold the promise of another job.
func (p *PromisesSheet) RowsOf(jobs []string) []int {
	rows, spare, named := make([]int, len(jobs)), map[string]int{}, map[string]bool{}
	for _, job := range jobs {
		named[NameKey(job)] = true
	}
	for _, key := range slices.Sorted(maps.Keys(p.byName)) {
		if row := p.byName[key][0]; row.released && !named[key] {
			spare[withoutZeros(row.name)] = row.Number
		}
	}
	for i, job := range jobs {
		own := p.byName[NameKey(job)]
		if len(own) == 0 {
			rows[i] = spare[withoutZeros(job)]
			delete(spare, withoutZeros(job))
			continue
		}
		rows[i] = own[max(0, slices.IndexFunc(own, promiseRow.holds))].Number
	}
	return rows
}

// Package promises reads the Promises sheet.
package promises

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Read gives the promises on the Promises sheet to the jobs that have none on Jobs.
// The rows of other jobs are not looked at, so that old ones cannot stop today's plan.
func Read(r *values.Reader, out *draft.Plan) {
	sheet, ok := promisesSheet(r)
	if !ok {
		warnOfRenamedPromises(r, out)
		return
	}
	if !sheet.HasCells {
		return
	}
	t := r.OpenTable(sheet, promisesLayout)
	defer t.Close()
	if t.Empty {
		return
	}
	if !t.Complete() {
		r.Warnings.Add(t.WholeSheet(), "Not used: it does not have the columns %s.", table.ListNames(promisesLayout.Required, "and"))
		return
	}
	if !t.Usable() {
		return
	}
	m, listed := r.Numbers(t.Sheet).Moments(), promiseRows(t, sheet)
	for i, rows := range listed.byOrder(out.Orders) {
		if order := out.Orders[i]; order.Promise == nil {
			keepPromise(t, m, out, order, rows)
		}
	}
	m.Report()
	out.PromisedNames = map[string]fault.Place{}
	for key, rows := range listed.byName {
		if at := slices.IndexFunc(rows, promiseRow.holds); at >= 0 {
			out.PromisedNames[key] = t.Place(listed.By, rows[at].Number)
		}
	}
}

func keepPromise(t *table.Table, m *values.Moments, out *draft.Plan, order *facts.Order, rows []promiseRow) {
	nameCol := t.Column(schema.Job).Index
	rows = slices.DeleteFunc(slices.Clone(rows), func(row promiseRow) bool { return row.released })
	if len(rows) == 0 {
		return
	}
	for _, other := range rows[1:] {
		t.File.Faults.Add(t.Place(nameCol, other.Number), "%s is promised twice, here and in %s. Delete one of the rows.",
			words.Quote(other.name), t.Place(nameCol, rows[0].Number))
	}
	p := m.Promise(rows[0].Row, t.Column(schema.PromisedFrom), t.Column(schema.PromisedBy))
	if p == nil {
		return
	}
	p.Kept, p.KeptAs = true, rows[0].name
	order.Promise = p
	if out.IsStale(p) {
		t.File.Warnings.Add(p.Place, "The promise for %s ended on %s, long before this plan, and still counts. If this is a new order with an old number, clear the dates in this row to have it quoted again.",
			words.Quote(rows[0].name), calendar.LastMoment(p.By).Format("2 January 2006"))
	}
	if rows[0].At(nameCol).Struck || rows[0].At(t.Column(schema.PromisedBy).Index).Struck {
		t.File.Warnings.Add(t.Place(nameCol, rows[0].Number), "This promise is struck through, and still counts. To release it, clear its dates or delete the row.")
	}
}

// byOrder returns the rows of each order: those with its name, or else those whose
// number differs only in leading zeros and is not the name of another order.
func (p *Sheet) byOrder(orders []*facts.Order) [][]promiseRow {
	rows, named, lacking := make([][]promiseRow, len(orders)), map[string]bool{}, map[string][]int{}
	for i, order := range orders {
		rows[i], named[spelling.Key(order.Name)] = p.byName[spelling.Key(order.Name)], true
		if len(rows[i]) == 0 {
			lacking[spelling.LooseKey(order.Name)] = append(lacking[spelling.LooseKey(order.Name)], i)
		}
	}
	for key, others := range p.byName {
		if takers := lacking[spelling.LooseKey(others[0].name)]; len(takers) == 1 && !named[key] {
			rows[takers[0]] = append(rows[takers[0]], others...)
			slices.SortFunc(rows[takers[0]], func(a, b promiseRow) int { return a.Number - b.Number })
		}
	}
	return rows
}

func warnOfRenamedPromises(r *values.Reader, out *draft.Plan) {
	for _, sheet := range r.Book.Sheets {
		if !sheet.HasCells || !strings.Contains(parse.Key(sheet.Name), "promis") || sheet.Name == out.Reading.Sheet {
			continue
		}
		t := r.OpenTable(sheet, promisesLayout)
		if t.Complete() && len(t.Ahead) > 0 {
			r.Warnings.Add(t.WholeSheet(), "Not used. If these promises still hold, rename the sheet %s.", schema.Promises)
		}
		t.Close()
	}
}

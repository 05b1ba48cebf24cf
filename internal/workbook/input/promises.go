package input

import (
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// readPromises gives the promises on the Promises sheet to the jobs that have none on Jobs.
// The rows of other jobs are not looked at, so that old ones cannot stop today's plan.
func (r *reading) readPromises() {
	sheet, ok := r.promisesSheet()
	if !ok {
		r.warnOfRenamedPromises()
		return
	}
	if !sheet.HasCells {
		return
	}
	t := r.openTable(sheet, promisesLayout)
	defer t.close()
	if t.empty {
		return
	}
	if !t.complete() {
		r.warnings.Add(t.wholeSheet(), "Not used: it does not have the columns %s.", listNames(promisesLayout.required, "and"))
		return
	}
	if !t.usable() {
		return
	}
	m, listed := t.moments(), t.promiseRows(sheet)
	for job, rows := range listed.byJob(r.input.Problem.Jobs) {
		if r.input.Problem.Jobs[job].Promise == nil {
			m.keepPromise(job, rows)
		}
	}
	m.report()
	r.input.PromisedNames = map[string]fault.Place{}
	for key, rows := range listed.byName {
		if at := slices.IndexFunc(rows, promiseRow.holds); at >= 0 {
			r.input.PromisedNames[key] = t.place(listed.By, rows[at].Number)
		}
	}
}

func (m *moments) keepPromise(job int, rows []promiseRow) {
	t, nameCol := m.t, m.t.column(schema.Job).index
	rows = slices.DeleteFunc(slices.Clone(rows), func(row promiseRow) bool { return row.released })
	if len(rows) == 0 {
		return
	}
	for _, other := range rows[1:] {
		t.r.faults.Add(t.place(nameCol, other.Number), "%s is promised twice, here and in %s. Delete one of the rows.",
			words.Quote(other.name), t.place(nameCol, rows[0].Number))
	}
	p, ok := m.promise(rows[0].Row, t.column(schema.PromisedFrom), t.column(schema.PromisedBy))
	if !ok {
		return
	}
	p.Kept, p.KeptAs = true, rows[0].name
	t.r.setPromise(job, p)
	if t.r.input.IsStale(p.Promise) {
		t.r.warnings.Add(p.Place, "The promise for %s ended on %s, long before this plan, and still counts. If this is a new order with an old number, clear the dates in this row to have it quoted again.",
			words.Quote(rows[0].name), p.By.Add(-time.Second).Format("2 January 2006"))
	}
	if rows[0].At(nameCol).Struck || rows[0].At(t.column(schema.PromisedBy).index).Struck {
		t.r.warnings.Add(t.place(nameCol, rows[0].Number), "This promise is struck through, and still counts. To release it, clear its dates or delete the row.")
	}
}

// byJob returns the rows of each job: those with its name, or else those whose
// number differs only in leading zeros and is not the name of another job.
func (p *PromisesSheet) byJob(jobs []solver.Job) [][]promiseRow {
	rows, named, lacking := make([][]promiseRow, len(jobs)), map[string]bool{}, map[string][]int{}
	for i, job := range jobs {
		rows[i], named[NameKey(job.Name)] = p.byName[NameKey(job.Name)], true
		if len(rows[i]) == 0 {
			lacking[withoutZeros(job.Name)] = append(lacking[withoutZeros(job.Name)], i)
		}
	}
	for key, others := range p.byName {
		if takers := lacking[withoutZeros(others[0].name)]; len(takers) == 1 && !named[key] {
			rows[takers[0]] = append(rows[takers[0]], others...)
			slices.SortFunc(rows[takers[0]], func(a, b promiseRow) int { return a.Number - b.Number })
		}
	}
	return rows
}

func (r *reading) warnOfRenamedPromises() {
	for _, sheet := range r.book.Sheets {
		if !sheet.HasCells || !strings.Contains(parse.Key(sheet.Name), "promis") || sheet.Name == r.input.Reading.Sheet {
			continue
		}
		t := r.openTable(sheet, promisesLayout)
		if t.complete() && len(t.ahead) > 0 {
			r.warnings.Add(t.wholeSheet(), "Not used. If these promises still hold, rename the sheet %s.", schema.Promises)
		}
		t.close()
	}
}

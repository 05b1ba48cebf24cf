package input

import (
	"context"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// reading is one pass over the input sheets. It goes on past faults, to report them all.
type reading struct {
	ctx   context.Context
	book  *book.Book
	grid  *grid.Reader
	input plan.Input

	dateOrders dateOrders

	faults, warnings fault.List
	// fatal ends the pass: a damaged file, a limit, or cancellation.
	fatal error
}

// Read reads the workbook b, which is the file at path. If its content is at fault, the error is a [*fault.Error].
func Read(ctx context.Context, b *book.Book, path string, options Options) (*Contents, error) {
	cells, err := grid.NewReader(b)
	if err != nil {
		return nil, err
	}
	defer cells.Close()
	cells.Progress = options.Progress
	r := &reading{ctx: ctx, book: b, grid: cells, input: plan.Input{LimitCells: map[int][]fault.Place{}}}

	// The size comes first, as reading any cell loads the text of all of them.
	if sheet, ok := r.bestSheet(schema.Jobs); ok && cells.HasMoreRowsThan(ctx, sheet, schema.MaxJobs+spareRows) {
		return nil, tooManyJobs(sheet)
	}
	settings := r.readSettings()
	jobs := r.readJobs(settings)
	r.chooseTimes(settings, jobs, r.readTheta(settings, jobs))
	r.readWeights(settings)
	r.readCalendar(settings)

	if r.fatal != nil {
		return nil, r.fatal
	}
	if err := r.faults.Err(); err != nil {
		return nil, err
	}
	input := r.input // a copy, so that the rest of the reading can be freed
	input.Warnings = r.warnings.Faults()
	return &Contents{Input: &input}, nil
}

// spareRows allows for titles, totals and notes when jobs are counted by rows.
const spareRows = 1000

func tooManyJobs(sheet book.Sheet) error {
	return fault.At(fault.Place{Sheet: sheet.Name}, "There are more than %s, which is the limit. Split the plan into several workbooks.",
		words.Count(schema.MaxJobs, "job"))
}

func (r *reading) bestSheet(name schema.Name) (best book.Sheet, found bool) {
	bestRank := 0
	for _, sheet := range r.book.Sheets {
		if rank, ok := parse.NewLabel(sheet.Name).Rank(name); ok && sheet.HasCells && (!found || rank < bestRank) {
			best, bestRank, found = sheet, rank, true
		}
	}
	return best, found
}

// findSheet returns the sheet with this name or a synonym, and warns if another fits as well.
func (r *reading) findSheet(name schema.Name) (book.Sheet, bool) {
	best, found := r.bestSheet(name)
	if !found || r.fatal != nil {
		return book.Sheet{}, false
	}
	bestRank, _ := parse.NewLabel(best.Name).Rank(name)
	for _, sheet := range r.book.Sheets {
		if rank, ok := parse.NewLabel(sheet.Name).Rank(name); ok && sheet != best && (bestRank > 0 || rank == 0) {
			r.warnings.Add(fault.Place{Sheet: sheet.Name}, "Not used: %s is read instead. Name the one you mean %s, and no other.", words.Quote(best.Name), name)
		}
	}
	return best, true
}

// misspeltSheet returns a sheet whose name is close to this one.
func (r *reading) misspeltSheet(name schema.Name) (string, bool) {
	for _, sheet := range r.book.Sheets {
		if _, ok := parse.NewLabel(sheet.Name).Resembles(name[:1]); ok {
			return sheet.Name, true
		}
	}
	return "", false
}

// requireSheet is findSheet with a fault if there is none.
func (r *reading) requireSheet(name schema.Name, columns ...schema.Name) (book.Sheet, bool) {
	sheet, found := r.findSheet(name)
	if found {
		return sheet, true
	}
	if similar, ok := r.misspeltSheet(name); ok {
		r.faults.Add(fault.Place{Sheet: name.String()}, "This sheet is missing. If %s is meant, rename it %s.", words.Quote(similar), name)
	} else {
		r.faults.Add(fault.Place{Sheet: name.String()}, "This sheet is missing. Add a sheet called %s with the columns %s, or start from a new template.",
			name, listNames(columns, "and"))
	}
	return sheet, false
}

// optionalSheet is findSheet with a warning if a sheet's name only comes close.
func (r *reading) optionalSheet(name schema.Name) (book.Sheet, bool) {
	sheet, found := r.findSheet(name)
	if similar, ok := r.misspeltSheet(name); ok && !found {
		r.warnings.Add(fault.Place{Sheet: similar}, "Not used. If this is the %s sheet, rename it %[1]s.", name)
	}
	return sheet, found
}

func listNames(names []schema.Name, conjunction string) string {
	return words.List(schema.Spellings(names), conjunction)
}

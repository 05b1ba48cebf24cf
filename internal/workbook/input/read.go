package input

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// reading is one pass over the input sheets. It goes on past faults, to report them all.
type reading struct {
	ctx context.Context
	*file
	path    string
	options Options
	// surveying is set for the set-up screen, which shows what version 2 would read.
	surveying bool

	input      plan.Input
	jobsFile   *file
	day        workingDay
	dateOrders dateOrders
	listOrder  parse.DateOrder // the Date order setting
	shopInputs []shopInput
	unusedRows unusedRows

	faults, warnings fault.List
	// fatal ends the pass: a damaged file, a limit, or cancellation.
	fatal error
}

func newReading(ctx context.Context, b *book.Book, path string, options Options) (*reading, error) {
	f, err := openFile(b, options)
	if err != nil {
		return nil, err
	}
	return &reading{
		ctx: ctx, file: f, path: path, options: options, dateOrders: dateOrders{}, unusedRows: unusedRows{},
		input: plan.Input{LimitCells: map[int][]fault.Place{}},
	}, nil
}

func (r *reading) close() {
	r.grid.Close()
	if r.jobsFile != nil {
		r.jobsFile.grid.Close()
	}
}

// Read reads the workbook b, which is the file at path. If its content is at fault, the error is a [*fault.Error].
func Read(ctx context.Context, b *book.Book, path string, options Options) (*Contents, error) {
	r, err := newReading(ctx, b, path, options)
	if err != nil {
		return nil, err
	}
	defer r.close()

	s := r.readSettings()
	jobs := r.readJobs(s, r.readMachines(), r.readChangeovers(s))
	if jobs != nil && r.input.Version > 1 {
		r.readPromises()
	}
	r.chooseTimes(s, jobs, r.readTheta(s, jobs))
	r.readWeights(s)
	r.checkShop(jobs)
	r.warnOfUnusedSheets()
	r.warnOfUnusedRows()

	if r.fatal != nil {
		return nil, r.fatal
	}
	if !r.faults.Empty() {
		return nil, &fault.Error{Faults: s.attribute(r.faults.Faults())}
	}
	contents := &Contents{Input: new(r.input)} // a copy, so that the rest of the reading can be freed
	contents.Input.Warnings = slices.Concat(s.attribute(r.warnings.Faults()), r.cellWarnings())
	if r.jobsFile != nil {
		contents.JobsFile = r.jobsFile.book
		contents.Input.Warnings = append(contents.Input.Warnings, r.jobsFile.cellWarnings()...)
	}
	return contents, nil
}

// assignment writes a setting as [fault.Fault.Set] holds it.
func assignment(name schema.Name, value string) string { return name.String() + "=" + value }

var toVersion2 = assignment(schema.WorkbookVersion, "2")

func isFilled(row grid.Row, c column) bool { return row.At(c.index).Kind != grid.Blank }

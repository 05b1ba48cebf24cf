package input

import (
	"path/filepath"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// file is the workbook, or the export that its Jobs file setting points at.
type file struct {
	book *book.Book
	grid *grid.Reader
	// sheetPrefix goes before a sheet's name in messages, as in [export.xlsx]Sheet1!B2.
	sheetPrefix string
	// firstFormula is recorded only if Excel is set to calculate by hand.
	firstFormula fault.Place
}

func openFile(b *book.Book, options Options) (*file, error) {
	cells, err := grid.NewReader(b)
	if err != nil {
		return nil, err
	}
	cells.Progress = options.Progress
	return &file{book: b, grid: cells}, nil
}

// cellWarnings are about how the file's cells came by their values.
func (f *file) cellWarnings() (warnings []fault.Fault) {
	for _, warning := range f.grid.Warnings() {
		warning.Place.Sheet = f.sheetPrefix + warning.Place.Sheet
		warnings = append(warnings, warning)
	}
	if f.firstFormula.Row != 0 {
		warnings = append(warnings, fault.Fault{
			Place:   f.firstFormula,
			Message: "This workbook is set to manual calculation, so this formula and others may show old values. Press F9 in Excel and save it.",
		})
	}
	return warnings
}

// openJobsFile returns the file that holds the order list, or nil if the setting is at fault.
func (r *reading) openJobsFile(name setting[string]) *file {
	if !name.given {
		return r.file
	}
	refuse := func(problem string) *file {
		r.faults.Suggest(assignment(schema.JobsFile, "orders.csv"), name.place, "The %s is %s. %s", schema.JobsFile, words.Quote(name.value), problem)
		return nil
	}
	path, ok := below(filepath.Dir(r.path), name.value)
	if !ok {
		return refuse("That is outside this workbook's folder. Put the file in that folder or below it, and type its name.")
	}
	b, err := book.Open(path)
	if err == nil {
		r.jobsFile, err = openFile(b, r.options)
	}
	if err != nil {
		return refuse(fault.In(err)[0].String())
	}
	if !b.IsText { // the one sheet of a text file has the file's name already
		r.jobsFile.sheetPrefix = "[" + filepath.Base(path) + "]"
	}
	r.input.Reading.File = name.value
	return r.jobsFile
}

// below returns the path of a file in a folder or below it. A workbook from
// someone else must not make us copy any other file into it, even through a link.
func below(folder, name string) (path string, ok bool) {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsLocal(name) || strings.Contains(name, ":") {
		return "", false
	}
	path = filepath.Join(folder, name)
	target, err := resolve(path)
	if err != nil {
		return path, true // opening it will say what is wrong
	}
	folder, err = resolve(folder)
	if err != nil {
		return "", false
	}
	within, err := filepath.Rel(folder, target)
	return path, err == nil && filepath.IsLocal(within)
}

func resolve(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// use reads from another file until the function that it returns is called.
func (r *reading) use(f *file) (restore func()) {
	before := r.file
	r.file = f
	return func() { r.file = before }
}

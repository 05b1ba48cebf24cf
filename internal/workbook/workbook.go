// Package workbook reads a problem from a planner's file, and writes the
// schedule back into it without changing anything else.
package workbook

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Workbook is a workbook, or an export that has none yet, as it was when it was read. It holds no file open.
type Workbook struct {
	Path  string
	Input *facts.Input
	// What it was read with.
	Choices input.Choices
	Now     time.Time

	book   atomic.Pointer[book.Book]
	list   *orderList // nil if the jobs are on one of the workbook's sheets
	others []input.OtherFile
}

// Read is [Open] for a file as it stands. progress may be nil.
func Read(ctx context.Context, path string, progress func(done float64)) (*Workbook, error) {
	return Open(ctx, path, input.Options{Progress: progress})
}

// Open reads the input sheets. Given an export that has a workbook beside it, it opens that.
// If the file or its content is at fault, the error is a [*fault.Error] with every fault.
func Open(ctx context.Context, path string, options input.Options) (*Workbook, error) {
	return OpenFor(ctx, path, options, SaveOptions{})
}

// OpenFor is [Open] for a run that knows how it will save.
func OpenFor(ctx context.Context, path string, options input.Options, save SaveOptions) (*Workbook, error) {
	f, err := findForCopy(ctx, path, save)
	if err != nil {
		return nil, err
	}
	options.Now = cmp.Or(options.Now, calendar.Now())
	w := &Workbook{Path: f.path, Choices: options.Choices, Now: options.Now}
	w.book.Store(f.book)
	readAt := f.path
	if f.list != "" { // read the workbook as if it lay beside that list
		readAt, options.Choices = f.list, options.Choices.With(schema.JobsFile, filepath.Base(f.list))
	}
	contents, err := input.Read(ctx, f.book, readAt, options)
	if err != nil {
		return nil, err
	}
	w.Input, w.others = contents.Input, contents.Others
	if contents.StartsNow { // a Settings sheet that is made for it must say so
		w.Choices = w.Choices.With(schema.Start, schema.Now.String())
	}
	if f.book.IsText {
		w.list = &orderList{f.path, f.book.Data}
	} else if contents.JobsFile != nil {
		w.list = &orderList{beside(readAt, w.Input.Reading.File), contents.JobsFile.Data}
	}
	w.Input.Warnings = slices.Concat(w.Input.Warnings, f.warnings, w.oldStartWarnings(options.Now))
	return w, nil
}

// IsExport reports whether the file is a text export, which is never written to.
func (w *Workbook) IsExport() bool { return w.book.Load().IsText }

// ListIsElsewhere reports whether the order list is a file of its own, which is never changed.
func (w *Workbook) ListIsElsewhere() bool { return w.list != nil }

// Files returns the files that the plan rests on.
func (w *Workbook) Files() []string {
	files := []string{w.Path}
	if w.list != nil && !w.IsExport() {
		files = append(files, w.list.path)
	}
	for _, other := range w.others {
		files = append(files, other.Path)
	}
	return files
}

// Changed reports whether any of the files differs from what was last read or written.
func (w *Workbook) Changed() bool {
	return !safefile.Holds(w.Path, w.book.Load().Data) || w.list.changed() ||
		slices.ContainsFunc(w.others, func(other input.OtherFile) bool { return !safefile.Holds(other.Path, other.Data) })
}

// IsAt reports whether path leads to the workbook's own file.
func (w *Workbook) IsAt(path string) bool { return sameFile(w.Path, path) }

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// SurveyFile surveys a file for setting it up, even one with faults in it.
func SurveyFile(ctx context.Context, path string, choices input.Choices) (*input.Survey, error) {
	f, err := find(ctx, path)
	if err != nil {
		return nil, err
	}
	return input.SurveyBook(ctx, f.book, f.path, input.Options{Choices: choices})
}

// HeadersOf returns those of a sheet or a file that a formula could look up.
func HeadersOf(ctx context.Context, path string, choices input.Choices, table string) ([]string, error) {
	f, err := find(ctx, path)
	if err != nil {
		return nil, err
	}
	return input.HeadersOf(ctx, f.book, f.path, choices, table)
}

// Outline is what can be told of a file without reading its order list.
type Outline struct {
	SetUp bool     // whether it has a Settings sheet, or a workbook beside it that has
	Files []string // as [Workbook.Files] would be
}

// ReadOutline reads only a file's settings, even if there are faults in them.
func ReadOutline(ctx context.Context, path string, choices input.Choices) (Outline, error) {
	f, err := find(ctx, path)
	if err != nil {
		return Outline{}, err
	}
	outline, err := input.ReadOutline(ctx, f.book, choices)
	if err != nil {
		return Outline{}, err
	}
	files := []string{f.path}
	for _, name := range outline.Files {
		files = append(files, beside(f.path, name))
	}
	return Outline{outline.SetUp, files}, nil
}

// found is the file that a path stands for.
type found struct {
	path     string
	book     *book.Book
	list     string // if set, it is read in place of the workbook's Jobs file
	warnings []fault.Fault
}

func find(ctx context.Context, path string) (found, error) {
	b, err := book.Open(path)
	if err != nil || !b.IsText {
		return found{path: path, book: b}, err
	}
	return findWorkbookOf(ctx, found{path: path, book: b})
}

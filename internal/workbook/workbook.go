// Package workbook reads a problem from a planner's workbook, and writes the
// schedule back into it without changing anything else.
package workbook

import (
	"context"
	"sync/atomic"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Workbook is a workbook as it was when it was read. It holds no file open.
type Workbook struct {
	Path  string
	Input *plan.Input

	book atomic.Pointer[book.Book]
}

// Read reads the input sheets. If the file or its content is at fault, the
// error lists every fault, one a line, each with its sheet and cell.
//
// progress may be nil; otherwise it is called with the share of the current sheet read.
func Read(ctx context.Context, path string, progress func(done float64)) (*Workbook, error) {
	b, err := book.Open(path)
	if err != nil {
		return nil, err
	}
	w := &Workbook{Path: path}
	w.book.Store(b)
	contents, err := input.Read(ctx, b, path, input.Options{Progress: progress})
	if err != nil {
		return nil, err
	}
	w.Input = contents.Input
	return w, nil
}

// Changed reports whether the file differs from what was last read or written.
func (w *Workbook) Changed() bool { return !safefile.Holds(w.Path, w.book.Load().Data) }

// Package xlsxio reads a problem from a planner's workbook, and writes the
// schedule back into it without changing anything else.
package xlsxio

import (
	"context"
	"errors"
	"io/fs"
	"sync/atomic"

	"github.com/duewindow/duewindow/internal/fault"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/safefile"
	"github.com/duewindow/duewindow/xlsxio/internal/book"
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
	b, err := load(path)
	if err != nil {
		return nil, err
	}
	w := &Workbook{Path: path}
	w.book.Store(b)
	if w.Input, err = readInput(ctx, b, progress); err != nil {
		return nil, err
	}
	return w, nil
}

// Changed reports whether the file differs from what was last read or written.
func (w *Workbook) Changed() bool { return !safefile.Holds(w.Path, w.book.Load().Data) }

func load(path string) (*book.Book, error) {
	f, err := safefile.Open(path)
	if err != nil {
		return nil, unreadable(err)
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, unreadable(err)
	}
	if info.IsDir() {
		return nil, fault.InFile("This is a folder. Choose the workbook inside it.")
	}
	b, err := book.Load(f, info.Size())
	if _, explained := errors.AsType[*fault.Error](err); err != nil && !explained {
		return nil, unreadable(err)
	}
	return b, err
}

func unreadable(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fault.InFile("The file is not there. It may have been moved or renamed, or its drive may be offline.")
	}
	return fault.InFile("The file cannot be read (%v). Check that you may open it, and that no other program is saving it.", safefile.Cause(err))
}

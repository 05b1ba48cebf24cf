package gui

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/app/planner"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/watch"
)

// openFile is the workbook in the window, and what has been tried on it.
type openFile struct {
	path  string
	isNew bool // a blank template, whose faults are only things yet to do

	base   *planner.Document // as its sheets have it; nil while they are at fault
	shown  *planner.Document // with the what-if
	stale  bool              // base must be read again
	behind bool              // the last reload failed or was cancelled

	wanted  plan.WhatIf // that of shown, or of the solve under way
	undo    []plan.WhatIf
	written []string // the changes last written

	lifetime    context.Context
	close       context.CancelFunc
	watch       func() // starts watching, the first time it is called
	stopWaiting func() // stops waiting for Excel to close the file
}

func (f *openFile) hasUnwrittenChanges() bool {
	return f.shown != nil && len(f.shown.Result.Changes) > 0 && !slices.Equal(f.shown.Result.Changes, f.written)
}

func (w *window) open(path string) { w.leave(func() { w.openNow(path) }) }

func (w *window) openNow(path string) {
	w.closeFile()
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	f := &openFile{path: path, stale: true, stopWaiting: func() {}}
	f.lifetime, f.close = context.WithCancel(context.Background())
	f.watch = sync.OnceFunc(func() {
		watch.Changes(f.lifetime, path, func() { w.onUI(func() { w.fileSaved(f) }) })
	})
	w.file = f
	w.showOpening()
	w.solve(func() { w.memory.addRecent(path) })
}

func (w *window) closeFile() {
	w.tasks.abandon()
	if w.file != nil {
		w.file.close()
	}
	w.file, w.result = nil, nil
	w.notice.hide()
}

func (w *window) reload() { w.reloadThen(func() { w.notice.tell("Reloaded and solved again.") }) }

func (w *window) reloadThen(done func()) {
	w.tasks.afterWriting(func() {
		if w.file != nil {
			w.file.stale = true
			w.solve(done)
		}
	})
}

// fileSaved reloads, unless the save was our own.
func (w *window) fileSaved(f *openFile) {
	w.tasks.afterWriting(func() {
		base, behind := f.base, f.behind
		go func() {
			if base != nil && !behind && !base.Workbook.Changed() {
				return
			}
			w.onUI(func() {
				if w.file == f {
					w.reloadThen(func() {
						w.notice.tell("The workbook was saved, so it has been solved again. Nothing has been written.")
					})
				}
			})
		}()
	})
}

// solved is what came of a solve.
type solved struct {
	base, tried     *planner.Document
	readErr, tryErr error
	gone            bool
}

// solve shows the wanted what-if, reading the workbook first if it is stale. done runs if all went well.
func (w *window) solve(done func()) {
	f := w.file
	base, stale, whatIf := f.base, f.stale, f.wanted
	w.tasks.start(&task{
		work: func(ctx context.Context, progress planner.Progress) func() {
			f.watch()
			s := solved{base: base}
			if stale {
				s.base, s.readErr = planner.Open(ctx, f.path, progress)
			}
			if s.tried = s.base; s.readErr != nil {
				_, err := os.Stat(f.path)
				s.gone = errors.Is(err, fs.ErrNotExist)
			} else if !whatIf.IsZero() {
				s.tried, s.tryErr = s.base.Try(ctx, whatIf, progress)
			}
			return func() { w.accept(s, done) }
		},
		cancelled: w.solveCancelled,
	})
}

func (w *window) accept(s solved, done func()) {
	f := w.file
	if s.readErr != nil {
		w.readFailed(s)
		return
	}
	reloaded := f.base != s.base
	f.base, f.stale, f.behind, f.isNew = s.base, false, f.behind && !reloaded, false
	switch {
	case s.tryErr == nil:
		w.showResult(s.tried)
		done()
	case reloaded:
		w.showResult(s.base)
		w.notice.warn("The what-if changes no longer fit the workbook, so they were dropped. " + fault.In(s.tryErr)[0].Message)
	default:
		w.showResult(f.shown)
		w.notice.warn("That change cannot be made. " + fault.In(s.tryErr)[0].Message)
	}
}

func (w *window) readFailed(s solved) {
	f, faults := w.file, fault.In(s.readErr)
	switch {
	case f.shown != nil && faults[0].Place.Sheet == "":
		// Most likely it is half saved. The rest of the save will bring another reload.
		f.stale, f.behind = false, true
		w.showResult(f.shown)
		w.notice.warn("The workbook cannot be read just now, so this is still the last schedule. "+faults[0].Message, action{"Reload", w.reload})
	case s.gone:
		w.memory.forget(f.path)
		w.showStart()
		w.notice.warn(f.path + " is not there. It may have been moved or renamed, or its drive may be offline.")
	default:
		if f.shown != nil {
			w.notice.hide() // it was about that schedule
		}
		f.base, f.shown = nil, nil
		w.memory.addRecent(f.path)
		w.showFaults(faults)
	}
}

func (w *window) solveCancelled() {
	f := w.file
	if f.shown == nil {
		w.showStart()
		return
	}
	w.showResult(f.shown)
	if f.stale {
		f.stale, f.behind = false, true
		w.notice.warn("Reloading was cancelled, so this schedule may be out of date.", action{"Reload", w.reload})
	}
}

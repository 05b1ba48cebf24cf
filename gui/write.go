package gui

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/duewindow/duewindow/internal/app/planner"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/system/watch"
)

func (w *window) writeBack() { w.write(planner.SaveOptions{}) }

func (w *window) saveCopy() {
	w.chooseTarget("Save a copy", safefile.Sibling(w.file.path, "schedule"), true, func(path string) {
		w.write(planner.SaveOptions{Copy: path})
	})
}

// write waits for any solve under way, so that the file gets what the window shows.
func (w *window) write(options planner.SaveOptions) {
	if w.result != nil {
		w.result.whatIf.commit()
	}
	w.tasks.whenIdle(func() {
		if w.result == nil {
			return
		}
		doc := w.file.shown
		w.file.stopWaiting()
		w.tasks.start(&task{writes: true, work: func(ctx context.Context, _ planner.Progress) func() {
			saved, err := doc.Save(ctx, options)
			return func() {
				if err != nil {
					w.writeFailed(err)
					return
				}
				w.file.written = doc.Result.Changes
				w.refreshChrome()
				w.reportWritten(saved)
			}
		}})
	})
}

func (w *window) writeFailed(err error) {
	switch {
	case errors.Is(err, context.Canceled):
		w.notice.warn("Cancelled. Nothing was written.")
	case errors.Is(err, planner.ErrChanged):
		w.reloadThen(func() {
			w.notice.warn("The workbook had changed, so nothing was written. It has been solved again: check the schedule, then write it.",
				action{"Write to workbook", w.writeBack})
		})
	default:
		w.notice.warn(fault.In(err)[0].Message, action{"Save a copy…", w.saveCopy})
	}
}

func (w *window) reportWritten(saved planner.Saved) {
	remarks, open := saved.Remarks(), func() { w.openInExcel(saved.Path) }
	if saved.Holder == nil {
		message := fmt.Sprintf("Written to %s, sheet %s.", filepath.Base(saved.Path), saved.Sheet)
		if saved.Backup != "" {
			message += fmt.Sprintf(" The previous version is beside it, as %s.", filepath.Base(saved.Backup))
		}
		w.notice.tell(strings.Join(append([]string{message}, remarks...), " "), action{"Open in Excel", open})
		return
	}
	actions := []action{{"Open the copy", open}}
	if !saved.Holder.Certain {
		actions = append(actions, action{"It is not open: write to it", func() { w.write(planner.SaveOptions{IgnoreOwnerFile: true}) }})
	}
	w.notice.warn(strings.Join(append(remarks, "Close the workbook, and you can write to it."), " "), actions...)
	w.offerWhenClosed(w.file)
}

// offerWhenClosed only offers: nothing is ever written unasked.
func (w *window) offerWhenClosed(f *openFile) {
	ctx, stop := context.WithCancel(f.lifetime)
	f.stopWaiting = stop
	watch.Release(ctx, f.path, func() {
		w.onUI(func() {
			w.tasks.whenIdle(func() {
				if ctx.Err() == nil && w.result != nil {
					w.notice.tell("The workbook is closed now. Write the schedule into it?", action{"Write to workbook", w.writeBack})
				}
			})
		})
	})
}

func (w *window) openInExcel(path string) {
	go func() {
		// The system's reasons, such as "Bad EXE format for %1", would not help a planner.
		if w.launch(path) != nil {
			w.onUI(func() { w.notice.warn("Excel could not be started. Open " + path + " in it yourself.") })
		}
	}()
}

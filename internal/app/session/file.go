package session

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// file is the workbook in the window, and what has been tried on it.
type file struct {
	path    string
	isNew   bool          // a blank template
	choices input.Choices // settings that are not saved in it

	// What was last read. With faults, the next three are nil.
	faults      *fault.Error
	book        *workbook.Workbook
	base, shown *plan.Result // with no what-if, and with the planner's
	history     []step       // what Undo goes back to, oldest first
	written     []string     // the changes last written
	searches    uint64       // how often the planner has searched longer
	// whatIf is the shown plan's, less what has since been stored. It outlasts faults that leave no plan.
	whatIf         whatif.WhatIf
	carriedUnsaved bool // it had not been written when those faults came

	mornings mornings

	// What is wanted and not yet done.
	reload  *reload
	request *request
	setUp   *setUp

	watcher     *watcher
	touched     bool // a watched file has been saved, perhaps by us
	behind      bool // the last reload failed or was cancelled
	unread      bool // our own write has changed what the workbook says, and it has not been read since
	stopWaiting context.CancelFunc
}

// reload is a wish to read the workbook again.
type reload struct {
	news string // told once it is done
	// keepOrder is for after our own write, when the screen should go on matching the sheet.
	keepOrder bool
}

func (f *file) needsSolve() bool {
	return f.reload != nil || f.request != nil || f.shown != nil && f.shown.Interim
}

func (f *file) hasUnsavedChanges() bool {
	if f.shown == nil {
		return f.carriedUnsaved
	}
	shown := len(f.shown.Changes) > 0 && !slices.Equal(f.shown.Changes, f.written)
	return shown || f.request != nil && f.request.isChange() && !f.request.whatIf.IsZero()
}

// unsaved names what closing would lose, if anything.
func (f *file) unsaved() string {
	switch changes, settings := f.hasUnsavedChanges(), !f.choices.IsZero(); {
	case changes && settings:
		return "the what-if changes and the settings"
	case changes:
		return "the what-if changes"
	case settings:
		return "the settings"
	default:
		return ""
	}
}

// leave does something that puts the workbook away, after asking if that would lose work.
func (s *Session) leave(then func()) {
	s.act(func() {
		if s.file == nil || s.file.unsaved() == "" {
			then()
			return
		}
		s.question = &Question{"Discard " + s.file.unsaved() + "?", "They have not been written to the workbook.", "Discard", then}
	})
}

// Open opens a workbook or an export.
func (s *Session) Open(path string) { s.leave(func() { s.open(path) }) }

func (s *Session) open(path string) {
	s.close()
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	f := &file{path: path, reload: &reload{}, stopWaiting: func() {}}
	f.watcher = newWatcher(func() { s.post(func() { f.touched = true }) })
	s.file = f
}

// Close goes back to the start screen.
func (s *Session) Close() { s.leave(s.close) }

// Quit closes the workbook, and then calls exit.
func (s *Session) Quit(exit func()) {
	s.leave(func() {
		s.close()
		s.waiting = nil
		s.host.Post(exit)
	})
}

func (s *Session) close() {
	s.interrupt()
	if s.file != nil {
		s.file.watcher.stop()
	}
	s.file, s.notice = nil, nil
}

// Reload reads the workbook again.
func (s *Session) Reload() {
	s.actOn(func(f *file) { s.wantReload(f, reload{news: "Reloaded and solved again."}) })
}

func (s *Session) wantReload(f *file, wanted reload) {
	s.interrupt()
	if f.reload != nil && f.shown == nil && f.faults == nil {
		wanted.news = "" // it is still opening
	}
	f.reload = &wanted
	if f.setUp != nil {
		f.setUp.stale = true
	}
}

// OpenInExcel opens the workbook there.
func (s *Session) OpenInExcel() { s.actOn(func(f *file) { s.launch(f.path) }) }

func (s *Session) launch(path string) {
	go func() {
		// The system's reasons, such as "Bad EXE format for %1", would not help a planner.
		if err := s.host.Launch(path); err != nil {
			s.post(func() { s.warn("Excel could not be started. Open " + path + " in it yourself.") })
		}
	}()
}

// NewTemplate creates a workbook that is yet to be filled in, and opens it here and in Excel.
func (s *Session) NewTemplate(path string, build func() ([]byte, error)) {
	s.createAndOpen(path, func() error { return workbook.Create(path, build) }, func() {
		s.file.isNew = true
		s.launch(path)
	}, Offer{"New template…", s.host.AskForTemplate})
}

// OpenExample opens the planner's own copy of an example, which is made the first time.
func (s *Session) OpenExample(path string, build func() ([]byte, error)) {
	s.createAndOpen(path, func() error {
		if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		return workbook.Create(path, build)
	}, func() {})
}

func (s *Session) createAndOpen(path string, create func() error, opened func(), onFailure ...Offer) {
	s.leave(func() {
		s.wantWrite(&write{run: func(context.Context) func() {
			if err := create(); err != nil {
				return func() { s.warn(firstMessage(err), onFailure...) }
			}
			return func() {
				s.open(path)
				opened()
			}
		}})
	})
}

package session

import (
	"context"
	"strings"

	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// write is a change to a file that the planner has asked for. It ends in one
// of two ways: startWrite runs it and reports, or abandonWrite says that it did not run.
type write struct {
	// needsPlan makes it wait for the solve under way, so that the file gets what the window shows.
	needsPlan bool
	// run works in a goroutine, and returns how to report. Nothing changes the file's state meanwhile.
	run func(context.Context) (report func())
}

func (s *Session) wantWrite(w *write) {
	if !w.needsPlan {
		s.interrupt()
	}
	if s.file != nil {
		s.file.stopWaiting()
	}
	s.write = w
}

func (s *Session) startWrite() {
	run := s.write.run
	s.start(Writing, func(ctx context.Context, _ *task) func() {
		report := run(ctx)
		return func() {
			s.notice = nil
			report()
			s.endWrite()
		}
	})
}

// abandonWrite reports a write that waited for a plan that did not come.
func (s *Session) abandonWrite() {
	if s.write == nil {
		return
	}
	notice := Notice{}
	if s.notice != nil && s.notice.Warning {
		notice = *s.notice
	}
	s.warn(strings.TrimSpace(notice.Text+" Nothing was written."), notice.Offers...)
	s.endWrite()
}

// endWrite drops the actions that waited for a write that went wrong: closing would take the warning away.
func (s *Session) endWrite() {
	s.write = nil
	if s.notice != nil && s.notice.Warning && len(s.waiting) > 0 {
		s.waiting = nil
		s.warn(s.notice.Text+" What you asked for after that was not done.", s.notice.Offers...)
	}
}

// Write writes the schedule into the workbook.
func (s *Session) Write() { s.writePlan(workbook.SaveOptions{}) }

// SaveCopy writes the schedule into a copy of the workbook.
func (s *Session) SaveCopy(path string) { s.writePlan(workbook.SaveOptions{Copy: path}) }

// KeepPromises writes the schedule, adds its new windows to the Promises sheet, and stores the plan for tomorrow.
func (s *Session) KeepPromises() {
	s.writePlan(workbook.SaveOptions{WriteOptions: workbook.WriteOptions{KeepPromises: true}})
}

func (s *Session) writePlan(options workbook.SaveOptions) {
	s.act(func() {
		f := s.file
		if f == nil || f.shown == nil || f.setUp != nil {
			s.warn("There is no plan to write yet. Nothing was written.")
			s.endWrite()
			return
		}
		start := func() { s.wantWrite(s.planWrite(f, options)) }
		if !options.KeepPromises || options.SaveChoices || f.choices.IsZero() || f.book.IsExport() {
			start()
			return
		}
		options.SaveChoices = true
		why := "Tomorrow's plan needs the same settings to read these promises back."
		if f.shown.Planned.KeepsPlan() {
			why = "Keep promises stores the promises and this plan. Tomorrow's plan needs the same settings to read them back."
		}
		s.question = &Question{"Save the settings too?", why, "Save both", start}
	})
}

func (s *Session) planWrite(f *file, options workbook.SaveOptions) *write {
	return &write{needsPlan: true, run: func(ctx context.Context) func() {
		book, result := f.book, f.shown
		if book == nil {
			return func() { s.warn("There is no plan to write now. Nothing was written.") }
		}
		saved, err := s.save(book, ctx, result, options)
		if err != nil {
			return func() { s.writeFailed(f, err, options) }
		}
		return func() {
			f.written = result.Changes
			s.reportSaved(f, saved, options)
			if saved.Own && (book.IsExport() || options.SaveChoices || saved.KeptAnything()) {
				f.readBack(saved, options.SaveChoices || book.IsExport())
			}
		}
	}}
}

// readBack asks for a reload after a write that has changed what the workbook says.
func (f *file) readBack(saved workbook.Saved, choicesSaved bool) {
	if choicesSaved {
		f.choices = input.Choices{}
	}
	f.path, f.reload = saved.Path, &reload{keepOrder: true}
	if saved.KeptAnything() {
		// Undoing to before now would release, or quote again, what has just been promised.
		left := f.shown.WhatIf.AfterKeeping(saved.Kept)
		if f.cannotStoreMarks() {
			left.Events.Marks = f.shown.WhatIf.Events.Marks
		}
		f.history, f.whatIf, f.unread = nil, left, true
	}
}

package session

import (
	"context"
	"errors"
	"path/filepath"

	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// setUp is the set-up screen. Solving waits while it is open.
type setUp struct {
	form  *setup.Form // nil until the first survey is over
	stale bool        // the list must be surveyed again, and actions wait for that
}

// SetUp shows the set-up screen.
func (s *Session) SetUp() {
	s.actOn(func(f *file) {
		if f.setUp == nil {
			s.interrupt()
			f.setUp, s.notice = &setUp{stale: true}, nil
		}
	})
}

// EditSetUp changes the form, and surveys the list again so that the guesses and the preview follow.
func (s *Session) EditSetUp(edit func(setup.Form) setup.Form) {
	s.actOnSetUp(func(f *file) {
		form := edit(*f.setUp.form)
		f.setUp, s.notice = &setUp{form: &form, stale: form.Outdated}, nil
	})
}

// TypeSetting is [Session.EditSetUp] for each key of a typed setting. It starts a survey again, as a long list would lag behind if it waited for one.
func (s *Session) TypeSetting(name schema.Name, value string) {
	if !s.surveying() || s.file.setUp.form == nil || len(s.waiting) > 0 || s.write != nil {
		s.EditSetUp(func(form setup.Form) setup.Form { return form.Set(name, value) })
		return
	}
	s.interrupt()
	s.file.setUp.form = new(s.file.setUp.form.Set(name, value))
	s.advance()
}

func (s *Session) surveying() bool { return s.file != nil && s.file.setUp != nil && s.file.setUp.stale }

func (s *Session) actOnSetUp(action func(*file)) {
	s.actOn(func(f *file) {
		if f.setUp != nil && f.setUp.form != nil {
			action(f)
		}
	})
}

func (s *Session) startSurvey(f *file) {
	path, form := f.path, setup.Form{Choices: f.choices}
	if f.setUp.form != nil {
		form = *f.setUp.form
	}
	s.start(Reading, func(ctx context.Context, _ *task) func() {
		survey, err := workbook.SurveyFile(ctx, path, form.Choices)
		if err == nil {
			form = form.Surveyed(survey).WithShop(ctx, path)
		}
		return func() {
			f.setUp.stale = false
			if err == nil {
				f.setUp.form = &form
				return
			}
			if f.setUp.form == nil {
				f.setUp = nil
			}
			s.warn(firstMessage(err))
		}
	})
}

// CancelSetUp leaves the set-up screen with nothing changed.
func (s *Session) CancelSetUp() {
	s.actOnSetUp(func(f *file) {
		f.setUp = nil
		if f.shown == nil && f.faults == nil {
			s.close()
		}
	})
}

// ApplySetUp plans with the form's choices, and leaves the workbook as it is.
func (s *Session) ApplySetUp() { s.actOnSetUp(func(f *file) { s.applySetUp(f) }) }

// applySetUp reports whether it could: a list is not planned while a question about it is open.
func (s *Session) applySetUp(f *file) (ok bool) {
	if question := f.setUp.form.Unanswered(); question != "" {
		s.warn("Answer this first: " + question)
		return false
	}
	f.choices = f.setUp.form.Final()
	f.setUp, s.notice = nil, nil
	s.wantReload(f, reload{})
	return true
}

// SkipOddRows plans without the orders of the few rows that are at fault. It is a setting, which can then be saved.
func (s *Session) SkipOddRows() {
	s.actOn(func(f *file) {
		f.choices, s.notice = f.choices.With(schema.OddRows, schema.Skip.String()), nil
		s.wantReload(f, reload{})
	})
}

// SaveSettings stores in the workbook the choices that it is planned with, or those on the set-up screen.
func (s *Session) SaveSettings() { s.saveSettings(false) }

func (s *Session) saveSettings(ignoreOwnerFile bool) {
	s.actOn(func(f *file) {
		if f.setUp != nil && f.setUp.form != nil && !s.applySetUp(f) {
			return
		}
		path, choices := f.path, f.choices
		s.wantWrite(&write{run: func(ctx context.Context) func() {
			written, err := workbook.SaveSettings(ctx, path, choices, ignoreOwnerFile)
			if err != nil {
				return func() { s.settingsNotSaved(f, err) }
			}
			return func() {
				// A plan that is up to date was made with these very settings.
				f.path, f.choices, f.reload = written.Path, input.Choices{}, &reload{keepOrder: f.reload == nil && f.shown != nil && !f.behind}
				s.tell("The settings are saved in " + filepath.Base(written.Path) + "." + backupNews(written))
			}
		}})
	})
}

func (s *Session) settingsNotSaved(f *file, err error) {
	open, isOpen := errors.AsType[*workbook.OpenError](err)
	switch {
	case errors.Is(err, context.Canceled):
		s.warn("Cancelled. Nothing was written.")
		return
	case isOpen && !open.Holder.Certain:
		s.warn(open.Error(), Offer{"It is not open: write to it", func() { s.saveSettings(true) }})
	default:
		s.warn(firstMessage(err))
	}
	if isOpen {
		s.offerWhenClosed(f, "Save the settings in it?", Offer{"Save settings", s.SaveSettings})
	}
}

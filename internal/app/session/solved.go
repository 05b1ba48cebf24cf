package session

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// accept puts a plan on the screen, final or not. What was wanted is then done.
func (f *file) accept(o outcome) {
	if f.request != nil {
		f.record(*f.request, o.tried)
	} else if f.unread {
		f.written = o.tried.Changes
	}
	if f.book != o.book {
		f.forgetPlans()
	}
	if f.reload != nil {
		f.behind, f.unread = false, false
	}
	f.path, f.book, f.base, f.shown, f.whatIf = o.book.Path, o.book, o.base, o.tried, o.tried.WhatIf
	if len(o.tried.Changes) == 0 {
		f.base = o.tried
	}
	f.faults, f.isNew, f.reload, f.request = nil, false, nil, nil
	f.mornings.follow(f.shown)
}

func (s *Session) solved(f *file, work *solve, o outcome) {
	if work.reload != nil && !o.gone {
		s.host.Remember(f.path)
	}
	switch {
	case o.form != nil:
		f.setUp = &setUp{form: o.form}
	case o.readErr != nil:
		s.readFailed(f, o)
	case o.tryErr != nil && work.reload != nil:
		o.tried, f.request = o.base, nil
		f.accept(o)
		s.warn("The what-if changes no longer fit the workbook, so they were dropped. " + fault.In(o.tryErr)[0].Message)
	case o.tryErr != nil:
		s.tryFailed(f, o.tryErr)
	default:
		f.accept(o)
		s.announce(work, o.tried)
		return
	}
	s.abandonWrite()
}

func (s *Session) announce(work *solve, result *plan.Result) {
	text, harms := "", false
	before := work.shown
	if result.ByTheWay != nil {
		before = before.With(result.ByTheWay)
	}
	if work.request.verdict != nil {
		text, harms = work.request.verdict(before, result)
	}
	if before != work.shown {
		aside, harmsToo := explain.ByTheWay(work.shown, before)
		text, harms = strings.TrimSpace(text+" "+aside), harms || harmsToo
	}
	switch {
	case text != "":
		s.notice = &Notice{Text: text, Warning: harms, Offers: []Offer{{"Undo", s.Undo}}}
	case work.request.longer:
		s.tell(searchNews(work.shown, result))
	case work.reload != nil && work.reload.news != "":
		s.tell(work.reload.news)
	}
}

func searchNews(before, after *plan.Result) string {
	switch gain := plan.Difference(before.Total(), after.Total()); {
	case gain > 0:
		return "The longer search found a plan that costs " + words.Number(gain) + " less."
	case gain < 0:
		return "The longer search found a plan with safer margins. At planned times it costs " + words.Number(-gain) + " more."
	default:
		return "The longer search found no cheaper plan."
	}
}

const cannotChange = "That change cannot be made. "

func (s *Session) tryFailed(f *file, err error) {
	if f.request == nil {
		// The plan on the screen could not be finished, and trying again would fail again.
		s.showFaults(f, err)
		return
	}
	// A step that no longer fits would block the way to those before it.
	f.history = f.history[:len(f.history)-f.request.undoes]
	f.request = nil
	s.warn(cannotChange + fault.In(err)[0].Message)
}

func (s *Session) readFailed(f *file, o outcome) {
	first := fault.In(o.readErr)[0]
	switch {
	case f.shown != nil && first.Place.Sheet == "" && first.Set == "":
		// Most likely it is half saved. The rest of the save will bring another reload.
		f.giveUpReload()
		s.warn("The workbook cannot be read just now, so this is still the last schedule. "+first.Message, Offer{"Reload", s.Reload})
	case o.gone:
		s.host.Forget(f.path)
		s.close()
		s.warn(f.path + " is not there. It may have been moved or renamed, or its drive may be offline.")
	default:
		s.showFaults(f, o.readErr)
	}
}

// showFaults keeps the what-if, to try it again once the faults are mended.
func (s *Session) showFaults(f *file, err error) {
	if f.shown != nil {
		s.notice = nil // it was about that plan
	}
	f.whatIf, f.carriedUnsaved = f.wanted(), f.hasUnsavedChanges()
	f.forgetPlans()
	f.faults = &fault.Error{Faults: fault.In(err), Offer: fault.OfferIn(err)}
	f.book, f.base, f.shown, f.reload, f.request = nil, nil, nil, nil, nil
}

// giveUpReload goes back to the plan on the screen, and to the settings that it was made with.
func (f *file) giveUpReload() {
	f.reload, f.request, f.behind = nil, nil, true
	if f.book != nil {
		f.choices = f.book.Choices
	}
}

func (s *Session) solveCancelled(f *file) {
	f.setUp, f.request = nil, nil
	switch {
	case f.shown == nil && f.faults == nil:
		s.close()
	case f.reload != nil:
		f.giveUpReload()
		s.warn("Reloading was cancelled, so this may be out of date.", Offer{"Reload", s.Reload})
	}
}

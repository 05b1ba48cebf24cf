package session

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// request is a wish for a plan other than the one on the screen.
type request struct {
	whatIf  whatif.WhatIf
	undoes  int     // how many steps of the history it takes back
	longer  bool    // the same what-if, searched longer
	verdict verdict // told afterwards; may be nil
}

// verdict says what a change has done, and whether any promise is the worse for it. It is empty with nothing to say.
type verdict func(before, after *plan.Result) (text string, harms bool)

// aboutOrder is a verdict on one order, which a reload may have taken away meanwhile.
func aboutOrder(name string, of func(before, after *plan.Result, name string) (string, bool)) verdict {
	return func(before, after *plan.Result) (string, bool) {
		if after.OrderNamed(name) == nil {
			return "", false
		}
		return of(before, after, name)
	}
}

func (r request) isChange() bool { return r.undoes == 0 && !r.longer }

// step is a what-if that Undo can go back to.
type step struct {
	whatIf whatif.WhatIf
	result *plan.Result // as it was shown; nil if it has to be solved again
}

// plansKept bounds the memory of a long history. A plan that is dropped can be solved again.
func plansKept(r *plan.Result) int {
	const ofSmall, ofLarge, large = 20, 4, 5000
	if len(r.Operations) > large {
		return ofLarge
	}
	return ofSmall
}

func (f *file) wanted() whatif.WhatIf {
	if f.request != nil {
		return f.request.whatIf
	}
	return f.whatIf
}

// record brings the history in line with a request that has succeeded. Until then it is left alone.
func (f *file) record(done request, result *plan.Result) {
	f.history = f.history[:len(f.history)-done.undoes]
	if !done.isChange() || slices.Equal(f.shown.Changes, result.Changes) {
		return
	}
	f.history = append(f.history, step{f.whatIf, f.shown})
	if old := len(f.history) - 1 - plansKept(result); old >= 0 {
		f.history[old].result = nil
	}
}

// forgetPlans drops the plans of an earlier reading, and keeps their what-ifs.
func (f *file) forgetPlans() {
	for i := range f.history {
		f.history[i].result = nil
	}
}

// actOnPlan is act for an action that replaces whatever solve is under way.
func (s *Session) actOnPlan(action func(*file)) {
	s.actOn(func(f *file) {
		if f.shown != nil && f.setUp == nil {
			action(f)
		}
	})
}

func (s *Session) want(f *file, wanted request) {
	s.interrupt()
	f.request, s.notice = &wanted, nil
	if f.unread && f.reload == nil { // the last reading lacks what has been stored
		f.reload = &reload{keepOrder: true}
	}
}

// Try solves with a change to the what-if, which can then be undone.
func (s *Session) Try(change func(whatif.WhatIf) whatif.WhatIf) {
	s.actOnPlan(func(f *file) { s.try(f, change(f.wanted())) })
}

func (s *Session) try(f *file, whatIf whatif.WhatIf) {
	s.want(f, request{whatIf: whatIf})
	if whatIf.IsZero() && f.reload == nil {
		f.accept(outcome{book: f.book, base: f.base, tried: f.base})
	}
}

// Reset takes back every change, as one step.
func (s *Session) Reset() { s.Try(func(whatif.WhatIf) whatif.WhatIf { return whatif.WhatIf{} }) }

func (f *file) canUndo() bool {
	if f.request != nil {
		return f.request.isChange() || len(f.history) > f.request.undoes
	}
	return len(f.history) > 0
}

// Undo takes back one step. A change that is still being solved is that step.
func (s *Session) Undo() {
	s.actOnPlan(func(f *file) {
		if !f.canUndo() {
			return
		}
		undoes := 1
		if f.request != nil {
			undoes += f.request.undoes
		}
		if f.request != nil && f.request.isChange() {
			s.interrupt()
			f.request = nil
			return
		}
		back := f.history[len(f.history)-undoes]
		s.want(f, request{whatIf: back.whatIf, undoes: undoes})
		if back.whatIf.IsZero() {
			back.result = f.base
		}
		if back.result != nil && f.reload == nil {
			f.accept(outcome{book: f.book, base: f.base, tried: back.result})
		}
	})
}

// SearchLonger goes on from the plan on the screen, with more effort.
func (s *Session) SearchLonger() {
	s.actOnPlan(func(f *file) {
		if f.request == nil && !f.shown.Schedule.Proven {
			f.searches++
			s.want(f, request{whatIf: f.whatIf, longer: true})
		}
	})
}

// Quote tries an order that is not on the list, and tells what to promise for it, or whether its wanted date holds.
func (s *Session) Quote(enquiry whatif.Enquiry) {
	s.actOnPlan(func(f *file) {
		if f.shown.Input.Lists(enquiry.Name) || f.wanted().Adds(enquiry.Name) {
			s.warn("There is an order called " + words.Quote(enquiry.Name) + " already. Give this one another name.")
			return
		}
		s.want(f, request{whatIf: f.wanted().Add(enquiry), verdict: aboutOrder(enquiry.Name, explain.Answer)})
	})
}

// Release sets a kept promise aside, and tells what to promise instead.
func (s *Session) Release(name string) {
	s.actOnPlan(func(f *file) {
		switch order := f.shown.OrderNamed(name); {
		case order == nil || order.IsNew():
		case order.HasKeptPromise():
			s.want(f, request{whatIf: f.wanted().Release(name), verdict: aboutOrder(name, explain.Quote)})
		default:
			s.warn("That promise is on your order list, in " + order.Given.Place.String() + ". Clear it there to have the job quoted again.")
		}
	})
}

// ReleaseStale sets aside every kept promise that may be an earlier order's, to have its job quoted again.
func (s *Session) ReleaseStale() {
	s.actOnPlan(func(f *file) {
		wanted, names := request{whatIf: f.wanted()}, []string{}
		for _, order := range f.shown.OrdersWhere((*plan.Order).Stale) {
			wanted.whatIf, names = wanted.whatIf.Release(order.Name), append(names, order.Name)
		}
		switch len(names) {
		case 0:
		case 1:
			wanted.verdict = aboutOrder(names[0], explain.Quote)
			s.want(f, wanted)
		default:
			s.want(f, wanted)
			s.tell(words.List(names, "and")+" are quoted again. Keep promises stores their new promises.", Offer{"Undo", s.Undo})
		}
	})
}

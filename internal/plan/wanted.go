package plan

import (
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// awaitsAnswer reports whether an enquiry has a wanted date that has not been tried.
func (e Enquiry) awaitsAnswer() bool { return !e.WantedBy.IsZero() && e.Promise == nil }

// asking tries dates for one enquiry.
type asking struct {
	in       *Input
	whatIf   WhatIf
	enquiry  int // in whatIf.Added
	search   Search
	before   *Result           // the plan without it
	promised map[string]*Order // that plan's orders with a promise, by name
}

// answer returns a plan that promises an enquiry for its wanted date or, failing that, for the first day that holds.
func (in *Input) answer(ctx context.Context, whatIf WhatIf, enquiry int, search Search) (*Result, error) {
	without := whatIf
	without.Added = slices.Delete(slices.Clone(whatIf.Added), enquiry, enquiry+1)
	search.Improved, search.KeepOrder = nil, true
	before, err := in.SolveWith(ctx, without, search)
	if err != nil {
		return nil, err
	}
	// A search that is stopped early would say no too easily.
	a := &asking{in: in, whatIf: whatIf, enquiry: enquiry, before: before, search: Search{Effort: search.Effort, Seed: search.Seed, Progress: search.Progress}}
	a.promised = map[string]*Order{}
	for _, o := range before.OrdersWhere(func(o *Order) bool { return !o.IsNew() }) {
		a.promised[o.Name] = o
	}
	wanted := whatIf.Added[enquiry].WantedBy
	if r, err := a.try(ctx, wanted); r != nil || err != nil {
		return r, err
	}
	found, err := a.firstDayAfter(ctx, wanted)
	if err != nil {
		return nil, err
	}
	return a.soonestIn(ctx, found, wanted)
}

// soonestIn keeps a plan, and promises the first date that it meets. The search
// for a later date can come upon a plan that those for the earlier ones missed.
func (a *asking) soonestIn(ctx context.Context, found *Result, wanted time.Time) (*Result, error) {
	for date := found.WhatIf.Added[a.enquiry].Promise.By; date.After(wanted); {
		date = later(wanted, date.AddDate(0, 0, -1))
		r, err := a.in.SolveWith(ctx, a.promising(date), Search{From: found, KeepOrder: true, Effort: a.search.Effort})
		if err != nil || !a.holds(r) {
			return found, err
		}
		found = r
	}
	return found, nil
}

// promising returns the what-if with the enquiry promised for a date.
func (a *asking) promising(date time.Time) WhatIf {
	whatIf := a.whatIf
	whatIf.Added = slices.Clone(whatIf.Added)
	whatIf.Added[a.enquiry].Promise = &Promise{By: date}
	return whatIf
}

// firstDayAfter takes ever longer steps until a day holds, and then halves the gap to the last that did not.
func (a *asking) firstDayAfter(ctx context.Context, wanted time.Time) (best *Result, err error) {
	const mostDays = 4096
	today := later(wanted, a.in.Calendar.Start).Truncate(calendar.Day)
	fails, holds := 0, 0 // in days from today's beginning
	for best == nil || holds-fails > 1 {
		days := (fails + holds) / 2
		if best == nil {
			days = max(1, 2*fails)
		}
		if days > mostDays {
			return nil, fault.InFile("No date was found for %s that keeps the other promises.", words.Line(a.whatIf.Added[a.enquiry].Name))
		}
		switch r, err := a.try(ctx, today.AddDate(0, 0, days)); {
		case err != nil:
			return nil, err
		case r == nil:
			fails = days
		default:
			best, holds = r, days
		}
	}
	return best, nil
}

// try returns a plan in which the enquiry's promise for a date holds, or nil if it finds none.
func (a *asking) try(ctx context.Context, date time.Time) (*Result, error) {
	whatIf, search := a.promising(date), a.search
	search.From = a.before
	r, err := a.in.SolveWith(ctx, whatIf, search)
	if err != nil || a.holds(r) {
		return r, err
	}
	// Breaking a promise may merely be cheaper than keeping it.
	search.promisesFirst = true
	if r, err = a.in.SolveWith(ctx, whatIf, search); err != nil || a.holds(r) {
		return r, err
	}
	// The search may have traded one promise for another. Behind all other work, the order delays nobody.
	behind := *r
	behind.Operations = slices.Clone(a.before.Operations)
	for _, id := range r.OrderNamed(whatIf.Added[a.enquiry].Name).Operations {
		behind.Operations = append(behind.Operations, r.Operations[id])
	}
	search.From, search.KeepOrder = &behind, true
	if r, err = a.in.SolveWith(ctx, whatIf, search); err != nil || a.holds(r) {
		return r, err
	}
	return nil, nil //nolint:nilnil // that a date does not hold is no fault
}

// holds reports whether a plan meets the enquiry's promise with the wanted chance, and fails nobody else.
func (a *asking) holds(r *Result) bool {
	o := r.OrderNamed(a.whatIf.Added[a.enquiry].Name)
	return !o.Late() && !o.AtRisk() && !slices.ContainsFunc(r.OrdersWhere((*Order).Broken), a.fails)
}

// fails reports whether a late order was on time without the enquiry, or was done on an earlier day.
func (a *asking) fails(late *Order) bool {
	was := a.promised[late.Name]
	day := func(o *Order) time.Time { return o.At.Completion.Add(-time.Second).Truncate(calendar.Day) }
	return was == nil || !was.Late() || day(late).After(day(was))
}

// guardPromises makes every promise outweigh all other costs in this solve.
func (r *Result) guardPromises() {
	for last := range r.Problem.Jobs {
		if r.Problem.Jobs[last].Promise != nil {
			r.guarded = append(r.guarded, last)
		}
	}
}

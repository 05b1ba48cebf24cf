package planning

import (
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/search"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// awaitsAnswer reports whether an enquiry has a wanted date that has not been tried.
func awaitsAnswer(e whatif.Enquiry) bool { return !e.WantedBy.IsZero() && e.Promise == nil }

// asking tries dates for one enquiry.
type asking struct {
	in       *facts.Input
	whatIf   whatif.WhatIf
	enquiry  int // in whatIf.Added
	search   search.Options
	before   *plan.Result           // the plan without it
	promised map[string]*plan.Order // that plan's orders with a promise, by name
}

// answer returns a plan that promises an enquiry for its wanted date or, failing that, for the first day that holds.
func answer(ctx context.Context, in *facts.Input, whatIf whatif.WhatIf, enquiry int, options Options) (*plan.Result, error) {
	without := whatIf
	without.Added = slices.Delete(slices.Clone(whatIf.Added), enquiry, enquiry+1)
	options.Improved, options.KeepOrder = nil, true
	before, err := Solve(ctx, in, without, options)
	if err != nil {
		return nil, err
	}
	// A search that is stopped early would say no too easily.
	a := &asking{in: in, whatIf: whatIf, enquiry: enquiry, before: before, search: search.Options{Effort: options.Effort, Seed: options.Seed, Progress: options.Progress}}
	a.promised = map[string]*plan.Order{}
	for _, o := range before.OrdersWhere(func(o *plan.Order) bool { return !o.IsNew() }) {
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
func (a *asking) soonestIn(ctx context.Context, found *plan.Result, wanted time.Time) (*plan.Result, error) {
	for date := found.WhatIf.Added[a.enquiry].Promise.By; date.After(wanted); {
		date = calendar.Later(wanted, date.AddDate(0, 0, -1))
		r, err := Solve(ctx, a.in, a.promising(date), Options{From: found, KeepOrder: true, Effort: a.search.Effort})
		if err != nil || !a.holds(r) {
			return found, err
		}
		found = r
	}
	return found, nil
}

// promising returns the what-if with the enquiry promised for a date.
func (a *asking) promising(date time.Time) whatif.WhatIf {
	whatIf := a.whatIf
	whatIf.Added = slices.Clone(whatIf.Added)
	whatIf.Added[a.enquiry].Promise = &facts.Promise{By: date}
	return whatIf
}

// firstDayAfter takes ever longer steps until a day holds, and then halves the gap to the last that did not.
func (a *asking) firstDayAfter(ctx context.Context, wanted time.Time) (best *plan.Result, err error) {
	const mostDays = 4096
	today := calendar.Later(wanted, a.in.Calendar.Start).Truncate(calendar.Day)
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
func (a *asking) try(ctx context.Context, date time.Time) (*plan.Result, error) {
	whatIf, steer := a.promising(date), a.search
	steer.From = a.before.Sequence()
	r, err := solve(ctx, a.in, whatIf, steer, nil)
	if err != nil || a.holds(r) {
		return r, err
	}
	// Breaking a promise may merely be cheaper than keeping it.
	steer.PromisesFirst = true
	if r, err = solve(ctx, a.in, whatIf, steer, nil); err != nil || a.holds(r) {
		return r, err
	}
	// The search may have traded one promise for another. Behind all other work, the order delays nobody.
	steer.From, steer.KeepOrder = append(steer.From, r.Sequence(r.OrderNamed(whatIf.Added[a.enquiry].Name).Operations...)...), true
	if r, err = solve(ctx, a.in, whatIf, steer, nil); err != nil || a.holds(r) {
		return r, err
	}
	return nil, nil //nolint:nilnil // that a date does not hold is no fault
}

// holds reports whether a plan meets the enquiry's promise with the wanted chance, and fails nobody else.
func (a *asking) holds(r *plan.Result) bool {
	o := r.OrderNamed(a.whatIf.Added[a.enquiry].Name)
	return !o.Late() && !o.AtRisk() && !slices.ContainsFunc(r.OrdersWhere((*plan.Order).Broken), a.fails)
}

// fails reports whether a late order was on time without the enquiry, or was done on an earlier day.
func (a *asking) fails(late *plan.Order) bool {
	was := a.promised[late.Name]
	day := func(o *plan.Order) time.Time { return calendar.LastMoment(o.At.Completion).Truncate(calendar.Day) }
	return was == nil || !was.Late() || day(late).After(day(was))
}

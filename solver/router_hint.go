package solver

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed"
)

// One stop makes a simple shop routed, and must not spoil its plan. The first engine is the better
// one where machines do not wait for each other, so it solves the shop without its calendars first.

// isNearlyPlain reports whether only calendars make the problem routed, and the first engine is quick enough for its size.
func isNearlyPlain(p *Problem) bool {
	const mostJobs = 5000
	return len(p.Jobs) <= mostJobs && !p.someJob((*Job).hasRoute) &&
		!slices.ContainsFunc(p.Machines, func(m Machine) bool { return m.Unlimited || m.Changeovers != nil })
}

// addHint gives part of the search's work to the first engine.
func (e router) addHint(ctx context.Context, options Options, search *routed.Options) {
	const share = 0.7
	var hinted, searched float64
	progress := options.Progress
	search.Effort *= 1 - share
	search.Progress = func(done float64) {
		searched = (1 - share) * done
		progress(hinted + searched)
	}
	options.Progress = func(done float64) {
		hinted = share * done
		progress(hinted + searched)
	}
	search.Hint = func() [][]int {
		first := newSequencer(e.withoutCalendars())
		first.share = share
		orders, _, _ := first.findOrders(ctx, options, &preview{}) // with no orders, the hint is merely a poor one
		return orders
	}
}

// withoutCalendars returns the problem in the shop's working time. A machine with longer hours is faster for them.
func (e router) withoutCalendars() *Problem {
	p, work := *e.given, e.shop.Hours.Work
	p.Calendar, p.Round, p.Jobs, p.Machines = nil, nil, slices.Clone(p.Jobs), slices.Clone(p.Machines)
	for m := range p.Machines {
		machine := p.machineAt(m)
		machine.Speed *= e.shop.Machines[m].Hours.Share() / e.shop.Hours.Share()
		machine.Calendar, machine.AvailableFrom = nil, work(machine.AvailableFrom)
		p.Machines[m] = machine
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		if job.ReadyAt = work(job.ReadyAt); job.Promise != nil {
			end := work(job.Promise.End)
			job.Promise = &Window{min(0, end), end}
		}
	}
	return &p
}

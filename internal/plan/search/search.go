// Package search has the solver find a plan for today, and prices what the plan is compared with.
package search

import (
	"cmp"
	"context"
	"errors"
	"runtime"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

// Options steer a search. The zero value starts from the kept plan, if there is one, with the workbook's own effort.
type Options struct {
	// From is an order to start from and stay close to.
	From plan.Sequence
	// KeepOrder spares a search by taking that order, or the kept plan's, as it is, if it still fits.
	KeepOrder bool
	// Before, if set, is a plan of the same reading with another what-if. Its order is left only for a gain that the new one brings about.
	Before *plan.Timetable
	// PromisesFirst makes every promise outweigh all other costs.
	PromisesFirst bool

	Effort *solver.Effort
	Seed   uint64
	// Stop, once closed, ends a search with the best plan so far.
	Stop     <-chan struct{}
	Progress func(done float64)
	Improved func(interim plan.Found)
}

// run is one search.
type run struct {
	Options
	in *facts.Input
	// held is the problem to solve. It is unheld itself if nothing is held.
	held, unheld *solver.Problem
	first        []int // the last jobs of the orders whose promises come first
	found        plan.Found
}

// Run finds the cheapest plan that it can. If the input is the reason why there is none, the error is a [*fault.Error].
func Run(ctx context.Context, today yesterday.Today, options Options) (plan.Found, error) {
	r := &run{Options: options, in: today.Input, unheld: problem.Build(today.Unheld)}
	if r.held = r.unheld; today.Input != today.Unheld {
		r.held = problem.Build(today.Input)
	}
	if p := r.held; p.WindowType != solver.DIF && (p.IsRouted() || problem.InWorkingTime(r.in).IsShop()) {
		return plan.Found{}, fault.InFile("%s goes only with one machine, and no promises, ready times, changeovers or time variation.", p.WindowType)
	}
	r.putPromisesFirst()
	if err := r.solve(ctx); err != nil {
		return plan.Found{}, asFault(r.in, r.held, err)
	}
	return r.found, nil
}

func (r *run) solve(ctx context.Context) error {
	r.found.Searched = r.held.NeedsSearch()
	if r.found.Searched && r.in.TooManyToSearch() != "" {
		return solver.ErrTooLarge // before the work of pricing
	}
	if err := r.priceListedOrder(); err != nil {
		return err
	}
	schedule, err := r.findSchedule(ctx)
	if err != nil {
		return err
	}
	timetable, err := plan.NewTimetable(r.in, r.held, schedule)
	if err != nil {
		return err
	}
	findPromisesThatCouldBeMet(timetable, r.unheld)
	r.found.Timetable = *timetable
	if err := r.priceHold(ctx); err != nil {
		return err
	}
	return r.priceLimits(ctx)
}

func (r *run) findSchedule(ctx context.Context) (*solver.Schedule, error) {
	options := solver.Options{Effort: *cmp.Or(r.Effort, &r.in.Effort), Seed: r.Seed, Stop: r.Stop, Progress: r.Progress, Improved: r.preview()}
	if options.From = r.in.KeptQueues(); r.From != nil {
		options.From = ordersLike(r.From, r.in)
	}
	if r.KeepOrder && (r.found.Searched || r.in.FollowsKept()) {
		schedule, err := r.heldIfPossible(func() (*solver.Schedule, error) { return solver.PriceOrders(r.held, options.From) })
		if err == nil {
			return schedule, nil
		}
	}
	held := r.held
	schedule, err := r.heldIfPossible(func() (*solver.Schedule, error) { return r.search(ctx, r.held, options) })
	r.found.HoldDropped = r.held != held
	if err == nil && r.Before != nil && !schedule.Proven {
		return r.steadied(ctx, schedule), nil
	}
	return schedule, err
}

// preview returns what passes on the best plans so far, or nil.
func (r *run) preview() func(*solver.Schedule) {
	if r.Improved == nil {
		return nil
	}
	shown := false
	return func(schedule *solver.Schedule) {
		if shown && r.Before != nil {
			return // later plans may be given up again
		}
		if timetable := timetableOf(r.in, r.held, schedule); timetable != nil { // a better plan may yet fit the calendar
			shown = true
			r.Improved(plan.Found{Timetable: *timetable, ListedCost: r.found.ListedCost, Searched: r.found.Searched, Interim: true})
		}
	}
}

// timetableOf returns nil if there is no schedule, or it outlasts the calendar.
func timetableOf(in *facts.Input, p *solver.Problem, schedule *solver.Schedule) *plan.Timetable {
	if schedule == nil {
		return nil
	}
	if timetable, err := plan.NewTimetable(in, p, schedule); err == nil {
		return timetable
	}
	return nil
}

// ordersLike returns a sequence in the terms of an input's problem, less the operations and machines that have gone.
func ordersLike(sequence plan.Sequence, in *facts.Input) solver.Orders {
	jobs, orders := map[facts.Key]int{}, make(solver.Orders, len(in.Machines))
	for job, op := range in.Operations() {
		jobs[op.Key] = job
	}
	for _, turn := range sequence {
		job, listed := jobs[turn.Operation]
		if machine := in.MachineFor(turn.Machine); listed && machine >= 0 {
			orders[machine] = append(orders[machine], job)
		}
	}
	return orders
}

func solve(ctx context.Context, p *solver.Problem, options solver.Options) (*solver.Schedule, error) {
	const largeMatrix = 2000
	if len(p.Jobs) > largeMatrix && p.NeedsAssignment() {
		runtime.GC() // or the last solve's matrix would still be in memory beside this one's
	}
	return solver.SolveWith(ctx, p, options)
}

// heldIfPossible returns the schedule that find gives for the problem. If the hold rules every
// schedule out, it lets go and tries again: a kept plan must never stop a solve.
func (r *run) heldIfPossible(find func() (*solver.Schedule, error)) (*solver.Schedule, error) {
	schedule, err := find()
	if held := r.held; isInfeasible(err) && held != r.unheld {
		r.held = r.unheld
		if schedule, err = find(); err != nil {
			r.held = held
		}
	}
	return schedule, err
}

// isInfeasible reports whether an error says that pins, limits or calendars allow no such plan. Any other is a fault of the program's.
func isInfeasible(err error) bool {
	return errors.As(err, new(*solver.ConflictError)) || errors.As(err, new(*solver.UnplacedError)) || errors.As(err, new(*solver.LimitError)) ||
		errors.As(err, new(*solver.DeadlockError)) || errors.As(err, new(*solver.ClosedError))
}

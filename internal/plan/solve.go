package plan

import (
	"context"
	"runtime"
	"slices"
	"time"

	"github.com/duewindow/duewindow/solver"
)

// Search steers a solve. The zero value starts from the kept plan, if there is one, with the workbook's own effort.
type Search struct {
	// From is a plan to start from and stay close to. It may be of an earlier reading of the workbook.
	From *Result
	// KeepOrder spares a search by taking From's order as it is, if that still fits.
	KeepOrder bool
	// Steady leaves From's order only for a gain that the new what-if brings about. From must be of the same reading.
	Steady bool
	Effort *solver.Effort
	Seed   uint64
	// Stop, once closed, ends a search with the best plan so far.
	Stop <-chan struct{}

	Progress func(done float64)
	Improved func(interim *Result)

	promisesFirst bool // they outweigh all other costs
}

// Solve is [Input.SolveWith] as on opening the workbook. progress may be nil.
func (in *Input) Solve(ctx context.Context, whatIf WhatIf, progress func(done float64)) (*Result, error) {
	return in.SolveWith(ctx, whatIf, Search{Progress: progress})
}

// SolveWith finds the cheapest schedule that it can. If the workbook or the
// what-if is the reason why there is none, the error is a [*fault.Error].
func (in *Input) SolveWith(ctx context.Context, whatIf WhatIf, search Search) (*Result, error) {
	if at := slices.IndexFunc(whatIf.Added, Enquiry.awaitsAnswer); at >= 0 && in.Calendar != nil && !in.Lists(whatIf.Added[at].Name) {
		return in.answer(ctx, whatIf, at, search)
	}
	r := &Result{Input: in, WhatIf: whatIf.spelledAs(in), SolvedAt: time.Now()}
	if err := r.applyWhatIf(); err != nil {
		return nil, err
	}
	if r.Input.IsRouted() || r.Problem.IsRouted() {
		r.route()
	} else {
		r.Problem.Round = r.Input.rounder()
	}
	r.waiveEarliness()
	r.followKept()
	r.putPromisesFirst()
	if search.promisesFirst {
		r.guardPromises()
	}
	if err := r.solve(ctx, search); err != nil {
		return nil, r.asFault(err)
	}
	return r, nil
}

func (r *Result) solve(ctx context.Context, search Search) error {
	r.Searched = r.Problem.NeedsSearch()
	if r.Searched && OverSearchLimit(r.Problem) {
		return solver.ErrTooLarge // before the work of pricing
	}
	if err := r.priceListedOrder(); err != nil {
		return err
	}
	schedule, err := r.findSchedule(ctx, search)
	if err != nil {
		return err
	}
	if err := r.adopt(schedule); err != nil {
		return err
	}
	r.findPromisesThatCouldBeMet()
	if err := r.priceHold(ctx, search.Stop); err != nil {
		return err
	}
	return r.solveWithoutLimits(ctx, search.Stop)
}

func (r *Result) findSchedule(ctx context.Context, search Search) (*solver.Schedule, error) {
	options := solver.Options{Effort: r.Input.Effort, Seed: search.Seed, Stop: search.Stop, Progress: search.Progress}
	if search.Effort != nil {
		options.Effort = *search.Effort
	}
	keepOrder := search.KeepOrder && (r.Searched || r.keptPlaces != nil)
	switch {
	case search.From != nil:
		options.From = r.sequencesLike(search.From)
	case r.keptPlaces != nil:
		options.From, keepOrder = r.keptSequences(), r.WhatIf.IsZero() && r.Input.isAsKept()
	}
	if keepOrder {
		schedule, err := r.heldIfPossible(func() (*solver.Schedule, error) { return solver.PriceOrders(r.Problem, options.From) })
		if err == nil {
			return schedule, nil
		}
	}
	if search.Improved != nil {
		shown := false
		options.Improved = func(schedule *solver.Schedule) {
			if shown && search.Steady {
				return // later plans may be given up again
			}
			shown = true
			interim := *r
			interim.Interim = true
			err := interim.adopt(schedule)
			if err == nil { // a better plan may yet fit the calendar
				search.Improved(&interim)
			}
		}
	}
	held := r.Problem
	schedule, err := r.heldIfPossible(func() (*solver.Schedule, error) { return r.search(ctx, r.Problem, options) })
	r.HoldDropped = r.Problem != held
	if err == nil && search.Steady && !schedule.Proven {
		return r.steadied(ctx, search.From, schedule), nil
	}
	return schedule, err
}

// sequencesLike returns another plan's machine sequences in this problem's terms, less the jobs and machines that have gone.
func (r *Result) sequencesLike(other *Result) solver.Orders {
	jobs := r.jobsByKey()
	sequences := make(solver.Orders, max(1, len(r.Problem.Machines)))
	for id := range other.Operations {
		op := &other.Operations[id]
		job, listed := jobs[op.Key]
		machine := 0
		if r.HasMachines() {
			machine = r.MachineNamed(other.MachineName(op.Machine))
		}
		if listed && machine >= 0 {
			sequences[machine] = append(sequences[machine], job)
		}
	}
	return sequences
}

func solve(ctx context.Context, p *solver.Problem, options solver.Options) (*solver.Schedule, error) {
	const largeMatrix = 2000
	if len(p.Jobs) > largeMatrix && p.NeedsAssignment() {
		runtime.GC() // or the last solve's matrix would still be in memory beside this one's
	}
	return solver.SolveWith(ctx, p, options)
}

func (r *Result) priceListedOrder() error {
	listed, err := solver.PriceOrders(r.unheld, r.unheld.ListedOrders())
	if isInfeasible(err) {
		return nil
	}
	if err == nil {
		r.ListedCost = new(listed.Costs.Total())
	}
	return err
}

// HasLimits reports whether there are position limits that could be lifted.
// A matrix's forbidden cells cannot be, as they have no time to use instead.
func (r *Result) HasLimits() bool {
	return r.AnyJob(func(job *solver.Job) bool {
		return job.Pin != 0 || job.Earliest != 0 || job.Latest != 0 || len(job.Forbidden) > 0 && r.Problem.Times != solver.Matrix
	})
}

func (r *Result) solveWithoutLimits(ctx context.Context, stop <-chan struct{}) error {
	if !r.HasLimits() {
		return nil
	}
	free := *r.Problem
	free.Jobs = slices.Clone(free.Jobs)
	for i := range free.Jobs {
		job := &free.Jobs[i]
		job.Pin, job.Earliest, job.Latest = 0, 0, 0
		if free.Times != solver.Matrix {
			job.Forbidden = nil
		}
		if r.WhatIf.Pins[r.keys[i]].Machine != "" && job.Held == 0 && job.Started == 0 {
			job.Machines = r.unpinned[i].Machines
		}
	}
	options := solver.Options{Effort: solver.Quick, Stop: stop}
	if r.Searched {
		options.From = r.Schedule.Orders()
	}
	schedule, err := r.search(ctx, &free, options)
	if err == nil {
		// This plan is one of those without limits, so they cannot cost more.
		r.FreeCost = new(min(schedule.Costs.Total(), r.Total()))
	}
	return err
}

package plan

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Result is a solved plan.
type Result struct {
	Input    *Input
	WhatIf   WhatIf
	Changes  []string        // how Problem differs from the input sheets
	Problem  *solver.Problem // the input's, with the what-if applied
	Schedule *solver.Schedule
	Timeline *calendar.Timeline // nil if there are no clock times
	SolvedAt time.Time

	ListedCost *float64 // of the jobs as listed; nil if that order breaks a limit
	FreeCost   *float64 // of the optimum with no position limits; nil if there are none to lift
}

// Solve finds the cheapest schedule. If the workbook or the what-if is the
// reason why there is none, the error is a [*fault.Error]. progress may be nil.
func (in *Input) Solve(ctx context.Context, whatIf WhatIf, progress func(done float64)) (*Result, error) {
	r := &Result{Input: in, WhatIf: whatIf, SolvedAt: time.Now()}
	r.Problem, r.Changes = whatIf.apply(in.Problem)

	var err error
	if r.Schedule, err = solve(ctx, r.Problem, progress); err == nil {
		err = errors.Join(r.priceListedOrder(), r.layOut(), r.solveWithoutLimits(ctx))
	}
	if err != nil {
		return nil, r.explain(err)
	}
	return r, nil
}

func solve(ctx context.Context, p *solver.Problem, progress func(float64)) (*solver.Schedule, error) {
	const largeMatrix = 2000
	if len(p.Jobs) > largeMatrix && p.NeedsAssignment() {
		runtime.GC() // or the last solve's matrix would still be in memory beside this one's
	}
	return solver.Solve(ctx, p, progress)
}

func (r *Result) priceListedOrder() error {
	order := make([]int, len(r.Problem.Jobs))
	for i := range order {
		order[i] = i
	}
	listed, err := solver.Price(r.Problem, order)
	if _, breaksLimit := errors.AsType[*solver.LimitError](err); breaksLimit {
		return nil
	}
	if err == nil {
		r.ListedCost = new(listed.Costs.Total())
	}
	return err
}

// solveWithoutLimits keeps a matrix's forbidden cells, as they have no time to use instead.
func (r *Result) solveWithoutLimits(ctx context.Context) error {
	free := *r.Problem
	lift := func(job solver.Job) solver.Job {
		job.Pin, job.Earliest, job.Latest = 0, 0, 0
		if free.Times != solver.Matrix {
			job.Forbidden = nil
		}
		return job
	}
	if !slices.ContainsFunc(free.Jobs, func(job solver.Job) bool {
		return job.Pin != 0 || job.Earliest != 0 || job.Latest != 0 || len(job.Forbidden) > len(lift(job).Forbidden)
	}) {
		return nil
	}
	free.Jobs = make([]solver.Job, len(r.Problem.Jobs))
	for i, job := range r.Problem.Jobs {
		free.Jobs[i] = lift(job)
	}
	schedule, err := solve(ctx, &free, nil)
	if err == nil {
		r.FreeCost = new(schedule.Costs.Total())
	}
	return err
}

func (r *Result) layOut() (err error) {
	if r.Input.Calendar != nil {
		r.Timeline, err = r.Input.Calendar.Timeline(r.Horizon() * r.Input.Unit.Length.Seconds())
	}
	return err
}

// Package planning takes an input through the steps that make a plan of it.
package planning

import (
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/search"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

// Options steer a solve. The zero value is as on opening the workbook: from the kept plan, if there is one, with the workbook's own effort.
type Options struct {
	// From is a plan to start from and stay close to. It may be of an earlier reading of the workbook.
	From *plan.Result
	// KeepOrder spares a search by taking From's order as it is, if that still fits.
	KeepOrder bool
	// Steady leaves From's order only for a gain that the new what-if brings about. From must be of the same reading.
	Steady bool

	Effort *solver.Effort
	Seed   uint64
	// Stop, once closed, ends a search with the best plan so far.
	Stop     <-chan struct{}
	Progress func(done float64)
	Improved func(interim *plan.Result)
}

// Solve finds the cheapest plan that it can. If the workbook or the what-if is the reason why there is none, the error is a [*fault.Error].
func Solve(ctx context.Context, in *facts.Input, w whatif.WhatIf, options Options) (*plan.Result, error) {
	if at := slices.IndexFunc(w.Added, awaitsAnswer); at >= 0 && in.Calendar != nil && !in.Lists(w.Added[at].Name) {
		return answer(ctx, in, w, at, options)
	}
	steer := search.Options{Effort: options.Effort, Seed: options.Seed, Stop: options.Stop, Progress: options.Progress}
	if from := options.From; from != nil {
		steer.From, steer.KeepOrder = from.Sequence(), options.KeepOrder
		if options.Steady {
			steer.Before = &from.Timetable
		}
	} else {
		steer.KeepOrder = w.IsZero() && in.FollowsKept() && yesterday.IsAsKept(in)
	}
	return solve(ctx, in, w, steer, options.Improved)
}

// solve is the whole way from a workbook's input to its plan. improved may be nil.
func solve(ctx context.Context, in *facts.Input, w whatif.WhatIf, steer search.Options, improved func(*plan.Result)) (*plan.Result, error) {
	tried, err := w.Apply(in)
	if err != nil {
		return nil, err
	}
	today := yesterday.CarryOver(tried.Input, tried.Listed)
	resultOf := func(found plan.Found) *plan.Result {
		return &plan.Result{Found: found, Record: today.Record, Input: tried.Listed, WhatIf: w, Changes: tried.Changes, Entries: tried.Entries, SolvedAt: time.Now()}
	}
	if improved != nil {
		steer.Improved = func(interim plan.Found) { improved(resultOf(interim)) }
	}
	found, err := search.Run(ctx, today, steer)
	if err != nil {
		return nil, err
	}
	return resultOf(found), nil
}

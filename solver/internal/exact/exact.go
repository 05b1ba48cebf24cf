// Package exact holds the methods that prove a shop's plan cheapest: a reduction to the paper's
// model, Smith's ratio rule, sharing out by speed, and for very small shops trying every plan.
package exact

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/paper"
)

// Method returns a cheapest plan. Where that costs nothing it stays close to from, which may be nil.
type Method func(ctx context.Context, from model.Orders, progress func(done float64)) (model.Orders, error)

// For returns the method that solves the problem in polynomial time, or nil. It does not need a valid problem.
func For(p *model.Problem) Method {
	if !p.IsShop {
		return byPaper(func() *model.Problem { return p })
	}
	if len(p.Jobs) == 0 || len(p.Weights) == 0 || !onlyWorkDelaysJobs(p) {
		return nil
	}
	oneMachine := len(p.Machines) == 1
	if !oneMachine && p.SomeJob((*model.Job).IsStarted) {
		return nil
	}
	rates, sortable := ratesByJob(p)
	sortable = sortable && p.Times == model.Fixed && !p.SomeJob((*model.Job).Limited)
	switch {
	case oneMachine && reducesToPaper(p):
		return byPaper(func() *model.Problem { return asPaper(p) })
	case oneMachine && sortable:
		return func(_ context.Context, from model.Orders, _ func(float64)) (model.Orders, error) {
			return keptIfAsCheap(p, from, orderByRatio(p, rates, from)), nil
		}
	case sortable && slices.Min(rates) == slices.Max(rates) && machinesDifferInSpeedOnly(p):
		return func(_ context.Context, from model.Orders, _ func(float64)) (model.Orders, error) {
			return keptIfAsCheap(p, from, shareOutBySpeed(p, from)), nil
		}
	default:
		return nil
	}
}

// byPaper asks for its problem only when it is run, as only a valid one can be reduced.
func byPaper(problem func() *model.Problem) Method {
	return func(ctx context.Context, from model.Orders, progress func(float64)) (model.Orders, error) {
		order, err := paper.Order(ctx, problem(), from, progress)
		return model.Orders{order}, err
	}
}

// onlyWorkDelaysJobs reports whether nothing is promised, and jobs run back to
// back in any order. Each job then costs a rate for each unit of its completion time.
func onlyWorkDelaysJobs(p *model.Problem) bool {
	return !someWaitingJob(p, func(j *model.Job) bool {
		return j.Promise != nil || j.ReadyAt > p.Machines[0].AvailableFrom || p.Changeovers.TakeTime && j.Family != model.NoFamily
	})
}

// someWaitingJob leaves out the started jobs. On one machine they cost the same in every plan, and delay the others alike.
func someWaitingJob(p *model.Problem, is func(*model.Job) bool) bool {
	return p.SomeJob(func(j *model.Job) bool { return !j.IsStarted() && is(j) })
}

// ratesByJob returns what each unit of its completion time costs each job, if that is the same in every position.
func ratesByJob(p *model.Problem) (rates []float64, ok bool) {
	lowest, highest := slices.Min(p.Weights), slices.Max(p.Weights)
	rates = make([]float64, len(p.Jobs))
	for i := range p.Jobs {
		rates[i] = completionRate(p, &p.Jobs[i], lowest)
		if !p.Jobs[i].IsStarted() && rates[i] != completionRate(p, &p.Jobs[i], highest) {
			return nil, false
		}
	}
	return rates, true
}

// completionRate returns what each unit of its completion time costs an unpromised job in a position of this weight.
func completionRate(p *model.Problem, job *model.Job, weight float64) float64 {
	_, late := job.Rates(weight)
	return job.Importance * p.NewWindowRate(late)
}

// keptIfAsCheap returns from, completed, if it costs no more than best. It is for shops with no limits or promises.
func keptIfAsCheap(p *model.Problem, from, best model.Orders) model.Orders {
	if from == nil {
		return best
	}
	cost := func(orders model.Orders) (total float64) {
		for m, order := range orders {
			for slot := range p.Run(m, order) {
				total += p.PlainCost(&slot)
			}
		}
		return total
	}
	if kept := p.Completed(from); !model.Exceeds(cost(kept), cost(best)) {
		return kept
	}
	return best
}

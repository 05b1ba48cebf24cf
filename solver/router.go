package solver

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed"
)

// router is the engine for routed problems, in which machines wait for each other.
type router struct {
	given *Problem
	shop  *routed.Shop
	pricer
}

func newRouter(p *Problem) router {
	prices := pricer{compile(p), p.Round}
	return router{p, compileRouted(p, prices.Problem), prices}
}

func (e router) solve(ctx context.Context, options Options, shown *preview) (*Schedule, error) {
	effort := math.Pow10(int(options.Effort))
	if options.From != nil && options.Effort == Quick {
		effort /= 2 // a what-if has most of its plan already, and the planner is waiting
	}
	narrowed := e.keepStarted(options.From)
	search := routed.Options{
		From: options.From, Effort: effort, Seed: options.Seed, Progress: options.Progress,
		Stopped: func() bool { return options.stopped() || ctx.Err() != nil },
		Improved: func(plan routed.Plan) bool {
			return shown.show(func() (*Schedule, error) { return e.scheduleOfPlan(plan) })
		},
	}
	if options.From == nil && isNearlyPlain(e.given) {
		e.addHint(ctx, options, &search)
	}
	plan, optimal, err := routed.Search(e.shop, search)
	if err := cmp.Or(publicDeadlock(err), ctx.Err()); err != nil {
		return nil, err
	}
	s, err := e.scheduleOfPlan(plan)
	if err != nil {
		return nil, err
	}
	s.Proven = s.Proven || optimal && !narrowed && windowsAreCheapest(e.given)
	return s, nil
}

// keepStarted binds each started job to its machine in the orders, and reports whether that took a choice away.
func (e router) keepStarted(orders Orders) (narrowed bool) {
	for m, order := range orders {
		for _, job := range order {
			op := &e.shop.Operations[job]
			if at := slices.IndexFunc(op.Choices, func(c routed.Choice) bool { return c.Machine == m }); op.Started && at >= 0 {
				op.Choices, narrowed = op.Choices[at:at+1], narrowed || len(op.Choices) > 1
			}
		}
	}
	return narrowed
}

func (e router) listed() Orders { return e.shop.Listed().ByMachine(len(e.shop.Machines)) }

// scheduleOf times and prices orders that hold every job once, on a machine that may run it.
func (e router) scheduleOf(orders Orders) (*Schedule, error) {
	if machine, index, found := e.shop.Misplaced(orders); found {
		return nil, &LimitError{Job: orders[machine][index], Position: index + 1, Machine: machine}
	}
	plan, err := e.shop.PlanOf(orders)
	if err != nil {
		return nil, publicDeadlock(err)
	}
	return e.scheduleOfPlan(plan)
}

func publicDeadlock(err error) error {
	if deadlock, ok := errors.AsType[*routed.Deadlock](err); ok {
		return &DeadlockError{deadlock.Operations}
	}
	return err
}

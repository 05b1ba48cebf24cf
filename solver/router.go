package solver

import (
	"cmp"
	"context"
	"errors"
	"math"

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
	plan, optimal, err := routed.Search(e.shop, routed.Options{
		From: options.From, Effort: effort, Seed: options.Seed, Progress: options.Progress,
		Stopped: func() bool { return options.stopped() || ctx.Err() != nil },
		Improved: func(plan routed.Plan) bool {
			return shown.show(func() (*Schedule, error) { return e.scheduleOfPlan(plan) })
		},
	})
	if err := cmp.Or(publicDeadlock(err), ctx.Err()); err != nil {
		return nil, err
	}
	s, err := e.scheduleOfPlan(plan)
	if err != nil {
		return nil, err
	}
	s.Proven = s.Proven || optimal && windowsAreCheapest(e.given)
	return s, nil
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

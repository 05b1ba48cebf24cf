package solver

import (
	"cmp"
	"context"
	"errors"
	"math"

	"github.com/duewindow/duewindow/solver/internal/routed"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// router is the engine for routed problems, in which machines wait for each other.
type router struct {
	given *Problem
	shop  *jobshop.Shop
	pricer
	narrowed bool // a started job was bound to one of several machines, so no plan can be proven
}

// newRouter keeps each started job on its machine in from, which may be nil.
func newRouter(p *Problem, from Orders) router {
	compiled := compile(p)
	kept := compiled.KeepingStarted(from)
	return router{p, compileRouted(p, kept), pricer{kept, p.Round}, kept != compiled}
}

func (e router) solve(ctx context.Context, options Options, shown *preview) (*Schedule, error) {
	effort := math.Pow10(int(options.Effort))
	if options.From != nil && options.Effort == Quick {
		effort /= 2 // a what-if has most of its plan already, and the planner is waiting
	}
	search := routed.Options{
		From: options.From, Effort: effort, Seed: options.Seed, Progress: options.Progress,
		Stopped: func() bool { return options.stopped() || ctx.Err() != nil },
		Improved: func(plan jobshop.Plan) bool {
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
	s.Proven = s.Proven || optimal && !e.narrowed && windowsAreCheapest(e.given)
	return s, nil
}

func (e router) listed() Orders { return timing.Listed(e.shop).ByMachine(len(e.shop.Machines)) }

// scheduleOf times and prices orders that have passed validateOrders.
func (e router) scheduleOf(orders Orders) (*Schedule, error) {
	plan, err := e.shop.PlanOf(orders)
	if err != nil {
		return nil, publicDeadlock(err)
	}
	return e.scheduleOfPlan(plan)
}

func publicDeadlock(err error) error {
	if deadlock, ok := errors.AsType[*jobshop.Deadlock](err); ok {
		return &DeadlockError{deadlock.Operations}
	}
	return err
}

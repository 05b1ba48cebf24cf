package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/assign"
	"github.com/duewindow/duewindow/solver/internal/exact"
	"github.com/duewindow/duewindow/solver/internal/limits"
	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/paper"
	"github.com/duewindow/duewindow/solver/internal/search"
)

// sequencer is the engine for problems in which each machine's order settles
// its times. It chooses a method to find the orders, and then times and prices them.
type sequencer struct {
	given *Problem
	pricer
	share float64 // of the effort's work, which a search may use
}

func newSequencer(p *Problem) sequencer { return sequencer{p, pricer{compile(p), p.Round}, 1} }

func (e sequencer) solve(ctx context.Context, options Options, shown *preview) (*Schedule, error) {
	orders, optimal, err := e.findOrders(ctx, options, shown)
	if err := cmp.Or(publicError(err), ctx.Err()); err != nil {
		return nil, err
	}
	s, err := e.scheduleOfFound(orders)
	if err != nil {
		return nil, err
	}
	s.Proven = s.Proven || optimal && windowsAreCheapest(e.given)
	return s, nil
}

func (e sequencer) listed() Orders { return e.Completed(nil) }

// findOrders uses the first method that fits: one that is exact in polynomial time, trying every plan, or the search.
func (e sequencer) findOrders(ctx context.Context, options Options, shown *preview) (orders Orders, optimal bool, err error) {
	if pinned, narrowed := e.given.withHeldPinned(options.From); pinned != e.given {
		e.given, e.Problem = pinned, compile(pinned)
		orders, optimal, err = e.findOrders(ctx, options, shown)
		return orders, optimal && !narrowed, err
	}
	p := e.Problem
	if len(p.Jobs) > MaxAssignmentJobs && paper.NeedsAssignment(p) { // a search too would hold a figure for each job and position
		return nil, false, ErrTooLarge
	}
	if method := exact.For(p); method != nil {
		orders, err = method(ctx, options.From, options.Progress)
		return orders, true, err
	}
	if len(p.Jobs) > MaxSearchJobs || len(p.Machines) > MaxMachines {
		return nil, false, searchSizeError{len(p.Jobs), len(p.Machines), MaxSearchJobs}
	}
	kept := p.KeepingStarted(options.From)
	headed := kept.Headed()
	start, err := limits.Repair(ctx, headed, options.From)
	unsure := blamesChosenHeads(kept, err)
	if exact.FewEnoughPlans(p) && (err == nil || unsure) {
		if orders = exact.TryEveryPlan(kept, start, options.From != nil && err == nil); orders != nil {
			return orders, kept == p, nil
		}
	} else if conflict, ok := errors.AsType[*limits.Conflict](err); ok && unsure {
		err = &limits.Unplaced{Jobs: conflict.Jobs}
	}
	if err != nil {
		return nil, false, err
	}
	return search.Run(headed, search.Options{
		Start:    start,
		StayNear: options.From != nil,
		Effort:   e.share * math.Pow10(int(options.Effort)),
		Seed:     options.Seed,
		Stopped:  func() bool { return options.stopped() || ctx.Err() != nil },
		Progress: options.Progress,
		Improved: func(orders [][]int) {
			shown.show(func() (*Schedule, error) { return e.scheduleOfFound(orders) })
		},
	}), false, nil
}

// blamesChosenHeads reports whether the error is a conflict that might end if the started jobs took other machines.
func blamesChosenHeads(p *model.Problem, err error) bool {
	conflict, ok := errors.AsType[*limits.Conflict](err)
	return ok && !p.HeadsAreSettled() && slices.ContainsFunc(conflict.Jobs, func(i int) bool { return p.Jobs[i].IsStarted() })
}

// scheduleOfFound prices a method's orders. Only a plan of every job can be timed, so that is made sure of first.
func (e sequencer) scheduleOfFound(orders Orders) (*Schedule, error) {
	if err := validateOrders(e.given, orders); err != nil {
		// The fault is the method's, so the error must not pass for one about the input.
		return nil, fmt.Errorf("%w: %s", ErrCheckFailed, err.Error())
	}
	return e.scheduleOf(orders)
}

// windowsAreCheapest reports whether the total is the cost that the exact methods
// minimise. It is not once a spread or rounding has a say in the windows.
func windowsAreCheapest(p *Problem) bool {
	for i := range p.Jobs {
		if p.Round != nil && p.endsOrder(i) && p.Jobs[i].Promise == nil && !p.Jobs[i].IsPart {
			return false
		}
	}
	return p.Variation == 0
}

// publicError puts a method's error in the terms that [SolveWith] documents.
func publicError(err error) error {
	if conflict, ok := errors.AsType[*limits.Conflict](err); ok {
		return (*ConflictError)(conflict)
	}
	if unplaced, ok := errors.AsType[*limits.Unplaced](err); ok {
		return (*UnplacedError)(unplaced)
	}
	if errors.Is(err, assign.ErrUnproven) || errors.Is(err, assign.ErrInfeasible) || errors.Is(err, limits.ErrUnordered) {
		return fmt.Errorf("%w: %w", ErrCheckFailed, err)
	}
	return err
}

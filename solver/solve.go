package solver

import (
	"cmp"
	"context"

	"github.com/duewindow/duewindow/solver/internal/exact"
)

// Solve is [SolveWith] with no options but progress, which may be nil.
func Solve(ctx context.Context, p *Problem, progress func(done float64)) (*Schedule, error) {
	return SolveWith(ctx, p, Options{Progress: progress})
}

// SolveWith returns a cheapest schedule, or if [Problem.NeedsSearch] the best
// that it finds; [Schedule.Proven] tells which. The same problem and options
// always give the same schedule, unless a search is stopped.
//
// The error is the context's, an [*InputError], a [*ConflictError], an
// [*UnplacedError], a [*DeadlockError], a [*ClosedError], [ErrTooLarge] or [ErrCheckFailed].
func SolveWith(ctx context.Context, p *Problem, options Options) (*Schedule, error) {
	if options.Progress == nil {
		options.Progress = func(float64) {}
	}
	if len(options.From) == 0 {
		options.From = nil
	}
	if err := p.validate(); err != nil {
		return nil, err
	}
	if err := validateOptions(p, options); err != nil {
		return nil, err
	}
	shown := &preview{problem: p, improved: options.Improved}
	s, err := engineFor(p, options.From).solve(ctx, options, shown)
	if err := cmp.Or(err, shown.err); err != nil {
		return nil, err
	}
	if err := check(p, s); err != nil {
		return nil, err
	}
	options.Progress(1)
	return s, nil
}

// engine finds and prices the plans of one kind of problem.
type engine interface {
	solve(ctx context.Context, options Options, shown *preview) (*Schedule, error)
	scheduleOf(orders Orders) (*Schedule, error)
	listed() Orders
}

func engineFor(p *Problem, from Orders) engine {
	if p.IsRouted() {
		return newRouter(p, from)
	}
	return newSequencer(p)
}

// NeedsSearch reports whether none of the exact methods applies. A very
// small problem of this kind may still be proven, by trying every plan.
func (p *Problem) NeedsSearch() bool {
	if p.IsRouted() {
		return true
	}
	pinned, _ := p.withHeldPinned(nil)
	return p.IsShop() && exact.For(compile(pinned)) == nil
}

// ListedOrders returns the plan that gives each job in turn to the allowed
// machine that ends it first. It ignores position limits. It is nil if the
// problem is not valid.
func (p *Problem) ListedOrders() Orders {
	if p.validate() != nil {
		return nil
	}
	return engineFor(p, nil).listed()
}

// Price returns the schedule that runs the jobs in the given order on the first
// machine, with the best windows for it. If the order breaks a limit the error is a [*LimitError].
func Price(p *Problem, order []int) (*Schedule, error) { return PriceOrders(p, Orders{order}) }

// PriceOrders returns the schedule that runs each machine's jobs in the given order,
// with the best starts and windows for that. If a limit is broken the error is a [*LimitError].
func PriceOrders(p *Problem, orders Orders) (*Schedule, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	if err := validateOrders(p, orders); err != nil {
		return nil, err
	}
	s, err := engineFor(p, nil).scheduleOf(orders)
	if err != nil {
		return nil, err
	}
	if err := check(p, s); err != nil {
		return nil, err
	}
	return s, nil
}

// Options steer a solve. The zero value is what [Solve] does.
type Options struct {
	Effort Effort
	// From is a plan to start from, and to stay close to where that costs nothing.
	// It may lack jobs, and break limits that have been added since.
	From Orders
	// Seed chooses the search's random steps, so that searching again tries other plans.
	Seed uint64
	// Stop, once closed, ends a search with the best plan so far.
	Stop <-chan struct{}

	// Progress is told the share of the work that is done.
	Progress func(done float64)
	// Improved is given the best plan so far, checked and priced, a few times a
	// second at most. It and Progress may be nil, and are never called at the same time.
	Improved func(*Schedule)
}

func (o Options) stopped() bool {
	select {
	case <-o.Stop:
		return true
	default:
		return false
	}
}

package solver

import "context"

// Solve is [SolveWith] with no options but progress, which may be nil.
func Solve(ctx context.Context, p *Problem, progress func(done float64)) (*Schedule, error) {
	return SolveWith(ctx, p, Options{Progress: progress})
}

// SolveWith returns a cheapest schedule, or if [Problem.NeedsSearch] the best
// that it finds; [Schedule.Proven] tells which. The same problem and options
// always give the same schedule, unless a search is stopped.
//
// The error is the context's, an [*InputError], a [*ConflictError], an
// [*UnplacedError], [ErrTooLarge] or [ErrCheckFailed].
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
	if err := p.validateOptions(options); err != nil {
		return nil, err
	}
	solve := p.exactMethod()
	exact := solve != nil
	if !exact {
		solve, exact = p.searchedOrders, p.fewEnoughPlans()
	}
	orders, err := solve(ctx, options)
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	s, err := p.checkedSchedule(orders)
	if err != nil {
		return nil, err
	}
	s.Proven = s.Proven || exact && p.windowsAreCheapest()
	options.Progress(1)
	return s, nil
}

// method finds each machine's order for a valid problem.
type method func(ctx context.Context, options Options) (Orders, error)

// NeedsSearch reports whether none of the exact methods applies. A very
// small problem of this kind may still be proven, by trying every plan.
func (p *Problem) NeedsSearch() bool { return p.IsShop() && p.exactMethod() == nil }

// windowsAreCheapest reports whether the total is the cost that the exact methods
// minimise. It is not once a spread or rounding has a say in the windows.
func (p *Problem) windowsAreCheapest() bool {
	return p.Variation == 0 && (p.Round == nil || !p.someJob(func(j *Job) bool { return j.Promise == nil }))
}

package solver

import "context"

// Solve is [SolveWith] with no options but progress, which may be nil.
func Solve(ctx context.Context, p *Problem, progress func(done float64)) (*Schedule, error) {
	return SolveWith(ctx, p, Options{Progress: progress})
}

// SolveWith returns a cheapest schedule, or if [Problem.NeedsSearch] the best that
// it finds. The same problem and options always give the same schedule.
func SolveWith(ctx context.Context, p *Problem, options Options) (*Schedule, error) {
	if options.Progress == nil {
		options.Progress = func(float64) {}
	}
	if err := p.validate(); err != nil {
		return nil, err
	}
	if p.NeedsSearch() {
		return p.checkedSchedule(p.completed(options.From))
	}
	needsAssignment := p.NeedsAssignment()
	if needsAssignment && len(p.Jobs) > MaxAssignmentJobs {
		return nil, ErrTooLarge
	}
	seq, err := p.placePins()
	if err != nil {
		return nil, err
	}
	rule := p.windowRule()
	if needsAssignment {
		err = seq.fillByAssignment(ctx, p, rule.timeCost, options.Progress)
	} else {
		seq.fillBySorting(p, rule.timeCost)
	}
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	options.Progress(1)
	s, err := p.checkedSchedule(Orders{seq.order})
	if err != nil {
		return nil, err
	}
	s.Proven = true
	return s, nil
}

// NeedsSearch reports whether no exact method applies.
func (p *Problem) NeedsSearch() bool { return p.IsShop() }

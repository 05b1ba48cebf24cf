package solver

import (
	"cmp"
	"context"
	"slices"
)

// exactMethod returns the exact method that fits the problem, or nil. It does not need a valid problem.
func (p *Problem) exactMethod() method {
	if !p.IsShop() {
		return p.paperOrders
	}
	if len(p.Jobs) == 0 || len(p.Weights) == 0 || !p.onlyWorkDelaysJobs() {
		return nil
	}
	rates, sortable := p.ratesByJob()
	sortable = sortable && p.Times == Fixed && !p.someJob((*Job).Limited)
	switch oneMachine := p.machineCount() == 1; {
	case oneMachine && p.reducesToPaper():
		return func(ctx context.Context, options Options) (Orders, error) {
			return p.asPaper().paperOrders(ctx, options)
		}
	case oneMachine && sortable:
		return func(_ context.Context, options Options) (Orders, error) {
			return p.keptIfAsCheap(options.From, p.orderByRatio(rates, options.From)), nil
		}
	case sortable && slices.Min(rates) == slices.Max(rates) && p.machinesDifferInSpeedOnly():
		return func(_ context.Context, options Options) (Orders, error) {
			return p.keptIfAsCheap(options.From, p.shareOutBySpeed(options.From)), nil
		}
	default:
		return nil
	}
}

// onlyWorkDelaysJobs reports whether nothing is promised, and jobs run back to
// back in any order. Each job then costs a rate for each unit of its completion time.
func (p *Problem) onlyWorkDelaysJobs() bool {
	changesOver := p.hasChangeoverTimes()
	return !p.someJob(func(j *Job) bool {
		return j.Promise != nil || j.ReadyAt > p.machineAt(0).AvailableFrom || changesOver && j.Family != ""
	})
}

// ratesByJob returns what each unit of its completion time costs each job, if that is the same in every position.
func (p *Problem) ratesByJob() (rates []float64, ok bool) {
	lowest, highest := slices.Min(p.Weights), slices.Max(p.Weights)
	rates = make([]float64, len(p.Jobs))
	for i := range p.Jobs {
		rates[i] = p.completionRate(&p.Jobs[i], lowest)
		if rates[i] != p.completionRate(&p.Jobs[i], highest) {
			return nil, false
		}
	}
	return rates, true
}

// completionRate returns what each unit of its completion time costs an unpromised job in a position of this weight.
func (p *Problem) completionRate(job *Job, weight float64) float64 {
	return job.importanceOrOne() * p.newWindowRate(givenOr(job.LateCost, weight))
}

// reducesToPaper reports whether the only machine's jobs all pay one rate in each
// position, and have times that the paper's model can state.
func (p *Problem) reducesToPaper() bool {
	first, lowest, highest := &p.Jobs[0], slices.Min(p.Weights), slices.Max(p.Weights)
	return !p.someJob(func(j *Job) bool {
		// Two jobs whose rates agree at both extremes agree between them.
		return p.completionRate(j, lowest) != p.completionRate(first, lowest) ||
			p.completionRate(j, highest) != p.completionRate(first, highest) ||
			j.SetupTime != 0 && p.Times != Fixed
	})
}

// asPaper returns the paper's problem that has the same cheapest orders.
func (p *Problem) asPaper() *Problem {
	paper := &Problem{Jobs: slices.Clone(p.Jobs), WindowType: DIF, Times: p.Times, LearningFloor: p.LearningFloor}
	for i := range p.Jobs {
		paper.Jobs[i].Time = p.Jobs[i].SetupTime + p.normalTime(&p.Jobs[i], 0)
		paper.Weights = append(paper.Weights, p.completionRate(&p.Jobs[0], p.Weights[i]))
	}
	paper.WindowStartCost = slices.Max(paper.Weights)
	paper.WindowSizeCost = paper.WindowStartCost
	return paper
}

// paperOrders is the paper's method: sorting where that is enough, and otherwise an assignment.
func (p *Problem) paperOrders(ctx context.Context, options Options) (Orders, error) {
	needsAssignment := p.NeedsAssignment()
	if needsAssignment && len(p.Jobs) > MaxAssignmentJobs {
		return nil, ErrTooLarge
	}
	seq, err := p.placePins()
	if err != nil {
		return nil, err
	}
	if options.From != nil {
		seq.follow(p.ranksIn(options.From))
	}
	timeCost := p.windowRule().timeCost
	if needsAssignment {
		err = seq.fillByAssignment(ctx, p, timeCost, options.Progress)
	} else {
		seq.fillBySorting(p, timeCost)
	}
	return Orders{seq.order}, err
}

// orderByRatio runs the jobs by time over rate, smallest first (Smith, 1956).
func (p *Problem) orderByRatio(rates []float64, from Orders) Orders {
	ratios := make([]float64, len(p.Jobs))
	for i := range p.Jobs {
		if time := p.durationAt(&p.Jobs[i], 0, 1); time > 0 {
			ratios[i] = time / rates[i]
		}
	}
	order, ranks := indices(len(p.Jobs)), p.ranksIn(from)
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(ratios[a], ratios[b]) })
	for tied := range runsOfEqual(order, ratios) {
		sortByRank(tied, ranks)
	}
	return Orders{order}
}

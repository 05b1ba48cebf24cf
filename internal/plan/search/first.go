package search

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/precedence"
	"github.com/duewindow/duewindow/solver"
)

// putPromisesFirst finds the orders whose promises come first, and takes them ahead of the hold if they would be late behind it.
func (r *run) putPromisesFirst() {
	r.first = r.lastJobs(func(o *facts.Order) bool { return o.ComesFirst })
	for _, last := range r.first {
		if _, onTime := frontOf(r.held).route(last); onTime {
			continue
		}
		if route, onTime := frontOf(r.unheld).route(last); onTime {
			r.holdFirst(route)
		}
	}
}

// lastJobs returns the last job of each order that passes a test.
func (r *run) lastJobs(test func(*facts.Order) bool) (jobs []int) {
	end := 0
	for _, order := range r.in.Orders {
		if end += len(order.Operations); test(order) {
			jobs = append(jobs, end-1)
		}
	}
	return jobs
}

// holdFirst holds a route's operations on their machines, ahead of all that are held already.
func (r *run) holdFirst(route solver.Orders) {
	jobs, machines, ahead := slices.Clone(r.held.Jobs), map[int]int{}, map[int][]int{}
	for machine, sequence := range route {
		for at, i := range sequence {
			if machines[i] = machine; jobs[i].Started == 0 {
				ahead[i] = slices.Concat(sequence[max(0, at-1):at], jobs[i].WaitsFor)
			}
			if jobs[i].Continues {
				ahead[i] = append(ahead[i], i-1)
			}
		}
	}
	inTurn, _ := precedence.Sort(slices.Concat(route...), func(i int) []int { return ahead[i] })
	for i := range jobs {
		if jobs[i].Held != 0 {
			jobs[i].Held += len(inTurn)
		}
	}
	for turn, i := range inTurn {
		if jobs[i].Started != 0 {
			continue
		}
		if jobs[i].Held = turn + 1; len(r.held.Machines) > 0 {
			jobs[i].Machines = []int{machines[i]}
		}
	}
	r.held = new(*r.held)
	r.held.Jobs = jobs
}

// search solves the problem, or a variant of it, with the promises that come first weighing more than all else.
// What it returns is priced at the true costs.
func (r *run) search(ctx context.Context, p *solver.Problem, options solver.Options) (*solver.Schedule, error) {
	weighty := r.lastJobs(func(o *facts.Order) bool { return o.ComesFirst || r.PromisesFirst && o.Promise != nil })
	if len(weighty) == 0 {
		return solve(ctx, p, options)
	}
	if improved := options.Improved; improved != nil {
		options.Improved = func(weighted *solver.Schedule) {
			if schedule, err := solver.PriceOrders(p, weighted.Orders()); err == nil {
				improved(schedule)
			}
		}
	}
	weighted, err := solve(ctx, outweighing(p, weighty), options)
	if err != nil {
		return nil, err
	}
	schedule, err := solver.PriceOrders(p, weighted.Orders())
	if err != nil {
		return nil, err
	}
	for _, last := range r.first {
		schedule = r.rescue(p, schedule, last)
	}
	return schedule, nil
}

// outweighing returns p with the lateness of some orders, given by their last jobs, far dearer than all else together.
func outweighing(p *solver.Problem, lastJobs []int) *solver.Problem {
	const far = 1000
	weight, all := slices.Max(p.Weights), 0.0
	for i := range p.Jobs {
		job := &p.Jobs[i]
		all += valueOr(job.Importance, 1) * max(valueOr(job.LateCost, weight), p.WindowStartCost, p.WindowSizeCost)
	}
	weighted := *p
	weighted.Jobs = slices.Clone(p.Jobs)
	for _, last := range lastJobs {
		// The weight goes into the importance, as the late cost also sets the order's margin.
		job := &weighted.Jobs[last]
		if valueOr(job.LateCost, slices.Min(p.Weights)) == 0 {
			job.LateCost = new(1.0)
		}
		job.EarlyCost, job.Importance = new(0.0), new(far*max(all, 1)/valueOr(job.LateCost, weight))
	}
	return &weighted
}

func valueOr(given *float64, otherwise float64) float64 {
	if given == nil {
		return otherwise
	}
	return *given
}

// rescue puts an order at the front if a search has left it late, unless that fails it or another that comes first.
func (r *run) rescue(p *solver.Problem, schedule *solver.Schedule, last int) *solver.Schedule {
	if meets(schedule, last) {
		return schedule
	}
	route, onTime := frontOf(p).route(last)
	if !onTime {
		return schedule
	}
	rescued, err := solver.PriceOrders(p, headedBy(route, schedule.Orders()))
	if err != nil || slices.ContainsFunc(r.first, func(job int) bool { return !meets(rescued, job) && (job == last || meets(schedule, job)) }) {
		return schedule
	}
	return rescued
}

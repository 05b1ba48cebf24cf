package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// findPromisesThatCouldBeMet times each late order on its own, which needs no search.
func findPromisesThatCouldBeMet(t *plan.Timetable, unheld *solver.Problem) {
	broken := t.OrdersWhere((*plan.Order).Broken)
	if len(broken) == 0 || !schema.KeptPlans.In(t.Planned.Version) {
		return
	}
	// With position limits only the whole plan can tell, and pricing that is slow.
	limited, pricingsLeft := t.HasLimits(), 20
	front := frontOf(unheld)
	for _, o := range broken {
		last := t.Operations[o.Last()].Job
		route, onTime := front.route(last)
		if onTime && limited {
			pricingsLeft--
			onTime = pricingsLeft >= 0 && holdsIn(front.problem, headedBy(route, t.Schedule.Orders()), last)
		}
		o.CouldBeMet = onTime
	}
}

// frontOfQueue puts an order ahead of all work but some.
type frontOfQueue struct {
	problem *solver.Problem
	ahead   []int // jobs
}

// frontOf lets only the work that is started or held go ahead.
func frontOf(p *solver.Problem) frontOfQueue {
	front := frontOfQueue{problem: p}
	for job := range p.Jobs {
		if p.Jobs[job].Started != 0 || p.Jobs[job].Held != 0 {
			front.ahead = append(front.ahead, job)
		}
	}
	return front
}

// route returns each machine's sequence of the work ahead and one order with its parts, given by its last job, and whether that meets its promise.
func (f frontOfQueue) route(last int) (route solver.Orders, onTime bool) {
	p := f.problem
	if p.Jobs[last].Promise.End < 0 {
		return nil, false
	}
	needed := withParts(p, last)
	if needed == nil {
		return nil, false
	}
	// The order is listed last, so that it chooses its machines once they have the work ahead.
	jobs := append(slices.DeleteFunc(slices.Clone(f.ahead), func(job int) bool { return slices.Contains(needed, job) }), needed...)
	alone := *p
	alone.Jobs, alone.Weights = make([]solver.Job, len(jobs)), p.Weights[:len(jobs)]
	alone.Variation, alone.OnTimeTarget, alone.WaitIfEarly, alone.Round = 0, 0, false, nil
	for i, job := range jobs {
		own := p.Jobs[job]
		own.Pin, own.Earliest, own.Latest, own.Forbidden = 0, 0, 0, nil
		own.Theta = own.Theta[:min(len(own.Theta), len(jobs))]
		own.WaitsFor = nil
		for _, other := range p.Jobs[job].WaitsFor {
			if own.Started == 0 {
				own.WaitsFor = append(own.WaitsFor, slices.Index(jobs, other))
			}
		}
		alone.Jobs[i] = own
	}
	route = alone.ListedOrders()
	for _, sequence := range route {
		slices.SortStableFunc(sequence, func(a, b int) int { return cmp.Compare(turnOf(&alone.Jobs[a]), turnOf(&alone.Jobs[b])) })
	}
	if !holdsIn(&alone, route, len(jobs)-1) {
		return nil, false
	}
	for _, sequence := range route {
		for at, i := range sequence {
			sequence[at] = jobs[i]
		}
	}
	return route, true
}

// withParts returns the jobs of the orders that one waits for, and then its own. It returns nil if they are too many to time for every late order.
func withParts(p *solver.Problem, last int) (jobs []int) {
	const most = 2 * solver.MaxOrderOperations
	for lasts, next := []int{last}, 0; next < len(lasts) && len(jobs) <= most; next++ {
		for job, goesOn := lasts[next], true; goesOn; job, goesOn = job-1, p.Jobs[job].Continues {
			jobs = append(jobs, job)
			for _, other := range p.Jobs[job].WaitsFor {
				if p.Jobs[job].Started == 0 && !slices.Contains(lasts, other) {
					lasts = append(lasts, other)
				}
			}
		}
	}
	if len(jobs) > most {
		return nil
	}
	slices.Reverse(jobs)
	return jobs
}

// turnOf puts started work first, then what is held by its rank, and then the rest.
func turnOf(job *solver.Job) int {
	if job.Started != 0 {
		return 0
	}
	return cmp.Or(job.Held, math.MaxInt)
}

// headedBy returns a plan's sequences with a route at their head.
func headedBy(route, sequences solver.Orders) solver.Orders {
	moved := map[int]bool{}
	for _, job := range slices.Concat(route...) {
		moved[job] = true
	}
	ahead := make(solver.Orders, len(sequences))
	for machine, sequence := range sequences {
		ahead[machine] = slices.Concat(route[machine], slices.DeleteFunc(slices.Clone(sequence), func(job int) bool { return moved[job] }))
	}
	return ahead
}

// holdsIn reports whether the sequences are allowed, and meet the promise of the order that ends with a job.
func holdsIn(p *solver.Problem, sequences solver.Orders, last int) bool {
	schedule, err := solver.PriceOrders(p, sequences)
	return err == nil && meets(schedule, last)
}

// meets reports whether a schedule meets the promise of the order that ends with a job.
func meets(schedule *solver.Schedule, last int) bool {
	slot := schedule.Slots[slices.IndexFunc(schedule.Slots, func(slot solver.Slot) bool { return slot.Job == last })]
	if slot.Clock != nil {
		return problem.Overrun(slot.Clock.Window.End, slot.Clock.Completion) == 0
	}
	return slot.Tardiness() == 0
}

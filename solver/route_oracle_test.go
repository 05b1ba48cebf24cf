package solver_test

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// The tests' own reading of the routed model. It walks through a calendar, edge by edge.

const hair = 1e-9

// openStretches yields the calendar's working time from a moment on.
func openStretches(c *solver.Calendar, from float64) iter.Seq[solver.Window] {
	c = cmp.Or(c, &solver.Calendar{})
	return func(yield func(solver.Window) bool) {
		for at := from; !math.IsInf(at, 1); {
			open, next := c.Period == 0, math.Inf(1)
			meet := func(start, end float64, opens bool) {
				if start > at+hair {
					next = min(next, start)
				} else if end > at+hair {
					open, next = opens, min(next, end)
				}
			}
			for _, shift := range c.Shifts {
				today := math.Floor((at+hair)/c.Period) * c.Period
				meet(today+shift.Start, today+shift.End, true)
				meet(today+c.Period+shift.Start, today+c.Period+shift.End, true)
			}
			for _, e := range c.Exceptions {
				meet(e.Start, e.End, e.Open)
			}
			if open && !yield(solver.Window{Start: at, End: next}) {
				return
			}
			at = next
		}
	}
}

// afterWork returns when so much work is done. No work is done at the next working moment.
func afterWork(c *solver.Calendar, from, work float64) float64 {
	for open := range openStretches(c, from) {
		if open.Start+work <= open.End+hair {
			return open.Start + work
		}
		work -= open.End - open.Start
	}
	return math.Inf(1)
}

func workBetween(c *solver.Calendar, from, to float64) (work float64) {
	if to < from {
		return -workBetween(c, to, from)
	}
	for open := range openStretches(c, from) {
		if open.Start >= to {
			break
		}
		work += min(open.End, to) - open.Start
	}
	return work
}

func endsOrder(p *solver.Problem, i int) bool { return i+1 == len(p.Jobs) || !p.Jobs[i+1].Continues }

func machinesFor(p *solver.Problem, i int) (machines []int) {
	for m, machine := range p.Machines {
		if slices.Contains(p.Jobs[i].Machines, m) || p.Jobs[i].Machines == nil && !machine.Unlimited {
			machines = append(machines, m)
		}
	}
	return machines
}

// shopFloor runs operations one at a time, each as soon as it can.
type shopFloor struct {
	*solver.Problem
	orders solver.Orders
	runs   []*solver.Window // by job; nil until it has run
}

func newShopFloor(p *solver.Problem) *shopFloor {
	return &shopFloor{p, make(solver.Orders, len(p.Machines)), make([]*solver.Window, len(p.Jobs))}
}

// awaited returns the jobs that must be over before job i starts.
func (f *shopFloor) awaited(i int) (jobs []int) {
	if f.Jobs[i].Continues {
		jobs = []int{i - 1}
	}
	if f.Jobs[i].Started == 0 {
		jobs = append(jobs, f.Jobs[i].WaitsFor...)
	}
	return jobs
}

func (f *shopFloor) isNext(i int) bool {
	return f.runs[i] == nil && !slices.ContainsFunc(f.awaited(i), func(other int) bool { return f.runs[other] == nil })
}

func (f *shopFloor) mayTake(m, i int) bool {
	return f.Machines[m].Unlimited || allowed(f.Jobs[i], m, len(f.orders[m])+1) && mayComeAfter(f.Problem, f.orders[m], i)
}

// run puts job i next on machine m, where it takes so many times as long as planned.
func (f *shopFloor) run(m, i int, stretch float64) {
	job, machine := f.Jobs[i], f.Machines[m]
	hours, free, family := cmp.Or(machine.Calendar, f.Calendar), machine.AvailableFrom, machine.SetUpFor
	if order := f.orders[m]; len(order) > 0 && !machine.Unlimited {
		free, family = f.runs[order[len(order)-1]].End, f.Jobs[order[len(order)-1]].Family
	}
	table := cmp.Or(machine.Changeovers, &solver.ChangeoverTable{Times: f.Changeovers, Other: f.ChangeoverTime})
	changeover, listed := table.Times[solver.Changeover{From: family, To: job.Family}]
	if !listed && family != job.Family && family != "" && job.Family != "" {
		changeover = table.Other
	}
	if job.Started != 0 {
		job.ReadyAt = 0
	} else if !machine.Unlimited {
		free = afterWork(hours, free, changeover)
	}
	for _, other := range f.awaited(i) {
		job.ReadyAt = max(job.ReadyAt, f.completion(other))
	}
	time, own := job.TimeOn[m]
	if !own {
		time = job.Time / cmp.Or(machine.Speed, 1)
	}
	start := afterWork(hours, max(free, job.ReadyAt), 0)
	f.runs[i] = &solver.Window{Start: start, End: afterWork(hours, start, stretch*valueOr(job.TimeLeft, job.SetupTime+time))}
	f.orders[m] = append(f.orders[m], i)
}

// runOrders runs a whole plan, and reports whether it got to the end.
func (f *shopFloor) runOrders(orders solver.Orders, stretch func() float64) bool {
	for moved := true; moved; {
		moved = false
		for m, order := range orders {
			for _, i := range order {
				if f.isNext(i) && (f.Machines[m].Unlimited || order[len(f.orders[m])] == i) {
					f.run(m, i, stretch())
					moved = true
				}
			}
		}
	}
	return !slices.Contains(f.runs, nil)
}

func asPlanned() float64 { return 1 }

func (f *shopFloor) completion(i int) float64 { return f.runs[i].End + f.Jobs[i].WaitAfter }

// cost prices the orders with their best windows, for times that are certain.
func (f *shopFloor) cost() (total float64) {
	for i, job := range f.Jobs {
		if !endsOrder(f.Problem, i) || job.IsPart && job.Promise == nil {
			continue
		}
		if w := job.Promise; w != nil {
			job.Promise = &solver.Window{End: workBetween(f.Calendar, 0, w.End)}
		}
		last := step{Job: job, late: valueOr(job.LateCost, f.Weights[0]), importance: valueOr(job.Importance, 1)}
		total += last.leastCost(f.Problem, workBetween(f.Calendar, 0, f.completion(i)))
	}
	return total
}

// leastCost tries every way to go on, and returns +Inf if there is none.
func (f *shopFloor) leastCost() float64 {
	if !slices.Contains(f.runs, nil) {
		return f.cost()
	}
	least := math.Inf(1)
	for i := range f.Jobs {
		for _, m := range machinesFor(f.Problem, i) {
			if f.isNext(i) && f.mayTake(m, i) {
				f.run(m, i, 1)
				least = min(least, f.leastCost())
				f.runs[i], f.orders[m] = nil, f.orders[m][:len(f.orders[m])-1]
			}
		}
	}
	return least
}

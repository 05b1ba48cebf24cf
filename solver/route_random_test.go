package solver_test

import (
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// calendar draws nil, or daily shifts, or stops and overtime, or both.
func (d dice) calendar() *solver.Calendar {
	if d.oneIn(3) {
		return nil
	}
	c := &solver.Calendar{}
	if !d.oneIn(3) {
		c.Period = 24
		c.Shifts = [][]solver.Window{
			{{Start: 8, End: 16}}, {{Start: 0, End: 6}, {Start: 22, End: 24}}, {{Start: 6.3, End: 12}, {Start: 12.6, End: 18}}, {{Start: 0, End: 12}, {Start: 12, End: 24}},
		}[d.IntN(4)]
	}
	for !d.oneIn(2) {
		start := 6*d.amount() - 3
		c.Exceptions = append(c.Exceptions, solver.Exception{Window: solver.Window{Start: start, End: start + 1 + 2*d.amount()}, Open: d.oneIn(3)})
	}
	return c
}

// routedShop draws a routed problem of n operations, with no pins and no variation.
func (d dice) routedShop(n, machines int) *solver.Problem {
	p := d.shop(n, machines, 2)
	p.Times, p.WaitIfEarly, p.Weights = solver.Fixed, false, slices.Repeat([]float64{3 * d.amount()}, n)
	p.Calendar = d.calendar()
	for m := range p.Machines {
		machine := &p.Machines[m]
		machine.Calendar, machine.Unlimited = d.calendar(), m > 0 && d.oneIn(4)
		if d.oneIn(3) {
			machine.Changeovers = &solver.ChangeoverTable{Times: map[solver.Changeover]float64{{From: "B", To: "A"}: d.amount()}, Other: d.amount()}
		}
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		job.Theta, job.Continues = nil, i > 0 && !d.oneIn(3)
		if d.oneIn(3) {
			job.WaitAfter = d.amount()
		}
		if d.oneIn(2) {
			job.Machines = []int{d.IntN(machines)}
		}
		if job.Promise != nil {
			job.Promise.End += d.amount() * float64(n)
		}
		switch {
		case !d.oneIn(6):
		case !job.Continues:
			job.Started = 1 + d.IntN(2)
		case p.Jobs[i-1].Started != 0:
			job.Started = p.Jobs[i-1].Started + d.IntN(2)
		}
		if d.oneIn(2) && (job.Started != 0 || d.oneIn(8)) {
			job.TimeLeft = new(d.amount())
		}
	}
	if d.oneIn(2) {
		d.link(p)
	}
	if !p.IsRouted() {
		p.Calendar = &solver.Calendar{}
	}
	return p
}

// link makes some operations wait for other orders, which are often parts.
func (d dice) link(p *solver.Problem) {
	levels := d.Perm(len(p.Jobs)) // an order has its last job's, and waits only for lower ones
	for i := len(levels) - 2; i >= 0; i-- {
		if p.Jobs[i+1].Continues {
			levels[i] = levels[i+1]
		}
	}
	for range 2 * len(p.Jobs) {
		if i, last := d.IntN(len(p.Jobs)), d.IntN(len(p.Jobs)); endsOrder(p, last) && levels[last] < levels[i] {
			p.Jobs[i].WaitsFor, p.Jobs[last].IsPart = append(p.Jobs[i].WaitsFor, last), d.oneIn(2)
		}
	}
}

// runnableOrders draws a plan that holds, if there are no pins.
func (d dice) runnableOrders(p *solver.Problem) solver.Orders {
	f := newShopFloor(p)
	run := func(i int) {
		machines := machinesFor(p, i)
		f.run(machines[d.IntN(len(machines))], i, 1)
	}
	for rank := range len(p.Jobs) + 2 {
		for i, job := range p.Jobs {
			if job.Started == rank+1 {
				run(i)
			}
		}
	}
	for slices.Contains(f.runs, nil) {
		if i := d.IntN(len(p.Jobs)); f.isNext(i) {
			run(i)
		}
	}
	return f.orders
}

// pinSome pins one job in so many to its place in a plan that holds.
func (d dice) pinSome(p *solver.Problem, rarity int) {
	for m, order := range d.runnableOrders(p) {
		for r, i := range order {
			if !p.Machines[m].Unlimited && d.oneIn(rarity) {
				p.Jobs[i].Pin, p.Jobs[i].Machines = r+1, []int{m}
			}
		}
	}
}

// jobShop draws orders that each visit three of four machines, which work days or round the clock.
func (d dice) jobShop(orders int) *solver.Problem {
	p := plainShop(4, make([]float64, 3*orders)...)
	p.Calendar = &solver.Calendar{Period: 24, Shifts: []solver.Window{{Start: 6, End: 22}}}
	p.Machines[1].Calendar = &solver.Calendar{Exceptions: []solver.Exception{{Window: solver.Window{Start: 20, End: 26}}}}
	p.Machines[3].Unlimited, p.ChangeoverTime = true, 0.5
	for order := range orders {
		for k, m := range d.Perm(4)[:3] {
			p.Jobs[3*order+k] = solver.Job{Time: 1 + 5*d.Float64(), Machines: []int{m}, Family: d.family(), Continues: k > 0, WaitAfter: float64(d.IntN(2))}
		}
	}
	return p
}

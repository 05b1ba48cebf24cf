package routed

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// sharesRoute reports whether all orders visit the same machines in the same sequence, as in a flow shop.
func sharesRoute(s *jobshop.Shop) bool {
	route := func(o jobshop.Order) []jobshop.Operation { return s.Operations[o.First : o.Last+1] }
	sameMachines := func(a, b jobshop.Operation) bool {
		return slices.EqualFunc(a.Choices, b.Choices, func(a, b jobshop.Choice) bool { return a.Machine == b.Machine })
	}
	return len(s.Orders) > 1 && !s.HasLinks && s.Orders[0].Last > 0 && !slices.ContainsFunc(s.Orders, func(o jobshop.Order) bool { return !slices.EqualFunc(route(o), route(s.Orders[0]), sameMachines) })
}

// permutation is a plan in which the orders run in one common sequence on every machine.
type permutation struct {
	*anneal.Worker
	orders, trial []int
	// How the machines stand, and what the orders cost, before each position.
	states, trialStates [][]timing.State
	costs, trialCosts   []float64
}

// annealPermutation returns the best common sequence that it finds. It starts from the sequence in which a plan completes its orders.
func annealPermutation(w *anneal.Worker, from jobshop.Plan, c anneal.Cooling, stopped func() bool) timing.Solution {
	p := permutation{Worker: w}
	for _, op := range from.Sequence {
		if w.Steps[op].Last {
			p.orders = append(p.orders, w.Operations[op].Order)
		}
	}
	n := len(p.orders)
	w.Builder.Reset()
	for range n + 1 {
		p.states, p.trialStates = append(p.states, slices.Clone(w.Builder.States)), append(p.trialStates, slices.Clone(w.Builder.States))
	}
	p.trial, p.costs, p.trialCosts = slices.Clone(p.orders), make([]float64, n+1), make([]float64, n+1)
	p.try(0, n, math.Inf(1))
	best, bestCost := slices.Clone(p.orders), p.costs[n]

	const steps = 512
	for step, began := 0, w.Work; step < steps && bestCost > w.Tolerance && !stopped(); step++ {
		temperature := c.From * math.Pow(c.To/c.From, float64(step)/(steps-1))
		for until := began + c.Work*int64(step+1)/steps; w.Work < until; {
			first, end := p.perturb()
			if p.try(first, end, temperature*w.Random.Exponential()) && p.costs[n] < bestCost {
				best, bestCost = append(best[:0], p.orders...), p.costs[n]
			}
		}
	}
	w.Builder.Reset()
	for _, order := range best {
		p.addOrder(order)
	}
	return w.Builder.Solution()
}

// perturb relocates an order in the trial, or swaps two, and returns the positions that differ.
func (p *permutation) perturb() (first, end int) {
	n := len(p.orders)
	first = p.Random.Below(n - 1)
	end = min(n, first+2+p.Random.Below(1+p.Random.Below(min(n, 24))))
	copy(p.trial, p.orders)
	switch part, was := p.trial[first:end], p.orders[first:end]; p.Random.Below(4) {
	case 0:
		part[copy(part, was[1:])] = was[0]
	case 1:
		part[0] = was[copy(part[1:], was)]
	default:
		part[0], part[len(part)-1] = part[len(part)-1], part[0]
	}
	p.Work += anneal.WorkToPropose
	return first, end
}

func (p *permutation) addOrder(order int) {
	for op := p.Orders[order].First; op <= p.Orders[order].Last; op++ {
		p.Builder.Add(op, p.Builder.Soonest(op))
	}
}

// try takes the trial if it adds less than limit to the cost. It differs from first up to end.
func (p *permutation) try(first, end int, limit float64) (taken bool) {
	b, n := p.Builder, len(p.orders)
	b.Sequence, b.Cost = b.Sequence[:0], p.costs[first]
	copy(b.States, p.states[first])
	for at := first; at < n; at++ {
		p.addOrder(p.trial[at])
		copy(p.trialStates[at+1], b.States)
		p.trialCosts[at+1] = b.Cost
		// The same orders are done, and no machine is free sooner, so the rest can cost no less.
		if at+1 >= end && b.Cost-p.costs[at+1] >= limit && !anySooner(b.States, p.states[at+1]) {
			return false
		}
	}
	if b.Cost-p.costs[n] >= limit {
		return false
	}
	copy(p.orders, p.trial)
	copy(p.costs[first+1:], p.trialCosts[first+1:])
	for at := first + 1; at <= n; at++ {
		p.states[at], p.trialStates[at] = p.trialStates[at], p.states[at]
	}
	return true
}

func anySooner(states, than []timing.State) bool {
	for m := range states {
		if states[m].Free < than[m].Free {
			return true
		}
	}
	return false
}

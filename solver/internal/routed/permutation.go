package routed

import (
	"math"
	"slices"
)

// sharesRoute reports whether all orders visit the same machines in the same sequence, as in a flow shop.
func (s *Shop) sharesRoute() bool {
	route := func(o Order) []Operation { return s.Operations[o.First : o.Last+1] }
	sameMachines := func(a, b Operation) bool {
		return slices.EqualFunc(a.Choices, b.Choices, func(a, b Choice) bool { return a.Machine == b.Machine })
	}
	return len(s.Orders) > 1 && s.Orders[0].Last > 0 && !slices.ContainsFunc(s.Orders, func(o Order) bool { return !slices.EqualFunc(route(o), route(s.Orders[0]), sameMachines) })
}

// permutation is a plan in which the orders run in one common sequence on every machine.
type permutation struct {
	*worker
	orders, trial []int
	// How the machines stand, and what the orders cost, before each position.
	states, trialStates [][]state
	costs, trialCosts   []float64
}

// annealPermutation returns the best common sequence that it finds from that in which a plan completes its orders.
func (w *worker) annealPermutation(from Plan, c cooling) solution {
	p := permutation{worker: w}
	for _, op := range from.Sequence {
		if w.steps[op].last {
			p.orders = append(p.orders, w.Operations[op].Order)
		}
	}
	n := len(p.orders)
	w.builder.reset()
	for range n + 1 {
		p.states, p.trialStates = append(p.states, slices.Clone(w.builder.states)), append(p.trialStates, slices.Clone(w.builder.states))
	}
	p.trial, p.costs, p.trialCosts = slices.Clone(p.orders), make([]float64, n+1), make([]float64, n+1)
	p.try(0, n, math.Inf(1))
	best, bestCost := slices.Clone(p.orders), p.costs[n]

	const steps = 512
	for step, began := 0, w.work; step < steps && bestCost > w.dust && !w.stopped(); step++ {
		temperature := c.from * math.Pow(c.to/c.from, float64(step)/(steps-1))
		for until := began + c.work*int64(step+1)/steps; w.work < until; {
			first, end := p.perturb()
			if p.try(first, end, temperature*w.random.exponential()) && p.costs[n] < bestCost {
				best, bestCost = append(best[:0], p.orders...), p.costs[n]
			}
		}
	}
	w.builder.reset()
	for _, order := range best {
		p.addOrder(order)
	}
	return solution{w.builder.clone(), w.builder.cost}
}

// perturb relocates an order in the trial, or swaps two, and returns the positions that differ.
func (p *permutation) perturb() (first, end int) {
	n := len(p.orders)
	first = p.random.below(n - 1)
	end = min(n, first+2+p.random.below(1+p.random.below(min(n, 24))))
	copy(p.trial, p.orders)
	switch part, was := p.trial[first:end], p.orders[first:end]; p.random.below(4) {
	case 0:
		part[copy(part, was[1:])] = was[0]
	case 1:
		part[0] = was[copy(part[1:], was)]
	default:
		part[0], part[len(part)-1] = part[len(part)-1], part[0]
	}
	p.work += workToPropose
	return first, end
}

func (p *permutation) addOrder(order int) {
	for op := p.Orders[order].First; op <= p.Orders[order].Last; op++ {
		p.builder.add(op, p.builder.soonest(op))
	}
}

// try takes the trial if it adds less than limit to the cost. It differs from first up to end.
func (p *permutation) try(first, end int, limit float64) (taken bool) {
	b, n := p.builder, len(p.orders)
	b.Sequence, b.cost = b.Sequence[:0], p.costs[first]
	copy(b.states, p.states[first])
	for at := first; at < n; at++ {
		p.addOrder(p.trial[at])
		copy(p.trialStates[at+1], b.states)
		p.trialCosts[at+1] = b.cost
		// The same orders are done, and no machine is free sooner, so the rest can cost no less.
		if at+1 >= end && b.cost-p.costs[at+1] >= limit && !anySooner(b.states, p.states[at+1]) {
			return false
		}
	}
	if b.cost-p.costs[n] >= limit {
		return false
	}
	copy(p.orders, p.trial)
	copy(p.costs[first+1:], p.trialCosts[first+1:])
	for at := first + 1; at <= n; at++ {
		p.states[at], p.trialStates[at] = p.trialStates[at], p.states[at]
	}
	return true
}

func anySooner(states, than []state) bool {
	for m := range states {
		if states[m].free < than[m].free {
			return true
		}
	}
	return false
}

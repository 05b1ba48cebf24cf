package routed

import "math"

// mostToProve is the most operations for which trying every plan is worth an attempt.
const mostToProve = 16

// prover tries every plan, by depth-first branch and bound.
type prover struct {
	*builder
	next  []int // by order: its first operation that is not added
	best  solution
	until int64
}

// prove returns a cheapest plan, which is the given one unless another is cheaper. It may run out of work first.
func (b *builder) prove(from solution, work int64) (best solution, proven bool) {
	p := prover{builder: b, best: from, until: b.work + work}
	for _, order := range b.Orders {
		p.next = append(p.next, order.First)
	}
	b.reset()
	p.branch(none)
	return p.best, b.work < p.until
}

func (p *prover) branch(last int) {
	if p.work >= p.until || p.bound() >= p.best.cost-p.dust {
		return
	}
	if len(p.Sequence) == len(p.steps) && p.obeys(p.Plan) {
		p.best = solution{p.clone(), p.cost}
	}
	for index, order := range p.Orders {
		op := p.next[index]
		if op > order.Last {
			continue
		}
		for _, c := range p.Operations[op].Choices {
			// Two orders' operations on different machines give the same plan whichever is added first.
			if op < last && (c.Machine != p.Choices[last].Machine || p.stations[c.Machine].unlimited) {
				continue
			}
			state, cost := p.states[c.Machine], p.cost
			p.add(op, c)
			p.next[index]++
			p.branch(op)
			p.next[index]--
			p.Sequence, p.states[c.Machine], p.cost = p.Sequence[:len(p.Sequence)-1], state, cost
		}
	}
}

// bound is the cost if the operations that are left needed no changeover, and never met on a machine.
func (p *prover) bound() float64 {
	cost := p.cost
	for index, order := range p.Orders {
		for op := p.next[index]; op <= order.Last; op++ {
			ready, end := p.ready(op), math.Inf(1)
			for _, c := range p.Operations[op].Choices {
				hours := &p.stations[c.Machine].hours
				end = min(end, hours.End(later(p.states[c.Machine].free, hours.Work(ready)), c.Duration))
				p.work += workToAdd
			}
			if p.ends[op] = end; op == order.Last {
				cost += p.costAt(&p.steps[op], end)
			}
		}
	}
	p.work += workToPropose
	return cost
}

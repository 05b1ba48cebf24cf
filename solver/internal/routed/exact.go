package routed

import (
	"math"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// mostToProve is the most operations for which trying every plan is worth an attempt.
const mostToProve = 16

// prover tries every plan, by depth-first branch and bound.
type prover struct {
	*timing.Builder
	next  []int // by order: its first operation that is not added
	best  timing.Solution
	until int64
}

// prove returns a cheapest plan, which is the given one unless another is cheaper. It may run out of work first.
func prove(b *timing.Builder, from timing.Solution, work int64) (best timing.Solution, proven bool) {
	p := prover{Builder: b, best: from, until: b.Work + work}
	for _, order := range b.Orders {
		p.next = append(p.next, order.First)
	}
	b.Reset()
	p.branch(-1)
	return p.best, b.Work < p.until
}

// branch tries each operation that can follow the last one added.
func (p *prover) branch(last int) {
	if p.Work >= p.until || p.bound() >= p.best.Cost-p.Tolerance {
		return
	}
	if len(p.Sequence) == len(p.Steps) && p.Obeys(p.Plan) {
		p.best = p.Solution()
	}
	for index, order := range p.Orders {
		op := p.next[index]
		if op > order.Last {
			continue
		}
		for _, c := range p.Operations[op].Choices {
			// Two orders' operations on different machines give the same plan whichever is added first.
			if op < last && (c.Machine != p.Choices[last].Machine || p.Stations[c.Machine].Unlimited) {
				continue
			}
			state, cost := p.States[c.Machine], p.Cost
			p.Add(op, c)
			p.next[index]++
			p.branch(op)
			p.next[index]--
			p.Sequence, p.States[c.Machine], p.Cost = p.Sequence[:len(p.Sequence)-1], state, cost
		}
	}
}

// bound is the cost if the operations that are left needed no changeover, and never met on a machine.
func (p *prover) bound() float64 {
	cost := p.Cost
	for index, order := range p.Orders {
		for op := p.next[index]; op <= order.Last; op++ {
			ready, end := p.Ready(op), math.Inf(1)
			for _, c := range p.Operations[op].Choices {
				hours := &p.Stations[c.Machine].Hours
				end = min(end, hours.End(timing.Later(p.States[c.Machine].Free, hours.Work(ready)), c.Duration))
				p.Work += timing.WorkToAdd
			}
			if p.Ends[op] = end; op == order.Last {
				cost += p.CostAt(&p.Steps[op], end)
			}
		}
	}
	p.Work += anneal.WorkToPropose
	return cost
}

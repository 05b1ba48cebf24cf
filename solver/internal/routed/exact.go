package routed

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// mostToProve is the most operations for which trying every plan is worth an attempt.
const mostToProve = 16

// prover tries every plan, by depth-first branch and bound.
type prover struct {
	*timing.Builder
	added []bool
	best  timing.Solution
	until int64
}

// prove returns a cheapest plan, which is the given one unless another is cheaper. It may run out of work first.
func prove(b *timing.Builder, from timing.Solution, work int64) (best timing.Solution, proven bool) {
	p := prover{Builder: b, best: from, until: b.Work + work, added: make([]bool, len(b.Steps))}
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
	for op, isAdded := range p.added {
		if isAdded || !p.IsFree(op, p.added) {
			continue
		}
		for _, c := range p.Operations[op].Choices {
			// On different machines, two operations give the same plan whichever is added first, unless one waits for the other.
			if op < last && (c.Machine != p.Choices[last].Machine || p.Stations[c.Machine].Unlimited) && !slices.Contains(p.Before[op], last) {
				continue
			}
			state, cost := p.States[c.Machine], p.Cost
			p.Add(op, c)
			p.added[op] = true
			p.branch(op)
			p.added[op] = false
			p.Sequence, p.States[c.Machine], p.Cost = p.Sequence[:len(p.Sequence)-1], state, cost
		}
	}
}

// bound is the cost if the operations that are left needed no changeover, and never met on a machine.
func (p *prover) bound() float64 {
	cost := p.Cost
	for _, op := range p.InTurn {
		if !p.added[op] {
			ready, end := p.Ready(op), math.Inf(1)
			for _, c := range p.Operations[op].Choices {
				hours := &p.Stations[c.Machine].Hours
				end = min(end, hours.End(timing.Later(p.States[c.Machine].Free, hours.Work(ready)), c.Duration))
				p.Work += timing.WorkToAdd
			}
			if p.Ends[op] = end; p.Steps[op].Last {
				cost += p.CostAt(&p.Steps[op], end)
			}
		}
	}
	p.Work += anneal.WorkToPropose
	return cost
}

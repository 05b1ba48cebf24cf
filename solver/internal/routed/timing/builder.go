package timing

import (
	"math"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
)

// Builder makes a plan from the front, one operation after another.
type Builder struct {
	*Timer
	jobshop.Plan
	Ends   []float64 // by operation
	States []State   // by machine
	Cost   float64   // of the orders that are complete
}

// Solution is a plan and what it costs.
type Solution struct {
	jobshop.Plan
	Cost float64
}

// NoSolution costs more than any plan.
var NoSolution = Solution{Cost: math.Inf(1)}

// WorkToAdd is the [Timer.Work] of timing one operation.
const WorkToAdd = 14

// NewBuilder returns an empty plan, with a timer of its own.
func NewBuilder(s *jobshop.Shop) *Builder {
	n := len(s.Operations)
	b := &Builder{Timer: NewTimer(s), Plan: jobshop.NewPlan(n), Ends: make([]float64, n), States: make([]State, len(s.Machines))}
	b.Reset()
	return b
}

// Reset empties the plan.
func (b *Builder) Reset() {
	b.Sequence, b.Cost = b.Sequence[:0], 0
	for m := range b.States {
		b.States[m] = b.Stations[m].Idle
	}
}

// Ready returns when an operation can start, once those that it waits for are added.
func (b *Builder) Ready(op int) float64 {
	s := &b.Steps[op]
	ready := s.Ready
	for _, before := range s.Before {
		ready = Later(ready, b.Ends[before]+b.Steps[before].WaitAfter)
	}
	return ready
}

// endWith returns when an operation would end if it were added now.
func (b *Builder) endWith(op int, c jobshop.Choice) float64 {
	m := &b.Stations[c.Machine]
	return m.Hours.End(m.Begin(b.States[c.Machine], &b.Steps[op], b.Ready(op)), c.Duration)
}

// Soonest returns the choice that would end an operation first.
func (b *Builder) Soonest(op int) jobshop.Choice {
	choices := b.Operations[op].Choices
	if len(choices) == 1 {
		return choices[0]
	}
	b.Work += WorkToAdd * int64(len(choices))
	best, bestEnd := choices[0], b.endWith(op, choices[0])
	for _, c := range choices[1:] {
		if end := b.endWith(op, c); end < bestEnd {
			best, bestEnd = c, end
		}
	}
	return best
}

// Add puts an operation last on a machine, and returns the working time at which it begins.
func (b *Builder) Add(op int, c jobshop.Choice) (begins float64) {
	s, m, after := &b.Steps[op], &b.Stations[c.Machine], &b.States[c.Machine]
	begins = Later(after.Free+m.Changeover(*after, s), m.Hours.Work(b.Ready(op))) // Begin, which is too long to be inlined
	end := m.Hours.End(begins, c.Duration)
	if !m.Unlimited {
		*after = State{Free: begins + c.Duration, Family: s.Family}
	}
	b.Sequence, b.Choices[op], b.Ends[op] = append(b.Sequence, op), c, end
	if s.Last {
		b.Cost += b.CostAt(s, end)
	}
	b.Work += WorkToAdd
	return begins
}

// Price times a whole plan.
func (b *Builder) Price(p jobshop.Plan) float64 {
	b.Reset()
	for _, op := range p.Sequence {
		b.Add(op, p.Choices[op])
	}
	return b.Cost
}

// Evaluate returns a plan with its cost.
func (b *Builder) Evaluate(p jobshop.Plan) Solution { return Solution{p, b.Price(p)} }

// Solution returns a copy of the plan that has been built.
func (b *Builder) Solution() Solution { return Solution{b.Clone(), b.Cost} }

// Completion returns when an order in the plan completes, in the time in which it is priced.
func (b *Builder) Completion(order *jobshop.Order) float64 {
	last := &b.Steps[order.Last]
	return b.Priced(last, b.Ends[order.Last]+last.WaitAfter)
}

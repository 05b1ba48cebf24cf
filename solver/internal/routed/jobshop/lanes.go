package jobshop

import "slices"

// Deadlock reports operations that could not be given their places.
type Deadlock struct{ Operations []int }

func (*Deadlock) Error() string { return "operations would wait for each other" }

// PlanOf returns the plan that runs each machine's lane of operations as it is.
// The lanes must hold every operation once, on a machine that may run it. The error is a [*Deadlock].
func (s *Shop) PlanOf(lanes [][]int) (Plan, error) {
	m := newMerger(s, lanes)
	if m.advance(); m.complete() {
		return m.Plan, nil
	}
	var stuck []int
	for machine, lane := range m.lanes {
		if head := m.heads[machine]; head < len(lane) && !s.Machines[machine].Unlimited {
			stuck = append(stuck, lane[head])
		}
	}
	slices.Sort(stuck)
	return Plan{}, &Deadlock{stuck}
}

// merger joins the machines' lanes into one sequence, by Kahn's topological sort.
type merger struct {
	*Shop
	Plan
	lanes   [][]int
	heads   []int // by machine: how many of its lane are in the sequence
	added   []bool
	pending []int // operations that may have become free to add
}

func newMerger(s *Shop, lanes [][]int) *merger {
	m := &merger{Shop: s, Plan: NewPlan(len(s.Operations)), heads: make([]int, len(lanes)), added: make([]bool, len(s.Operations))}
	for machine, lane := range lanes {
		m.lanes = append(m.lanes, slices.Clone(lane))
		for _, op := range lane {
			m.Choices[op], _ = s.Operations[op].ChoiceOn(machine)
		}
	}
	for _, order := range slices.Backward(s.Orders) {
		m.pending = append(m.pending, order.First)
	}
	return m
}

func (m *merger) complete() bool { return len(m.Sequence) == len(m.Operations) }

func (m *merger) mayBeAdded(op int) bool { return !m.added[op] && m.IsFree(op, m.added) }

// advance adds operations until all are added, or the rest wait for each other.
func (m *merger) advance() {
	for len(m.pending) > 0 {
		op := m.pending[len(m.pending)-1]
		m.pending = m.pending[:len(m.pending)-1]
		machine := m.Choices[op].Machine
		lane, queued := m.lanes[machine], !m.Machines[machine].Unlimited
		if !m.mayBeAdded(op) || queued && lane[m.heads[machine]] != op {
			continue
		}
		m.Sequence, m.added[op] = append(m.Sequence, op), true
		if m.heads[machine]++; queued && m.heads[machine] < len(lane) {
			m.pending = append(m.pending, lane[m.heads[machine]])
		}
		m.pending = append(m.pending, m.After[op]...)
	}
}

// unblock lets one operation jump its machine's queue: if it can, one that the first in some queue waits for.
func (m *merger) unblock() (found bool) {
	for machine, lane := range m.lanes {
		if head := m.heads[machine]; head < len(lane) && !m.Machines[machine].Unlimited {
			op := lane[head]
			for !m.IsFree(op, m.added) {
				op = m.firstAwaited(op, m.added)
			}
			if m.jump(op) {
				return true
			}
		}
	}
	for op := range m.Operations {
		if m.mayBeAdded(op) && m.jump(op) {
			return true
		}
	}
	return false
}

// jump puts an operation at the head of its lane, if no fixed one has to move for that.
func (m *merger) jump(op int) (done bool) {
	machine := m.Choices[op].Machine
	rest := m.lanes[machine][m.heads[machine]:]
	if m.Operations[op].Fixed() || m.Operations[rest[0]].Fixed() {
		return false
	}
	m.pending = append(m.pending, op)
	for at, carried := 0, op; ; at++ {
		if !m.Operations[rest[at]].Fixed() {
			if rest[at], carried = carried, rest[at]; carried == op {
				return true
			}
		}
	}
}

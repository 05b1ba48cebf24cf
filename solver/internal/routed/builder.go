package routed

// builder makes a plan from the front, one operation after another.
type builder struct {
	*timer
	Plan
	ends   []float64 // by operation
	states []state   // by machine
	cost   float64   // of the orders that are complete
}

func newBuilder(t *timer) *builder {
	n := len(t.steps)
	b := &builder{timer: t, Plan: Plan{make([]int, 0, n), make([]Choice, n)}, ends: make([]float64, n), states: make([]state, len(t.stations))}
	b.reset()
	return b
}

func (b *builder) reset() {
	b.Sequence, b.cost = b.Sequence[:0], 0
	for m := range b.states {
		b.states[m] = b.stations[m].idle
	}
}

func (b *builder) ready(op int) float64 {
	if b.steps[op].first {
		return b.steps[op].ready
	}
	return b.readyAfter(op, b.ends[op-1])
}

// endWith returns when an operation would end if it were added now.
func (b *builder) endWith(op int, c Choice) float64 {
	m := &b.stations[c.Machine]
	return m.hours.End(m.begin(b.states[c.Machine], &b.steps[op], b.ready(op)), c.Duration)
}

// soonest returns the choice that would end an operation first.
func (b *builder) soonest(op int) Choice {
	choices := b.Operations[op].Choices
	if len(choices) == 1 {
		return choices[0]
	}
	b.work += workToAdd * int64(len(choices))
	best, bestEnd := choices[0], b.endWith(op, choices[0])
	for _, c := range choices[1:] {
		if end := b.endWith(op, c); end < bestEnd {
			best, bestEnd = c, end
		}
	}
	return best
}

// add puts an operation last on a machine, and returns the working time at which it begins.
func (b *builder) add(op int, c Choice) (begins float64) {
	s, m, after := &b.steps[op], &b.stations[c.Machine], &b.states[c.Machine]
	begins = later(after.free+m.changeover(*after, s), m.hours.Work(b.ready(op))) // begin, which is too long to be inlined
	end := m.hours.End(begins, c.Duration)
	if !m.unlimited {
		*after = state{begins + c.Duration, s.family}
	}
	b.Sequence, b.Choices[op], b.ends[op] = append(b.Sequence, op), c, end
	if s.last {
		b.cost += b.costAt(s, end)
	}
	b.work += workToAdd
	return begins
}

// price times a whole plan.
func (b *builder) price(p Plan) float64 {
	b.reset()
	for _, op := range p.Sequence {
		b.add(op, p.Choices[op])
	}
	return b.cost
}

package routed

import "slices"

// reinsertion takes a few orders out of the plan, and lets them queue again while the rest keeps its sequence.
// Moves of single operations can rarely change which of two orders goes first all along their routes.
type reinsertion struct {
	floating []floater
	front    int    // the ranks before this stay as they are
	isOut    []bool // by operation
	isAdded  []bool
	next     []int // by machine: the next operation that stays
}

// floater is an order that is out, from one of its operations on.
type floater struct {
	op, last  int
	notBefore float64
	// patience is 0 if it goes ahead of whatever it would wait for, and 1 if it only fills gaps.
	patience float64
}

func newReinsertion(s *Shop) reinsertion {
	n := len(s.Operations)
	return reinsertion{isOut: make([]bool, n), isAdded: make([]bool, n), next: make([]int, len(s.Machines))}
}

// tryReinsertion makes a random reinsertion if it adds less than limit to the cost.
func (w *worker) tryReinsertion(limit float64) (made bool) {
	r, b := &w.floater, w.builder
	if !w.chooseFloaters() {
		return false
	}
	w.keepFront()
	for i := range r.floating {
		w.advance(&r.floating[i])
	}
	for _, op := range w.sequence[r.front:] {
		if r.isOut[op] || r.isAdded[op] {
			continue
		}
		if b.cost >= w.cost+limit {
			break
		}
		n, next := &w.nodes[op], w.nextToStay(op)
		for next != none && w.fitsBefore(next, op) {
			w.addStaying(next)
			next = w.nextToStay(next)
		}
		w.addStaying(op)
		r.next[n.Machine] = next
		for i := range r.floating {
			if f := &r.floating[i]; f.op <= f.last && (w.nodes[f.op].Machine == n.Machine || f.op == op+1) {
				w.advance(f)
			}
		}
	}
	clear(r.isOut)
	w.work += workToFloat*int64(len(b.Sequence)-r.front) + workToSave*int64(len(w.nodes))
	if b.cost >= w.cost+limit || b.cost == w.cost || len(b.Sequence) < len(w.nodes) || !w.obeys(b.Plan) {
		return false
	}
	w.load(b.Plan)
	if w.random.chance(0.1) {
		w.sortByTime()
	}
	return true
}

// keepFront gives the builder the plan as it is, up to the first place that may change.
func (w *worker) keepFront() {
	r, b := &w.floater, w.builder
	b.reset()
	clear(r.isAdded)
	b.Sequence = append(b.Sequence, w.sequence[:r.front]...)
	for _, op := range b.Sequence {
		n := &w.nodes[op]
		b.Choices[op], b.ends[op], r.isAdded[op] = n.Choice, n.end, true
		b.cost += n.cost
		if !w.stations[n.Machine].unlimited {
			b.states[n.Machine] = state{n.free, w.steps[op].family}
		}
	}
	for m := range r.next {
		r.next[m] = none
	}
	for _, op := range slices.Backward(w.sequence[r.front:]) {
		if m := w.nodes[op].Machine; !r.isOut[op] && !w.stations[m].unlimited {
			r.next[m] = op
		}
	}
}

func (w *worker) addStaying(op int) {
	w.builder.add(op, w.nodes[op].Choice)
	w.floater.isAdded[op] = true
}

// nextToStay returns the next operation on op's machine that is neither out nor added.
func (w *worker) nextToStay(op int) int {
	r, next := &w.floater, w.nodes[op].after
	for next != none && (r.isOut[next] || r.isAdded[next]) {
		next = w.nodes[next].after
	}
	return next
}

// fitsBefore reports whether an operation fits into the idle time before another on its machine.
func (w *worker) fitsBefore(op, other int) bool {
	b, n := w.builder, &w.nodes[op]
	if !w.steps[op].first && !w.floater.isAdded[op-1] || w.steps[other].fixed || w.steps[op].fixed {
		return false
	}
	m := &w.stations[n.Machine]
	latest := m.hours.Work(b.ready(other)) - shareThatMustFit*n.Duration
	return b.states[n.Machine].free < latest && m.begin(b.states[n.Machine], &w.steps[op], b.ready(op)) < latest
}

// chooseFloaters takes out an order that is to go sooner or later, and perhaps others in its way.
func (w *worker) chooseFloaters() (ok bool) {
	r := &w.floater
	r.floating = r.floating[:0]
	op := w.random.below(len(w.nodes))
	if w.random.chance(wholeOrderChance) {
		op = w.Orders[w.Operations[op].Order].First
	}
	// Its new place is that of another operation on its machine.
	other, earlier := op, w.random.chance(0.5)
	for range w.random.heavyTailed() - 1 + w.random.below(2) {
		next := w.nodes[other].after
		if earlier {
			next = w.nodes[other].before
		}
		if next == none {
			break
		}
		other = next
	}
	r.front = w.nodes[other].rank
	start := func(op int) float64 { return w.nodes[op].end - w.nodes[op].Duration }
	if !w.takeOut(op, start(other)) {
		return false
	}
	if w.random.chance(secondOrderChance) {
		if w.random.chance(0.5) {
			w.takeOut(other, start(op))
		} else {
			w.takeOut(w.Orders[w.Operations[other].Order].First, start(op)*w.random.float())
		}
	}
	for w.random.chance(moreOrdersChance) {
		w.takeOut(w.random.below(len(w.nodes)), 0)
	}
	return true
}

func (w *worker) takeOut(op int, notBefore float64) (ok bool) {
	r, last := &w.floater, w.Orders[w.Operations[op].Order].Last
	if r.isOut[last] || slices.ContainsFunc(w.steps[op:last+1], func(s step) bool { return s.fixed }) {
		return false
	}
	r.front = min(r.front, w.nodes[op].rank)
	for out := op; out <= last; out++ {
		r.isOut[out] = true
	}
	r.floating = append(r.floating, floater{op, last, notBefore, w.random.float()})
	return true
}

// advance adds a floater's operations for as long as each goes ahead of the next on its machine.
func (w *worker) advance(f *floater) {
	r, b := &w.floater, w.builder
	for ; f.op <= f.last && (w.steps[f.op].first || r.isAdded[f.op-1]); f.op++ {
		choice := w.nodes[f.op].Choice
		if rival := r.next[choice.Machine]; rival != none && !w.goesFirst(f, choice, rival) {
			return
		}
		b.add(f.op, choice)
		r.isAdded[f.op], f.notBefore = true, 0
	}
}

func (w *worker) goesFirst(f *floater, choice Choice, rival int) bool {
	r, b := &w.floater, w.builder
	if w.steps[rival].fixed || w.Operations[rival].Order == w.Operations[f.op].Order {
		return false
	}
	m, free := &w.stations[choice.Machine], b.states[choice.Machine].free
	rivalReady := w.ready(rival)
	if w.steps[rival].first || r.isAdded[rival-1] {
		rivalReady = b.ready(rival)
	}
	begins, rivalBegins := later(free, m.hours.Work(b.ready(f.op))), later(free, m.hours.Work(rivalReady))
	rivalTakes := w.nodes[rival].Duration
	if f.notBefore > 0 {
		return later(begins, m.hours.Work(f.notBefore)) < rivalBegins+rivalTakes/2
	}
	patience := f.patience + (w.random.float()-0.5)*patienceNoise
	return begins+patience*choice.Duration < rivalBegins+(1-patience)*rivalTakes
}

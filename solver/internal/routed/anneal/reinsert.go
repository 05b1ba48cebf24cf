package anneal

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// reinsertion is a ruin-and-recreate move: it takes a few orders out, and dispatches them again while the rest keeps its sequence.
// Moves of single operations can rarely change which of two orders goes first all along their routes.
type reinsertion struct {
	removed []removedOrder
	front   int    // the ranks before this stay as they are
	isOut   []bool // by operation
	isAdded []bool
	next    []int // by machine: the next operation that stays
}

// removedOrder is what is left to reinsert of an order: its operations from op to last.
type removedOrder struct {
	op, last  int
	notBefore float64
	// patience decides when it competes for a machine: at 0 it goes first if it can start
	// before its rival would end, and at 1 only if it can end before its rival starts.
	patience float64
}

func newReinsertion(s *jobshop.Shop) reinsertion {
	n := len(s.Operations)
	return reinsertion{isOut: make([]bool, n), isAdded: make([]bool, n), next: make([]int, len(s.Machines))}
}

// tryReinsertion makes a random reinsertion if it adds less than limit to the cost.
func (w *Worker) tryReinsertion(limit float64) (made bool) {
	return w.removeOrders() && w.reinsert(limit)
}

// reinsert puts the removed orders back, and takes that plan if it adds less than limit to the cost.
func (w *Worker) reinsert(limit float64) (made bool) {
	r, b := &w.reinsertion, w.Builder
	w.keepFront()
	for i := range r.removed {
		w.advance(&r.removed[i])
	}
	for _, op := range w.sequence[r.front:] {
		if r.isOut[op] || r.isAdded[op] {
			continue
		}
		if b.Cost >= w.Cost+limit {
			break
		}
		w.addAwaited(op)
		n, next := &w.nodes[op], w.nextToStay(op)
		for next != none && w.fitsBefore(next, op) {
			w.addStaying(next)
			next = w.nextToStay(next)
		}
		w.addStaying(op)
		r.next[n.Machine] = next
		for i := range r.removed {
			if o := &r.removed[i]; o.op <= o.last && (w.nodes[o.op].Machine == n.Machine || slices.Contains(w.After[op], o.op)) {
				w.advance(o)
			}
		}
	}
	for i := 0; w.HasLinks && i < len(r.removed) && b.Cost < w.Cost+limit; i++ { // one removed order may have waited for another
		w.addRest(&r.removed[i])
	}
	clear(r.isOut)
	w.Work += workToReinsert*int64(len(b.Sequence)-r.front) + workToSave*int64(len(w.nodes))
	complete, acceptable := len(b.Sequence) == len(w.nodes), b.Cost < w.Cost+limit && b.Cost != w.Cost
	if !complete || !acceptable || !w.Obeys(b.Plan) {
		return false
	}
	w.Load(b.Plan)
	if w.Random.Chance(0.1) {
		w.SortByTime()
	}
	return true
}

// keepFront copies the part of the plan that does not change into the builder.
func (w *Worker) keepFront() {
	r, b := &w.reinsertion, w.Builder
	b.Reset()
	clear(r.isAdded)
	b.Sequence = append(b.Sequence, w.sequence[:r.front]...)
	for _, op := range b.Sequence {
		n := &w.nodes[op]
		b.Choices[op], b.Ends[op], r.isAdded[op] = n.Choice, n.end, true
		b.Cost += n.cost
		if !w.Stations[n.Machine].Unlimited {
			b.States[n.Machine] = timing.State{Free: n.free, Family: w.Steps[op].Family}
		}
	}
	for m := range r.next {
		r.next[m] = none
	}
	for _, op := range slices.Backward(w.sequence[r.front:]) {
		if m := w.nodes[op].Machine; !r.isOut[op] && !w.Stations[m].Unlimited {
			r.next[m] = op
		}
	}
}

// addAwaited adds the removed parts that an operation cannot do without.
func (w *Worker) addAwaited(op int) {
	r := &w.reinsertion
	for _, before := range w.Steps[op].Before {
		if !r.isAdded[before] {
			w.addRest(&r.removed[slices.IndexFunc(r.removed, func(o removedOrder) bool { return o.last == before })])
		}
	}
}

func (w *Worker) addRest(o *removedOrder) {
	for ; o.op <= o.last; o.op++ {
		w.addAwaited(o.op)
		w.addStaying(o.op)
	}
}

func (w *Worker) addStaying(op int) {
	w.Builder.Add(op, w.nodes[op].Choice)
	w.reinsertion.isAdded[op] = true
}

// nextToStay returns the next operation on op's machine that is neither out nor added.
func (w *Worker) nextToStay(op int) int {
	r, next := &w.reinsertion, w.nodes[op].after
	for next != none && (r.isOut[next] || r.isAdded[next]) {
		next = w.nodes[next].after
	}
	return next
}

// fitsBefore reports whether an operation fits into the idle time before another on its machine.
func (w *Worker) fitsBefore(op, other int) bool {
	b, n := w.Builder, &w.nodes[op]
	if !w.IsFree(op, w.reinsertion.isAdded) || w.Steps[other].Fixed || w.Steps[op].Fixed {
		return false
	}
	m := &w.Stations[n.Machine]
	latest := m.Hours.Work(b.Ready(other)) - shareThatMustFit*n.Duration
	return b.States[n.Machine].Free < latest && m.Begin(b.States[n.Machine], &w.Steps[op], b.Ready(op)) < latest
}

// removeOrders takes out an order that is to go sooner or later, and perhaps others in its way.
func (w *Worker) removeOrders() (ok bool) {
	r := &w.reinsertion
	r.removed = r.removed[:0]
	op := w.Random.Below(len(w.nodes))
	if w.Random.Chance(wholeOrderChance) {
		op = w.Orders[w.Operations[op].Order].First
	}
	// Its new place is that of another operation on its machine.
	other, earlier := op, w.Random.Chance(0.5)
	for range w.Random.HeavyTailed() - 1 + w.Random.Below(2) {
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
	if w.Random.Chance(secondOrderChance) {
		if w.Random.Chance(0.5) {
			w.takeOut(other, start(op))
		} else {
			w.takeOut(w.Orders[w.Operations[other].Order].First, start(op)*w.Random.Float())
		}
	}
	for w.Random.Chance(moreOrdersChance) {
		w.takeOut(w.Random.Below(len(w.nodes)), 0)
	}
	return true
}

func (w *Worker) takeOut(op int, notBefore float64) (ok bool) {
	r, last := &w.reinsertion, w.Orders[w.Operations[op].Order].Last
	if r.isOut[last] || slices.ContainsFunc(w.Steps[op:last+1], func(s timing.Step) bool { return s.Fixed }) {
		return false
	}
	r.front = min(r.front, w.nodes[op].rank)
	for out := op; out <= last; out++ {
		r.isOut[out] = true
	}
	r.removed = append(r.removed, removedOrder{op, last, notBefore, w.Random.Float()})
	return true
}

// advance adds a removed order's operations for as long as each goes ahead of the next on its machine.
func (w *Worker) advance(o *removedOrder) {
	r, b := &w.reinsertion, w.Builder
	for ; o.op <= o.last && w.IsFree(o.op, r.isAdded); o.op++ {
		choice := w.nodes[o.op].Choice
		if rival := r.next[choice.Machine]; rival != none && !w.goesFirst(o, choice, rival) {
			return
		}
		b.Add(o.op, choice)
		r.isAdded[o.op], o.notBefore = true, 0
	}
}

func (w *Worker) goesFirst(o *removedOrder, choice jobshop.Choice, rival int) bool {
	r, b := &w.reinsertion, w.Builder
	if w.Steps[rival].Fixed || w.Operations[rival].Order == w.Operations[o.op].Order {
		return false
	}
	m, free := &w.Stations[choice.Machine], b.States[choice.Machine].Free
	rivalReady, _ := w.ready(rival)
	if w.IsFree(rival, r.isAdded) {
		rivalReady = b.Ready(rival)
	}
	begins, rivalBegins := timing.Later(free, m.Hours.Work(b.Ready(o.op))), timing.Later(free, m.Hours.Work(rivalReady))
	rivalTakes := w.nodes[rival].Duration
	if o.notBefore > 0 {
		return timing.Later(begins, m.Hours.Work(o.notBefore)) < rivalBegins+rivalTakes/2
	}
	patience := o.patience + (w.Random.Float()-0.5)*patienceNoise
	return begins+patience*choice.Duration < rivalBegins+(1-patience)*rivalTakes
}

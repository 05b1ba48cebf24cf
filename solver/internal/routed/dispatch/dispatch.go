// Package dispatch builds routed plans by a dispatching rule, and tunes the rule to the shop.
package dispatch

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// rule is a dispatching rule. An operation becomes urgent when its order has little slack left.
// Urgent ones go first, by weighted shortest time, and then the others, by least slack.
type rule struct {
	allowance         float64 // the flow allowance: how many times its remaining work an order is expected to need
	remainingWeight   float64 // 0 weighs an operation by its own time alone, and 1 by all its order's remaining work
	changeoverPenalty float64 // how much a changeover counts against an operation
	// leads are how much sooner than by the allowance each order becomes urgent; nil for none.
	leads []float64
}

var usualRule = rule{allowance: 3, remainingWeight: 0.5, changeoverPenalty: 3}

const workToQueue = 150

// Usual fills the builder by the rule that suits most shops, and returns its plan. It ignores pins.
func Usual(b *timing.Builder) jobshop.Plan {
	run(b, usualRule)
	return b.Plan
}

// run builds a plan by simulating the floor: whenever a machine comes free, the best operation
// that is waiting for it goes to the machine that ends it first.
func run(b *timing.Builder, r rule) {
	b.Reset()
	n := len(b.Steps)
	d := dispatcher{
		Builder: b, changeoverPenalty: r.changeoverPenalty / b.MeanDuration, urgentAt: make([]float64, n), priorities: make([]float64, n),
		queues: make([]queue, len(b.Stations)), nextStarts: make([]float64, len(b.Stations)), added: make([]bool, n),
	}
	d.prioritise(r)
	for _, op := range b.Leading {
		b.Add(op, b.Soonest(op))
		d.added[op] = true
	}
	for op := range b.Steps {
		if !d.added[op] && b.IsFree(op, d.added) {
			d.arrivals.push(b.Ready(op), op)
		}
	}
	for len(b.Sequence) < len(b.Steps) {
		d.step()
	}
}

type dispatcher struct {
	*timing.Builder
	changeoverPenalty float64
	urgentAt          []float64 // when each operation's slack runs out, in the shop's working time
	priorities        []float64 // weighted processing times, which rank urgent operations; the lowest goes first
	nonUrgentOffset   float64   // added to urgentAt, it gives a priority that is behind every urgent operation's
	arrivals          queue     // operations by when they are ready
	queues            []queue   // by machine, of operations by priority; some may be added already
	nextStarts        []float64 // by machine: when it can next start something from its queue
	added             []bool
}

// prioritise works back from each order's end. A part is as urgent as the most urgent work that waits for it, and as weighty as the weightiest.
func (d *dispatcher) prioritise(r rule) {
	lefts, rates := make([]float64, len(d.Steps)), make([]float64, len(d.Steps))
	for _, op := range slices.Backward(d.InTurn) {
		s, own, due := &d.Steps[op], d.Shortest[op], math.Inf(1)
		if order := d.Operations[op].Order; s.Last && (!d.Orders[order].IsPart || len(d.After[op]) == 0) {
			if due, rates[op] = s.Due, s.Rate; r.leads != nil {
				due -= r.leads[order]
			}
		}
		for _, next := range d.After[op] {
			due, lefts[op], rates[op] = min(due, d.urgentAt[next]), max(lefts[op], lefts[next]), max(rates[op], rates[next])
		}
		d.urgentAt[op] = due - (r.allowance*own + s.WaitAfter*d.Hours.Share())
		d.priorities[op] = (own + r.remainingWeight*lefts[op] + d.MeanDuration/10) / max(rates[op], 1e-6*d.MeanRate)
		d.nonUrgentOffset = max(d.nonUrgentOffset, 1e3*d.priorities[op])
		lefts[op] += own
	}
}

func (d *dispatcher) step() {
	machine, now := -1, math.Inf(1)
	for m, start := range d.nextStarts {
		if start < now && len(d.queues[m]) > 0 {
			machine, now = m, start
		}
	}
	if len(d.arrivals) > 0 && d.arrivals[0].key <= now {
		for at := d.arrivals[0].key; len(d.arrivals) > 0 && d.arrivals[0].key == at; {
			d.arrive(d.arrivals.pop())
		}
		return
	}
	op, found := d.takeFrom(machine)
	if !found {
		return
	}
	choice := d.Soonest(op)
	d.Add(op, choice)
	d.added[op] = true
	d.setNextStart(choice.Machine, now)
	for _, next := range d.After[op] {
		if d.IsFree(next, d.added) {
			d.arrivals.push(d.Ready(next), next)
		}
	}
}

// arrive queues an operation that is ready. If it is not urgent yet, it arrives again when it is.
func (d *dispatcher) arrive(arrival entry) {
	if d.added[arrival.op] {
		return
	}
	priority := d.priorities[arrival.op]
	if urgentAt := d.Hours.Resume(d.urgentAt[arrival.op]); urgentAt > arrival.key {
		priority = d.nonUrgentOffset + d.urgentAt[arrival.op]
		d.arrivals.push(urgentAt, arrival.op)
	}
	d.Work += workToQueue * int64(1+len(d.Operations[arrival.op].Choices))
	for _, c := range d.Operations[arrival.op].Choices {
		if len(d.queues[c.Machine]) == 0 {
			d.setNextStart(c.Machine, arrival.key)
		}
		d.queues[c.Machine].push(priority, arrival.op)
	}
}

func (d *dispatcher) setNextStart(machine int, now float64) {
	hours := d.Machines[machine].Hours
	d.nextStarts[machine] = hours.Resume(max(d.States[machine].Free, hours.Work(now)))
}

// takeFrom returns the best of a machine's queue, or one nearly as good that needs less changeover.
func (d *dispatcher) takeFrom(machine int) (op int, found bool) {
	q, m := &d.queues[machine], &d.Stations[machine]
	for len(*q) > 0 && d.added[(*q)[0].op] {
		q.pop()
	}
	if len(*q) == 0 {
		return 0, false
	}
	if m.Changeovers == nil {
		return (*q)[0].op, true
	}
	const nearlyAsGood = 15 // the heap's first four levels
	op, least := (*q)[0].op, math.Inf(1)
	for _, e := range (*q)[:min(len(*q), nearlyAsGood)] {
		if score := e.key * (1 + d.changeoverPenalty*m.Changeover(d.States[machine], &d.Steps[e.op])); score < least && !d.added[e.op] {
			op, least = e.op, score
		}
	}
	return op, true
}

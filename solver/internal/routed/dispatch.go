package routed

import "math"

// rule is a dispatching rule. An operation becomes urgent when its order has little slack left.
// Urgent ones go first, by weighted shortest time, and then the others, by least slack.
type rule struct {
	allowance float64 // how many times its remaining work an order is expected to need
	foresight float64 // 0 weighs an operation by its own time alone, and 1 by all its order's remaining work
	thrift    float64 // how much a changeover counts against an operation
	// leads are how much sooner than by the allowance each order becomes urgent; nil for none.
	leads []float64
}

var usualRule = rule{allowance: 3, foresight: 0.5, thrift: 3}

// dispatch builds a plan by simulating the floor: whenever a machine comes free, the best operation
// that is waiting for it goes to the machine that ends it first. It ignores pins.
func (b *builder) dispatch(r rule) {
	b.reset()
	n := len(b.steps)
	d := dispatcher{
		builder: b, thrift: r.thrift / b.meanDuration, urgentAt: make([]float64, n), priorities: make([]float64, n),
		queues: make([]queue, len(b.stations)), wakes: make([]float64, len(b.stations)), added: make([]bool, n),
	}
	for index, order := range b.Orders {
		due, left := b.steps[order.Last].due, 0.0
		if r.leads != nil {
			due -= r.leads[index]
		}
		for op := order.Last; op >= order.First; op-- {
			own := b.shortest[op]
			left += own
			due -= r.allowance*own + b.steps[op].waitAfter*b.Hours.Share()
			d.urgentAt[op] = due
			d.priorities[op] = (own + r.foresight*(left-own) + b.meanDuration/10) / max(order.Rate, 1e-6*b.meanRate)
			d.calm = max(d.calm, 1e3*d.priorities[op])
		}
	}
	for _, op := range b.ahead {
		b.add(op, b.soonest(op))
		d.added[op] = true
	}
	for op, s := range b.steps {
		if !d.added[op] && (s.first || d.added[op-1]) {
			d.arrivals.push(b.ready(op), op)
		}
	}
	for len(b.Sequence) < len(b.steps) {
		d.step()
	}
}

type dispatcher struct {
	*builder
	thrift     float64
	urgentAt   []float64 // in the shop's working time
	priorities []float64 // once urgent
	calm       float64   // the priority of an operation that is not, less its urgentAt
	arrivals   queue     // operations by when they are ready
	queues     []queue   // by machine, of operations by priority; some may be added already
	wakes      []float64 // by machine: when it can next start something from its queue
	added      []bool
}

func (d *dispatcher) step() {
	machine, now := none, math.Inf(1)
	for m, wakes := range d.wakes {
		if wakes < now && len(d.queues[m]) > 0 {
			machine, now = m, wakes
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
	choice := d.soonest(op)
	d.add(op, choice)
	d.added[op] = true
	d.wake(choice.Machine, now)
	if !d.steps[op].last {
		d.arrivals.push(d.ready(op+1), op+1)
	}
}

// arrive queues an operation that is ready. If it is not urgent yet, it arrives again when it is.
func (d *dispatcher) arrive(arrival entry) {
	if d.added[arrival.op] {
		return
	}
	priority := d.priorities[arrival.op]
	if urgentAt := d.Hours.Resume(d.urgentAt[arrival.op]); urgentAt > arrival.key {
		priority = d.calm + d.urgentAt[arrival.op]
		d.arrivals.push(urgentAt, arrival.op)
	}
	d.work += workToQueue * int64(1+len(d.Operations[arrival.op].Choices))
	for _, c := range d.Operations[arrival.op].Choices {
		if len(d.queues[c.Machine]) == 0 {
			d.wake(c.Machine, arrival.key)
		}
		d.queues[c.Machine].push(priority, arrival.op)
	}
}

func (d *dispatcher) wake(machine int, now float64) {
	hours := d.Machines[machine].Hours
	d.wakes[machine] = hours.Resume(max(d.states[machine].free, hours.Work(now)))
}

// takeFrom returns the best of a machine's queue, or one nearly as good that needs less changeover.
func (d *dispatcher) takeFrom(machine int) (op int, found bool) {
	q, m := &d.queues[machine], &d.stations[machine]
	for len(*q) > 0 && d.added[(*q)[0].op] {
		q.pop()
	}
	if len(*q) == 0 {
		return 0, false
	}
	if m.changeovers == nil {
		return (*q)[0].op, true
	}
	const nearlyAsGood = 15 // the heap's first four levels
	op, least := (*q)[0].op, math.Inf(1)
	for _, e := range (*q)[:min(len(*q), nearlyAsGood)] {
		if score := e.key * (1 + d.thrift*m.changeover(d.states[machine], &d.steps[e.op])); score < least && !d.added[e.op] {
			op, least = e.op, score
		}
	}
	return op, true
}

package routed

import "math"

// annealTogether is the search of a large shop: one cooling of one plan. In each round the workers
// improve different windows of the sequence, which can always be joined, as each keeps its own operations.
func (t *team) annealTogether(until int64, heat float64) {
	n, current, lead := len(t.Operations), t.best.clone(), t.lead()
	size := int(windowSize) * max(16, len(t.Machines))
	from, to := max(lastTemperature, heat*firstTemperature)*t.unit(), lastTemperature*t.unit()
	const leastSweeps = 8
	workForEach := min(int64(workInWindow), workers*(until-t.done())/int64(leastSweeps*n))
	for began := t.done(); t.goesOn(until); {
		temperature := from * math.Pow(to/from, float64(t.done()-began)/float64(until-began))
		lead.load(current)
		lead.sortByTime()
		lead.saveTo(&current)
		t.offer(solution{current, lead.cost})
		// Everything is cut afresh for each sweep, so that no operation stays at an edge.
		cut := n/2 + lead.random.below(n/4) - n/8
		parts, results := [workers]span{{0, cut}, {cut, n}}, [workers]Plan{}
		t.together(func(index int, w *worker) {
			w.load(current)
			w.sweep(parts[index], size, temperature, workForEach)
			w.saveTo(&results[index])
		})
		current = results[0]
		copy(current.Sequence[cut:], results[1].Sequence[cut:])
		for _, op := range current.Sequence[cut:] {
			current.Choices[op] = results[1].Choices[op]
		}
	}
	t.offer(solution{current, lead.builder.price(current)})
}

// sweep anneals a part of the sequence, window by window.
func (w *worker) sweep(part span, size int, temperature float64, workForEach int64) {
	first := part.first
	if part.end-part.first > size {
		first -= w.random.below(size)
	}
	for ; first < part.end; first += size {
		w.window = span{max(first, part.first), min(first+size, part.end)}
		w.horizon = min(len(w.nodes), w.window.end+int(lookAhead)*size)
		w.refresh(span{w.window.first, w.horizon})
		w.anneal(cooling{from: temperature, to: temperature, work: workForEach * int64(w.window.end-w.window.first)}, nil)
	}
}

// refresh times and weighs a part of the sequence that lay beyond the last horizon.
func (g *graph) refresh(part span) {
	for _, op := range g.sequence[part.first:part.end] {
		g.nodes[op].times = g.timesOf(op)
	}
	for rank := part.end - 1; rank >= part.first; rank-- {
		g.nodes[g.sequence[rank]].weight = g.weightOf(g.sequence[rank])
	}
	g.cost = math.Inf(1)
	g.work += workToLoad * int64(part.end-part.first)
}

package anneal

import "math"

// Sweep anneals the sequence from one rank up to another, window by window. It leaves Cost unknown.
func (w *Worker) Sweep(from, to, size int, temperature float64, workForEach int64) {
	first := from
	if to-from > size {
		first -= w.Random.Below(size)
	}
	for ; first < to; first += size {
		w.window = span{max(first, from), min(first+size, to)}
		w.horizon = min(len(w.nodes), w.window.end+lookAhead*size)
		w.refresh(span{w.window.first, w.horizon})
		w.Anneal(Cooling{From: temperature, To: temperature, Work: workForEach * int64(w.window.end-w.window.first)}, nil)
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
	g.Cost = math.Inf(1)
	g.Work += workToLoad * int64(part.end-part.first)
}

package anneal

import "math/bits"

// mark asks for an operation to be looked at again, and returns its rank.
func (g *graph) mark(op int) (rank int) {
	rank = g.nodes[op].rank
	g.dirty[rank>>6] |= 1 << (rank & 63)
	return rank
}

// retime passes a move's delays on, and returns the change in cost. It gives up once that must reach the limit.
//
// It keeps a bound: the change so far, plus each delay that is yet to be passed on, times the
// weight of the operation that it holds up. Once the spliced operations are timed this is a lower bound, as
// only a new critical predecessor can change it, and upwards. Where calendars differ it is an estimate.
func (g *graph) retime(limit float64) (bound float64) {
	first, lastSpliced := len(g.nodes), 0
	for _, old := range g.oldLinks {
		rank := g.mark(old.op)
		first, lastSpliced = min(first, rank), max(lastSpliced, rank)
	}
	last, givenUp := lastSpliced, false
	for word := first >> 6; word <= last>>6; word++ {
		for g.dirty[word] != 0 {
			rank := word<<6 + bits.TrailingZeros64(g.dirty[word])
			g.dirty[word] &= g.dirty[word] - 1
			op := g.sequence[rank]
			charged := g.charged[op]
			g.charged[op] = 0
			if givenUp = givenUp || rank > lastSpliced && (bound >= limit || rank >= g.horizon); givenUp {
				continue
			}
			n := &g.nodes[op]
			m, old := &g.Stations[n.Machine], n.times
			g.oldTimes = append(g.oldTimes, timesOf{op, old})
			n.times = g.timesOf(op)
			bound += n.cost - old.cost - charged
			if n.end == old.end {
				continue
			}
			if rank <= lastSpliced {
				old.free = m.Hours.Work(old.end) // it may have come from another machine
			}
			delay := (n.free - old.free) * m.ToShop
			for after, next, i := g.After[op], n.after, 0; i <= len(after); i++ { // the next on its machine, and then the others
				if i > 0 {
					next = after[i-1]
				} else if next == none {
					continue
				}
				last = max(last, g.mark(next))
				if held := &g.nodes[next]; held.cause == op {
					bound += held.weight*delay - g.charged[next]
					g.charged[next] = held.weight * delay
				}
			}
		}
	}
	g.Work += workToTime * int64(len(g.oldTimes))
	return bound
}

// reweigh brings the weights in the window up to date after a move.
func (g *graph) reweigh() {
	first, last := len(g.nodes), 0
	mark := func(op int) {
		if op != none && g.nodes[op].rank >= g.window.first {
			rank := g.mark(op)
			first, last = min(first, rank), max(last, rank)
		}
	}
	for _, old := range g.oldLinks {
		mark(old.op)
	}
	for _, old := range g.oldTimes {
		n := &g.nodes[old.op]
		if n.cause != old.cause {
			mark(n.cause)
			mark(old.cause)
		}
		if (n.cost > 0) != (old.cost > 0) {
			mark(old.op)
		}
	}
	for word := last >> 6; word >= first>>6; word-- {
		for g.dirty[word] != 0 {
			bit := bits.Len64(g.dirty[word]) - 1
			g.dirty[word] &^= 1 << bit
			op := g.sequence[word<<6+bit]
			if n, weight := &g.nodes[op], g.weightOf(op); weight != n.weight {
				n.weight = weight
				mark(n.cause)
			}
			g.Work += workToWeigh
		}
	}
}

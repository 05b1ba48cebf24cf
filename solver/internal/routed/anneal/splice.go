package anneal

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// splice replaces the operations between two neighbours on a machine. Either neighbour may be none.
type splice struct {
	machine       int
	before, after int
	ops           []placed
}

type placed struct {
	op       int
	duration float64
}

// move is one splice, or two on different machines.
type move []splice

// journal holds what is needed to take a move back.
type journal struct {
	oldLinks    []linksOf
	oldTimes    []timesOf
	oldSequence []int
	sorted      span

	dirty   []uint64  // a bit for each rank that must be looked at again
	charged []float64 // by operation: its part of the bound, until it is timed
	waiting []bool    // by operation, while sorting
}

type linksOf struct {
	op int
	links
}

type timesOf struct {
	op int
	times
}

func newJournal(n int) journal {
	return journal{dirty: make([]uint64, n/64+1), charged: make([]float64, n), waiting: make([]bool, n)}
}

// estimate returns an approximate lower bound on what a splice adds to the cost. It times only the
// spliced operations and the next, and prices their delays by their weights.
func (g *graph) estimate(sp *splice) (change, busy float64) {
	m := &g.Stations[sp.machine]
	after := g.stateAfter(sp.before, m)
	for _, p := range sp.ops {
		n, s := &g.nodes[p.op], &g.Steps[p.op]
		ready, _ := g.ready(p.op)
		begins := m.Begin(after, s, ready)
		busy += m.Changeover(after, s) + p.duration - n.busy
		if !m.Unlimited {
			after = timing.State{Free: begins + p.duration, Family: s.Family}
		}
		if s.Last {
			change += g.CostAt(s, m.Hours.End(begins, p.duration)) - n.cost
		}
		for _, waiting := range g.After[p.op] {
			if next := &g.nodes[waiting]; next.cause == p.op {
				change += next.weight * m.ToShop * (begins + p.duration - m.Hours.Work(n.end))
			}
		}
	}
	if sp.after != none {
		n := &g.nodes[sp.after]
		ready, _ := g.ready(sp.after)
		change += n.weight * m.ToShop * (m.Begin(after, &g.Steps[sp.after], ready) + n.Duration - n.free)
		busy += m.Changeover(after, &g.Steps[sp.after]) + n.Duration - n.busy
	}
	g.Work += workToEstimate * int64(len(sp.ops)+1)
	return change, busy * m.ToShop
}

// try makes the move if it adds less than limit to the cost.
func (g *graph) try(mv move, limit float64) (made bool) {
	var estimate float64
	for i := range mv {
		change, busy := g.estimate(&mv[i])
		estimate, limit = estimate+change, limit-g.busyRate*busy
	}
	if estimate >= limit {
		return false
	}
	g.oldLinks, g.oldTimes, g.sorted = g.oldLinks[:0], g.oldTimes[:0], span{}
	for i := range mv {
		g.relink(&mv[i])
	}
	g.Work += workToTry
	if !g.restoreOrder(mv) {
		g.takeBack()
		return false
	}
	change := g.retime(limit)
	if change >= limit {
		g.takeBack()
		return false
	}
	g.Cost += change
	for i := range mv {
		if sp := &mv[i]; !g.Stations[sp.machine].Unlimited {
			g.anchors[sp.machine] = max(sp.before, sp.after)
			if len(sp.ops) > 0 {
				g.anchors[sp.machine] = sp.ops[0].op
			}
		}
	}
	g.reweigh()
	return true
}

func (g *graph) relink(sp *splice) {
	before, queued := sp.before, !g.Stations[sp.machine].Unlimited
	join := func(before, after int) {
		if before != none {
			g.nodes[before].after = after
		}
		if after != none {
			g.nodes[after].before = before
		}
	}
	for _, op := range [...]int{sp.before, sp.after} {
		if op != none {
			g.oldLinks = append(g.oldLinks, linksOf{op, g.nodes[op].links})
		}
	}
	for _, p := range sp.ops {
		g.oldLinks = append(g.oldLinks, linksOf{p.op, g.nodes[p.op].links})
		g.nodes[p.op].links = links{jobshop.Choice{Machine: sp.machine, Duration: p.duration}, none, none}
		if queued {
			join(before, p.op)
			before = p.op
		}
	}
	join(before, sp.after)
}

// restoreOrder sorts the part of the sequence that the new links run against.
// It fails if they close a cycle, or reach out of the window.
func (g *graph) restoreOrder(mv move) bool {
	first, last := len(g.nodes), 0
	for _, old := range g.oldLinks {
		if n := &g.nodes[old.op]; n.after != none && g.nodes[n.after].rank < n.rank {
			first, last = min(first, g.nodes[n.after].rank), max(last, n.rank)
		}
	}
	for i := range mv {
		for _, p := range mv[i].ops {
			if rank := g.nodes[p.op].rank; rank < g.window.first || rank >= g.window.end {
				return false
			}
		}
	}
	if first > last {
		return true
	}
	if first < g.window.first || last >= g.window.end {
		return false
	}
	g.sorted = span{first, last + 1}
	g.oldSequence = append(g.oldSequence[:0], g.sequence[first:last+1]...)
	g.Work += workToReorder * int64(len(g.oldSequence))
	next := first
	for k, op := range g.oldSequence {
		before := g.nodes[op].before
		waitsForMachine := before != none && (g.waiting[before] || g.nodes[before].rank > first+k)
		if waitsForMachine || g.awaitsUnsorted(op) {
			g.waiting[op] = true
		} else {
			next = g.emit(op, next, first+k)
		}
	}
	if next <= last {
		for _, op := range g.oldSequence {
			g.waiting[op] = false
		}
	}
	return next > last
}

// emit gives an operation the next rank, and then those that waited only for it.
// Ranks beyond reached have not been looked at yet.
func (g *graph) emit(op, next, reached int) int {
	n := &g.nodes[op]
	g.sequence[next], n.rank, g.waiting[op] = op, next, false
	next++
	for _, after := range g.After[op] {
		if !g.waiting[after] || g.awaitsUnsorted(after) {
			continue
		}
		if before := g.nodes[after].before; before == none || !g.waiting[before] && g.nodes[before].rank <= reached {
			next = g.emit(after, next, reached)
		}
	}
	if n.after != none && g.waiting[n.after] && !g.awaitsUnsorted(n.after) {
		next = g.emit(n.after, next, reached)
	}
	return next
}

// awaitsUnsorted reports whether an operation waits for one that has yet to get its new rank, its machine aside.
func (g *graph) awaitsUnsorted(op int) bool {
	for _, before := range g.Steps[op].Before {
		if g.waiting[before] {
			return true
		}
	}
	return false
}

func (g *graph) takeBack() {
	for _, old := range g.oldTimes {
		g.nodes[old.op].times = old.times
	}
	for _, old := range slices.Backward(g.oldLinks) {
		g.nodes[old.op].links = old.links
	}
	for rank := g.sorted.first; rank < g.sorted.end; rank++ {
		op := g.oldSequence[rank-g.sorted.first]
		g.sequence[rank], g.nodes[op].rank = op, rank
	}
}

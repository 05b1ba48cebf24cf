package routed

import (
	"cmp"
	"slices"
	"sort"
)

// graph is a plan as a disjunctive graph: each operation is linked to its neighbours on its
// machine, and the sequence is kept as a topological order. So a move times again only what it changes.
type graph struct {
	*timer
	nodes    []node
	sequence []int
	keys     []float64 // by operation, while sorting
	cost     float64
	// busyRate is charged, on top of the cost, for the time that a move makes machines busier.
	busyRate float64

	// signposts are each machine's operations as they were loaded, for finding a time on it quickly.
	signposts [][]int
	lastFixed []int // by machine
	anchors   []int // by machine: some operation that is on it now, if any is

	// Moves stay within the window of the sequence, and are timed as far as the horizon.
	window  span
	horizon int

	journal
}

// span is the ranks from first up to, but not including, end.
type span struct{ first, end int }

type node struct {
	links
	times
	// weight is the summed rates of the late orders that the operation holds up.
	weight float64
	rank   int // its place in the sequence
}

type links struct {
	Choice
	before, after int // on its machine
}

type times struct {
	end   float64 // on the clock
	free  float64 // the same in its machine's working time
	cost  float64 // its order's, if it is the last
	busy  float64 // its duration and the changeover before it
	cause int     // the operation that it starts straight after, if any
}

func newGraph(t *timer) *graph {
	n, machines := len(t.steps), len(t.stations)
	return &graph{
		timer: t, nodes: make([]node, n), sequence: make([]int, n), keys: make([]float64, n),
		signposts: make([][]int, machines), lastFixed: make([]int, machines),
		anchors: make([]int, machines), journal: newJournal(n),
	}
}

// load takes up a plan.
func (g *graph) load(p Plan) {
	copy(g.sequence, p.Sequence)
	g.cost, g.window, g.horizon = 0, span{0, len(g.nodes)}, len(g.nodes)
	for m := range g.signposts {
		g.signposts[m], g.lastFixed[m], g.anchors[m] = g.signposts[m][:0], none, none
	}
	for rank, op := range g.sequence {
		n, m := &g.nodes[op], p.Choices[op].Machine
		n.rank, n.links = rank, links{p.Choices[op], none, none}
		if queue := g.signposts[m]; !g.stations[m].unlimited {
			if len(queue) > 0 {
				n.before = queue[len(queue)-1]
				g.nodes[n.before].after = op
			}
			g.signposts[m], g.anchors[m] = append(queue, op), op
			if g.steps[op].fixed {
				g.lastFixed[m] = op
			}
		}
		n.times = g.timesOf(op)
		g.cost += n.cost
	}
	for _, op := range slices.Backward(g.sequence) {
		g.nodes[op].weight = g.weightOf(op)
	}
	g.work += workToLoad * int64(len(g.nodes))
}

// saveTo writes the plan into p, which may be empty.
func (g *graph) saveTo(p *Plan) {
	p.Sequence, p.Choices = append(p.Sequence[:0], g.sequence...), p.Choices[:0]
	for op := range g.nodes {
		p.Choices = append(p.Choices, g.nodes[op].Choice)
	}
	g.work += workToSave * int64(len(g.nodes))
}

// sortByTime brings the sequence back to the order of the clock, from which moves make it drift.
func (g *graph) sortByTime() {
	// With keys that never fall along a link, even by rounding, a stable sort leaves a topological order.
	for _, op := range g.sequence {
		key := g.nodes[op].end
		if before := g.nodes[op].before; before != none {
			key = later(key, g.keys[before])
		}
		if !g.steps[op].first {
			key = later(key, g.keys[op-1])
		}
		g.keys[op] = key
	}
	slices.SortStableFunc(g.sequence, func(a, b int) int { return cmp.Compare(g.keys[a], g.keys[b]) })
	for rank, op := range g.sequence {
		g.nodes[op].rank = rank
	}
	g.work += workToSort * int64(len(g.nodes))
}

func (g *graph) ready(op int) float64 {
	if g.steps[op].first {
		return g.steps[op].ready
	}
	return g.readyAfter(op, g.nodes[op-1].end)
}

// stateAfter returns how a machine stands after an operation of its own, or before its first.
func (g *graph) stateAfter(op int, m *station) state {
	if op == none {
		return m.idle
	}
	return state{g.nodes[op].free, g.steps[op].family}
}

func (g *graph) timesOf(op int) (t times) {
	n, s := &g.nodes[op], &g.steps[op]
	m, ready := &g.stations[n.Machine], g.ready(op)
	after := g.stateAfter(n.before, m)
	changeover := m.changeover(after, s)
	begins := after.free + changeover
	t.busy, t.cause = changeover+n.Duration, n.before
	if readyWork := m.hours.Work(ready); readyWork >= begins {
		begins, t.cause = readyWork, none
		if ready > s.ready {
			t.cause = op - 1
		}
	}
	t.end, t.free = m.hours.End(begins, n.Duration), begins+n.Duration
	if s.last {
		t.cost = g.costAt(s, t.end)
	}
	return t
}

func (g *graph) weightOf(op int) float64 {
	weight := g.weightInOrder(op)
	if next := g.nodes[op].after; next != none && g.nodes[next].cause == op && (next != op+1 || g.steps[op].last) {
		weight += g.nodes[next].weight
	}
	return weight
}

// weightInOrder is the part of an operation's weight that comes by way of its own order.
func (g *graph) weightInOrder(op int) float64 {
	s := &g.steps[op]
	switch {
	case s.last && g.nodes[op].cost > 0:
		return s.rate
	case !s.last && g.nodes[op+1].cause == op:
		return g.nodes[op+1].weight
	default:
		return 0
	}
}

// placeAt returns the neighbours between which a machine's operations that end by a time part from the rest.
func (g *graph) placeAt(machine int, time float64) (before, after int) {
	g.work += workToPlace
	if before = g.anchors[machine]; before == none {
		return none, none
	}
	if posts := g.signposts[machine]; len(posts) > 0 {
		near := posts[sort.Search(len(posts)-1, func(i int) bool { return g.nodes[posts[i]].end > time })]
		if g.nodes[near].Machine == machine {
			before = near
		}
	}
	after = g.nodes[before].after
	for ; after != none && g.nodes[after].end <= time; g.work += workToSave {
		before, after = after, g.nodes[after].after
	}
	for ; before != none && g.nodes[before].end > time; g.work += workToSave {
		before, after = g.nodes[before].before, before
	}
	return before, after
}

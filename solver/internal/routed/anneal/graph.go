package anneal

import (
	"cmp"
	"slices"
	"sort"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// graph is a plan as a disjunctive graph: each operation is linked to its neighbours on its
// machine, and the sequence is kept as a topological order. So a move times again only what it changes.
type graph struct {
	*timing.Timer
	nodes    []node
	sequence []int
	keys     []float64 // by operation, while sorting
	Cost     float64
	// busyRate is charged, on top of the cost, for the time that a move makes machines busier.
	busyRate float64

	// loadedLanes are each machine's operations as they were loaded, as a starting point for binary search by time.
	loadedLanes [][]int
	lastFixed   []int // by machine
	anchors     []int // by machine: some operation that is on it now, if any is

	// Moves stay within the window of the sequence, and are timed as far as the horizon.
	window  span
	horizon int

	journal
}

// span is the ranks from first up to, but not including, end.
type span struct{ first, end int }

const none = -1

type node struct {
	links
	times
	// weight is the summed rates of the late orders that the operation holds up.
	weight float64
	rank   int // its place in the sequence
}

type links struct {
	jobshop.Choice
	before, after int // on its machine
}

type times struct {
	end   float64 // on the clock
	free  float64 // the same in its machine's working time
	cost  float64 // its order's, if it is the last
	busy  float64 // its duration and the changeover before it
	cause int     // its critical predecessor: the operation that it starts straight after, if any
}

func newGraph(t *timing.Timer) *graph {
	n, machines := len(t.Steps), len(t.Stations)
	return &graph{
		Timer: t, nodes: make([]node, n), sequence: make([]int, n), keys: make([]float64, n),
		loadedLanes: make([][]int, machines), lastFixed: make([]int, machines),
		anchors: make([]int, machines), journal: newJournal(n),
	}
}

// Load replaces the graph by that of a plan.
func (g *graph) Load(p jobshop.Plan) {
	copy(g.sequence, p.Sequence)
	g.Cost, g.window, g.horizon = 0, span{0, len(g.nodes)}, len(g.nodes)
	for m := range g.loadedLanes {
		g.loadedLanes[m], g.lastFixed[m], g.anchors[m] = g.loadedLanes[m][:0], none, none
	}
	for rank, op := range g.sequence {
		n, m := &g.nodes[op], p.Choices[op].Machine
		n.rank, n.links = rank, links{p.Choices[op], none, none}
		if queue := g.loadedLanes[m]; !g.Stations[m].Unlimited {
			if len(queue) > 0 {
				n.before = queue[len(queue)-1]
				g.nodes[n.before].after = op
			}
			g.loadedLanes[m], g.anchors[m] = append(queue, op), op
			if g.Steps[op].Fixed {
				g.lastFixed[m] = op
			}
		}
		n.times = g.timesOf(op)
		g.Cost += n.cost
	}
	for _, op := range slices.Backward(g.sequence) {
		g.nodes[op].weight = g.weightOf(op)
	}
	g.Work += workToLoad * int64(len(g.nodes))
}

// SaveTo writes the plan into p, which may be empty.
func (g *graph) SaveTo(p *jobshop.Plan) {
	p.Sequence, p.Choices = append(p.Sequence[:0], g.sequence...), p.Choices[:0]
	for op := range g.nodes {
		p.Choices = append(p.Choices, g.nodes[op].Choice)
	}
	g.Work += workToSave * int64(len(g.nodes))
}

// SortByTime sorts the sequence by end time. Moves keep it only in some topological order.
func (g *graph) SortByTime() {
	// With keys that never fall along a link, even by rounding, a stable sort leaves a topological order.
	for _, op := range g.sequence {
		key := g.nodes[op].end
		if before := g.nodes[op].before; before != none {
			key = timing.Later(key, g.keys[before])
		}
		for _, before := range g.Before[op] {
			key = timing.Later(key, g.keys[before])
		}
		g.keys[op] = key
	}
	slices.SortStableFunc(g.sequence, func(a, b int) int { return cmp.Compare(g.keys[a], g.keys[b]) })
	for rank, op := range g.sequence {
		g.nodes[op].rank = rank
	}
	g.Work += WorkToSort * int64(len(g.nodes))
}

// ready returns when an operation can start but for its machine, and the operation that makes it so, if any.
func (g *graph) ready(op int) (ready float64, cause int) {
	ready, cause = g.Steps[op].Ready, none
	for _, before := range g.Steps[op].Before {
		if goesOn := g.nodes[before].end + g.Steps[before].WaitAfter; goesOn > ready {
			ready, cause = goesOn, before
		}
	}
	return ready, cause
}

// stateAfter returns how a machine stands after an operation of its own, or before its first.
func (g *graph) stateAfter(op int, m *timing.Station) timing.State {
	if op == none {
		return m.Idle
	}
	return timing.State{Free: g.nodes[op].free, Family: g.Steps[op].Family}
}

func (g *graph) timesOf(op int) (t times) {
	n, s := &g.nodes[op], &g.Steps[op]
	m := &g.Stations[n.Machine]
	ready, awaited := g.ready(op)
	after := g.stateAfter(n.before, m)
	changeover := m.Changeover(after, s)
	begins := after.Free + changeover
	t.busy, t.cause = changeover+n.Duration, n.before
	if readyWork := m.Hours.Work(ready); readyWork >= begins {
		begins, t.cause = readyWork, awaited
	}
	t.end, t.free = m.Hours.End(begins, n.Duration), begins+n.Duration
	if s.Last {
		t.cost = g.CostAt(s, t.end)
	}
	return t
}

func (g *graph) weightOf(op int) (weight float64) {
	n := &g.nodes[op]
	if n.cost > 0 {
		weight = g.Steps[op].Rate
	}
	if n.after != none && g.nodes[n.after].cause == op {
		weight += g.nodes[n.after].weight
	}
	for _, next := range g.After[op] {
		if next != n.after && g.nodes[next].cause == op {
			weight += g.nodes[next].weight
		}
	}
	return weight
}

// placeAt returns a machine's last operation that ends by a time, and the next. Either may be none.
func (g *graph) placeAt(machine int, time float64) (before, after int) {
	g.Work += workToPlace
	if before = g.anchors[machine]; before == none {
		return none, none
	}
	if lane := g.loadedLanes[machine]; len(lane) > 0 {
		near := lane[sort.Search(len(lane)-1, func(i int) bool { return g.nodes[lane[i]].end > time })]
		if g.nodes[near].Machine == machine {
			before = near
		}
	}
	after = g.nodes[before].after
	for ; after != none && g.nodes[after].end <= time; g.Work += workToSave {
		before, after = after, g.nodes[after].after
	}
	for ; before != none && g.nodes[before].end > time; g.Work += workToSave {
		before, after = g.nodes[before].before, before
	}
	return before, after
}

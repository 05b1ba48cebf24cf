package search

import (
	"slices"
	"sync"
)

// team is a fixed number of workers, so that the result is the same on any number of cores.
// They work side by side in rounds, and meet only between rounds.
type team struct {
	*shop
	workers    [2]*worker
	tieBreaker *tieBreaker
	stopped    func() bool
	stages     int
	divided    bool // each worker has its own machines

	best     [][]int
	bestCost float64
}

// together runs the task for each worker at the same time.
func (t *team) together(task func(index int, w *worker)) {
	var running sync.WaitGroup
	for index, w := range t.workers {
		running.Go(func() { task(index, w) })
	}
	running.Wait()
}

// begin gives the workers the best of the start and of the plans that the rules build.
// If the plan is to stay near the start, the first worker has that whatever it costs.
func (t *team) begin(start [][]int) {
	built := make([][][]int, len(rules))
	t.together(func(index int, w *worker) {
		for r := index; r < len(rules) && !t.stopped(); r += len(t.workers) {
			built[r] = w.fitted(w.build(rules[r]), start)
		}
	})
	judge := t.workers[0].plan
	judge.load(start)
	t.best, t.bestCost = start, judge.cost
	for _, orders := range built {
		if orders == nil {
			continue
		}
		judge.load(orders)
		if t.cheaper(judge.cost, t.bestCost) || !t.cheaper(t.bestCost, judge.cost) && t.tieBreaker.prefers(orders, t.best) {
			t.best, t.bestCost = orders, judge.cost
		}
	}
	for index, w := range t.workers {
		orders := t.best
		if index == 0 && t.tieBreaker.staysNear() {
			orders = start
		}
		w.work = 0
		w.takeUp(orders, t.everyMachine())
		w.sweep()
	}
}

// round has each worker go on until its work reaches the given total.
func (t *team) round(until int64) {
	if t.worthDividing() {
		t.divide()
	}
	t.together(func(_ int, w *worker) {
		for slice := w.work; slice < until && !t.stopped(); slice += workInSlice {
			w.advance(min(until, slice+workInSlice))
		}
	})
	for _, w := range t.workers {
		if t.cheaper(w.bestCost, t.bestCost) {
			t.best, t.bestCost = cloneOrders(w.best), w.bestCost
		}
	}
	first := t.workers[0]
	if t.tieBreaker.staysNear() && !t.cheaper(t.bestCost, first.bestCost) {
		t.best = cloneOrders(first.best) // it came from the start, so it is likely to be nearer
	}
}

// finished reports whether there is a plan that costs nothing. To stay near the start, it has to come from there.
func (t *team) finished() bool {
	if t.tieBreaker.staysNear() {
		return !t.cheaper(0, t.workers[0].bestCost)
	}
	return !t.cheaper(0, t.bestCost)
}

// worthDividing reports whether the plan is too large for each worker to search it all, and has had its first descent.
func (t *team) worthDividing() bool {
	const manyJobs, stagesWithNoFreshStart = 100, 2
	return len(t.Jobs) >= manyJobs && t.stages <= stagesWithNoFreshStart && t.cheaper(0, t.bestCost) &&
		len(t.Machines) >= 2*len(t.workers) &&
		!slices.ContainsFunc(t.workers[:], func(w *worker) bool { return w.sweeping })
}

// divide joins the workers' plans into one, and shares out its machines afresh.
// A machine's cost depends on its own jobs alone, so their gains add up.
func (t *team) divide() {
	leader := t.workers[0]
	for _, w := range t.workers {
		w.addUp()
		if w.cost > w.kept {
			w.rollBack()
		}
		if w.cheaper(w.cost, leader.cost) {
			leader = w
		}
	}
	joined := leader.copyTo(nil)
	if t.divided {
		for _, w := range t.workers {
			for _, machine := range w.scope {
				joined[machine] = slices.Clone(w.lines[machine].order)
			}
		}
	}
	machines, parts := leader.random.Perm(len(t.Machines)), len(t.workers)
	for index, w := range t.workers {
		w.takeUp(joined, machines[index*len(machines)/parts:(index+1)*len(machines)/parts])
	}
	t.divided = true
}

func (s *shop) everyMachine() []int {
	machines := make([]int, len(s.Machines))
	for machine := range machines {
		machines[machine] = machine
	}
	return machines
}

func cloneOrders(orders [][]int) [][]int {
	clone := make([][]int, len(orders))
	for machine, order := range orders {
		clone[machine] = slices.Clone(order)
	}
	return clone
}

package search

import (
	"math"
	"math/rand/v2"
)

// worker is one iterated local search. It kicks its plan, descends to a local
// optimum, and either keeps that or goes back. It grows less ready to keep a worse
// plan over the course of a run, and if work is left after a run it starts another.
type worker struct {
	*plan
	descent
	random *rand.Rand
	scope  []int // the machines that it may change
	jobs   []int // those on them

	budget, runBegan  int64
	kicks, kicksInRun float64
	sweeping          bool    // it examines every job, again and again, until that gains little
	kept              float64 // the cost at the checkpoint
	setbacks          recent  // by how much local optima were worse than that
	usualSetback      float64

	best     [][]int
	bestCost float64
}

func newWorker(s *shop, seed, index uint64, budget int64) *worker {
	return &worker{
		plan: newPlan(s), descent: descent{queue: newQueue(len(s.Jobs)), habits: habits{usual: bounds{reach: 20, size: 2}}},
		random: rand.New(rand.NewPCG(seed, index)), budget: budget, kicksInRun: T[10] * float64(len(s.Jobs)),
	}
}

// takeUp makes the orders the worker's plan, of which it is to change only the given machines.
func (w *worker) takeUp(orders [][]int, machines []int) {
	w.load(orders)
	w.kept = w.cost
	w.noteBest()
	w.queue.truncate(0)
	w.scope, w.jobs = append(w.scope[:0], machines...), w.jobs[:0]
	for _, machine := range machines {
		w.jobs = append(w.jobs, orders[machine]...)
	}
}

// sweep queues every job.
func (w *worker) sweep() {
	w.sweeping = true
	w.random.Shuffle(len(w.jobs), func(a, b int) { w.jobs[a], w.jobs[b] = w.jobs[b], w.jobs[a] })
	for _, job := range w.jobs {
		w.queue.push(job)
	}
}

// advance searches until the work reaches the given total.
func (w *worker) advance(until int64) {
	for w.work < until && w.cheaper(0, w.bestCost) && len(w.jobs) > 0 && w.descend(until) {
		w.noteBest()
		Iter.Add(1)
		w.sweeping = w.sweeping && w.cost < (1-T[27])*w.kept
		w.keepOrGoBack()
		switch {
		case w.sweeping:
			w.sweep()
		case w.kicks < w.kicksInRun:
			w.kick()
			w.kicks++
		default:
			w.restart()
		}
	}
	w.noteBest()
}

func (w *worker) keepOrGoBack() {
	if w.cheaper(w.kept, w.cost) {
		w.setbacks.add(w.cost - w.kept)
		if w.setbacks.due() {
			w.usualSetback = w.setbacks.quantile(0.5)
		}
		if w.cost-w.kept > w.heat()*w.usualSetback*w.random.ExpFloat64() {
			w.rollBack()
			return
		}
	}
	w.checkpoint()
	w.kept = w.cost
}

// heat returns the share of the usual setback that is acceptable at this point of the run.
func (w *worker) heat() float64 {
	done := max(w.kicks/w.kicksInRun, float64(w.work-w.runBegan)/float64(w.budget-w.runBegan))
	return T[8] * math.Pow(T[9]/T[8], done)
}

// restart begins a run from the best plan, well shaken.
func (w *worker) restart() {
	w.load(w.best)
	for range 1 + int(T[19]*float64(len(w.jobs))) {
		w.kick()
	}
	w.checkpoint()
	w.kept, w.kicks, w.runBegan = w.cost, 0, w.work
	w.kicksInRun *= T[20]
}

func (w *worker) noteBest() {
	w.addUp()
	if w.best == nil || w.cheaper(w.cost, w.bestCost) {
		w.best, w.bestCost = w.copyTo(w.best), w.cost
	}
}

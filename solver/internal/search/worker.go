package search

import (
	"math"
	"math/rand/v2"
)

// worker is one iterated local search. It kicks its plan, descends to a local optimum, and
// either keeps that or goes back. Its work is cut into stages, in each of which it grows less
// ready to keep a worse plan. A brisk stage is followed by a bold one, and that by a fresh start.
type worker struct {
	*plan
	descent
	random *rand.Rand
	scope  []int // the machines that it may change
	jobs   []int // those on them

	stage        int
	workInStage  int64
	style        *style
	sweeping     bool    // it examines every job, again and again, until that gains little
	kept         float64 // the cost at the checkpoint
	setbacks     recent  // by how much local optima were worse than that
	usualSetback float64

	best     [][]int
	bestCost float64
}

func newWorker(s *shop, seed, index uint64, workInStage int64) *worker {
	w := &worker{plan: newPlan(s), random: rand.New(rand.NewPCG(seed, index)), workInStage: workInStage}
	w.queue = newQueue(len(s.Jobs))
	w.adopt(&brisk)
	return w
}

func (w *worker) adopt(st *style) { w.style, w.usual = st, w.habits.usualBounds(w.shop, st) }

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
	const littleGain = 0.005
	for w.work < until && w.cheaper(0, w.bestCost) && len(w.jobs) > 0 {
		w.descend(until)
		if w.queue.size > 0 {
			break
		}
		w.noteBest()
		w.sweeping = w.sweeping && w.cost < (1-littleGain)*w.kept
		w.keepOrGoBack()
		switch {
		case w.sweeping:
			w.sweep()
		case w.work < until && w.work >= int64(w.stage+1)*w.workInStage:
			w.nextStage()
		default:
			w.kick()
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

// heat returns the share of the usual setback that is acceptable at this point of the stage.
func (w *worker) heat() float64 {
	done := float64(w.work)/float64(w.workInStage) - float64(w.stage)
	return w.style.firstHeat * math.Pow(w.style.lastHeat/w.style.firstHeat, done)
}

func (w *worker) nextStage() {
	w.stage++
	if w.style == &brisk {
		w.adopt(&bold)
		return
	}
	w.load(w.best)
	for range 1 + len(w.jobs)/5 {
		w.kick()
	}
	w.checkpoint()
	w.kept = w.cost
	w.adopt(&brisk)
}

func (w *worker) noteBest() {
	w.addUp()
	if w.best == nil || w.cheaper(w.cost, w.bestCost) {
		w.best, w.bestCost = w.copyTo(w.best), w.cost
	}
}

package search

import (
	"math"
	"math/rand/v2"
)

// worker is one iterated local search. It perturbs its plan, descends to a local optimum, and
// accepts or rejects that as simulated annealing does. Its work is cut into stages, each of which
// cools. An intensifying stage is followed by a diversifying one, and that by a restart.
type worker struct {
	*plan
	descent
	random *rand.Rand
	scope  []int // the machines that it may change
	jobs   []int // those on them

	stage         int
	workInStage   int64
	style         *style
	sweeping      bool    // it examines every job, again and again, until that gains little
	kept          float64 // the cost at the checkpoint
	setbacks      recent  // by how much the latest local optima were worse than the checkpoint
	medianSetback float64

	best     [][]int
	bestCost float64
}

func newWorker(s *shop, seed, index uint64, workInStage int64) *worker {
	w := &worker{plan: newPlan(s), random: rand.New(rand.NewPCG(seed, index)), workInStage: workInStage}
	w.queue = newQueue(len(s.Jobs))
	w.adopt(&intensify)
	return w
}

func (w *worker) adopt(st *style) { w.style, w.usual = st, w.stats.usualBounds(w.shop, st) }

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
		w.acceptOrReject()
		switch {
		case w.sweeping:
			w.sweep()
		case w.work < until && w.work >= int64(w.stage+1)*w.workInStage:
			w.nextStage()
		default:
			w.perturb()
		}
	}
	w.noteBest()
}

func (w *worker) acceptOrReject() {
	if w.cheaper(w.kept, w.cost) {
		w.setbacks.add(w.cost - w.kept)
		if w.setbacks.due() {
			w.medianSetback = w.setbacks.quantile(0.5)
		}
		if w.cost-w.kept > w.temperature()*w.medianSetback*w.random.ExpFloat64() {
			w.rollBack()
			return
		}
	}
	w.checkpoint()
	w.kept = w.cost
}

// temperature falls geometrically over the stage. Its unit is the median setback.
func (w *worker) temperature() float64 {
	done := float64(w.work)/float64(w.workInStage) - float64(w.stage)
	return w.style.firstTemperature * math.Pow(w.style.lastTemperature/w.style.firstTemperature, done)
}

func (w *worker) nextStage() {
	w.stage++
	if w.style == &intensify {
		w.adopt(&diversify)
		return
	}
	w.load(w.best)
	for range 1 + len(w.jobs)/5 {
		w.perturb()
	}
	w.checkpoint()
	w.kept = w.cost
	w.adopt(&intensify)
}

func (w *worker) noteBest() {
	w.addUp()
	if w.best == nil || w.cheaper(w.cost, w.bestCost) {
		w.best, w.bestCost = w.copyTo(w.best), w.cost
	}
}

// style is how a worker searches during one stage.
type style struct {
	// A perturbation is up to so many moves, of blocks of up to so many jobs or batches, over one of the reaches.
	perturbMoves, perturbSize int
	perturbReaches            []int
	// The usual neighbourhood covers these shares of the latest improving moves: by distance, and by the other measures.
	reachShare, otherShare float64
	arrivals               bool // an examined job's place is offered to other jobs too
	// The temperature at the start of the stage and at its end.
	firstTemperature, lastTemperature float64
}

// Many cheap steps gain most at first, and are all that a large plan has time for. Large steps get out of deep local optima.
var (
	intensify = style{
		perturbMoves: 2, perturbSize: 1, perturbReaches: []int{2, 4, 8},
		reachShare: 0.7, otherShare: 0.78, firstTemperature: 0.8, lastTemperature: 0.05,
	}
	diversify = style{
		perturbMoves: 5, perturbSize: 2, perturbReaches: []int{4, 8, 16, 32, 64},
		reachShare: 0.98, otherShare: 0.9, arrivals: true, firstTemperature: 0.5, lastTemperature: 0.05,
	}
)

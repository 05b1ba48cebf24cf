package search

import (
	"math/rand/v2"
)

// worker is one iterated local search: it kicks its plan, descends to a local optimum, and keeps that or goes back.
type worker struct {
	*plan
	random *rand.Rand
	scope  []int // the machines that it may change

	queue   queue
	targets []block
	found   move
	tried   move
	undo    [2][]int
	limit   float64

	auditing                  bool
	auditWork                 int64
	mostChangeover, mostError quantile

	kept     float64 // the cost at the checkpoint
	setback  quantile
	best     [][]int
	bestCost float64
}

func newWorker(s *shop, orders [][]int, seed, index uint64) *worker {
	w := &worker{plan: newPlan(s, orders), random: rand.New(rand.NewPCG(seed, index)), queue: newQueue(len(s.Jobs))}
	w.mostChangeover.share, w.mostError.share, w.setback.share = T[3], T[4], 0.5
	for machine := range s.Machines {
		w.scope = append(w.scope, machine)
	}
	w.kept, w.best, w.bestCost = w.cost, w.copyTo(nil), w.cost
	w.enqueueAll()
	return w
}

func (w *worker) enqueueAll() {
	for _, job := range w.random.Perm(len(w.Jobs)) {
		w.queue.push(job)
	}
}

// advance searches until the work reaches the given total. Heat is how readily it keeps a worse plan.
func (w *worker) advance(until int64, heat float64) {
	for w.bestCost > 0 && w.descend(until) {
		w.addUp()
		w.noteBest()
		if cheaper(w.kept, w.cost) {
			w.setback.observe(w.cost - w.kept)
		}
		if w.cost-w.kept <= rounding*w.kept+heat*w.setback.value*w.random.ExpFloat64() {
			w.checkpoint()
			w.kept = w.cost
		} else {
			w.rollBack()
		}
		w.kick()
	}
	w.addUp()
	w.noteBest()
}

func (w *worker) noteBest() {
	if cheaper(w.cost, w.bestCost) {
		w.best, w.bestCost = w.copyTo(w.best), w.cost
	}
}

// kick makes a few random moves near one job.
func (w *worker) kick() {
	centre := w.random.IntN(len(w.Jobs))
	w.queue.push(centre)
	for tries, left := 0, 1+w.random.IntN(int(T[5])); left > 0 && tries < 20; tries++ {
		at := w.places[centre]
		own, other := &w.lines[at.machine], &w.lines[w.scope[w.random.IntN(len(w.scope))]]
		near := at.position
		if other != own {
			near = other.positionAt(own.slots[at.position].start)
		}
		m, apart := exchange(w.randomBlock(own, at.position), w.randomBlock(other, near))
		if apart && w.eligible(&m) {
			w.enqueueAround(&m)
			if w.apply(&m) {
				left--
			}
		}
	}
}

func (w *worker) randomBlock(l *line, near int) block {
	reach := int(T[6])
	low, high := max(0, near-reach), min(len(l.order), near+reach)
	first := low + w.random.IntN(high-low+1)
	return block{l, first, min(len(l.order), first+w.random.IntN(int(T[7])+1))}
}

package search

// descent is a worker's state on its way down to a local optimum.
type descent struct {
	queue    queue // the jobs that are still to be examined
	stats    moveStats
	usual    bounds
	wideWork int64 // spent on the widest neighbourhood
	undo     [2][]int

	// These belong to the job that is being examined.
	targets       []block
	tried, found  move
	limit         float64 // the change in cost that a move has to beat
	estimateError float64
	giveUpAt      int64
}

// descend makes the best move of each queued job, and queues the jobs next to what it
// changes. It goes on until the queue is empty or the work reaches the given total.
func (w *worker) descend(until int64) {
	const wideShare = 15 // one part in so many of the work
	for w.queue.size > 0 && w.work < until {
		job := w.queue.pop()
		if w.wideWork <= w.work/wideShare {
			w.examineWidely(job)
		} else {
			w.examine(job, w.usual)
		}
		if w.hasFound() {
			w.improve(&w.found)
		}
	}
}

// examine sets w.found to the job's best move within the bounds, if any lowers the cost.
func (w *worker) examine(job int, within bounds) {
	w.found, w.limit, w.estimateError = move{}, -w.tolerance(w.cost), within.estimateError
	w.work += workToExamine
	w.giveUpAt = w.work + workInSlice
	w.eachMove(job, within, w.try)
}

func (w *worker) hasFound() bool { return w.found.a.line != nil }

// examineWidely scans the job's widest neighbourhood, and records the best move.
func (w *worker) examineWidely(job int) {
	within, began := widest, w.work
	if !w.Wait && !w.curved {
		within.estimateError = 0
	}
	w.examine(job, within)
	w.wideWork += w.work - began
	if w.hasFound() {
		w.stats.observe(w.plan, &w.found)
		if w.stats.reach.due() {
			w.usual = w.stats.usualBounds(w.shop, w.style)
		}
	}
}

// try makes the move w.found if it is the best so far.
func (w *worker) try(m *move) {
	change := w.estimate(m)
	if change-w.estimateError >= w.limit || w.work > w.giveUpAt {
		return
	}
	canWalk := !w.Wait && change < w.limit
	if canWalk {
		change = w.walk(m, change, w.limit)
	}
	if !canWalk || change < w.limit && (m.a.line.limited || m.b.line.limited) {
		change = w.priceDrafts(m)
	}
	if change < w.limit {
		w.found, w.limit = *m, change
	}
}

// improve makes a move, and takes it back if it saves nothing after all.
func (w *worker) improve(m *move) {
	before, queued := w.cost, w.queue.size
	w.undo[0], w.undo[1] = append(w.undo[0][:0], m.a.line.order...), append(w.undo[1][:0], m.b.line.order...)
	w.enqueueAround(m)
	w.apply(m)
	switch {
	case !w.cheaper(w.cost, before):
		w.write(m.a.line, w.undo[0])
		w.write(m.b.line, w.undo[1])
		w.queue.truncate(queued)
	case !w.cheaper(w.cost, w.kept) && !w.cheaper(w.kept, w.cost):
		w.queue.truncate(0) // the perturbation is undone, and that plan was a local optimum
	}
}

// enqueueAround queues the jobs on both sides of each cut that the move makes.
func (w *worker) enqueueAround(m *move) {
	for _, b := range [...]block{m.a, m.b} {
		for _, position := range [...]int{b.first - 1, b.first, b.end - 1, b.end} {
			if 0 <= position && position < len(b.line.order) {
				w.queue.push(b.line.order[position])
			}
		}
	}
}

// polished returns the orders after a scan of each job's widest neighbourhood, as far as the work goes.
// That leaves no simple gain which the usual bounds hid.
func (w *worker) polished(orders [][]int, work int64, stopped func() bool) [][]int {
	w.takeUp(orders, w.everyMachine())
	w.sweep()
	for until := w.work + work; w.queue.size > 0 && w.work < until && !stopped(); {
		w.examineWidely(w.queue.pop())
		if w.hasFound() {
			w.improve(&w.found)
		}
	}
	return w.copyTo(nil)
}

// queue holds each job at most once, first in and first out.
type queue struct {
	ring       []int
	holds      []bool
	head, size int
}

func newQueue(jobs int) queue { return queue{ring: make([]int, jobs), holds: make([]bool, jobs)} }

func (q *queue) push(job int) {
	if !q.holds[job] {
		q.holds[job], q.ring[(q.head+q.size)%len(q.ring)] = true, job
		q.size++
	}
}

func (q *queue) pop() int {
	job := q.ring[q.head]
	q.holds[job], q.head, q.size = false, (q.head+1)%len(q.ring), q.size-1
	return job
}

// truncate drops the latest jobs, to leave so many.
func (q *queue) truncate(size int) {
	for ; q.size > size; q.size-- {
		q.holds[q.ring[(q.head+q.size-1)%len(q.ring)]] = false
	}
}

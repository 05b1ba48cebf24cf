package search

import (
	"math"
	"sort"
)

// descend makes the best move of each queued job, and queues the jobs next to what it
// changes. It reports whether the queue ran out before the work reached the given total.
func (w *worker) descend(until int64) bool {
	for w.queue.size > 0 {
		if w.work >= until {
			return false
		}
		w.improve(w.queue.pop())
	}
	return true
}

func (w *worker) improve(job int) {
	w.examine(job)
	if w.found.a.line == nil {
		return
	}
	m, before := &w.found, w.cost
	w.undo[0], w.undo[1] = append(w.undo[0][:0], m.a.line.order...), append(w.undo[1][:0], m.b.line.order...)
	queued := w.queue.size
	w.enqueueAround(m)
	w.apply(m)
	if !cheaper(w.cost, before) {
		w.write(m.a.line, w.undo[0])
		w.write(m.b.line, w.undo[1])
		w.queue.truncate(queued)
	}
}

// examine sets w.found to the best move of a block that starts with the job, if any lowers the cost.
func (w *worker) examine(job int) {
	w.found, w.limit = move{}, -rounding*w.cost
	w.work += workToExamine
	w.auditing = w.auditWork*int64(T[0]) <= w.work
	began := w.work
	w.eachMove(job, w.try)
	if w.auditing {
		w.auditWork += w.work - began
		if w.found.a.line != nil {
			w.mostChangeover.observe(w.addedChangeover(&w.found))
			w.mostError.observe(w.estimate(&w.found))
		}
	}
}

// chooseTargets sets w.targets to the stretches of the plan to which a job may move:
// all of a small plan, and of a large one the places near in time, and a few far away.
func (w *worker) chooseTargets(own *line, position int) {
	const reach, otherMachines = 50, 8
	w.targets = w.targets[:0]
	around := func(l *line, position, reach int) {
		w.targets = append(w.targets, block{l, max(0, position-reach), min(len(l.order), position+reach)})
	}
	if len(own.order) <= 2*reach {
		around(own, 0, 2*reach)
	} else {
		around(own, position, reach)
	}
	others := len(w.scope) - 1
	first := w.random.IntN(len(w.scope))
	for k, taken := 0, 0; k < len(w.scope) && taken < otherMachines; k++ {
		l := &w.lines[w.scope[(first+k)%len(w.scope)]]
		if l != own && w.Jobs[own.order[position]].runsOn(l.machine) {
			around(l, l.positionAt(own.slots[position].start), reach/min(others, otherMachines))
			taken++
		}
	}
	if far := &w.lines[w.scope[first]]; len(far.order) > 2*reach/len(w.targets) {
		around(far, w.random.IntN(len(far.order)), reach/5)
	}
}

// positionAt returns the position of the first job that starts at or after the time.
func (l *line) positionAt(time float64) int {
	return sort.Search(len(l.order), func(position int) bool { return l.slots[position].start >= time })
}

// tryBlock tries the block in each place in the target, and in exchange for short blocks there.
func (w *worker) tryBlock(b, target block, try func(*move)) {
	if b.line != target.line && !w.allRunOn(b.jobs(), target.line.machine) {
		return
	}
	longest := 0
	if b.size() == 1 || b.line != target.line && b.size() <= 2 {
		longest = 1
	}
	for size := 0; size <= longest; size++ {
		for first := target.first; first+size <= target.end; first++ {
			var apart bool
			w.tried, apart = exchange(b, block{target.line, first, first + size})
			if apart {
				try(&w.tried)
			}
		}
	}
}

// try makes the move w.found if it is the best so far.
func (w *worker) try(m *move) {
	w.work += workToLook
	if w.changes && !w.auditing && w.addedChangeover(m) > w.mostChangeover.value || !w.eligible(m) {
		return
	}
	change := w.estimate(m)
	doubt := max(0, w.mostError.value)
	if w.auditing {
		doubt = math.Inf(1)
	}
	if change-doubt >= w.limit {
		return
	}
	if !w.Wait && change < w.limit {
		change = w.walk(m, change, w.limit)
		if change >= w.limit {
			return
		}
	}
	change = w.priceDrafts(m)
	if change < w.limit {
		w.found, w.limit = *m, change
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

func (q *queue) truncate(size int) {
	for ; q.size > size; q.size-- {
		q.holds[q.ring[(q.head+q.size-1)%len(q.ring)]] = false
	}
}

func (w *worker) eachMove(job int, try func(*move)) {
	at := w.places[job]
	l := &w.lines[at.machine]
	w.chooseTargets(l, at.position)
	batches := 0
	for end := at.position + 1; end <= len(l.order) && batches < int(T[1]) && end-at.position <= 40; end++ {
		size := end - at.position
		endsBatch := w.changes && l.slots[end].family != l.slots[end].before.family
		if endsBatch {
			batches++
		}
		if size > int(T[2]) && !endsBatch {
			if !w.changes {
				break
			}
			continue
		}
		for _, target := range w.targets {
			w.tryBlock(block{l, at.position, end}, target, try)
		}
	}
}

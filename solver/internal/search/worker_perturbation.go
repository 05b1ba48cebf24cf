package search

// perturb makes a few random moves near one job, and queues the jobs that they touch.
func (w *worker) perturb() {
	const tries = 20
	centre := w.jobs[w.random.IntN(len(w.jobs))]
	left := 1 + w.random.IntN(w.style.perturbMoves)
	for range tries {
		w.work += workToExamine
		m, apart := w.randomMove(w.places[centre])
		if !apart || !w.eligible(&m) {
			continue
		}
		queued := w.queue.size
		w.enqueueAround(&m)
		applied := w.apply(&m)
		if !applied {
			w.queue.truncate(queued)
			continue
		}
		left--
		if left == 0 {
			return
		}
	}
}

func (w *worker) randomMove(near place) (m move, apart bool) {
	own, other := &w.lines[near.machine], &w.lines[w.scope[w.random.IntN(len(w.scope))]]
	position := near.position
	if other != own {
		position = other.positionAt(own.slots[position].start)
		if w.oneIn(20) {
			return w.randomTails(own, other, near.position, position), true
		}
	}
	reach := w.style.perturbReaches[w.random.IntN(len(w.style.perturbReaches))]
	whole := w.changes && w.oneIn(2)
	return exchange(w.randomBlock(own.around(near.position, reach), whole), w.randomBlock(other.around(position, reach), whole))
}

// randomTails exchanges what two machines do from about the same time on, or from the same position on.
// The second is the only way for a job with position limits to reach a machine with few jobs.
func (w *worker) randomTails(a, b *line, fromA, fromB int) move {
	if w.oneIn(2) {
		fromA = w.random.IntN(1 + min(len(a.order), len(b.order)))
		fromB = fromA
	}
	return move{block{a, fromA, len(a.order)}, block{b, fromB, len(b.order)}}
}

// randomBlock returns up to a few jobs that start in the stretch, or as many whole batches.
func (w *worker) randomBlock(stretch block, wholeBatches bool) block {
	l := stretch.line
	first, size := stretch.first+w.random.IntN(stretch.size()+1), w.random.IntN(w.style.perturbSize+1)
	if !wholeBatches {
		return block{l, first, min(len(l.order), first+size)}
	}
	for !l.startsBatch(first) {
		first--
	}
	end := first
	for ; size > 0 && end < len(l.order); size-- {
		end = l.batchEnd(end)
	}
	return block{l, first, end}
}

func (w *worker) oneIn(n int) bool { return w.random.IntN(n) == 0 }

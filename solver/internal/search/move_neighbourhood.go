package search

// eachMove calls try with the moves, within the bounds, of the blocks that start with the job.
// Those are the job alone, the job and the next, and the blocks that end where a batch does.
func (w *worker) eachMove(job int, within bounds, try func(*move)) {
	const longestBatch = 40
	at := w.places[job]
	l := &w.lines[at.machine]
	w.chooseTargets(job, within.reach)
	if within.arrivals {
		w.eachArrival(block{l, at.position, at.position}, w.targets[0], within.changeover, try)
	}
	batchEnd := at.position + 1
	if w.changes {
		batchEnd = min(l.batchEnd(at.position), at.position+longestBatch)
	}
	for end := at.position + 1; end <= min(len(l.order), max(at.position+within.size, batchEnd)); end++ {
		b := block{l, at.position, end}
		if b.size() > 2 && (!w.changes || !l.startsBatch(end)) {
			continue
		}
		for _, target := range w.targets {
			if target.line != l && !w.allRunOn(b.jobs(), target.line.machine) {
				continue
			}
			w.eachInsertion(b, target, within.changeover, try)
			if b.size() == 1 || b.size() == 2 && target.line != l {
				w.eachSwap(b, target, within.changeover, try)
			}
			if w.changes && end == batchEnd && l.startsBatch(at.position) {
				w.eachBatchSwap(b, target, within.changeover, try)
			}
		}
	}
}

// chooseTargets sets w.targets to the stretches of the plan that are within reach of the job.
// In a large plan those are on some of the machines only, and one more is picked at random.
func (w *worker) chooseTargets(job, reach int) {
	const enoughPlaces = 200
	at := w.places[job]
	own := &w.lines[at.machine]
	w.targets = append(w.targets[:0], own.around(at.position, reach))
	places, first := 0, w.random.IntN(len(w.scope))
	for k := 0; k < len(w.scope) && places < enoughPlaces; k++ {
		l := &w.lines[w.scope[(first+k)%len(w.scope)]]
		if l != own && w.Jobs[job].runsOn(l.machine) {
			target := l.around(l.positionAt(own.slots[at.position].start), reach)
			w.targets = append(w.targets, target)
			places += target.size() + 1
		}
	}
	if far := &w.lines[w.scope[first]]; reach == widest.reach && len(far.order) > reach {
		w.targets = append(w.targets, far.around(w.random.IntN(len(far.order)), reach/2))
	}
	w.work += workToTarget * int64(len(w.targets))
}

// eachInsertion tries the block in each place in the target.
func (w *worker) eachInsertion(b, target block, mostChangeover float64, try func(*move)) {
	l, changeovers := target.line, &w.Changeovers
	head, tail := b.line.slots[b.first].family, b.line.slots[b.end].before.family
	room := mostChangeover - w.addedInPlaceOf(b, block{})
	w.work += workToScan * int64(target.size()+3)
	for position := target.first; position <= target.end; position++ {
		here := &l.slots[position]
		if changeovers.between(here.before.family, head)+changeovers.between(tail, here.family)-here.changeover > room {
			continue
		}
		place := block{l, position, position}
		switch {
		case l != b.line || position > b.end:
			w.tried = move{b, place}
		case position < b.first:
			w.tried = move{place, b}
		default:
			continue
		}
		try(&w.tried)
	}
}

// eachSwap tries the block in exchange for each job in the target, but for those next to it.
func (w *worker) eachSwap(b, target block, mostChangeover float64, try func(*move)) {
	l, changeovers := target.line, &w.Changeovers
	first, after := &b.line.slots[b.first], &b.line.slots[b.end]
	room := mostChangeover + first.changeover + after.changeover
	w.work += 2 * workToScan * int64(target.size())
	for position := target.first; position < target.end; position++ {
		here, next := &l.slots[position], &l.slots[position+1]
		if changeovers.between(here.before.family, first.family)+changeovers.between(after.before.family, next.family)+
			changeovers.between(first.before.family, here.family)+changeovers.between(here.family, after.family)-
			here.changeover-next.changeover > room {
			continue
		}
		other := block{l, position, position + 1}
		switch {
		case l != b.line && w.Jobs[l.order[position]].runsOn(b.line.machine), l == b.line && position > b.end:
			w.tried = move{b, other}
		case l == b.line && other.end < b.first:
			w.tried = move{other, b}
		default:
			continue
		}
		try(&w.tried)
	}
}

// eachBatchSwap tries the block in exchange for each whole batch that starts in the target.
func (w *worker) eachBatchSwap(b, target block, mostChangeover float64, try func(*move)) {
	l := target.line
	w.work += workToScan * int64(target.size())
	for position := target.first; position < target.end; position++ {
		if !l.startsBatch(position) {
			continue
		}
		other := block{l, position, l.batchEnd(position)}
		if b.size() == 1 && other.size() == 1 {
			continue
		}
		var apart bool
		w.tried, apart = exchange(b, other)
		w.work += workToEstimate
		if apart && w.addedChangeover(&w.tried) <= mostChangeover && w.eligible(&w.tried) {
			try(&w.tried)
		}
	}
}

// eachArrival tries each job of the target in the place, which is on the same line.
func (w *worker) eachArrival(place, target block, mostChangeover float64, try func(*move)) {
	l, changeovers, here := target.line, &w.Changeovers, &place.line.slots[place.first]
	room := mostChangeover + here.changeover
	w.work += 2 * workToScan * int64(target.size())
	for position := target.first; position < target.end; position++ {
		from, next := &l.slots[position], &l.slots[position+1]
		if changeovers.between(here.before.family, from.family)+changeovers.between(from.family, here.family)+
			changeovers.between(from.before.family, next.family)-from.changeover-next.changeover > room {
			continue
		}
		var apart bool
		w.tried, apart = exchange(block{l, position, position + 1}, place)
		if apart {
			try(&w.tried)
		}
	}
}

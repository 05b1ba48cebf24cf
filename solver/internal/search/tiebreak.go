package search

// tieBreaker chooses among plans of equal cost. It prefers little changeover, and then jobs in
// order of rank. If there is a plan to stay near, it prefers jobs on the machines that they
// have there, and then in the order that they have there.
type tieBreaker struct {
	*worker
	ranks   []int
	homes   []int   // each job's machine in the plan to stay near, or nil
	ceiling float64 // the most that the plan may cost
}

func newTieBreaker(s *shop, o Options) *tieBreaker {
	t := &tieBreaker{worker: newWorker(s, 0, 0, 0), ranks: make([]int, len(s.Jobs))}
	if !o.StayNear {
		for job := range s.Jobs {
			t.ranks[job] = s.Jobs[job].Rank
		}
		return t
	}
	t.homes = make([]int, len(s.Jobs))
	for machine, order := range o.Start {
		for position, job := range order {
			t.homes[job], t.ranks[job] = machine, position
		}
	}
	return t
}

func (t *tieBreaker) staysNear() bool { return t.homes != nil }

// breakTies returns the orders after moves that lower the score and do not raise the cost.
// It goes on until there are none, or for so much work, or for one slice if it is stopped.
func (t *tieBreaker) breakTies(orders [][]int, work int64, stopped func() bool) [][]int {
	t.work = 0
	t.takeUp(orders, t.everyMachine())
	t.ceiling = t.cost + t.tolerance(t.cost)/2
	for changed := true; changed; {
		changed = false
		for job := range t.Jobs {
			if t.work > work || t.work > workInSlice && stopped() {
				return t.copyTo(nil)
			}
			changed = t.improveScore(job) || changed
		}
	}
	return t.copyTo(nil)
}

// improveScore makes the job's move that lowers the score most, and reports whether there was one.
func (t *tieBreaker) improveScore(job int) bool {
	t.found, t.giveUpAt = move{}, t.work+workInSlice
	var least tieScore
	try := func(m *move) {
		added := t.scoreAddedBy(m)
		if t.work > t.giveUpAt || !t.less(added, least) {
			return
		}
		affordable := t.affords(m)
		if affordable && t.less(t.scoreAddedByDrafts(m), tieScore{}) {
			t.found, least = *m, added
		}
	}
	within := widest
	if t.staysNear() {
		t.tryHomeMachine(job, try)
	} else {
		within.changeover = t.equalChangeover()
	}
	t.eachMove(job, within, try)
	if !t.hasFound() {
		return false
	}
	t.checkpoint()
	t.apply(&t.found)
	t.addUp()
	if t.cost > t.ceiling {
		t.rollBack()
		return false
	}
	return true
}

// tryHomeMachine limits the job's moves to its home machine, and tries taking it there with all the jobs after it.
func (t *tieBreaker) tryHomeMachine(job int, try func(*move)) {
	at := t.places[job]
	own, home := &t.lines[at.machine], &t.lines[t.homes[job]]
	t.scope = append(t.scope[:0], home.machine)
	if own == home {
		return
	}
	const reach = 2
	near := home.around(home.positionAt(own.slots[at.position].start), reach)
	for first := near.first; first <= near.end; first++ {
		t.tried = move{block{own, at.position, len(own.order)}, block{home, first, len(home.order)}}
		if t.eligible(&t.tried) {
			try(&t.tried)
		}
	}
}

// affords reports whether the plan would stay within the ceiling. If so the move's drafts are ready.
func (t *tieBreaker) affords(m *move) bool {
	room := t.ceiling - t.cost
	var estimateError float64
	if t.Wait || t.curved {
		estimateError = t.cost
	}
	return t.estimate(m)-estimateError <= room+t.tolerance(t.cost) && t.priceDrafts(m) <= room
}

package search

// tidier chooses among plans of equal cost. It wants little changeover, and then jobs in
// order of rank. If there is a plan to stay near, it wants jobs on the machines that they
// have there, and then in the order that they have there.
type tidier struct {
	ranks []int
	homes []int // each job's machine in the plan to stay near, or nil
}

// mess is what a tidier lowers. The first part counts before the second.
type mess struct {
	first    float64 // changeover time, or jobs away from home
	disorder int     // falls when a job goes ahead of one of higher rank
}

func newTidier(s *shop, near [][]int) *tidier {
	t := &tidier{ranks: make([]int, len(s.Jobs))}
	for job := range s.Jobs {
		t.ranks[job] = s.Jobs[job].Rank
	}
	if near != nil {
		t.homes = make([]int, len(s.Jobs))
	}
	for machine, order := range near {
		for position, job := range order {
			t.homes[job], t.ranks[job] = machine, position
		}
	}
	return t
}

// tidy makes moves that lower the mess and do not raise the cost, until there are none or it has done so much work.
func (w *worker) tidy(t *tidier, work int64) {
	until, ceiling := w.work+work, w.cost+rounding*w.cost/2
	try := func(m *move) {
		w.work += workToEstimate
		if w.found.a.line == nil && w.lowers(t.messAddedBy(w.shop, m)) && w.eligible(m) && w.costsAtMost(m, ceiling) && w.lowers(t.messAddedByDrafts(w.plan, m)) {
			w.found = *m
		}
	}
	for changed := true; changed; {
		changed = false
		for job := 0; job < len(w.Jobs) && w.work < until; job++ {
			w.found = move{}
			w.eachMove(job, try)
			if w.found.a.line == nil {
				continue
			}
			w.checkpoint()
			w.apply(&w.found)
			if w.addUp(); w.cost > ceiling {
				w.rollBack()
			} else {
				changed = true
			}
		}
	}
}

func (w *worker) costsAtMost(m *move, ceiling float64) bool {
	return (w.Wait || w.estimate(m) <= ceiling-w.cost+1e3*rounding*w.cost) && w.priceDrafts(m) <= ceiling-w.cost
}

func (s *shop) lowers(added mess) bool {
	noise := min(0.5, 1e3*rounding*s.meanChange)
	return added.first < -noise || added.first <= noise && added.disorder < 0
}

// messAddedBy is quick, and does not know how position limits would change the move.
func (t *tidier) messAddedBy(s *shop, m *move) (added mess) {
	a, b := m.a, m.b
	if t.homes == nil {
		added.first = s.addedChangeover(m)
	} else if a.line != b.line {
		added.first = t.strays(a.jobs(), b.line.machine) + t.strays(b.jobs(), a.line.machine) -
			t.strays(a.jobs(), a.line.machine) - t.strays(b.jobs(), b.line.machine)
	}
	switch {
	case added.first > 1e3*rounding*s.meanChange:
	case a.line == b.line:
		added.disorder = t.rankSum(b.jobs())*(b.first-a.first) - t.rankSum(a.jobs())*(b.end-a.end) +
			t.rankSum(a.line.order[a.end:b.first])*(a.size()-b.size())
	case a.size() == b.size():
		added.disorder = (t.rankSum(b.jobs()) - t.rankSum(a.jobs())) * (b.first - a.first)
	}
	return added
}

func (t *tidier) messAddedByDrafts(p *plan, m *move) (added mess) {
	for k, l := range [...]*line{m.a.line, m.b.line} {
		if k == 0 || l != m.a.line {
			now, then := t.messOf(p.shop, l.order, l.machine), t.messOf(p.shop, p.drafts[k], l.machine)
			added = mess{added.first + then.first - now.first, added.disorder + then.disorder - now.disorder}
			p.work += workToRun * int64(len(l.order))
		}
	}
	return added
}

func (t *tidier) messOf(s *shop, order []int, machine int) (total mess) {
	family := s.Machines[machine].Family
	for position, job := range order {
		total.first += s.Changeovers.between(family, s.Jobs[job].Family)
		total.disorder -= position * t.ranks[job]
		family = s.Jobs[job].Family
	}
	if t.homes != nil {
		total.first = t.strays(order, machine)
	}
	return total
}

func (t *tidier) strays(jobs []int, machine int) (count float64) {
	for _, job := range jobs {
		if t.homes[job] != machine {
			count++
		}
	}
	return count
}

func (t *tidier) rankSum(jobs []int) (sum int) {
	for _, job := range jobs {
		sum += t.ranks[job]
	}
	return sum
}

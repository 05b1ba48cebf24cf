package search

// tieScore ranks plans of equal cost, lowest first: by waste, and then by disorder.
type tieScore struct {
	waste    float64 // changeover time, or with a plan to stay near, jobs away from their machine there
	disorder int     // falls when a job goes ahead of one of higher rank
}

func (s tieScore) plus(other tieScore) tieScore {
	return tieScore{s.waste + other.waste, s.disorder + other.disorder}
}
func (s tieScore) minus(other tieScore) tieScore {
	return tieScore{s.waste - other.waste, s.disorder - other.disorder}
}

// equalChangeover returns the difference within which two totals of changeover time count as equal.
func (s *shop) equalChangeover() float64 { return rounding * float64(len(s.Jobs)) * s.meanChange }

func (t *tieBreaker) less(a, b tieScore) bool {
	var equal float64
	if !t.staysNear() {
		equal = t.equalChangeover()
	}
	return a.waste < b.waste-equal || a.waste <= b.waste+equal && a.disorder < b.disorder
}

// prefers reports whether the first plan wastes less than the second, or as much and is more in order of rank.
func (t *tieBreaker) prefers(first, second [][]int) bool {
	var more tieScore
	for machine := range first {
		more = more.plus(t.scoreOf(first[machine], machine)).minus(t.scoreOf(second[machine], machine))
	}
	return t.less(more, tieScore{})
}

func (t *tieBreaker) scoreOf(order []int, machine int) (total tieScore) {
	family := t.Machines[machine].Family
	for position, job := range order {
		total.waste += t.Changeovers.between(family, t.Jobs[job].Family)
		total.disorder -= position * t.ranks[job]
		family = t.Jobs[job].Family
	}
	if t.staysNear() {
		total.waste = t.strays(order, machine)
	}
	t.work += workToRun * int64(len(order))
	return total
}

// scoreAddedBy is quick, and does not know how position limits would change the move.
// It counts disorder only if no machine gains a job: otherwise positions on the two are not comparable.
func (t *tieBreaker) scoreAddedBy(m *move) (added tieScore) {
	a, b := m.a, m.b
	t.work += workToEstimate
	if !t.staysNear() {
		added.waste = t.addedChangeover(m)
	} else if a.line != b.line {
		added.waste = t.strays(a.jobs(), b.line.machine) + t.strays(b.jobs(), a.line.machine) -
			t.strays(a.jobs(), a.line.machine) - t.strays(b.jobs(), b.line.machine)
	}
	switch {
	case a.line == b.line:
		between := a.line.order[a.end:b.first]
		added.disorder = t.rankSum(b.jobs())*(b.first-a.first) - t.rankSum(a.jobs())*(b.end-a.end) + t.rankSum(between)*(a.size()-b.size())
		t.work += int64(len(between))
	case a.size() == b.size():
		added.disorder = (t.rankSum(b.jobs()) - t.rankSum(a.jobs())) * (b.first - a.first)
	}
	return added
}

func (t *tieBreaker) scoreAddedByDrafts(m *move) tieScore {
	a, b := m.a.line, m.b.line
	added := t.scoreOf(t.drafts[0], a.machine).minus(t.scoreOf(a.order, a.machine))
	if a != b {
		added = added.plus(t.scoreOf(t.drafts[1], b.machine)).minus(t.scoreOf(b.order, b.machine))
	}
	return added
}

func (t *tieBreaker) strays(jobs []int, machine int) (count float64) {
	for _, job := range jobs {
		if t.homes[job] != machine {
			count++
		}
	}
	return count
}

func (t *tieBreaker) rankSum(jobs []int) (sum int) {
	for _, job := range jobs {
		sum += t.ranks[job]
	}
	return sum
}

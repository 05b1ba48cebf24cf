package search

// mess is what a tidier lowers. The first part counts before the second.
type mess struct {
	waste    float64 // changeover time, or with a plan to stay near, jobs away from their machine there
	disorder int     // falls when a job goes ahead of one of higher rank
}

func (m mess) plus(other mess) mess  { return mess{m.waste + other.waste, m.disorder + other.disorder} }
func (m mess) minus(other mess) mess { return mess{m.waste - other.waste, m.disorder - other.disorder} }

// equalChangeover returns the difference within which two totals of changeover time count as equal.
func (s *shop) equalChangeover() float64 { return rounding * float64(len(s.Jobs)) * s.meanChange }

func (t *tidier) less(a, b mess) bool {
	var equal float64
	if !t.staysNear() {
		equal = t.equalChangeover()
	}
	return a.waste < b.waste-equal || a.waste <= b.waste+equal && a.disorder < b.disorder
}

// prefers reports whether the first plan wastes less than the second, or as much and is more in order of rank.
func (t *tidier) prefers(first, second [][]int) bool {
	var more mess
	for machine := range first {
		more = more.plus(t.messOf(first[machine], machine)).minus(t.messOf(second[machine], machine))
	}
	return t.less(more, mess{})
}

func (t *tidier) messOf(order []int, machine int) (total mess) {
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

// messAddedBy is quick, and does not know how position limits would change the move.
// It counts disorder only if no machine gains a job: a shorter line is no tidier.
func (t *tidier) messAddedBy(m *move) (added mess) {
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

func (t *tidier) messAddedByDrafts(m *move) mess {
	a, b := m.a.line, m.b.line
	added := t.messOf(t.drafts[0], a.machine).minus(t.messOf(a.order, a.machine))
	if a != b {
		added = added.plus(t.messOf(t.drafts[1], b.machine)).minus(t.messOf(b.order, b.machine))
	}
	return added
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

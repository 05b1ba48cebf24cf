package search

// block is the jobs of a line from first up to end. An empty one marks a place between jobs.
type block struct {
	line       *line
	first, end int
}

func (b block) size() int   { return b.end - b.first }
func (b block) jobs() []int { return b.line.order[b.first:b.end] }

// following returns the jobs after the block.
func (b block) following() block { return block{b.line, b.end, len(b.line.order)} }

// move exchanges two blocks. On one line, a comes before b.
type move struct{ a, b block }

// exchange returns the move of two blocks, and whether they lie apart so that there is one.
func exchange(a, b block) (move, bool) {
	if a.line != b.line {
		return move{a, b}, a.size()+b.size() > 0
	}
	if b.first < a.end {
		a, b = b, a
	}
	return move{a, b}, a.end < b.first && a.size()+b.size() > 0 || a.end == b.first && a.size() > 0 && b.size() > 0
}

// eligible reports whether every job that the move takes to another machine may run there.
func (s *shop) eligible(m *move) bool {
	return m.a.line == m.b.line || s.allRunOn(m.a.jobs(), m.b.line.machine) && s.allRunOn(m.b.jobs(), m.a.line.machine)
}

func (s *shop) allRunOn(jobs []int, machine int) bool {
	for _, job := range jobs {
		if !s.Jobs[job].runsOn(machine) {
			return false
		}
	}
	return true
}

// addedChangeover returns how much changeover time the move adds.
func (s *shop) addedChangeover(m *move) float64 {
	a, b := m.a, m.b
	if a.line != b.line || a.end < b.first {
		return s.addedInPlaceOf(a, b) + s.addedInPlaceOf(b, a)
	}
	first, second, after := &a.line.slots[a.first], &a.line.slots[b.first], &a.line.slots[b.end]
	return s.Changeovers.between(first.before.family, second.family) - first.changeover +
		s.Changeovers.between(after.before.family, first.family) - second.changeover +
		s.Changeovers.between(second.before.family, after.family) - after.changeover
}

// addedInPlaceOf returns the changeover time that is added at the edges of out when in takes its place.
func (s *shop) addedInPlaceOf(out, in block) float64 {
	first, after := &out.line.slots[out.first], &out.line.slots[out.end]
	added, family := -after.changeover, first.before.family
	if out.size() > 0 {
		added -= first.changeover
	}
	if in.size() > 0 {
		added += s.Changeovers.between(family, in.line.slots[in.first].family)
		family = in.line.slots[in.end].before.family
	}
	return added + s.Changeovers.between(family, after.family)
}

// draft sets p.drafts to the orders that the move gives its lines, and reports whether they are within limits.
func (p *plan) draft(m *move) bool {
	a, b := m.a, m.b
	if a.line == b.line {
		order := a.line.order
		p.drafts[0] = join(p.drafts[0], order[:a.first], b.jobs(), order[a.end:b.first], a.jobs(), order[b.end:])
	} else {
		p.drafts[0] = join(p.drafts[0], a.line.order[:a.first], b.jobs(), a.line.order[a.end:])
		p.drafts[1] = join(p.drafts[1], b.line.order[:b.first], a.jobs(), b.line.order[b.end:])
	}
	size := int64(len(a.line.order)+len(b.line.order)) / 2
	p.work += workToDraft + size/2
	if !a.line.limited && !b.line.limited {
		return true
	}
	p.work += workToSeat * size
	return p.flow.Seat(p.Limits, p.drafts[0]) && (a.line == b.line || p.flow.Seat(p.Limits, p.drafts[1]))
}

func join(into []int, parts ...[]int) []int {
	into = into[:0]
	for _, part := range parts {
		into = append(into, part...)
	}
	return into
}

// apply makes the move, unless it would break a limit.
func (p *plan) apply(m *move) bool {
	fits := p.draft(m)
	if !fits {
		return false
	}
	p.reorder(m.a.line, p.drafts[0])
	if m.a.line != m.b.line {
		p.reorder(m.b.line, p.drafts[1])
	}
	return true
}

// size returns how many jobs a block must hold to make the move.
func (m *move) size() int {
	size := max(m.a.size(), m.b.size())
	if m.a.line == m.b.line && min(m.a.size(), m.b.size()) == 0 {
		return min(size, m.b.first-m.a.end) // the jobs in between could as well move the other way
	}
	return size
}

// distance returns how far the move takes its jobs, in positions.
func (m *move) distance() int {
	a, b := m.a, m.b
	if a.line == b.line {
		return b.first - a.first
	}
	if a.size() == 0 {
		a, b = b, a
	}
	sameTime := b.line.positionAt(a.line.slots[a.first].start)
	return max(sameTime-b.first, b.first-sameTime)
}

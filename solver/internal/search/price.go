package search

import "math"

// A move is priced in up to three steps, each slower and surer than the one before:
// estimate, walk and priceDrafts. All give the change in the plan's cost.

// estimate prices the moved jobs in their new places, and skips over those that only shift.
func (p *plan) estimate(m *move) float64 {
	a, b := m.a, m.b
	p.work += workToEstimate + workToRun*int64(a.size()+b.size())
	if a.line != b.line {
		return p.estimateInPlaceOf(a, b) + p.estimateInPlaceOf(b, a)
	}
	l := a.line
	c := p.runBlock(l.slots[a.first].before, b, a, a.first)
	c = p.skip(c, l, a.end, b.first, a.first+b.size())
	c = p.runBlock(c, a, b, b.end-a.size())
	return p.skip(c, l, b.end, len(l.order), b.end).cost - l.cost()
}

func (p *plan) estimateInPlaceOf(out, in block) float64 {
	l := out.line
	c := p.runBlock(l.slots[out.first].before, in, out, out.first)
	return p.skip(c, l, out.end, len(l.order), out.first+in.size()).cost - l.cost()
}

// runBlock runs the jobs of in where those of out were, from the given position on.
func (p *plan) runBlock(c cursor, in, out block, position int) cursor {
	for k, job := range in.jobs() {
		j := &p.Jobs[job]
		c = p.run(c, j, out.line.machine, position+k, j.Ready)
	}
	return c
}

// walk corrects a move's estimate by running the jobs that were skipped. It gives up
// when the price reaches the limit. It knows nothing of waiting or of position limits.
func (p *plan) walk(m *move, estimate, limit float64) float64 {
	a, b := m.a, m.b
	room := limit - estimate
	if a.line != b.line {
		_, room = p.walkOver(p.runBlock(a.line.slots[a.first].before, b, a, a.first), a.line, a.end, len(a.line.order), a.first+b.size(), room)
		if room > 0 {
			_, room = p.walkOver(p.runBlock(b.line.slots[b.first].before, a, b, b.first), b.line, b.end, len(b.line.order), b.first+a.size(), room)
		}
		return limit - room
	}
	l := a.line
	c, room := p.walkOver(p.runBlock(l.slots[a.first].before, b, a, a.first), l, a.end, b.first, a.first+b.size(), room)
	if room <= 0 {
		return limit
	}
	c = p.runBlock(c, a, b, b.end-a.size())
	estimate = p.skip(c, l, b.end, len(l.order), b.end).cost - l.cost()
	_, room = p.walkOver(c, l, b.end, len(l.order), b.end, limit-estimate)
	return limit - room
}

// walkOver runs the jobs that skip would skip, and takes from room what they cost
// beyond its estimate. It stops early if that leaves none.
func (p *plan) walkOver(c cursor, l *line, first, end, position int, room float64) (cursor, float64) {
	const stride = 6 // jobs between looks at the estimate for the rest
	most := p.skip(c, l, first, end, position).cost + room
	for first < end {
		for range min(stride, end-first) {
			j := &p.Jobs[l.order[first]]
			c = p.run(c, j, l.machine, position, j.Ready)
			first, position = first+1, position+1
		}
		p.work += workToRun*stride + workToEstimate/2
		rest := p.skip(c, l, first, end, position)
		was := &l.slots[first].before
		if rest.cost >= most || c.time == was.time && c.variance == was.variance && (position == first || !p.curved) {
			return rest, most - rest.cost
		}
	}
	return c, most - c.cost
}

// priceDrafts prices the orders that the move would give, with limits and waiting.
func (p *plan) priceDrafts(m *move) float64 {
	if !p.draft(m) {
		return math.Inf(1)
	}
	change := p.priceOrder(m.a.line, p.drafts[0])
	if m.a.line != m.b.line {
		change += p.priceOrder(m.b.line, p.drafts[1])
	}
	return change
}

func (p *plan) priceOrder(l *line, order []int) float64 {
	first := commonPrefix(l.order, order)
	kept := 0 // jobs at the end, which are skipped
	if p.Wait {
		first, kept = p.timeChange(l, order, first)
	}
	c := l.slots[first].before
	for position := first; position < len(order)-kept; position++ {
		j := &p.Jobs[order[position]]
		start := j.Ready
		if p.Wait {
			start = p.starts[position-first]
		}
		c = p.run(c, j, l.machine, position, start)
	}
	p.work += workToRun * int64(len(order)-kept-first)
	if kept > 0 {
		next := &l.slots[len(l.order)-kept]
		c.time = max(c.time, next.start-p.Changeovers.between(c.family, next.family))
	}
	return p.skip(c, l, len(l.order)-kept, len(l.order), len(order)-kept).cost - l.cost()
}

// timeChange finds the best starts for the part of the order that differs from the line, and for the
// jobs on either side as far as ample idle time. It returns how many it left at the start and at the end.
func (p *plan) timeChange(l *line, order []int, first int) (before, after int) {
	const farthest = 100
	ample := 2 * (p.meanTime + p.meanChange)
	n := len(l.order)
	end := n - commonSuffix(l.order[first:], order[first:])
	if p.curved && len(order) != n {
		end = n
	}
	before = first
	for before > max(0, first-farthest) && l.slots[first].idle-l.slots[before].idle < ample {
		before--
	}
	last := end
	for last < min(n, end+farthest) && (last == end || l.slots[last+1].idle-l.slots[end+1].idle < ample) {
		last++
	}
	var rest *sequel
	if next := &l.slots[last]; last < n {
		rest = &sequel{next.start, max(0, l.slots[next.nextIdle].slopeLater-next.slopeLater), next.family}
	}
	p.bestStarts(l.slots[before].before, order[before:len(order)-(n-last)], l.machine, before, rest)
	return before, n - last
}

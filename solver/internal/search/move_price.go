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
	c := p.runInPlaceOf(a, b)
	c = p.skip(c, l, a.end, b.first, a.first+b.size())
	c = p.runAll(c, a.jobs(), l.machine, b.end-a.size())
	return p.skip(c, l, b.end, len(l.order), b.end).cost - l.cost()
}

func (p *plan) estimateInPlaceOf(out, in block) float64 {
	l := out.line
	return p.skip(p.runInPlaceOf(out, in), l, out.end, len(l.order), out.first+in.size()).cost - l.cost()
}

func (p *plan) runInPlaceOf(out, in block) cursor {
	return p.runAll(out.line.slots[out.first].before, in.jobs(), out.line.machine, out.first)
}

// walk corrects a move's estimate by running the jobs that were skipped. It gives up
// when the price reaches the limit. It knows nothing of waiting or of position limits.
func (p *plan) walk(m *move, estimate, limit float64) float64 {
	a, b := m.a, m.b
	if a.line != b.line {
		_, room := p.walkOver(p.runInPlaceOf(a, b), a.following(), a.first+b.size(), limit-estimate)
		if room > 0 {
			_, room = p.walkOver(p.runInPlaceOf(b, a), b.following(), b.first+a.size(), room)
		}
		return limit - room
	}
	l := a.line
	c, room := p.walkOver(p.runInPlaceOf(a, b), block{l, a.end, b.first}, a.first+b.size(), limit-estimate)
	if room <= 0 {
		return limit
	}
	c = p.runAll(c, a.jobs(), l.machine, b.end-a.size())
	estimate = p.skip(c, l, b.end, len(l.order), b.end).cost - l.cost()
	_, room = p.walkOver(c, b.following(), b.end, limit-estimate)
	return limit - room
}

// walkOver runs the block's jobs from the given position on, and takes from room
// what they cost beyond skip's estimate. It stops early if that leaves no room.
func (p *plan) walkOver(c cursor, b block, position int, room float64) (cursor, float64) {
	const stride = 6 // jobs between new estimates for the rest
	l, first := b.line, b.first
	most := p.skip(c, l, first, b.end, position).cost + room
	for first < b.end {
		size := min(stride, b.end-first)
		c = p.runAll(c, l.order[first:first+size], l.machine, position)
		first, position = first+size, position+size
		p.work += workToRun*stride + workToEstimate/2
		rest, was := p.skip(c, l, first, b.end, position), &l.slots[first].before
		backInStep := c.time == was.time && c.variance == was.variance && (position == first || !p.curved)
		if rest.cost >= most || backInStep {
			return rest, most - rest.cost
		}
	}
	return c, most - c.cost
}

// priceDrafts prices the orders that the move would give, with limits and waiting.
func (p *plan) priceDrafts(m *move) float64 {
	fits := p.draft(m)
	if !fits {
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
	if p.Wait {
		return p.priceWithWaiting(l, order, first)
	}
	p.work += workToRun * int64(len(order)-first)
	return p.runAll(l.slots[first].before, order[first:], l.machine, first).cost - l.cost()
}

// priceWithWaiting times afresh the part of the order that differs from the line, and the jobs around that.
func (p *plan) priceWithWaiting(l *line, order []int, firstChange int) float64 {
	n := len(l.order)
	changed := block{l, firstChange, n}
	if !p.curved || len(order) == n {
		changed.end -= commonSuffix(l.order[firstChange:], order[firstChange:])
	}
	retimed := changed.widenedToIdle(2 * (p.meanTime + p.meanChange))
	jobs, c, next := order[retimed.first:retimed.end+len(order)-n], l.slots[retimed.first].before, &l.slots[retimed.end]
	var rest successor
	if retimed.end < n {
		rest = successor{next.start, max(0, l.slots[next.nextIdle].slopeLater-next.slopeLater), next.family}
	}
	for k, start := range p.bestStarts(c, jobs, l.machine, retimed.first, rest) {
		c = p.run(c, &p.Jobs[jobs[k]], l.machine, retimed.first+k, start)
	}
	p.work += workToRun * int64(len(jobs))
	c.time = max(c.time, rest.start-p.Changeovers.between(c.family, rest.family))
	return p.skip(c, l, retimed.end, n, retimed.first+len(jobs)).cost - l.cost()
}

// widenedToIdle returns the block with the jobs on either side, as far as so much idle time, or at most a hundred.
func (b block) widenedToIdle(idle float64) block {
	const farthest = 100
	slots, wide := b.line.slots, b
	for wide.first > max(0, b.first-farthest) && slots[b.first].idle-slots[wide.first].idle < idle {
		wide.first--
	}
	for wide.end < min(len(b.line.order), b.end+farthest) && slots[wide.end+1].idle-slots[b.end+1].idle < idle {
		wide.end++
	}
	return wide
}

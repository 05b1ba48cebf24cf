package search

import (
	"math"
	"slices"
)

// bestStarts returns the cheapest start for each of the jobs, which run in order from
// the given cursor and position. The result holds until the next call.
//
// The least cost of the jobs so far is a convex function of the time by which they
// must be done. It is kept as a heap of the points where its slope changes, which
// takes O(n log n) in all. The points are measured in idle time, so they never move.
func (t *timer) bestStarts(c cursor, jobs []int, machine, position int, next sequel) []float64 {
	t.bends, t.starts = t.bends[:0], slices.Grow(t.starts[:0], 2*len(jobs))[:2*len(jobs)]
	idles, packedStarts := t.starts[:len(jobs)], t.starts[len(jobs):] // the starts with no idle time at all
	var leastIdle, bestIdle float64
	for k, job := range jobs {
		j := &t.Jobs[job]
		duration, early, late := j.at(machine, position+k)
		packedStarts[k] = c.time + t.Changeovers.between(c.family, j.Family)
		c.time, c.family = packedStarts[k]+duration, j.Family
		leastIdle = later(leastIdle, j.Ready-packedStarts[k])
		from, by := j.From-c.time, j.By-c.time
		if t.Variation > 0 {
			c.variance = t.varianceAfter(c.variance, max(leastIdle, from)-bestIdle, duration)
			by -= j.Margin * math.Sqrt(c.variance)
		}
		if early > 0 && from > leastIdle {
			t.bends.push(bend{from, early})
		}
		t.bends.addLateness(by, late, leastIdle)
		bestIdle = t.bends.top(leastIdle)
		idles[k] = bestIdle
	}
	t.bends.addLateness(next.start-t.Changeovers.between(c.family, next.family)-c.time, next.slope, leastIdle)
	bestIdle = t.bends.top(leastIdle)
	for k := len(jobs) - 1; k >= 0; k-- {
		if idles[k] < bestIdle {
			bestIdle = idles[k]
		}
		t.starts[k] = packedStarts[k] + bestIdle
	}
	t.work += workToWait * int64(len(jobs))
	return t.starts[:len(jobs)]
}

// sequel stands for the jobs that follow those being timed: to put off their start costs the slope.
type sequel struct {
	start, slope float64
	family       int
}

// bend is a point at which a cost's slope rises.
type bend struct{ at, rise float64 }

// bends is a heap with the last bend on top. Past that one the cost is level.
type bends []bend

// top returns where the cost is first at its least, from the given point on.
func (h bends) top(from float64) float64 {
	if len(h) > 0 && h[0].at > from {
		return h[0].at
	}
	return from
}

// addLateness adds a cost that rises from the given point, and levels off what then rises.
// What lies before the floor no longer matters.
func (h *bends) addLateness(from, rate, floor float64) {
	from, left := later(from, floor), rate
	for left > 0 && len(*h) > 0 && (*h)[0].at > from {
		top := &(*h)[0]
		if top.rise > left {
			top.rise -= left
			left = 0
		} else {
			left -= top.rise
			h.pop()
		}
	}
	if left < rate && from > floor {
		h.push(bend{from, rate - left})
	}
}

func (h *bends) push(b bend) {
	*h = append(*h, b)
	heap, at := *h, len(*h)-1
	for at > 0 && heap[(at-1)/2].at < b.at {
		heap[at] = heap[(at-1)/2]
		at = (at - 1) / 2
	}
	heap[at] = b
}

func (h *bends) pop() {
	heap, n := *h, len(*h)-1
	last, at := heap[n], 0
	for child := 1; child < n; child = 2*at + 1 {
		if child+1 < n && heap[child+1].at > heap[child].at {
			child++
		}
		if heap[child].at <= last.at {
			break
		}
		heap[at], at = heap[child], child
	}
	heap[at] = last
	*h = heap[:n]
}

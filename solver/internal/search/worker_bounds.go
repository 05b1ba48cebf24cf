package search

import (
	"math"
	"slices"
)

// bounds limit a job's neighbourhood: the moves that are tried.
type bounds struct {
	reach         int     // positions from where the job is, or from the same time on another machine
	size          int     // jobs in a block, unless they are all of one batch
	changeover    float64 // the most time that a move may add
	estimateError float64 // how much too high an estimate may be
	arrivals      bool    // other jobs are tried in the job's place too
}

var widest = bounds{reach: 100, size: 14, changeover: math.Inf(1), estimateError: math.Inf(1), arrivals: true}

// moveStats describes the latest improving moves. The usual neighbourhood is narrowed to moves like them.
type moveStats struct{ reach, size, changeover, estimate recent }

// observe takes in a move that was the best within the widest bounds.
func (ms *moveStats) observe(p *plan, m *move) {
	ms.reach.add(float64(m.distance()))
	ms.size.add(float64(m.size()))
	ms.changeover.add(p.addedChangeover(m))
	ms.estimate.add(p.estimate(m))
}

// usualBounds returns the bounds that take in as many of those moves as the style asks for.
func (ms *moveStats) usualBounds(s *shop, st *style) bounds {
	if ms.reach.seen == 0 {
		return bounds{reach: 20, size: 2}
	}
	return bounds{
		reach:         min(widest.reach, 1+int(1.25*ms.reach.quantile(st.reachShare))),
		size:          min(widest.size, int(ms.size.quantile(st.otherShare))),
		changeover:    max(0, ms.changeover.quantile(st.otherShare)) + s.equalChangeover(),
		estimateError: max(0, ms.estimate.quantile(st.otherShare)),
		arrivals:      st.arrivals,
	}
}

// recent holds the latest values of a series.
type recent struct {
	values [128]float64
	seen   int
}

func (r *recent) add(value float64) {
	r.values[r.seen%len(r.values)] = value
	r.seen++
}

// due reports whether the quantiles are worth working out again: for each value at first, and then now and again.
func (r *recent) due() bool {
	const often = 32
	return r.seen < often || r.seen%often == 0
}

// quantile returns the value below which the given share of them lie.
func (r *recent) quantile(share float64) float64 {
	values := r.values
	sorted := values[:min(r.seen, len(values))]
	slices.Sort(sorted)
	return sorted[int(share*float64(len(sorted)))]
}

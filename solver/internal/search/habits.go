package search

import (
	"math"
	"slices"
)

// bounds say which of a job's moves are worth a look.
type bounds struct {
	reach      int     // positions from where the job is, or from the same time on another machine
	size       int     // jobs in a block, unless they are all of one batch
	changeover float64 // the most time that a move may add
	doubt      float64 // how much too high an estimate may be
	arrivals   bool    // other jobs are tried in the job's place too
}

var widest = bounds{reach: 100, size: 14, changeover: math.Inf(1), doubt: math.Inf(1), arrivals: true}

// habits is what the latest moves that lowered the cost were like. Moves unlike them are mostly passed over.
type habits struct{ reach, size, changeover, estimate recent }

// observe takes in a move that was the best within the widest bounds.
func (h *habits) observe(p *plan, m *move) {
	h.reach.add(float64(m.distance()))
	h.size.add(float64(m.size()))
	h.changeover.add(p.addedChangeover(m))
	h.estimate.add(p.estimate(m))
}

// usualBounds returns the bounds that take in as many of those moves as the style asks for.
func (h *habits) usualBounds(s *shop, st *style) bounds {
	if h.reach.seen == 0 {
		return bounds{reach: 20, size: 2}
	}
	return bounds{
		reach:      min(widest.reach, 1+int(1.25*h.reach.quantile(st.reachShare))),
		size:       min(widest.size, int(h.size.quantile(st.otherShare))),
		changeover: max(0, h.changeover.quantile(st.otherShare)) + s.equalChangeover(),
		doubt:      max(0, h.estimate.quantile(st.otherShare)),
		arrivals:   st.arrivals,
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

// due reports whether enough has been added since it last did so for the quantiles to have changed.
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

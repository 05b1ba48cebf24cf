package search

import "slices"

// quantile follows the value below which a share of the latest observations lie.
type quantile struct {
	share, value float64
	latest       [128]float64
	seen         int
}

func (q *quantile) observe(x float64) {
	q.latest[q.seen%len(q.latest)] = x
	q.seen++
	const sortEvery = 32
	if q.seen < sortEvery || q.seen%sortEvery == 0 {
		all := q.latest
		sorted := all[:min(q.seen, len(all))]
		slices.Sort(sorted)
		q.value = sorted[int(q.share*float64(len(sorted)))]
	}
}

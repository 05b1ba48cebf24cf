package gantt

import (
	"cmp"
	"slices"
	"sort"
)

// span is a stretch of time.
type span struct{ from, to float64 }

// spans are in order, and apart.
type spans []span

// firstAfter returns the index of the first that ends after a time.
func (all spans) firstAfter(time float64) int {
	return sort.Search(len(all), func(i int) bool { return all[i].to > time })
}

// within returns those that reach into a period.
func (all spans) within(from, to float64) spans {
	rest := all[all.firstAfter(from):]
	return rest[:sort.Search(len(rest), func(i int) bool { return rest[i].from >= to })]
}

// without returns what is left when others are cut out.
func (all spans) without(others spans) (left spans) {
	for _, s := range all {
		for _, cut := range others.within(s.from, s.to) {
			if cut.from > s.from {
				left = append(left, span{s.from, cut.from})
			}
			s.from = cut.to
		}
		if s.from < s.to {
			left = append(left, s)
		}
	}
	return left
}

// add appends a span that begins no earlier than the last, and joins the two if they are within reach.
func (all spans) add(s span, reach float64) spans {
	if last := len(all) - 1; last >= 0 && s.from <= all[last].to+reach {
		all[last].to = max(all[last].to, s.to)
		return all
	}
	return append(all, s)
}

// union sorts its argument.
func union(some []span) (all spans) {
	slices.SortFunc(some, func(a, b span) int { return cmp.Compare(a.from, b.from) })
	for _, s := range some {
		all = all.add(s, 0)
	}
	return all
}

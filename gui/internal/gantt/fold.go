package gantt

import (
	"slices"
	"sort"
)

// A fold shrinks to a seam, and not to nothing, so that each place on the axis is still one time. Both are in seconds.
const (
	shortestFold = 3 * 60 * 60 // a lunch break stays as it is
	seamLength   = 10 * 60
)

// scale turns times into places along the axis. With no folds, the two are the same.
type scale struct {
	folds spans
	seams spans // the places of the folds
}

func newScale(folds spans) scale {
	seams, hidden := make(spans, len(folds)), 0.0
	for i, fold := range folds {
		seams[i] = span{fold.from - hidden, fold.from - hidden + seamLength}
		hidden += fold.to - fold.from - seamLength
	}
	return scale{folds, seams}
}

func (s scale) place(time float64) float64 { return translate(time, s.folds, s.seams) }
func (s scale) time(place float64) float64 { return translate(place, s.seams, s.folds) }

// translate stretches each of some spans over its counterpart, and moves what lies between them along.
func translate(at float64, some, counterparts spans) float64 {
	i := sort.Search(len(some), func(i int) bool { return some[i].from > at }) - 1
	if i < 0 {
		return at
	}
	a, b := some[i], counterparts[i]
	if at >= a.to {
		return b.to + (at - a.to)
	}
	return b.from + (at-a.from)/(a.to-a.from)*(b.to-b.from)
}

// resume returns the end of the fold that a time is in, or else that time.
func (s scale) resume(time float64) float64 {
	if i := s.folds.firstAfter(time); i < len(s.folds) && s.folds[i].from <= time {
		return s.folds[i].to
	}
	return time
}

// findFolds returns the nights and weekends: the shop is closed, and no machine works hours of its own.
func (v *View) findFolds() spans {
	var worked []span
	for machine, closed := range v.ownClosed {
		var busy []span
		for row, end := v.result.OperationsOn(machine); row < end; row++ {
			busy = append(busy, span{v.bar(row).changeover, v.bar(row).end})
		}
		worked = append(worked, union(busy).without(closed)...)
	}
	return slices.DeleteFunc(v.shopClosed.without(union(worked)), func(s span) bool { return s.to-s.from < shortestFold })
}

// CanFold reports whether the plan has closed time to fold away.
func (v *View) CanFold() bool { return len(v.folds) > 0 }

// Folded reports whether closed time is folded away.
func (v *View) Folded() bool { return v.CanFold() && !v.unfolded }

// SetFolded folds closed time away, or shows it. The same period stays in sight.
func (v *View) SetFolded(folded bool) {
	v.unfolded = !folded
	v.layAxis()
	v.arrange()
}

func (v *View) layAxis() {
	v.scale = scale{}
	if v.Folded() {
		v.scale = newScale(v.folds)
	}
	v.begin, v.end = padded(v.scale.place(v.period.from), v.scale.place(v.period.to))
	v.left, v.right = v.scale.place(v.from), v.scale.place(v.to)
}

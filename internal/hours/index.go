package hours

// index lays out the first few hundred shifts, where nearly all questions fall,
// so that they are found by a multiplication and not by a search and a division.
type index struct {
	stretches       []stretch
	byClock, byWork ruler
}

// ruler cuts time into equal cells, and holds for each the first stretch that ends in it or later.
type ruler struct {
	perUnit, reach float64
	firsts         []int32
}

func (c *Calendar) layOut() index {
	const cells, cellsForEachShift = 4096, 8
	var x index
	if len(c.shifts) == 0 {
		return x
	}
	cellsInPeriod := float64(cellsForEachShift * len(c.shifts))
	for work, until := 0.0, cells*c.period/cellsInPeriod; len(x.stretches) < cells; {
		s := c.stretchWith(work + dust(work))
		if s.End > until {
			break
		}
		x.stretches, work = append(x.stretches, s), s.workAtEnd()
	}
	x.byClock = newRuler(x.stretches, cellsInPeriod/c.period, cells, func(s *stretch) float64 { return s.End })
	x.byWork = newRuler(x.stretches, cellsInPeriod/c.workInPeriod, cells, (*stretch).workAtEnd)
	return x
}

func newRuler(stretches []stretch, perUnit float64, cells int, end func(*stretch) float64) ruler {
	r := ruler{perUnit: perUnit}
	for i, s := range stretches {
		if end(&s)*perUnit >= float64(cells) {
			break
		}
		for r.reach = end(&s); len(r.firsts) <= int(r.reach*perUnit); {
			r.firsts = append(r.firsts, int32(i))
		}
	}
	return r
}

func (r *ruler) covers(t float64) bool { return t >= 0 && t < r.reach }

// work returns the working time at a moment on the clock, which must be covered.
func (x *index) work(t float64) float64 {
	i := x.byClock.firsts[int(t*x.byClock.perUnit)]
	for x.stretches[i].End <= t {
		i++
	}
	return max(t, x.stretches[i].Start) - x.stretches[i].lead
}

// endingAfterWork returns the first stretch that ends after a working time, which must be covered.
func (x *index) endingAfterWork(work float64) *stretch {
	i := x.byWork.firsts[int(work*x.byWork.perUnit)]
	for x.stretches[i].workAtEnd() <= work {
		i++
	}
	return &x.stretches[i]
}

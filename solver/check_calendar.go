package solver

import (
	"math"
	"slices"
	"sort"
)

// timesheet is the checker's own reading of a [Calendar]. It only ever counts
// the working time up to a moment, and so needs none of an engine's searching.
type timesheet struct {
	period float64
	shifts []Window
	// cuts are 0 and the edges of the exceptions, ascending. Stretch k ends at cut k, and the last never does.
	cuts      []float64
	overruled []*Exception // by stretch; nil where the shifts hold
	worked    []float64    // by cut
}

func newTimesheet(c *Calendar) *timesheet {
	if c == nil {
		c = &Calendar{}
	}
	t := &timesheet{period: c.Period, shifts: c.Shifts, cuts: []float64{0}}
	for _, e := range c.Exceptions {
		t.cuts = append(t.cuts, e.Start, e.End)
	}
	slices.Sort(t.cuts)
	t.cuts = slices.Compact(t.cuts)
	t.overruled, t.worked = make([]*Exception, len(t.cuts)+1), make([]float64, len(t.cuts))
	for i := range c.Exceptions {
		e := &c.Exceptions[i]
		for k, end := t.stretchAt(e.Start), t.stretchAt(e.End); k < end; k++ {
			t.overruled[k] = e
		}
	}
	// Summing outwards from 0 keeps a distant exception from costing the near ones their digits.
	zero := t.stretchAt(0) - 1
	for k := zero + 1; k < len(t.cuts); k++ {
		t.worked[k] = t.worked[k-1] + t.within(k, t.cuts[k-1], t.cuts[k])
	}
	for k := zero - 1; k >= 0; k-- {
		t.worked[k] = t.worked[k+1] - t.within(k+1, t.cuts[k], t.cuts[k+1])
	}
	return t
}

func (t *timesheet) stretchAt(moment float64) int {
	return sort.Search(len(t.cuts), func(k int) bool { return t.cuts[k] > moment })
}

// workedBy returns the working time from 0 to the moment, which is negative before 0.
func (t *timesheet) workedBy(moment float64) float64 {
	k := t.stretchAt(moment)
	if moment < 0 {
		return t.worked[k] - t.within(k, moment, t.cuts[k])
	}
	return t.worked[k-1] + t.within(k, t.cuts[k-1], moment)
}

// within returns the working time between two moments of stretch k.
func (t *timesheet) within(k int, from, to float64) float64 {
	switch e := t.overruled[k]; {
	case e != nil && !e.Open:
		return 0
	case e != nil || t.period == 0:
		return to - from
	default:
		return t.shiftTimeBy(to) - t.shiftTimeBy(from)
	}
}

func (t *timesheet) shiftTimeBy(moment float64) (sum float64) {
	periods, rest := t.split(moment)
	for _, shift := range t.shifts {
		sum += periods*(shift.End-shift.Start) + min(max(rest, shift.Start), shift.End) - shift.Start
	}
	return sum
}

// split returns the whole periods before the moment, and the rest.
func (t *timesheet) split(moment float64) (periods, rest float64) {
	rest = math.Mod(moment, t.period)
	if rest < 0 {
		rest += t.period
	}
	return math.Round((moment - rest) / t.period), rest
}

func (t *timesheet) openAt(moment float64) bool {
	if e := t.overruled[t.stretchAt(moment)]; e != nil {
		return e.Open
	}
	if t.period == 0 {
		return true
	}
	_, rest := t.split(moment)
	return slices.ContainsFunc(t.shifts, func(shift Window) bool { return shift.Start <= rest && rest <= shift.End })
}

// instant is a step from the moment that is longer than its rounding, and too short to matter.
func (t *timesheet) instant(moment float64) float64 { return 1e-14 * (math.Abs(moment) + t.period) }

func (t *timesheet) openAfter(moment float64) bool  { return t.openAt(moment + t.instant(moment)) }
func (t *timesheet) openBefore(moment float64) bool { return t.openAt(moment - t.instant(moment)) }

// reads reports whether so much working time has passed at the moment. The moment's own rounding counts, as it may be far larger.
func (t *timesheet) reads(moment, worked float64) bool {
	return agreeWithin(worked, t.workedBy(moment), Tolerance*math.Abs(moment)+t.instant(moment))
}

// Package hours converts between time on the clock and working time, both counted from time 0.
//
// A calendar is a repeating pattern of shifts with exceptions. It is worked out
// and not walked day by day, so a date a thousand years off costs no more than tomorrow.
package hours

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Never is where the work goes that a calendar has no room for. It is finite, so that plans can still be compared.
const Never = 1e15

// Span is a stretch of time on the clock.
type Span struct{ Start, End float64 }

// Exception opens or closes a span, whatever the shifts and earlier exceptions say.
type Exception struct {
	Span
	Open bool
}

// Calendar says when work is done. A nil calendar is always open.
type Calendar struct {
	period, workInPeriod float64
	shifts               []stretch // in the period that begins at 0
	eras                 []era     // in order, from −Never to Never
	near                 index
}

// stretch is unbroken working time. In it, the clock is ahead of the working time by lead.
type stretch struct {
	Span
	lead float64
}

func (s *stretch) workAtEnd() float64 { return s.End - s.lead }

// finish returns the moment of a working time, which may lie past the stretch by rounding.
func (s *stretch) finish(work float64) float64 { return min(work+s.lead, s.End) }

type rule uint8

const (
	byShifts rule = iota
	open
	closed
)

// era is a span under one rule. In it, the working time is base plus what the rule alone would give.
type era struct {
	Span
	rule            rule
	base, workAtEnd float64
}

// New returns the calendar whose shifts repeat with the period. They must lie within it, and not
// overlap. With no period, it is always open but for the exceptions.
func New(period float64, shifts []Span, exceptions []Exception) *Calendar {
	c := &Calendar{period: period}
	for _, shift := range slices.SortedFunc(slices.Values(shifts), func(a, b Span) int { return cmp.Compare(a.Start, b.Start) }) {
		if shift.End > shift.Start {
			c.shifts = append(c.shifts, stretch{shift, shift.Start - c.workInPeriod})
			c.workInPeriod += shift.End - shift.Start
		}
	}
	usual := byShifts
	if period == 0 {
		usual = open
	} else if len(c.shifts) == 0 {
		usual = closed
	}
	c.eras = cutIntoEras(usual, exceptions)
	c.joinEras()
	c.near = c.layOut()
	return c
}

func cutIntoEras(usual rule, exceptions []Exception) []era {
	within := func(t float64) float64 { return min(max(t, -Never), Never) }
	edges := []float64{-Never, 0, Never}
	for _, e := range exceptions {
		edges = append(edges, within(e.Start), within(e.End))
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	eras := make([]era, len(edges)-1)
	for i := range eras {
		eras[i] = era{Span: Span{edges[i], edges[i+1]}, rule: usual}
	}
	for _, e := range exceptions {
		for i := sort.SearchFloat64s(edges, within(e.Start)); edges[i] < within(e.End); i++ {
			eras[i].rule = closed
			if e.Open {
				eras[i].rule = open
			}
		}
	}
	return eras
}

// joinEras sets the bases, outwards from time 0, so that working time has no jumps.
func (c *Calendar) joinEras() {
	first, work := c.eraAt(0), 0.0
	for i := first; i < len(c.eras); i++ {
		e := &c.eras[i]
		e.base = work - c.workBy(e.rule, e.Start)
		work = e.base + c.workBy(e.rule, e.End)
		e.workAtEnd = work
	}
	work = 0
	for i := first - 1; i >= 0; i-- {
		e := &c.eras[i]
		e.base, e.workAtEnd = work-c.workBy(e.rule, e.End), work
		work = e.base + c.workBy(e.rule, e.Start)
	}
}

func (c *Calendar) eraAt(t float64) int {
	return sort.Search(len(c.eras)-1, func(i int) bool { return c.eras[i].End > t })
}

// workBy returns the working time from 0 to t if one rule held throughout.
func (c *Calendar) workBy(r rule, t float64) float64 {
	switch r {
	case open:
		return t
	case closed:
		return 0
	case byShifts:
	}
	periods := math.Floor(t / c.period)
	t -= periods * c.period
	for _, shift := range c.shifts {
		if t < shift.End {
			return periods*c.workInPeriod + max(t, shift.Start) - shift.lead
		}
	}
	return (periods + 1) * c.workInPeriod
}

// Work returns the working time from 0 to t, which is negative before 0.
func (c *Calendar) Work(t float64) float64 {
	if c == nil || t >= Never {
		return t
	}
	if c.near.byClock.covers(t) {
		return c.near.work(t)
	}
	e := &c.eras[c.eraAt(t)]
	return e.base + c.workBy(e.rule, t)
}

// Share returns how much of the clock's time is usually worked.
func (c *Calendar) Share() float64 {
	if c == nil || len(c.shifts) == 0 {
		return 1
	}
	return c.workInPeriod / c.period
}

// stretchWith returns the stretch in which so much working time has passed.
func (c *Calendar) stretchWith(work float64) stretch {
	if c.near.byWork.covers(work) {
		return *c.near.endingAfterWork(work)
	}
	i := sort.Search(len(c.eras), func(i int) bool { return c.eras[i].workAtEnd > work })
	if i == len(c.eras) || c.eras[i].rule == closed {
		return stretch{Span{Never, math.Inf(1)}, Never - c.eras[len(c.eras)-1].workAtEnd}
	}
	e := &c.eras[i]
	if e.rule == open {
		return stretch{e.Span, -e.base}
	}
	periods := math.Floor((work - e.base) / c.workInPeriod)
	left, k := work-e.base-periods*c.workInPeriod, 0
	for k < len(c.shifts)-1 && c.shifts[k].workAtEnd() <= left {
		k++
	}
	shift, began := c.shifts[k], periods*c.period
	return stretch{
		Span{max(e.Start, began+shift.Start), min(e.End, began+shift.End)},
		shift.lead + began - periods*c.workInPeriod - e.base,
	}
}

// dust is the rounding that a sum of times may carry. Three thirds of a shift must end in that shift.
func dust(work float64) float64 { return 1e-11 * (1 + math.Abs(work)) }

// Finish returns when so much working time is over. At a break, that is the end of the shift.
func (c *Calendar) Finish(work float64) float64 {
	if c == nil {
		return work
	}
	s := c.stretchWith(work - dust(work))
	return s.finish(work)
}

// Resume returns when the work after so much begins. At a break, that is the next shift's start.
func (c *Calendar) Resume(work float64) float64 {
	if c == nil {
		return work
	}
	s := c.stretchWith(work + dust(work))
	return max(work+s.lead, s.Start)
}

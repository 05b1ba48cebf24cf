package hours

import "math"

// Cursor is a [Calendar] for one goroutine. It remembers the last shift that it
// looked up, as a search asks about the same few hours again and again.
type Cursor struct {
	calendar            *Calendar
	last                stretch
	firstWork, lastWork float64
}

// Cursor returns a new cursor.
func (c *Calendar) Cursor() Cursor {
	if c == nil {
		always := Span{math.Inf(-1), math.Inf(1)}
		return Cursor{nil, stretch{always, 0}, always.Start, always.End}
	}
	return Cursor{calendar: c, last: stretch{Span: Span{1, 0}}}
}

// Work is [Calendar.Work].
func (c *Cursor) Work(t float64) float64 {
	if t >= c.last.Start && t <= c.last.End {
		return t - c.last.lead
	}
	return c.calendar.Work(t)
}

// End returns when work of some duration is over, if it begins at a working time.
// Work that takes no time still waits for the shift.
func (c *Cursor) End(begins, duration float64) float64 {
	if work := begins + duration; work > c.firstWork && work < c.lastWork {
		return work + c.last.lead
	}
	return c.lookUpEnd(begins, duration)
}

func (c *Cursor) lookUpEnd(begins, duration float64) float64 {
	work := begins + duration
	if duration <= 2*dust(work) {
		return c.calendar.Resume(work)
	}
	s := c.calendar.stretchWith(work - dust(work))
	if s.Start < Never {
		c.last, c.firstWork, c.lastWork = s, s.Start-s.lead+2*dust(work), s.workAtEnd()-2*dust(work)
	}
	return min(work+s.lead, s.End)
}

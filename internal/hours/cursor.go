package hours

// Cursor is a [Calendar] for one goroutine. It remembers the last shift that it looked up, as a search
// asks about the same few hours again and again. Its methods are kept small enough to be inlined.
type Cursor struct {
	calendar *Calendar
	last     stretch
	// Work that ends between these ends well inside the last stretch.
	firstWork, lastWork float64
}

// Cursor returns a new cursor.
func (c *Calendar) Cursor() Cursor { return Cursor{calendar: c, last: stretch{Span: Span{1, 0}}} }

// Work is [Calendar.Work].
func (c *Cursor) Work(t float64) float64 {
	if c.calendar == nil {
		return t
	}
	return c.lookUpWork(t)
}

func (c *Cursor) lookUpWork(t float64) float64 {
	switch near := &c.calendar.near; {
	case near.byClock.covers(t):
		return near.work(t)
	case t >= c.last.Start && t <= c.last.End:
		return t - c.last.lead
	default:
		return c.calendar.Work(t)
	}
}

// End returns when work of some duration is over, if it begins at a working time.
// Work that takes no time still waits for the shift.
func (c *Cursor) End(begins, duration float64) float64 {
	if c.calendar == nil {
		return begins + duration
	}
	return c.lookUpEnd(begins, duration)
}

func (c *Cursor) lookUpEnd(begins, duration float64) float64 {
	work := begins + duration
	switch near, dust := &c.calendar.near, dust(work); {
	case duration <= 2*dust:
		return c.calendar.Resume(work)
	case near.byWork.covers(work - dust):
		return near.endingAfterWork(work - dust).finish(work)
	case work > c.firstWork && work < c.lastWork:
		return work + c.last.lead
	default:
		s := c.calendar.stretchWith(work - dust)
		if s.Start < Never {
			c.last, c.firstWork, c.lastWork = s, s.Start-s.lead+2*dust, s.workAtEnd()-2*dust
		}
		return s.finish(work)
	}
}

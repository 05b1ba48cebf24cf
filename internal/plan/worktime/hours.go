package worktime

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Downtime is a stop of a machine, as the planner gave it.
type Downtime struct{ From, To Moment }

// Stop is a stretch of a machine's downtime.
type Stop struct {
	From, To     float64   // in the shop's working time
	FromAt, ToAt time.Time // zero if there are no clock times
	Elapsed      solver.Window
}

// Hours are when a machine works: in its shifts, but for its stops. Moments are elapsed time.
type Hours struct {
	Stops []Stop // in order, with those that overlap joined
	clock Clock
	open  *hours.Calendar
}

// Hours returns a machine's. Its shifts are nil if they are the shop's.
func (c Clock) Hours(shifts *calendar.Calendar, downtime []Downtime) Hours {
	h := Hours{clock: c, open: c.shop}
	var closed []hours.Span
	for _, w := range c.joined(downtime) {
		h.Stops = append(h.Stops, Stop{c.WorkBy(w.Start), c.WorkBy(w.End), c.At(w.Start), c.At(w.End), w})
		closed = append(closed, hours.Span{Start: c.Seconds(w.Start), End: c.Seconds(w.End)})
	}
	if shifts != nil || closed != nil {
		h.open = calendar.Compile(cmp.Or(shifts, c.Calendar), closed...)
	}
	return h
}

// joined sorts stops, and makes one of those that meet.
func (c Clock) joined(downtime []Downtime) (apart []solver.Window) {
	var windows []solver.Window
	for _, down := range downtime {
		end := c.Ends(down.To)
		windows = append(windows, solver.Window{Start: min(c.Begins(down.From), end), End: end})
	}
	slices.SortFunc(windows, func(a, b solver.Window) int { return cmp.Compare(a.Start, b.Start) })
	for _, w := range windows {
		if last := len(apart) - 1; last >= 0 && w.Start <= apart[last].End {
			apart[last].End = max(apart[last].End, w.End)
		} else {
			apart = append(apart, w)
		}
	}
	return apart
}

// Between returns the working time between two moments, and zero if they are the wrong way round.
func (h Hours) Between(from, to float64) float64 {
	return max(0, h.clock.Amount(h.open.Work(h.clock.Seconds(to))-h.open.Work(h.clock.Seconds(from))))
}

// After returns when so much work is done, if it can begin at a moment.
func (h Hours) After(from, work float64) float64 {
	c := h.clock
	return max(from, c.Amount(h.open.Finish(h.open.Work(c.Seconds(from))+c.Seconds(work))))
}

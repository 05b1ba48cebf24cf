package calendar

import (
	"maps"
	"slices"
	"time"
)

// WithShift returns a copy that also works a shift on one day, and whether that adds any time.
// The day's shifts become the date's own. Those that it did not have as such have no Row.
func (c *Calendar) WithShift(midnight time.Time, extra Shift) (longer *Calendar, added bool) {
	if c.roundTheClock() {
		return c, false
	}
	usual := slices.Clone(c.ShiftsOn(midnight))
	if _, dated := c.Dates[midnight]; !dated {
		for i := range usual {
			usual[i].Row = 0
		}
	}
	var gaps []Shift
	from, end := extra.From, extra.end()
	for _, shift := range append(slices.Clip(usual), Shift{From: end, To: end + Day}) {
		if to := min(shift.From, end); from < to && from < Day {
			gaps = append(gaps, Shift{From: from, To: (to-1)%Day + 1})
		}
		from = max(from, shift.end())
	}
	longer = &Calendar{Start: c.Start, Weekdays: c.Weekdays, Dates: map[time.Time][]Shift{}}
	maps.Copy(longer.Dates, c.Dates)
	longer.Dates[midnight] = inOrder(append(usual, gaps...))
	return longer, len(gaps) > 0
}

package calendar

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/solver"
)

// randomWeek has a day or a night shift on most weekdays, and a few dates that differ.
func randomWeek(rng *rand.Rand) *Calendar {
	monday := time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)
	shifts := [][]Shift{nil, {{From: 8 * time.Hour, To: 12 * time.Hour}, {From: 13 * time.Hour, To: 17 * time.Hour}}, {{From: 22 * time.Hour, To: 6 * time.Hour}}, {{From: 6 * time.Hour, To: 6 * time.Hour}}, {{To: 2 * time.Hour}}}
	for {
		c := &Calendar{Start: monday.Add(time.Duration(rng.IntN(7*24)) * time.Hour), Weekdays: map[time.Weekday][]Shift{}, Dates: map[time.Time][]Shift{}}
		for day := range time.Weekday(7) {
			c.Weekdays[day] = shifts[rng.IntN(len(shifts))]
		}
		for range rng.IntN(5) {
			c.Dates[monday.AddDate(0, 0, rng.IntN(14))] = shifts[rng.IntN(len(shifts))]
		}
		if len(c.Overlaps()) == 0 && c.worksWeekly() {
			return c
		}
	}
}

func isOpenAt(c *solver.Calendar, at float64) bool {
	holds := func(w solver.Window, at float64) bool { return w.Start <= at && at < w.End }
	open := slices.ContainsFunc(c.Shifts, func(w solver.Window) bool { return holds(w, at-c.Period*math.Floor(at/c.Period)) })
	for _, exception := range c.Exceptions {
		if holds(exception.Window, at) {
			open = exception.Open
		}
	}
	return open
}

func TestEveryViewOfACalendarAgreesOnEachHour(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 40 {
		c := randomWeek(rng)
		line, inWorkingDays, closed := NewTimeline(c), c.ForSolver(8*time.Hour), map[time.Time]bool{}
		for from, to := range c.Closed(c.Start, c.Start.AddDate(0, 0, 21)) {
			for at := from; at.Before(to); at = at.Add(time.Hour) {
				closed[at] = true
			}
		}
		for hour := -7 * 24; hour < 21*24; hour++ {
			at := c.Start.Add(time.Duration(hour) * time.Hour)
			work := line.workUntil(at.Add(time.Hour))
			open := work > line.workUntil(at)
			if isOpenAt(inWorkingDays, (float64(hour)+0.5)/8) != open || hour >= 0 && closed[at] == open {
				t.Fatalf("%v is open: %v, but not so in %+v or %v, from %+v", at, open, inWorkingDays, closed, c)
			}
			if open && work != 0 && hour%7 == 0 && !c.Reaches(work).Equal(at.Add(time.Hour)) {
				t.Fatalf("%v seconds are reached at %v, want an hour after %v, in %+v", work, c.Reaches(work), at, c)
			}
		}
	}
}

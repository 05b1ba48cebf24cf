// Package calendar turns working time into clock time.
//
// Clock times are wall-clock times with no zone, held as UTC.
package calendar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"
)

// Day is the length of every day: wall-clock time has no daylight saving.
const Day = 24 * time.Hour

// Shift is a stretch of work. It belongs to the day on which it begins.
type Shift struct {
	From, To time.Duration // since midnight; a To at or before From is on the next day
	Row      int           // where the planner listed it
}

func (s Shift) end() time.Duration {
	if s.To <= s.From {
		return s.To + Day
	}
	return s.To
}

// Length returns how long the shift is.
func (s Shift) Length() time.Duration { return s.end() - s.From }

// Length returns how long the shifts are together.
func Length(shifts []Shift) (total time.Duration) {
	for _, shift := range shifts {
		total += shift.Length()
	}
	return total
}

// Meet reports whether two lists of one day's shifts have any time in common.
func Meet(some, others []Shift) bool {
	return slices.ContainsFunc(some, func(a Shift) bool {
		return slices.ContainsFunc(others, func(b Shift) bool { return a.From < b.end() && b.From < a.end() })
	})
}

// Calendar says when the machine works. With no weekdays and no dates it works round the clock.
type Calendar struct {
	Start time.Time
	// A day that is present with no shifts is closed.
	Weekdays map[time.Weekday][]Shift
	Dates    map[time.Time][]Shift // by midnight; these replace the weekday's shifts
}

// ShiftsOn returns the shifts that begin on a day, in order.
func (c *Calendar) ShiftsOn(midnight time.Time) []Shift {
	shifts, special := c.Dates[midnight]
	if !special {
		shifts = c.Weekdays[midnight.Weekday()]
	}
	return inOrder(shifts)
}

func inOrder(shifts []Shift) []Shift {
	byStart := func(a, b Shift) int { return cmp.Compare(a.From, b.From) }
	if slices.IsSortedFunc(shifts, byStart) {
		return shifts
	}
	return slices.SortedStableFunc(slices.Values(shifts), byStart)
}

// Overlap names, by their rows, a shift that begins before an earlier one has ended.
type Overlap struct{ Earlier, Later int }

// Overlaps returns the overlaps between shifts, including those across midnight.
func (c *Calendar) Overlaps() []Overlap {
	found := map[Overlap]bool{}
	check := func(yesterday, today []Shift) {
		var busyUntil time.Duration
		var busyRow int
		for _, shift := range yesterday {
			if shift.end()-Day > busyUntil {
				busyUntil, busyRow = shift.end()-Day, shift.Row
			}
		}
		for _, shift := range today {
			if shift.From < busyUntil {
				found[Overlap{busyRow, shift.Row}] = true
			}
			if shift.end() > busyUntil {
				busyUntil, busyRow = shift.end(), shift.Row
			}
		}
	}
	for day, shifts := range c.Weekdays {
		check(c.Weekdays[(day+6)%7], inOrder(shifts))
	}
	for date := range c.Dates {
		check(c.ShiftsOn(date.Add(-Day)), c.ShiftsOn(date))
		check(c.ShiftsOn(date), c.ShiftsOn(date.Add(Day)))
	}
	return slices.SortedFunc(maps.Keys(found), func(a, b Overlap) int {
		return cmp.Or(a.Later-b.Later, a.Earlier-b.Earlier)
	})
}

// Describe returns the same text for two calendars with the same shifts, whatever rows those are in.
func Describe(c *Calendar) string {
	return fmt.Sprint(shiftLines(c.Weekdays), shiftLines(c.Dates))
}

func shiftLines[Day comparable](days map[Day][]Shift) (lines []string) {
	for day, shifts := range days {
		lines = append(lines, fmt.Sprint(day))
		for _, shift := range shifts {
			lines = append(lines, fmt.Sprint(day, shift.From, shift.Length()))
		}
	}
	slices.Sort(lines)
	return lines
}

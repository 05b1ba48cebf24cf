package setup

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/workbook/input"
)

// pattern is a usual working week.
type pattern struct {
	name   string
	shifts []input.Shift
}

// OwnPattern stands for shifts that are none of the usual patterns.
const OwnPattern = "As on the Calendar sheet"

var (
	dayShift = pattern{"Mon-Fri, 8:00 to 16:00", week(time.Friday, 8, 16)}
	patterns = []pattern{
		dayShift,
		{"Mon-Fri, 6:00 to 14:00", week(time.Friday, 6, 14)},
		{"Mon-Fri, two shifts, 6:00 to 22:00", week(time.Friday, 6, 22)},
		{"Mon-Fri, three shifts from 6:00", week(time.Friday, 6, 6)},
		{"Mon-Sat, 8:00 to 16:00", week(time.Saturday, 8, 16)},
		{"Round the clock", []input.Shift{}},
	}
)

func week(lastDay time.Weekday, fromHour, toHour time.Duration) (shifts []input.Shift) {
	for day := time.Monday; day <= lastDay; day++ {
		shifts = append(shifts, input.Shift{Day: day, From: fromHour * time.Hour, To: toHour * time.Hour})
	}
	return shifts
}

// Patterns returns the names of the shift patterns to choose from.
func (f Form) Patterns() (names []string) {
	if f.Survey.SetUp || f.Pattern() == OwnPattern {
		names = append(names, OwnPattern)
	}
	for _, p := range patterns {
		names = append(names, p.name)
	}
	return names
}

// Pattern returns the name of the pattern in use.
func (f Form) Pattern() string {
	shifts := f.Choices.Shifts
	if shifts == nil {
		shifts = f.Survey.Shifts
	}
	shifts = slices.SortedFunc(slices.Values(shifts), func(a, b input.Shift) int { return cmp.Compare(a.Day, b.Day) })
	for _, p := range patterns {
		if slices.Equal(p.shifts, shifts) {
			return p.name
		}
	}
	return OwnPattern
}

// SetPattern chooses a pattern by its name.
func (f Form) SetPattern(name string) Form {
	f.Choices.Shifts = nil
	for _, p := range patterns {
		if p.name == name {
			f.Choices.Shifts = p.shifts
		}
	}
	f.Outdated = true
	return f
}

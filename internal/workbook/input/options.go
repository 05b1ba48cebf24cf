// Package input reads a workbook's input sheets into a [plan.Input].
package input

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

// Options say how a workbook is read. The zero value reads it as it stands.
type Options struct {
	Choices Choices
	// Now is the wall-clock time, held as UTC, for a Start of Now or Today. Zero is the present.
	Now time.Time
	// Progress, if set, is told the share of the current sheet that has been read.
	Progress func(done float64)
}

// Choices take the place of what the workbook says, until they are saved in it.
type Choices struct {
	Settings []Setting
	// Shifts, if not nil, replace the Calendar sheet's weekday rows. Its dated rows still count.
	Shifts []Shift
}

// IsZero reports whether nothing is chosen.
func (c Choices) IsZero() bool { return len(c.Settings) == 0 && c.Shifts == nil }

// Setting is a setting as a planner would type it. An empty value clears the setting.
type Setting struct{ Name, Value string }

// Shift is a shift that repeats every week.
type Shift struct {
	Day      time.Weekday
	From, To time.Duration // since midnight
}

// Contents is what reading a workbook gives.
type Contents struct {
	Input *plan.Input
	// JobsFile is the file that the Jobs file setting points at, or nil.
	JobsFile *book.Book
}

package input

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
)

// Options say how a workbook is read. The zero value reads it as it stands.
type Options struct {
	Choices Choices
	// Now is the wall-clock time, held as UTC, for a Start of Now or Today. Zero is the present.
	Now time.Time
	// Progress, if set, is told the share of the current sheet that has been read.
	Progress func(done float64)
}

func (o Options) now() time.Time {
	if o.Now.IsZero() {
		return calendar.Now()
	}
	return o.Now
}

type (
	// Choices take the place of what the workbook says, until they are saved in it.
	Choices = settings.Choices
	// Setting is a setting as a planner would type it.
	Setting = settings.Setting
	// Shift is a shift that repeats every week.
	Shift = settings.Shift
)

// SettingNamed returns the setting that a name stands for, however it is spelt.
func SettingNamed(title string) (name schema.Name, known bool) { return settings.Named(title) }

// Contents is what reading a workbook gives.
type Contents struct {
	Input *facts.Input
	// JobsFile is the file that the Jobs file setting points at, or nil.
	JobsFile *OtherFile
	// Others are the further files that were read, for routings, machines or lookups.
	Others []OtherFile
	// StartsNow is set if a Start of Now was supplied, for a list with dates and no settings.
	StartsNow bool
}

// OtherFile is a file beside the workbook, as it was read.
type OtherFile struct {
	Path string
	Data []byte
}

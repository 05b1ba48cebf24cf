package values

import (
	"cmp"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

const week = 7 * calendar.Day

// workingDay is what a day of work means.
type workingDay struct {
	length  time.Duration
	perWeek int
	// assumed is set while a day is 24 hours only because nothing says otherwise, and no warning has said so.
	assumed bool
}

// SetWorkingDay gives the reader its calendar, which may be nil, and the length of a day:
// hours if that is above zero, or else the calendar's usual day if byCalendar is set.
func (r *Reader) SetWorkingDay(c *calendar.Calendar, hours float64, byCalendar bool) {
	r.calendar, r.day = c, workingDay{length: calendar.Day, perWeek: 7}
	r.clock = worktime.NewClock(c, worktime.Unit{Length: time.Second})
	switch usual := c.UsualDay(); {
	case hours > 0:
		r.day.length = time.Duration(hours * float64(time.Hour)).Round(time.Second)
	case byCalendar && usual != calendar.Day:
		r.day.length = usual
	default:
		r.day.assumed = true
	}
	if !r.day.assumed {
		r.day.perWeek = daysPerWeek(c, r.day.length)
	}
}

// daysPerWeek counts the weekdays with shifts. With none, a short day suggests a week of five.
func daysPerWeek(c *calendar.Calendar, day time.Duration) (open int) {
	if c != nil {
		for _, shifts := range c.Weekdays {
			open += min(len(shifts), 1)
		}
	}
	switch {
	case open > 0:
		return open
	case day < calendar.Day:
		return 5
	default:
		return 7
	}
}

// DayOfWork returns a working day in the plan's unit.
func (r *Reader) DayOfWork() float64 { return r.day.length.Seconds() / r.Unit.Length.Seconds() }

// LengthOf returns the working time in a unit. It warns, once, if days of 24 hours are unlikely to be meant.
func (r *Reader) LengthOf(unit time.Duration, place fault.Place, saysWorking bool) time.Duration {
	if unit < calendar.Day {
		return unit
	}
	if r.day.assumed && (saysWorking || r.HasMachineShifts || r.calendar.UsualDay() != calendar.Day) {
		const likelyHours = 8
		hours := r.calendar.UsualDay().Hours()
		if hours == calendar.Day.Hours() {
			hours = likelyHours
		}
		r.Warnings.Suggest(remedy.Set(schema.HoursPerDay, words.Exact(hours)), place,
			"A day is read as 24 hours of work. If it means a working day, set %s to %s.", schema.HoursPerDay, words.Number(hours))
		r.day.assumed = false
	}
	if unit == week {
		return time.Duration(r.day.perWeek) * r.day.length
	}
	return r.day.length
}

// onTheClock converts time on the clock to the plan's unit. With no unit of its own, it has the one that the plan names.
func (r *Reader) onTheClock(value float64, unit time.Duration) float64 {
	if unit = cmp.Or(unit, parse.Unit(r.Unit.Name)); unit == r.Unit.Length {
		return value
	}
	return value * unit.Seconds() / r.Unit.Length.Seconds()
}

// WarnIfPerUnknown names a cost that is per something that we cannot convert, such as a month.
func (r *Reader) WarnIfPerUnknown(c table.Column, place fault.Place) {
	if c.Label.Ratio == parse.PerOther {
		r.Warnings.Add(place, "%s has a unit that DueWindow does not know, so this cost is read as per %s. Give it per minute, hour, day or week.",
			words.Quote(c.Title), r.Unit.Singular())
	}
}

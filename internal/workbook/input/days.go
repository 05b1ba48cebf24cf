package input

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const week = 7 * calendar.Day

// workingDay is what a day of work means.
type workingDay struct {
	length  time.Duration
	perWeek int
	// assumed is set while a day is 24 hours only because nothing says otherwise, and no warning has said so.
	assumed bool
}

func (s *settings) readTimeUnit() {
	r, hours := s.r, s.number(schema.HoursPerDay, hoursPerDay)
	r.day = workingDay{length: calendar.Day, perWeek: 7}
	switch usual := r.input.Calendar.UsualDay(); {
	case hours.value > 0:
		r.day.length = time.Duration(hours.value * float64(time.Hour)).Round(time.Second)
	case r.input.Version > 1 && usual != calendar.Day:
		r.day.length = usual
	default:
		r.day.assumed = true
	}
	if !r.day.assumed {
		r.day.perWeek = daysPerWeek(r.input.Calendar, r.day.length)
	}
	unit := s.choice(schema.TimeUnit, schema.TimeUnits)
	r.input.Unit = plan.Unit{Name: unit.value, Length: r.lengthOf(parse.Unit(unit.value), unit.place, false)}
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

// lengthOf returns the working time in a unit. It warns, once, if days of 24 hours are unlikely to be meant.
func (r *reading) lengthOf(unit time.Duration, place fault.Place, saysWorking bool) time.Duration {
	if unit < calendar.Day {
		return unit
	}
	if r.day.assumed && (saysWorking || r.input.Calendar.UsualDay() != calendar.Day) {
		const likelyHours = 8
		hours := r.input.Calendar.UsualDay().Hours()
		if hours == calendar.Day.Hours() {
			hours = likelyHours
		}
		r.warnings.Suggest(assignment(schema.HoursPerDay, words.Exact(hours)), place,
			"A day is read as 24 hours of work. If it means a working day, set %s to %s.", schema.HoursPerDay, words.Number(hours))
		r.day.assumed = false
	}
	if unit == week {
		return time.Duration(r.day.perWeek) * r.day.length
	}
	return r.day.length
}

// warnIfPerUnknown names a cost that is per something that we cannot convert, such as a month.
func (r *reading) warnIfPerUnknown(c column, place fault.Place) {
	if c.label.Ratio == parse.PerOther {
		r.warnings.Add(place, "%s has a unit that DueWindow does not know, so this cost is read as per %s. Give it per minute, hour, day or week.",
			words.Quote(c.title), r.input.Unit.Singular())
	}
}

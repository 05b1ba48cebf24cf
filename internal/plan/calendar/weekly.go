package calendar

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver"
)

const secondsPerWeek = 7 * 24 * 60 * 60

// ForSolver returns the calendar as a week that repeats from Start, with its dates as exceptions, counted in a unit.
func (c *Calendar) ForSolver(unit time.Duration) *solver.Calendar {
	if c.roundTheClock() {
		return &solver.Calendar{}
	}
	window := func(from, to int64) solver.Window {
		return solver.Window{Start: float64(from) / unit.Seconds(), End: float64(to) / unit.Seconds()}
	}
	out := &solver.Calendar{Period: secondsPerWeek / unit.Seconds()}
	for days := range 7 {
		day := c.Start.Truncate(Day).AddDate(0, 0, days)
		for _, shift := range c.Weekdays[day.Weekday()] {
			from, to := c.sinceStart(day, shift)
			if from < 0 {
				from, to = from+secondsPerWeek, to+secondsPerWeek
			}
			out.Shifts = append(out.Shifts, window(from, min(to, secondsPerWeek)))
			if to > secondsPerWeek {
				out.Shifts = append(out.Shifts, window(0, to-secondsPerWeek))
			}
		}
	}
	slices.SortFunc(out.Shifts, func(a, b solver.Window) int { return cmp.Compare(a.Start, b.Start) })

	// All closings come first, as a date's night shift may run into the usual hours of the next date.
	var openings []solver.Exception
	for _, date := range slices.SortedFunc(maps.Keys(c.Dates), time.Time.Compare) {
		for _, shift := range c.Weekdays[date.Weekday()] {
			out.Exceptions = append(out.Exceptions, solver.Exception{Window: window(c.sinceStart(date, shift))})
		}
		for _, shift := range c.Dates[date] {
			openings = append(openings, solver.Exception{Window: window(c.sinceStart(date, shift)), Open: true})
		}
	}
	out.Exceptions = append(out.Exceptions, openings...)
	return out
}

// sinceStart returns the seconds from Start to the two ends of a day's shift.
func (c *Calendar) sinceStart(day time.Time, shift Shift) (from, to int64) {
	return day.Add(shift.From).Unix() - c.Start.Unix(), day.Add(shift.end()).Unix() - c.Start.Unix()
}

func (c *Calendar) roundTheClock() bool { return len(c.Weekdays) == 0 && len(c.Dates) == 0 }

func (c *Calendar) worksWeekly() bool {
	for _, shifts := range c.Weekdays {
		if len(shifts) > 0 {
			return true
		}
	}
	return false
}

// Compile returns the calendar in the form that the solver counts with, in seconds from Start, and closed during some stops.
// A nil calendar works round the clock.
func Compile(c *Calendar, stops ...hours.Span) *hours.Calendar {
	weekly := &solver.Calendar{}
	if c != nil {
		weekly = c.ForSolver(time.Second)
	}
	var shifts []hours.Span
	var exceptions []hours.Exception
	for _, shift := range weekly.Shifts {
		shifts = append(shifts, hours.Span(shift))
	}
	for _, e := range weekly.Exceptions {
		exceptions = append(exceptions, hours.Exception{Span: hours.Span(e.Window), Open: e.Open})
	}
	for _, stop := range stops {
		exceptions = append(exceptions, hours.Exception{Span: stop})
	}
	return hours.New(weekly.Period, shifts, exceptions)
}

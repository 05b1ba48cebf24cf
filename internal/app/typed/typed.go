// Package typed reads what a planner types into the window's dialogs.
package typed

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Dates fills in an enquiry's dates, or says what is wrong with them. Either may be blank.
func Dates(enquiry *whatif.Enquiry, ready, wanted string, start time.Time) (complaint string) {
	var readyOK, wantedOK bool
	enquiry.ReadyAt, readyOK = nearestDate(ready, start)
	enquiry.WantedBy, wantedOK = nearestDate(wanted, start)
	by, example := &enquiry.WantedBy, start.Format("2 Jan")+" or "+start.Format(time.DateOnly)
	if !strings.Contains(wanted, ":") {
		*by = calendar.EndOf(*by)
	}
	switch {
	case !readyOK:
		return "Type the date of the material, such as " + example + "."
	case !wantedOK:
		return "Type the date that is wanted, such as " + example + "."
	case !by.IsZero() && !by.After(start):
		return "That date is before the plan starts, on " + start.Format("2 Jan 2006") + "."
	default:
		return ""
	}
}

// nearestDate reads a typed date, which is zero if it is blank. One with no year lies at most two months before the start.
func nearestDate(text string, start time.Time) (date time.Time, ok bool) {
	if text = words.Line(text); text == "" {
		return time.Time{}, true
	}
	parts := withoutYear.FindStringSubmatch(text)
	if parts == nil {
		date, err := parse.Moment(text)
		return date, err == nil
	}
	earliest := start.AddDate(0, -2, 0)
	for _, year := range []int{earliest.Year(), earliest.Year() + 1} {
		if date, err := parse.Moment(fmt.Sprint(parts[1], " ", year, parts[2])); err == nil && !date.Before(earliest) {
			return date, date.Before(earliest.AddDate(1, 0, 0))
		}
	}
	return time.Time{}, false
}

// Duration returns a typed time in the plan's unit. It refuses days unless they are
// that unit, as a day could be a working day or 24 hours.
func Duration(text string, in worktime.Unit) (duration float64, ok bool) {
	number, unit, err := parse.Quantity(text)
	switch {
	case err != nil || !IsAmount(number):
		return 0, false
	case unit == 0 || unit == parse.Unit(in.Name):
		return number.Value, true
	default:
		return number.Value * unit.Seconds() / in.Length.Seconds(), unit < calendar.Day
	}
}

// IsAmount takes 1.125 for a decimal, as the window itself writes numbers with a point.
func IsAmount(n parse.Numeral) bool {
	return (!n.Ambiguous || n.Decimal == '.') && n.Value >= 0 && n.Value <= solver.MaxValue
}

// Moment takes a time by itself to be on the given day. If it is an end, a date by itself lasts all day.
func Moment(text string, day time.Time, isEnd bool) (at time.Time, ok bool) {
	if since, err := parse.TimeOfDay(text); err == nil {
		return day.Truncate(calendar.Day).Add(since), true
	}
	at, err := parse.Moment(text)
	if isEnd && !strings.Contains(text, ":") {
		at = calendar.EndOf(at)
	}
	return at, err == nil
}

// withoutYear matches 15 Jan and Jan 15, and a time of day after them.
var withoutYear = regexp.MustCompile(`^((?:\pL+,? )?(?:[0-9]{1,2}\pL* \pL{3,}|\pL{3,} [0-9]{1,2}\pL*))( [0-9]{1,2}:.*)?$`)

package calendar

import "time"

// Midnight ends the day: what is due on 11 June, with no time, is due by the midnight that begins 12 June.

// IsMidnight reports whether a moment has no time of day. The zero time has none at all.
func IsMidnight(t time.Time) bool { return !t.IsZero() && t.Equal(t.Truncate(Day)) }

// EndOf returns the moment that a planner means by an end. A day with no time lasts until midnight.
func EndOf(typed time.Time) time.Time {
	if IsMidnight(typed) {
		return typed.Add(Day)
	}
	return typed
}

// AsTyped is the inverse of [EndOf].
func AsTyped(end time.Time) time.Time {
	if IsMidnight(end) {
		return end.Add(-Day)
	}
	return end
}

// LastMoment returns an end for showing. Midnight would read as the day after, so it is shown as the second before.
func LastMoment(end time.Time) time.Time {
	if IsMidnight(end) {
		return end.Add(-time.Second)
	}
	return end
}

// EndsDay reports whether a [LastMoment] stands for the whole of its day.
func EndsDay(lastMoment time.Time) bool { return IsMidnight(lastMoment.Add(time.Second)) }

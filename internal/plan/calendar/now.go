package calendar

import "time"

// Now returns what the clock on the wall says, to the minute.
func Now() time.Time {
	now := time.Now()
	return time.Date(now.Year(), now.Month(), now.Day(), now.Hour(), now.Minute(), 0, 0, time.UTC)
}

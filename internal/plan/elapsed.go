package plan

import (
	"math"
	"time"
)

// A routed problem counts elapsed time: time on the clock since the start, in the plan's unit.
// With no calendar, that is the same as working time.

// hair is the part of a second that only rounding can leave.
const hair = 1e-6

// elapsedAt returns the elapsed time at a clock time. The input must have a calendar.
func (in *Input) elapsedAt(t time.Time) float64 {
	return float64(t.Unix()-in.Calendar.Start.Unix()) / in.Unit.Length.Seconds()
}

// clockAfter returns the clock time, to the nearest second, after so many seconds. The input must have a calendar.
func (in *Input) clockAfter(seconds float64) time.Time {
	return time.Unix(in.Calendar.Start.Unix()+int64(math.Round(seconds)), 0).UTC()
}

// elapsedUntil returns the elapsed time at which something ends: if that is given as working time, before a break.
func (in *Input) elapsedUntil(end Instant) float64 {
	if whole, rest := wholeSeconds(in.seconds(end.Work)); in.Calendar != nil && end.At.IsZero() && rest == 0 {
		return in.elapsedAt(in.Calendar.Reaches(whole))
	}
	return in.elapsedFrom(end)
}

// elapsedFrom is [Input.elapsedUntil] for something that begins: after a break, unless it is from the very start.
func (in *Input) elapsedFrom(begin Instant) float64 {
	switch {
	case !begin.At.IsZero():
		return in.elapsedAt(begin.At)
	case in.Calendar == nil || begin.Work == 0:
		return begin.Work
	}
	whole, rest := wholeSeconds(in.seconds(begin.Work))
	return in.elapsedAt(in.Calendar.Reaches(whole+1).Add(-time.Second)) + rest/in.Unit.Length.Seconds()
}

// workBy returns the shop's working time at an elapsed time.
func (in *Input) workBy(elapsed float64) float64 {
	if in.Calendar == nil {
		return elapsed
	}
	whole, rest := wholeSeconds(in.seconds(elapsed))
	work := in.WorkUntil(in.clockAfter(whole))
	if rest > 0 {
		work += rest * (in.WorkUntil(in.clockAfter(whole+1)) - work)
	}
	return work
}

func wholeSeconds(seconds float64) (whole, rest float64) {
	whole = math.Floor(seconds + hair)
	if rest = seconds - whole; rest < hair {
		rest = 0
	}
	return whole, rest
}

package solver

import (
	"errors"
	"time"
)

// preview passes on the best plan so far. It counts seconds, which only decide what is shown on the way.
type preview struct {
	problem  *Problem
	improved func(*Schedule)
	next     time.Time
	err      error // the first plan that failed its checks
}

// show builds, checks and passes on a schedule, unless the last one was too recent.
func (v *preview) show(build func() (*Schedule, error)) (shown bool) {
	const leastPause = 200 * time.Millisecond
	began := time.Now()
	if v.improved == nil || v.err != nil || began.Before(v.next) {
		return false
	}
	s, err := build()
	if _, closed := errors.AsType[*ClosedError](err); closed {
		return true // a better plan may yet fit the calendar
	}
	if err == nil {
		err = check(v.problem, s)
	}
	if err != nil {
		v.err = err
		return false
	}
	v.improved(s)
	// A large plan is slow to price and to draw, and the search must keep most of the time.
	v.next = time.Now().Add(max(leastPause, 9*time.Since(began)))
	return true
}

package calendar

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

var monday = time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)

func randomCalendar(rng *rand.Rand) *Calendar {
	halfHours := func(n int) time.Duration { return time.Duration(rng.IntN(n)) * 30 * time.Minute }
	shifts := func() (all []Shift) {
		for range rng.IntN(3) {
			from := halfHours(48)
			all = append(all, Shift{From: from, To: (from + halfHours(14)) % Day})
		}
		return all
	}
	c := &Calendar{Start: monday.Add(halfHours(200)), Weekdays: map[time.Weekday][]Shift{}, Dates: map[time.Time][]Shift{}}
	for range 1 + rng.IntN(5) {
		c.Weekdays[time.Weekday(rng.IntN(7))] = shifts()
	}
	for range rng.IntN(4) {
		c.Dates[monday.AddDate(0, 0, rng.IntN(12))] = shifts()
	}
	return c
}

// shiftsCovering counts the shifts at work in the minute that begins at t.
func shiftsCovering(c *Calendar, t time.Time) (n int) {
	for _, daysAgo := range []int{0, 1} {
		day := time.Date(t.Year(), t.Month(), t.Day()-daysAgo, 0, 0, 0, 0, time.UTC)
		shifts, ok := c.Dates[day]
		if !ok {
			shifts = c.Weekdays[day.Weekday()]
		}
		for _, s := range shifts {
			to := day.Add(s.To)
			if s.To <= s.From {
				to = to.AddDate(0, 0, 1)
			}
			if !t.Before(day.Add(s.From)) && t.Before(to) {
				n++
			}
		}
	}
	return n
}

func TestTimelineAgreesWithAMinuteByMinuteWalk(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	var walked, overlapping int
	for range 250 {
		c := randomCalendar(rng)
		var worked []time.Time
		overlaps := false
		for minute := monday.AddDate(0, 0, -1); minute.Before(monday.AddDate(0, 0, 22)); minute = minute.Add(time.Minute) {
			n := shiftsCovering(c, minute)
			overlaps = overlaps || n > 1
			if n > 0 && !minute.Before(c.Start) {
				worked = append(worked, minute)
			}
		}
		if overlaps != (len(c.Overlaps()) > 0) {
			t.Fatalf("the walk found overlaps: %v; Overlaps gave %v\n%+v", overlaps, c.Overlaps(), c)
		}
		if overlaps || len(worked) == 0 {
			overlapping++
			continue
		}
		walked++
		line, err := c.Timeline(float64(60 * len(worked)))
		if err != nil {
			t.Fatal(err)
		}
		for done, minute := range worked {
			if resume, finish := line.Resume(float64(60*done)), line.Finish(float64(60*done+60)); !resume.Equal(minute) || finish.Sub(minute) != time.Minute {
				t.Fatalf("minute %d runs %v to %v, want it at %v\n%+v", done, resume, finish, minute, c)
			}
		}
	}
	if walked < 50 || overlapping < 20 {
		t.Errorf("only %d sound and %d unsound calendars were drawn", walked, overlapping)
	}
}

func TestRoundingDoesNotPushAJobIntoTheNextShift(t *testing.T) {
	day := []Shift{{From: 8 * time.Hour, To: 16 * time.Hour}}
	c := &Calendar{Start: monday, Weekdays: map[time.Weekday][]Shift{time.Monday: day, time.Tuesday: day}}
	line, err := c.Timeline(16 * 3600)
	if err != nil {
		t.Fatal(err)
	}
	if got := line.Finish(8*3600 + 1e-9); !got.Equal(monday.Add(16 * time.Hour)) {
		t.Errorf("finishes %v", got)
	}
	var closed []time.Duration
	for from, to := range line.Breaks(monday, monday.AddDate(0, 0, 7)) {
		closed = append(closed, from.Sub(monday), to.Sub(monday))
	}
	if !slices.Equal(closed, []time.Duration{16 * time.Hour, 32 * time.Hour}) {
		t.Errorf("closed %v", closed)
	}
}

func TestTooLittleWorkingTime(t *testing.T) {
	oneDay := &Calendar{Start: monday, Dates: map[time.Time][]Shift{monday: {{From: time.Hour, To: 2 * time.Hour}}}}
	_, err := oneDay.Timeline(3601)
	if short, ok := errors.AsType[*ShortError](err); !ok || *short != (ShortError{Available: 3600}) {
		t.Errorf("got %v", err)
	}
	_, err = (&Calendar{Start: monday}).Timeline(1e100)
	if short, ok := errors.AsType[*ShortError](err); !ok || !short.Endless {
		t.Errorf("got %v", err)
	}
}

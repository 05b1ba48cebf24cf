package calendar

import (
	"math/rand/v2"
	"testing"
	"time"
)

func TestWorkUntilAgreesWithAMinuteByMinuteWalk(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for walked := 0; walked < 40; {
		c := randomCalendar(rng)
		c.Start = c.Start.AddDate(0, 0, rng.IntN(30)-15)
		if len(c.Overlaps()) > 0 {
			continue
		}
		walked++
		line := NewTimeline(c)
		for _, step := range []time.Duration{time.Minute, -time.Minute} {
			var want time.Duration
			for at := c.Start; at.Sub(c.Start).Abs() < 30*Day; at = at.Add(step) {
				if rng.IntN(50) == 0 && line.workUntil(at) != want.Seconds() {
					t.Fatalf("until %v: got %v, want %v\n%+v", at, line.workUntil(at), want.Seconds(), c)
				}
				want += step * time.Duration(shiftsCovering(c, at.Add(min(step, 0))))
			}
		}
	}
}

func TestUsualDay(t *testing.T) {
	hours := func(n time.Duration) []Shift { return []Shift{{From: 22 * time.Hour, To: (n - 2) * time.Hour}} }
	for want, c := range map[time.Duration]*Calendar{
		24: {Weekdays: map[time.Weekday][]Shift{time.Sunday: nil}},
		8:  {Weekdays: map[time.Weekday][]Shift{1: hours(8), 2: hours(8), 3: hours(10), 4: hours(5), 5: nil, 6: nil, 0: nil}},
		9:  {Weekdays: map[time.Weekday][]Shift{1: hours(9), 5: hours(5)}, Dates: map[time.Time][]Shift{monday: hours(5)}},
		6:  {Dates: map[time.Time][]Shift{monday: hours(6)}},
	} {
		if got := c.UsualDay(); got != want*time.Hour {
			t.Errorf("got %v for %+v", got, c)
		}
	}
}

func TestATimelineWithNoWorkStillHasTimeZero(t *testing.T) {
	c := &Calendar{Start: monday, Weekdays: map[time.Weekday][]Shift{time.Tuesday: {{From: 8 * time.Hour, To: 16 * time.Hour}}}}
	line, err := c.Timeline(0)
	if want := monday.Add(32 * time.Hour); err != nil || !line.Finish(0).Equal(want) || !line.Resume(0).Equal(want) {
		t.Errorf("got %+v, %v", line, err)
	}
}

package calendar

import (
	"slices"
	"testing"
	"time"
)

func shift(from, to time.Duration) Shift { return Shift{From: from * time.Hour, To: to * time.Hour} }

func TestOvertimeAddsOnlyTheTimeThatIsNew(t *testing.T) {
	c := &Calendar{Start: monday, Weekdays: map[time.Weekday][]Shift{time.Monday: {{From: 8 * time.Hour, To: 16 * time.Hour, Row: 2}}}}
	for extra, want := range map[Shift][]Shift{
		shift(9, 12):  {shift(8, 16)},
		shift(4, 6):   {shift(4, 6), shift(8, 16)},
		shift(6, 18):  {shift(6, 8), shift(8, 16), shift(16, 18)},
		shift(18, 24): {shift(8, 16), shift(18, 24)},
		shift(15, 2):  {shift(8, 16), shift(16, 2)},
	} {
		if longer, added := c.WithShift(monday, extra); !slices.Equal(longer.ShiftsOn(monday), want) || added != (len(want) > 1) || c.Dates != nil {
			t.Errorf("with %v: %v, %v", extra, longer.ShiftsOn(monday), added)
		}
	}
	if _, added := (&Calendar{}).WithShift(monday, shift(6, 8)); added {
		t.Error("a shop that never closes has gained time")
	}
}

func TestShiftsMeetOnlyIfTheyShareTime(t *testing.T) {
	for other, want := range map[Shift]bool{shift(6, 8): false, shift(16, 2): false, shift(15, 2): true, shift(9, 10): true} {
		if Meet([]Shift{shift(8, 16)}, []Shift{other}) != want {
			t.Errorf("%v should meet it: %v", other, want)
		}
	}
}

func TestMidnightEndsTheDay(t *testing.T) {
	noon, tuesday := monday.Add(12*time.Hour), monday.Add(Day)
	for _, c := range []struct{ typed, end, shown time.Time }{{monday, tuesday, tuesday.Add(-time.Second)}, {noon, noon, noon}, {}} {
		if !EndOf(c.typed).Equal(c.end) || !AsTyped(c.end).Equal(c.typed) || !LastMoment(c.end).Equal(c.shown) || EndsDay(c.shown) != c.end.Equal(tuesday) {
			t.Errorf("%+v does not hold", c)
		}
	}
}

func TestBreaksAreThoseThatReachIntoThePeriod(t *testing.T) {
	day := []Shift{shift(8, 12), shift(13, 15), shift(16, 18), shift(19, 20)}
	line, err := (&Calendar{Start: monday, Weekdays: map[time.Weekday][]Shift{time.Monday: day}}).Timeline(9 * 3600)
	if err != nil {
		t.Fatal(err)
	}
	var hours []int
	for from, to := range line.Breaks(monday.Add(14*time.Hour), monday.Add(17*time.Hour)) {
		hours = append(hours, from.Hour(), to.Hour())
	}
	if !slices.Equal(hours, []int{15, 16}) {
		t.Errorf("got %v", hours)
	}
}

package worktime_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// days works from 8:00 to 16:00, and starts at midnight.
var days, nonstop = testshop.WithShifts(testshop.Input()).Clock(), testshop.Input().Clock()

func TestTheThreeWaysOfTellingTheTime(t *testing.T) {
	for _, c := range []struct {
		clock              worktime.Clock
		moment             worktime.Moment
		begins, ends, work float64
	}{
		{days, worktime.Moment{}, 0, 0, 0},
		{days, worktime.Moment{Work: 2}, 10, 10, 2},
		{days, worktime.Moment{Work: 8}, 32, 16, 8},
		{days, worktime.Moment{At: testshop.January(4, 20)}, 20, 20, 8},
		{days, worktime.Moment{At: testshop.January(1, 15)}, -57, -57, -1},
		{nonstop, worktime.Moment{Work: 1e-11}, 1e-11, 1e-11, 1e-11},
	} {
		if begins, ends := c.clock.Begins(c.moment), c.clock.Ends(c.moment); begins != c.begins || ends != c.ends || c.clock.WorkBy(ends) != c.work {
			t.Errorf("%+v begins at %v and ends at %v, after %v of work", c.moment, begins, ends, c.clock.WorkBy(ends))
		}
	}
	if at := days.At(33); !at.Equal(testshop.January(5, 9)) || days.WorkUntil(at) != 9 || !nonstop.At(33).IsZero() || nonstop.Timeline != nil {
		t.Errorf("33 hours are over at %v", at)
	}
	if got := days.Seconds(0.1 + 0.2 + 1e-12); got != 1080 {
		t.Errorf("got %v seconds", got)
	}
}

func TestAMachineWorksInItsShiftsButForItsStops(t *testing.T) {
	down := func(from, to int) []worktime.Downtime {
		return testshop.Down(testshop.January(4, from), testshop.January(4, to))
	}
	nights := testshop.WithNightOven(testshop.Works()).Machines[testshop.Oven].Shifts
	for _, c := range []struct {
		hours            worktime.Hours
		stops            string
		monday, fourDone float64
	}{
		{days.Hours(nil, nil), "", 8, 12},
		{days.Hours(nights, nil), "", 8, 4},
		{days.Hours(nil, slices.Concat(down(14, 15), down(9, 12), down(10, 11), down(12, 13))), "1-5 6-7 ", 3, 33},
		{days.Hours(nil, []worktime.Downtime{{From: worktime.Moment{Work: 8}, To: worktime.Moment{Work: 8}}}), "8-8 ", 8, 12},
	} {
		stops := ""
		for _, stop := range c.hours.Stops {
			if stops += fmt.Sprintf("%v-%v ", stop.From, stop.To); stop.FromAt.After(stop.ToAt) {
				t.Errorf("%+v ends before it begins", stop)
			}
		}
		if monday, fourDone := c.hours.Between(0, 24), c.hours.After(0, 4); stops != c.stops || monday != c.monday || fourDone != c.fourDone {
			t.Errorf("got %q, %v and %v, want %q, %v and %v", stops, monday, fourDone, c.stops, c.monday, c.fourDone)
		}
	}
	if h := days.Hours(nil, nil); h.Between(12, 9) != 0 || h.After(20, 0) != 20 {
		t.Error("time runs backwards")
	}
}

func TestAmountsHaveTheirUnit(t *testing.T) {
	if one, more := days.Unit.Amount(1), days.Unit.Amount(2.5); one != "1 hour" || more != "2.5 hours" {
		t.Errorf("got %s and %s", one, more)
	}
}

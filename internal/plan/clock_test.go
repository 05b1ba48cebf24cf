package plan_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step, january = testshop.Step, testshop.January

func routeOf(r *plan.Result, order string) (route []string) {
	for _, id := range r.OrderNamed(order).Operations {
		op := &r.Operations[id]
		route = append(route, fmt.Sprintf("%s %v-%v %s-%s", r.MachineName(op.Machine), op.Start, op.End, op.At.Start.Format("Mon 15"), op.At.End.Format("Mon 15")))
	}
	return route
}

func TestClockTimesAreExactWhileTheShopIsClosed(t *testing.T) {
	in := testshop.WithNightOven(testshop.Works(step("A", "10", saw, 3), step("A", "20", oven, 4), step("A", "30", saw, 1)))
	in.Machines[saw].Downtime = append(testshop.Down(january(4, 9), january(4, 11)), worktime.Downtime{From: worktime.Moment{At: january(4, 10)}, To: worktime.Moment{Work: 4}})
	in.Operations()[2].WaitAfter = 10
	r := testshop.Price(t, in)
	if got, want := routeOf(r, "A"), []string{"Saw 0-6 Mon 08-Mon 14", "Oven 8-8 Mon 22-Tue 02", "Saw 8-9 Tue 08-Tue 09"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	done := january(5, 19)
	if o := r.Orders[0]; o.Completion != 16 || !o.At.Completion.Equal(done) || !r.FinishAt().Equal(done) || r.Total() != 16 {
		t.Errorf("it completes at %v, %v, for %v", o.Completion, o.At.Completion, r.Total())
	}
	if got := keep.NewPromises(r); !slices.Equal(got, []facts.NewPromise{{Job: "A", From: done, By: done}}) {
		t.Errorf("it is promised %v", got)
	}
	if stops := r.Hours[saw].Stops; len(stops) != 1 || stops[0].From != 1 || !stops[0].ToAt.Equal(january(4, 12)) {
		t.Errorf("the stops are %+v", stops)
	}
	// The oven is open for six hours on Monday morning, with nothing to do.
	if idle := r.Operations[r.Orders[0].Operations[1]].Wait(); idle != 6 {
		t.Errorf("the oven is idle for %v", idle)
	}
}

func TestAnOrderCanBeLateWithNoWorkingTimeLost(t *testing.T) {
	for by, late := range map[time.Time]bool{january(5, 0): true, january(5, 2): false} {
		in := testshop.WithNightOven(testshop.Works(step("A", "10", saw, 3), step("A", "20", oven, 4)))
		in.Orders[0].Promise = &facts.Promise{By: by}
		if o := testshop.Price(t, in).Orders[0]; o.Broken() != late || o.OnTime() == late || o.Tardiness != 0 {
			t.Errorf("by %v: %+v", by, o)
		}
	}
}

func TestADatedReadyTimeHoldsWhileTheShopIsClosed(t *testing.T) {
	in := testshop.WithNightOven(testshop.Works(step("A", "10", oven, 1)))
	in.Operations()[0].ReadyAt.At = january(4, 3)
	if r := testshop.Price(t, in); routeOf(r, "A")[0] != "Oven 0-0 Mon 03-Mon 04" || !r.StartAt().Equal(january(4, 3)) {
		t.Errorf("got %q, from %v", routeOf(r, "A"), r.StartAt())
	}
}

func TestARoutedPlanNeedsNoStart(t *testing.T) {
	in := testshop.Works(step("A", "10", saw, 3), step("A", "20", plater, 5), step("B", "10", plater, 9))
	in.Machines[saw].Downtime = []worktime.Downtime{{From: worktime.Moment{Work: 1}, To: worktime.Moment{Work: 2.5}}}
	in.Operations()[0].WaitAfter, in.PromiseIn = 1, time.Hour
	r := testshop.Price(t, in)
	a := r.OrderNamed("A")
	if r.Timeline != nil || a.Completion != 10.5 || a.Window != (solver.Window{Start: 10, End: 11}) || r.OrderNamed("B").Completion != 9 {
		t.Errorf("got %+v", r.Orders)
	}
	if first, last := a.Operations[0], a.Last(); r.After(first) != last || r.Before(last) != first || r.Before(first) != plan.NoOperation || r.After(last) != plan.NoOperation {
		t.Errorf("the route is %v", a.Operations)
	}
	if r.Finish() != 10.5 || r.Horizon() != 11 || r.SpansYears() {
		t.Errorf("it finishes at %v, of %v", r.Finish(), r.Horizon())
	}
}

func TestAJobOfNoLengthDoesNotStartAfterItEnds(t *testing.T) {
	in := testshop.WithShifts(testshop.Input(solver.Job{Time: 8, Pin: 1}, solver.Job{}, solver.Job{Time: 1}))
	if c := testshop.Price(t, in).Clock(1); !c.Start.Equal(c.Completion) || c.Start.Hour() != 16 {
		t.Errorf("got %+v", c)
	}
}

func TestAPromiseFarAwayNeedsNoCalendarToReachIt(t *testing.T) {
	for by, isFar := range map[time.Time]bool{time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC): true, january(-300, 0): true, january(20, 0): false} {
		in := testshop.WithShifts(testshop.Pair(solver.Job{Name: "A", Time: 1}, solver.Job{Name: "B", Time: 1}))
		in.Orders[0].Promise = &facts.Promise{By: by}
		if r := testshop.Price(t, in); r.Horizon() != 1 || !r.Clock(0).WindowEnd.Equal(by) || r.SpansYears() != isFar {
			t.Errorf("the horizon is %v, and the clock %+v", r.Horizon(), r.Clock(0))
		}
	}
}

func TestHowAWindowIsShown(t *testing.T) {
	for _, c := range []struct {
		hours   float64
		unit    time.Duration
		promise *facts.Promise
		want    string
	}{
		{2.5, 0, nil, "4 02:30 to 4 02:30"},
		{2.5, time.Hour, nil, "4 02:00 to 4 03:00"},
		{24, 0, nil, "5 00:00 to 5 00:00"},
		{24, calendar.Day, nil, "4 00:00 to 4 23:59"},
		{1, 0, &facts.Promise{By: january(6, 0)}, "4 00:00 to 5 23:59"},
		{24, 0, &facts.Promise{By: january(5, 0)}, "4 00:00 to 5 00:00"},
		{1, 0, &facts.Promise{Window: solver.Window{Start: 2, End: 3}}, "4 02:00 to 4 03:00"},
	} {
		in := testshop.Input(solver.Job{Time: c.hours})
		in.Calendar, in.PromiseIn, in.Orders[0].Promise = &calendar.Calendar{Start: january(4, 0)}, c.unit, c.promise
		at := testshop.Price(t, in).Orders[0].At
		if got := at.WindowStart.Format("2 15:04 to ") + at.LastMoment.Format("2 15:04"); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestACalendarThatIsTooShortIsExplained(t *testing.T) {
	oneDay := map[time.Time][]calendar.Shift{january(4, 0): {{To: 8 * time.Hour}}}
	for want, dates := range map[string]map[time.Time][]calendar.Shift{"8 hours after the start": oneDay, "past the year 9999": nil} {
		in := testshop.Input(solver.Job{Time: 1e9})
		in.Calendar = &calendar.Calendar{Start: january(4, 0), Dates: dates}
		if _, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAPromiseForMidnightIsKeptWithinItsDay(t *testing.T) {
	for hours, want := range map[float64]string{0: "4 00:00:00 to 4 00:00:01", 24: "4 23:59:59 to 5 00:00:00"} {
		in := testshop.Input(solver.Job{Time: hours})
		in.Calendar = &calendar.Calendar{Start: january(4, 0)}
		at := testshop.Price(t, in).Orders[0].At
		if got := at.KeepFrom.Format("2 15:04:05 to ") + at.KeepBy.Format("2 15:04:05"); got != want {
			t.Errorf("after %v hours: got %s", hours, got)
		}
	}
}

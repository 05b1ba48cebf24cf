package problem_test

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
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step, january = testshop.Step, testshop.January

func TestClockTimesBecomeTheProblemsOwn(t *testing.T) {
	for in, want := range map[*facts.Input]string{testshop.Pair(): "9 0 3 2 {0 16} {1 2} {8 8} {-1 -1}", testshop.Works(): "33 0 11 10 {0 48} {9 10} {16 16} {-57 -57}"} {
		in.Orders = testshop.Input(solver.Job{}, solver.Job{}, solver.Job{ReadyAt: 3, Promise: &solver.Window{Start: 8, End: 8}}, solver.Job{}).Orders
		ops := testshop.WithShifts(in).Operations()
		ops[0].ReadyAt.At, ops[1].ReadyAt.At, in.Machines[saw].AvailableFrom.At = january(5, 9), january(1, 9), january(4, 10)
		in.Orders[0].Promise, in.Orders[1].Promise, in.Orders[3].Promise = &facts.Promise{By: january(6, 0)}, &facts.Promise{From: january(4, 9), By: january(4, 10)}, &facts.Promise{By: january(1, 15)}
		p := problem.Build(in)
		j := p.Jobs
		if got := fmt.Sprint(j[0].ReadyAt, j[1].ReadyAt, j[2].ReadyAt, p.Machines[saw].AvailableFrom, *j[0].Promise, *j[1].Promise, *j[2].Promise, *j[3].Promise); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if ops[0].ReadyAt.Work != 0 || in.Orders[0].Promise.Window.End != 0 || in.Machines[saw].AvailableFrom.Work != 0 {
			t.Error("building changed the input")
		}
	}
}

func TestMachinesWithTheSameHoursShareACalendar(t *testing.T) {
	in, stop := testshop.WithShifts(testshop.Works(step("A", "10", saw, 3))), testshop.Down(january(4, 9), january(4, 11))
	in.Machines[saw].Downtime, in.Machines[oven].Downtime = stop, stop
	p := problem.Build(in)
	if m := p.Machines; m[saw].Calendar == nil || m[saw].Calendar == p.Calendar || m[saw].Calendar != m[oven].Calendar || m[plater].Calendar != nil {
		t.Errorf("got %+v", m)
	}
	if in.Model.Calendar != nil || in.Model.Machines != nil {
		t.Error("building changed the input")
	}
	if m := problem.Build(testshop.WithNightOven(in)).Machines; m[saw].Calendar == m[oven].Calendar {
		t.Error("nights are taken for days")
	}
	only := testshop.Input(solver.Job{})
	only.Machines[0].Downtime = []worktime.Downtime{{To: worktime.Moment{Work: 1}}}
	if m := problem.Build(only).Machines; len(m[0].Calendar.Exceptions) != 1 {
		t.Errorf("the only machine is %+v", m)
	}
}

func TestBeingEarlyForAKeptWindowIsFree(t *testing.T) {
	for name, change := range map[string]func(*facts.Input){
		"":             func(*facts.Input) {},
		"on the list":  func(in *facts.Input) { in.Orders[0].Promise.Kept = false },
		"open already": func(in *facts.Input) { in.Orders[0].Promise.Window.Start = 0 },
		"version 2":    func(in *facts.Input) { in.Version = 2 },
		"waiting":      func(in *facts.Input) { in.Model.WaitIfEarly = true },
	} {
		in := testshop.Input(solver.Job{Time: 1, Promise: &solver.Window{Start: 3, End: 4}}, solver.Job{})
		in.Orders[0].Promise.Kept = true
		change(in)
		if free := testshop.Price(t, in).Orders[0].Cost == 0; (problem.Build(in).Jobs[0].EarlyCost != nil) != (name == "") || name == "" && !free {
			t.Errorf("%q: it is free: %v", name, free)
		}
	}
}

func promisesOf(r *plan.Result) string {
	var promises []string
	for _, p := range keep.NewPromises(r) {
		promises = append(promises, p.From.Format("Mon 15:04:05")+" to "+p.By.Format("Mon 15:04:05"))
	}
	return strings.Join(promises, ", ")
}

func TestPromisesAreRoundedOutwardsOnTheClock(t *testing.T) {
	for unit, want := range map[time.Duration]struct {
		promises string
		total    float64
	}{
		0:            {"Mon 10:30:00 to Mon 10:30:00, Mon 16:00:00 to Mon 16:00:00, Tue 14:15:00 to Tue 14:15:00", 2.5 + 8 + 14.25},
		time.Hour:    {"Mon 10:00:00 to Mon 11:00:00, Mon 16:00:00 to Mon 16:00:00, Tue 14:00:00 to Tue 15:00:00", 2 + 2 + 8 + 14 + 2},
		calendar.Day: {"Mon 00:00:00 to Tue 00:00:00, Mon 00:00:00 to Tue 00:00:00, Tue 00:00:00 to Wed 00:00:00", 16 + 16 + 8 + 16},
	} {
		for _, build := range []func(...solver.Job) *facts.Input{testshop.Input, testshop.Works} {
			in := testshop.WithShifts(build(step("A", "10", saw, 2.5), step("B", "10", saw, 5.5), step("C", "10", saw, 6.25)))
			in.PromiseIn = unit
			r := testshop.Solve(t, in, whatif.WhatIf{})
			if got := promisesOf(r); got != want.promises || r.Total() != want.total {
				t.Errorf("in %v, routed %v: %s at %v, want %v", unit, r.IsRouted(), got, r.Total(), want)
			}
		}
	}
}

func TestAPromiseHoldsItsOrder(t *testing.T) {
	for _, c := range []struct {
		job  solver.Job
		unit time.Duration
		want string
	}{
		{solver.Job{Time: 1.0 / 7}, 0, "Mon 08:08:34 to Mon 08:08:35"}, // 514.3 seconds
		{solver.Job{Time: 2.0 / 7}, 0, "Mon 08:17:08 to Mon 08:17:09"}, // 1028.6
		{solver.Job{ReadyAt: 8}, 0, "Tue 08:00:00 to Tue 08:00:00"},
		{solver.Job{ReadyAt: 8}, time.Hour, "Tue 08:00:00 to Tue 08:00:00"},
	} {
		for _, in := range []*facts.Input{testshop.Input(c.job), testshop.Works(c.job)} {
			in.PromiseIn = c.unit
			if got := promisesOf(testshop.Price(t, testshop.WithShifts(in))); got != c.want {
				t.Errorf("routed %v: got %s, want %s", in.IsRouted(), got, c.want)
			}
		}
	}
}

func TestAMidnightPromiseBelongsToTheDayOfItsWork(t *testing.T) {
	for hours, want := range map[float64]string{0: "Mon 00:00:00 to Tue 00:00:00", 24: "Mon 00:00:00 to Tue 00:00:00", 25: "Tue 00:00:00 to Wed 00:00:00"} {
		in := testshop.Input(solver.Job{Time: hours})
		in.Calendar, in.PromiseIn = &calendar.Calendar{Start: january(4, 0)}, calendar.Day
		if got := promisesOf(testshop.Price(t, in)); got != want {
			t.Errorf("after %v hours: got %s", hours, got)
		}
	}
}

func TestWindowsAreRoundedWithNoCalendar(t *testing.T) {
	in := testshop.Input(solver.Job{})
	in.PromiseIn = time.Hour
	if got := problem.Build(in).Round(solver.Window{Start: 1.5, End: 2.5}); got != (solver.Window{Start: 1, End: 3}) {
		t.Errorf("got %v", got)
	}
}

func TestASimplePlanComesBackInElapsedTime(t *testing.T) {
	in := testshop.WithShifts(testshop.Input(solver.Job{Time: 6, Family: "Red", Started: 1, ReadyAt: 1}, solver.Job{Family: "Red"}, solver.Job{Time: 1, Family: "Blue"}, solver.Job{ReadyAt: 16}, solver.Job{}))
	in.Model.ChangeoverTime, in.Machines[0].AvailableFrom.Work = 1, 2
	var got []string
	for _, op := range testshop.Price(t, in).Operations {
		s := op.Elapsed
		got = append(got, fmt.Sprint(s.Ready, s.Free, s.Changeover, s.Start, s.End, s.HeldOver))
	}
	want := []string{"8 10 10 10 16 false", "8 32 16 16 16 false", "8 32 32 33 34 false", "56 34 56 56 56 true", "8 56 56 56 56 true"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOnlyANewWindowFollowsItsOrderIntoTheNight(t *testing.T) {
	for _, c := range []struct {
		promise      *facts.Promise
		end, overdue float64
	}{{nil, 26, 0}, {&facts.Promise{By: january(5, 0)}, 24, 2 * 3600}} {
		in := testshop.WithNightOven(testshop.Works(step("A", "10", saw, 3), step("A", "20", oven, 4)))
		in.Orders[0].Promise = c.promise
		if span := testshop.Price(t, in).Operations[1].Elapsed; span.Window.End != c.end || span.Overdue != c.overdue {
			t.Errorf("with the promise %v: got %+v", c.promise, span)
		}
	}
}

package plan

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// withShifts starts on Monday 4 January 2027, and works from 8:00 to 16:00 on weekdays.
func withShifts(in *Input) *Input {
	in.Version = 2
	in.Calendar = &calendar.Calendar{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Weekdays: map[time.Weekday][]calendar.Shift{}}
	for day := time.Monday; day <= time.Friday; day++ {
		in.Calendar.Weekdays[day] = []calendar.Shift{{From: 8 * time.Hour, To: 16 * time.Hour}}
	}
	return in
}

func promisesOf(r *Result) (promises []string) {
	for _, p := range r.NewPromises() {
		promises = append(promises, fmt.Sprintf("%s %s to %s", p.Job, p.From.Format("Mon 15:04:05"), p.By.Format("Mon 15:04:05")))
	}
	return promises
}

func TestPromisesAreRoundedOutwardsOnTheClock(t *testing.T) {
	for unit, want := range map[time.Duration]struct {
		promises []string
		total    float64
	}{
		0:            {[]string{"A Mon 10:30:00 to Mon 10:30:00", "B Mon 16:00:00 to Mon 16:00:00", "C Tue 14:15:00 to Tue 14:15:00"}, 2.5 + 8 + 14.25},
		time.Hour:    {[]string{"A Mon 10:00:00 to Mon 11:00:00", "B Mon 16:00:00 to Mon 16:00:00", "C Tue 14:00:00 to Tue 15:00:00"}, 2 + 2 + 8 + 14 + 2},
		calendar.Day: {[]string{"A Mon 00:00:00 to Tue 00:00:00", "B Mon 00:00:00 to Tue 00:00:00", "C Tue 00:00:00 to Wed 00:00:00"}, 16 + 16 + 8 + 16},
	} {
		in := withShifts(input(solver.Job{Name: "A", Time: 2.5}, solver.Job{Name: "B", Time: 5.5}, solver.Job{Name: "C", Time: 6.25}))
		in.PromiseIn = unit
		r := mustSolve(t, in, WhatIf{})
		if got := promisesOf(r); !slices.Equal(got, want.promises) || r.Total() != want.total {
			t.Errorf("in %v: %q at %v, want %v", unit, got, r.Total(), want)
		}
	}
}

func TestAKeptWindowHoldsItsJobAndDueAtOnceIsNotKept(t *testing.T) {
	in := withShifts(input(solver.Job{Name: "A", Time: 1.0 / 7}, solver.Job{Name: "B", Time: 1}))
	in.Problem.Weights[1] = 0.5
	// A completes 514.3 seconds after 8:00.
	if got := promisesOf(mustSolve(t, in, WhatIf{})); !slices.Equal(got, []string{"A Mon 08:08:34 to Mon 08:08:35"}) {
		t.Errorf("got %q", got)
	}
}

func TestAPromiseFarAwayNeedsNoCalendarToReachIt(t *testing.T) {
	in := withShifts(input(solver.Job{Name: "A", Time: 1}))
	never := time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC)
	in.Problem.Jobs[0].Promise, in.Promises = &solver.Window{End: in.WorkUntil(never)}, map[int]Promise{0: {By: never}}
	if r := mustSolve(t, in, WhatIf{}); r.Horizon() != 1 || !r.Clock(0).WindowEnd.Equal(never) || !r.SpansYears() {
		t.Errorf("the horizon is %v, and the clock %+v", r.Horizon(), r.Clock(0))
	}
}

func TestWhatIfInAShop(t *testing.T) {
	in := input(solver.Job{Name: "A", Time: 1, Machines: []int{0}}, solver.Job{Name: "B", Time: 2, Promise: &solver.Window{End: 9}})
	in.Problem.Machines = []solver.Machine{{Name: "Saw"}, {Name: "Mill"}}
	r := mustSolve(t, in, WhatIf{}.Place(KeyOf("B", ""), "Saw", 1).Release("B").Add(Enquiry{Name: "E", Time: 4, Machine: "Mill"}))
	want := []string{"Job E is added, taking 4 hours.", "The promise for job B is released.", "Job B is pinned to position 1 on Saw."}
	if limits, _ := r.CostOfLimits(); !slices.Equal(r.Changes, want) || r.Total() != 2+3+4 || limits != 1 {
		t.Errorf("got %q at %v, of which %v for limits", r.Changes, r.Total(), limits)
	}
	if len(in.Problem.Jobs) != 2 || in.Problem.Jobs[1].Promise == nil {
		t.Error("the what-if changed the input")
	}
	for want, whatIf := range map[string]WhatIf{
		"Job A may not run on Mill.":             WhatIf{}.Place(KeyOf("A", ""), "Mill", 1),
		"Too few jobs can fill the positions":    WhatIf{}.Place(KeyOf("B", ""), "Mill", 2),
		"CON goes only with one machine, and no": {WindowType: solver.CON},
	} {
		_, err := in.Solve(t.Context(), whatIf, nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAWhatIfLeavesTiedJobsWhereTheyAre(t *testing.T) {
	var jobs []solver.Job
	for i, time := range []float64{5, 3, 8, 1, 9, 2} {
		jobs = append(jobs, solver.Job{Name: fmt.Sprint(i), Time: time})
	}
	in := input(jobs...)
	in.Problem.WindowType, in.Problem.WindowStartCost = solver.CON, 3 // every job is inside the window, so all orders tie
	shown := mustSolve(t, in, WhatIf{}.Pin(KeyOf("4", ""), 1).Pin(KeyOf("2", ""), 2))
	r, err := in.SolveWith(t.Context(), WhatIf{WindowSizeCost: new(1.0)}, Search{From: shown})
	if err != nil || !slices.Equal(r.Schedule.Orders()[0], shown.Schedule.Orders()[0]) {
		t.Errorf("%v became %v; %v", shown.Schedule.Orders(), r.Schedule.Orders(), err)
	}
}

func TestClockTimesBecomeWorkingTimeWhenSolving(t *testing.T) {
	at := func(day, hour int) time.Time { return time.Date(2027, 1, day, hour, 0, 0, 0, time.UTC) }
	in := withShifts(input(solver.Job{Name: "A", Time: 1, Promise: &solver.Window{}}, solver.Job{Name: "B", Time: 1}, solver.Job{Name: "C", Time: 1, ReadyAt: 3}))
	in.Problem.Machines = []solver.Machine{{Name: "Saw"}}
	in.ReadyAt, in.AvailableFrom = map[int]time.Time{0: at(5, 9), 1: at(1, 9)}, map[int]time.Time{0: at(4, 10)}
	in.Promises = map[int]Promise{0: {By: at(6, 0)}}
	p := mustSolve(t, in, WhatIf{}).Problem
	if got := fmt.Sprint(p.Jobs[0].ReadyAt, p.Jobs[1].ReadyAt, p.Jobs[2].ReadyAt, p.Machines[0].AvailableFrom, *p.Jobs[0].Promise); got != "9 0 3 2 {0 16}" {
		t.Errorf("got %s", got)
	}
	if in.Problem.Jobs[0].ReadyAt != 0 || in.Problem.Jobs[0].Promise.End != 0 || in.Problem.Machines[0].AvailableFrom != 0 {
		t.Error("solving changed the input")
	}
}

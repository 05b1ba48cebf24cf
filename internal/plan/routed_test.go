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

const saw, oven, plater = 0, 1, 2

func january(day, hour int) time.Time { return time.Date(2027, 1, day, hour, 0, 0, 0, time.UTC) }

func step(order, label string, machine int, time float64) solver.Job {
	return solver.Job{Name: order, Operation: label, Continues: label != "10", Machines: []int{machine}, Time: time}
}

// works has a saw, an oven and a plater with no queue.
func works(jobs ...solver.Job) *Input {
	in := input(jobs...)
	in.Problem.Machines = []solver.Machine{{Name: "Saw"}, {Name: "Oven"}, {Name: "Plater", Unlimited: true}}
	return in
}

// withNightOven works days, but for the oven, which runs every night from 22:00 to 6:00.
func withNightOven(in *Input) *Input {
	nights := &calendar.Calendar{Start: withShifts(in).Calendar.Start, Weekdays: map[time.Weekday][]calendar.Shift{}}
	for day := range time.Weekday(7) {
		nights.Weekdays[day] = []calendar.Shift{{From: 22 * time.Hour, To: 6 * time.Hour}}
	}
	in.MachineCalendars = map[int]*calendar.Calendar{oven: nights}
	return in
}

func routeOf(r *Result, order string) (route []string) {
	for _, id := range r.OrderNamed(order).Operations {
		op := &r.Operations[id]
		route = append(route, fmt.Sprintf("%s %v-%v %s-%s", r.MachineName(op.Machine), op.Start, op.End, op.At.Start.Format("Mon 15"), op.At.End.Format("Mon 15")))
	}
	return route
}

func TestClockTimesAreExactWhileTheShopIsClosed(t *testing.T) {
	in := withNightOven(works(step("A", "10", saw, 3), step("A", "20", oven, 4), step("A", "30", saw, 1)))
	in.Downtime = []Downtime{{saw, Instant{At: january(4, 9)}, Instant{At: january(4, 11)}}, {saw, Instant{At: january(4, 10)}, Instant{Work: 4}}}
	in.Problem.Jobs[2].WaitAfter = 10
	r := mustSolve(t, in, WhatIf{})
	if got, want := routeOf(r, "A"), []string{"Saw 0-6 Mon 08-Mon 14", "Oven 8-8 Mon 22-Tue 02", "Saw 8-9 Tue 08-Tue 09"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if o := r.Orders[0]; o.Completion != 16 || !o.At.Completion.Equal(january(5, 19)) || !r.FinishAt().Equal(january(5, 19)) || r.Total() != 16 {
		t.Errorf("it completes at %v, %v, for %v", o.Completion, o.At.Completion, r.Total())
	}
	if got := promisesOf(r); !slices.Equal(got, []string{"A Tue 19:00:00 to Tue 19:00:00"}) {
		t.Errorf("it is promised %q", got)
	}
	if stops := r.DowntimeOn(saw); len(stops) != 1 || stops[0].From != 1 || !stops[0].ToAt.Equal(january(4, 12)) {
		t.Errorf("the stops are %+v", stops)
	}
	// The oven is open for six hours on Monday morning, with nothing to do.
	if idle := r.Operations[r.Orders[0].Operations[1]].Wait(); idle != 6 {
		t.Errorf("the oven is idle for %v", idle)
	}
}

func TestAnOrderCanBeLateWithNoWorkingTimeLost(t *testing.T) {
	for by, late := range map[time.Time]bool{january(5, 0): true, january(5, 2): false} {
		in := withNightOven(works(step("A", "10", saw, 3), step("A", "20", oven, 4)))
		in.Problem.Jobs[1].Promise, in.Promises = &solver.Window{}, map[int]Promise{1: {By: by}}
		if o := mustSolve(t, in, WhatIf{}).Orders[0]; o.Broken() != late || o.OnTime() == late || o.Tardiness != 0 {
			t.Errorf("by %v: %+v", by, o)
		}
	}
}

func TestADatedReadyTimeHoldsWhileTheShopIsClosed(t *testing.T) {
	in := withNightOven(works(step("A", "10", oven, 1)))
	in.ReadyAt = map[int]time.Time{0: january(4, 3)}
	if r := mustSolve(t, in, WhatIf{}); routeOf(r, "A")[0] != "Oven 0-0 Mon 03-Mon 04" || !r.StartAt().Equal(january(4, 3)) {
		t.Errorf("got %q, from %v", routeOf(r, "A"), r.StartAt())
	}
}

func TestARoutedPlanNeedsNoStart(t *testing.T) {
	in := works(step("A", "10", saw, 3), step("A", "20", plater, 5), step("B", "10", plater, 9))
	in.Downtime = []Downtime{{saw, Instant{Work: 1}, Instant{Work: 2.5}}}
	in.Problem.Jobs[0].WaitAfter, in.PromiseIn = 1, time.Hour
	r := mustSolve(t, in, WhatIf{})
	a := r.OrderNamed("A")
	if r.Timeline != nil || a.Completion != 10.5 || a.Window != (solver.Window{Start: 10, End: 11}) || r.OrderNamed("B").Completion != 9 {
		t.Errorf("got %+v", r.Orders)
	}
	if first, last := a.Operations[0], a.Last(); r.After(first) != last || r.Before(last) != first || r.Before(first) != NoOperation || r.After(last) != NoOperation {
		t.Errorf("the route is %v", a.Operations)
	}
}

func TestMachinesWithTheSameHoursShareACalendar(t *testing.T) {
	in := withShifts(works(step("A", "10", saw, 3)))
	from, to := Instant{At: january(4, 9)}, Instant{At: january(4, 11)}
	in.Downtime = []Downtime{{saw, from, to}, {oven, from, to}}
	if m := mustSolve(t, in, WhatIf{}).Problem.Machines; m[saw].Calendar == nil || m[saw].Calendar != m[oven].Calendar || m[plater].Calendar != nil {
		t.Errorf("got %+v", m)
	}
	if in.Problem.Calendar != nil || in.Problem.Machines[saw].Calendar != nil {
		t.Error("solving changed the input")
	}
}

func TestOperationsWithOneLabelHaveKeysOfTheirOwn(t *testing.T) {
	r := mustSolve(t, works(step("A", "10", saw, 1), step("A", "20", oven, 1), step("A", "20", saw, 1), step("A", "20", oven, 1)), WhatIf{})
	for id, op := range r.Operations {
		if r.Find(op.Key) != OperationID(id) {
			t.Errorf("%v is not the key of operation %d alone", op.Key, id)
		}
	}
}

func TestAnEnquiryForAProductFollowsItsRoute(t *testing.T) {
	in := withShifts(input(solver.Job{Name: "A", Time: 1, Machines: []int{saw}}))
	in.Problem.Machines = []solver.Machine{{Name: "Saw"}, {Name: "Oven"}}
	in.Products = []Product{{"Bracket", []Step{{Job: step("", "10", saw, 1), PerPiece: 0.1}, {Job: step("", "20", oven, 0), PerPiece: 0.5}}}}
	enquiry := WhatIf{}.Add(Enquiry{Name: "E", Product: "bracket", Quantity: 20})
	r := mustSolve(t, in, enquiry)
	if got, want := routeOf(r, "E"), []string{"Saw 1-4 Mon 09-Mon 12", "Oven 4-14 Mon 12-Tue 14"}; !r.IsRouted() || !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if r.MayMove(r.OrderNamed("E").Last(), saw) {
		t.Error("it may leave its route")
	}
	if kept := mustSolve(t, in, enquiry.AfterKeeping(r.NewPromises())).OrderNamed("E"); kept.IsNew() || !kept.At.WindowEnd.Equal(january(5, 14)) {
		t.Errorf("once kept, it is %+v", kept)
	}
	in.Problem.WaitIfEarly = true
	expectFault(t, in, enquiry, "does not go with")
	expectFault(t, in, WhatIf{}.Add(Enquiry{Name: "E", Product: "Hinge"}), `"Hinge", which is not on the Routings sheet`)
}

func TestAnEnquiryMayNameAWorkCentre(t *testing.T) {
	in := input(solver.Job{Name: "A", Time: 1, Machines: []int{1}})
	in.Problem.Machines, in.Centres = []solver.Machine{{Name: "Saw"}, {Name: "Mill 1"}, {Name: "Mill 2"}}, []string{"", "Mill", "Mill"}
	r := mustSolve(t, in, WhatIf{}.Add(Enquiry{Name: "E", Time: 2, Machine: "Mill"}))
	if got := r.Operations[r.OrderNamed("E").Last()].Machine; got != 2 || !slices.Equal(r.Centres(), []string{"Mill"}) {
		t.Errorf("it runs on machine %d, and the centres are %q", got, r.Centres())
	}
}

func expectFault(t *testing.T, in *Input, whatIf WhatIf, want string) {
	t.Helper()
	if _, err := in.Solve(t.Context(), whatIf, nil); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestAPinThatCannotHoldIsExplained(t *testing.T) {
	in := works(step("S", "10", saw, 1), step("A", "10", saw, 1), step("A", "20", plater, 1), step("A", "30", saw, 1), step("B", "10", saw, 1))
	in.Problem.Jobs[0].Started = 1
	r := mustSolve(t, in, WhatIf{})
	for _, c := range []struct {
		order, label      string
		machine, position int
		want              string
	}{
		{"S", "10", saw, 2, "Job S has started, so it stays where it is."},
		{"B", "10", saw, 1, "Job B cannot go ahead of S, which has started."},
		{"A", "10", oven, 1, "Operation 10 of A may not run on Oven."},
		{"A", "20", plater, 1, "Plater has no queue, so nothing can be pinned there."},
		{"A", "30", saw, 2, "Operation 30 of A cannot run before its own operation 10, which is on Saw too."},
		{"A", "10", saw, 4, "Operation 10 of A cannot run after its own operation 30, which is on Saw too."},
		{"A", "30", saw, 3, ""},
		{"A", "10", saw, 3, ""},
	} {
		key := KeyOf(c.order, c.label)
		if got := r.Obstacle(r.Find(key), c.machine, c.position); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
		if c.want == "" {
			if pinned := mustSolve(t, in, WhatIf{}.Place(key, "Saw", c.position)); pinned.Operations[pinned.Find(key)].Position != c.position {
				t.Errorf("%+v does not hold", c)
			}
		}
	}
}

func TestPinsInACircleAreExplained(t *testing.T) {
	in := works(step("A", "10", saw, 1), step("A", "20", oven, 1), step("B", "10", oven, 1), step("B", "20", saw, 1))
	expectFault(t, in, WhatIf{}.Place(KeyOf("A", "20"), "Oven", 1).Place(KeyOf("B", "20"), "Saw", 1), "the pins of operation 20 of A and operation 20 of B: what would run ahead")
}

func TestAMachineThatRunsOutOfHoursIsNamed(t *testing.T) {
	in := withNightOven(works(step("A", "10", oven, 9)))
	in.MachineCalendars[oven] = &calendar.Calendar{Start: in.Calendar.Start, Dates: map[time.Time][]calendar.Shift{january(5, 0): {{To: 8 * time.Hour}}}}
	expectFault(t, in, WhatIf{}, "too little working time on Oven")
}

func TestTooManyOperationsAreRefused(t *testing.T) {
	expectFault(t, works(slices.Repeat([]solver.Job{step("A", "10", saw, 1)}, solver.MaxOperations+1)...), WhatIf{}, "The most is 20,000 operations")
	long := append([]solver.Job{step("A", "10", saw, 1)}, slices.Repeat([]solver.Job{step("A", "20", saw, 1)}, solver.MaxOrderOperations)...)
	expectFault(t, works(long...), WhatIf{}, `Order "A" has 201 operations`)
}

func TestStartedWorkKeepsItsMachineThroughWhatIfs(t *testing.T) {
	in := input(solver.Job{Name: "S", Time: 8, Started: 1}, solver.Job{Name: "A", Time: 1})
	in.Problem.Machines = []solver.Machine{{Name: "Saw"}, {Name: "Mill"}}
	shown := mustSolve(t, in, WhatIf{})
	machine := shown.Operations[shown.OrderNamed("S").Last()].Machine
	rush := WhatIf{}.Add(Enquiry{Name: "E", Time: 1, Machine: shown.MachineName(machine)}).Place(KeyOf("S", ""), shown.MachineName(1-machine), 1)
	r, err := in.SolveWith(t.Context(), rush, Search{From: shown})
	if err != nil {
		t.Fatal(err)
	}
	if op := r.Operations[r.OrderNamed("S").Last()]; op.Machine != machine || !op.Started || len(r.Changes) != 1 || in.Problem.Jobs[0].Machines != nil {
		t.Errorf("it is %+v, after %q", op, r.Changes)
	}
}

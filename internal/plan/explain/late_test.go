package explain

import (
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

func TestWhyAnOrderIsLate(t *testing.T) {
	urgent := func(name string) solver.Job {
		return solver.Job{Name: name, Time: 1, Promise: due(1), Importance: new(9.0)}
	}
	for want, jobs := range map[string][]solver.Job{
		"On time for its promise.": {{Time: 2, Promise: due(2)}},
		"Late by 3 hours: it was due before this plan starts. It never waits, and its own work takes until hour 2.": {{Time: 2, Promise: due(-1)}},
		"Late by 3 hours: no plan could make it on time. It waits 5 hours for its material, until hour 5.":          {{Time: 2, Promise: due(4), ReadyAt: 5}},
		"Late by 1 hour. It waits 1 hour for the machine, behind U.":                                                {{Time: 2, Promise: due(2)}, urgent("U")},
		"Late by 4 hours. It waits 4 hours for the machine, behind U, V and 2 others.":                              {{Time: 2, Promise: due(2)}, urgent("U"), urgent("V"), urgent("W"), urgent("X")},
		"Late by 2 hours: no plan could make it on time. Operation 10 has a wait after it, which takes 3 hours of working time.": {
			{Operation: "10", Time: 1, WaitAfter: 3}, {Operation: "20", Continues: true, Time: 1, Promise: due(3)},
		},
	} {
		r := solved(t, shop(jobs...), whatif.WhatIf{})
		if got := Why(r, r.OrderNamed("")); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnOrderOnASlowMachineIsNotBeyondReach(t *testing.T) {
	in := shop(solver.Job{Name: "A", Time: 4, Promise: due(3)})
	in.Machines = facts.Machines{{Name: "Slow", AvailableFrom: worktime.Moment{Work: 1}}, {Name: "Fast", Speed: 2}}
	r := solved(t, in, whatif.WhatIf{}.Place(facts.KeyOf("A", ""), "Slow", 1))
	const want = "Late by 2 hours. It waits 1 hour for Slow, which is not free until hour 1."
	if got := Why(r, r.OrderNamed("A")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

func shop(jobs ...solver.Job) *facts.Input {
	in := &facts.Input{Unit: worktime.Unit{Name: "Hours", Length: time.Hour}}
	in.SetProblem(&solver.Problem{
		Jobs: jobs, Weights: slices.Repeat([]float64{10}, len(jobs)), WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
	})
	return in
}

func solved(t *testing.T, in *facts.Input, whatIf whatif.WhatIf) *plan.Result {
	t.Helper()
	r, err := planning.Solve(t.Context(), in, whatIf, planning.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func due(by float64) *solver.Window { return &solver.Window{Start: min(0, by), End: by} }

func TestAMissIsPutDownToItsCause(t *testing.T) {
	urgent := solver.Job{Name: "Urgent", Time: 2, Promise: due(2), Importance: new(9.0)}
	for want, jobs := range map[string][]solver.Job{
		"Late by 3 hours: it was due before this plan starts.":                              {{Time: 2, Promise: due(-1)}},
		"Late by 3 hours: not ready until hour 5.":                                          {{Time: 2, Promise: due(4), ReadyAt: 5}},
		"Late by 1 hour: it takes 3 hours, and is due after 2 hours.":                       {{Time: 3, Promise: due(2)}},
		"Late by 1 hour: it waits for 1 job on the machine, and no other order is cheaper.": {{Time: 2, Promise: due(3)}, urgent},
		"Early by 2 hours: the machine does not wait, as Wait if early is off.":             {{Time: 2, Promise: &solver.Window{Start: 4, End: 6}}},
		"On time for its promise.":                                                          {{Time: 2, Promise: due(2)}},
	} {
		r := solved(t, shop(jobs...), whatif.WhatIf{})
		if got := Reason(r, r.OrderNamed("")); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAQuoteNamesThePromisesThatItHarms(t *testing.T) {
	in := shop(solver.Job{Name: "A", Time: 4, Promise: due(6)}, solver.Job{Name: "B", Time: 1, Promise: due(20)})
	in.Model.Variation, in.Model.OnTimeTarget = 0.2, 0.95
	before := solved(t, in, whatif.WhatIf{})
	for hours, want := range map[float64]string{0.1: "It puts no other promise at risk.", 1.5: "It would put A at risk.", 3: "It would make A late, or later."} {
		after := solved(t, in, whatif.WhatIf{}.Add(whatif.Enquiry{Name: "E", Time: hours}).Pin(facts.KeyOf("E", ""), 1))
		text, harms := Quote(before, after, "E")
		if !strings.HasPrefix(text, "Promise E between") || !strings.HasSuffix(text, "chance of 95%. "+want) || harms != (hours > 1) {
			t.Errorf("%v hours: %s", hours, text)
		}
	}
}

func TestTheOutlookSortsThePromises(t *testing.T) {
	in := shop(solver.Job{Name: "Gone", Time: 1, Promise: due(-1), Pin: 1}, solver.Job{Name: "Tight", Time: 4, Promise: due(5.2)}, solver.Job{Name: "New", Time: 9})
	in.Model.Variation = 0.2
	if got := fmt.Sprint(Outlook(solved(t, in, whatif.WhatIf{}))); got != "[{New orders New} {Promises at risk Tight} {Promises not met Gone}]" {
		t.Errorf("got %s", got)
	}
}

func TestALateOrderIsPutDownToItsLongestQueue(t *testing.T) {
	saw, mill := []int{0}, []int{1}
	for want, c := range map[string]struct{ busy, ready float64 }{
		"Late by 4 hours: operation 20 waits 4 hours for Mill.":                {busy: 5},
		"Late by 3 hours: not ready until hour 3.":                             {ready: 3},
		"Late by 1 hour: it stands in no queue, and still takes until hour 4.": {},
	} {
		in := shop(solver.Job{Name: "A", Operation: "10", Time: 1, Machines: saw, ReadyAt: c.ready},
			solver.Job{Name: "A", Operation: "20", Continues: true, Time: 3, Machines: mill, Promise: due(4)},
			solver.Job{Name: "Running", Time: c.busy, Machines: mill, Started: 1})
		if c.busy+c.ready == 0 {
			in.Orders[0].Promise.Window = *due(3)
		}
		in.Machines = facts.Machines{{Name: "Saw"}, {Name: "Mill"}}
		if r := solved(t, in, whatif.WhatIf{}); Reason(r, r.OrderNamed("A")) != want {
			t.Errorf("got %q, want %q", Reason(r, r.OrderNamed("A")), want)
		}
	}
}

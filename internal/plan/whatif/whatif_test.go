package whatif_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step, january = testshop.Step, testshop.January

// apply also checks that the input stays as it was.
func apply(t *testing.T, in *facts.Input, w whatif.WhatIf) whatif.Tried {
	t.Helper()
	before := in.Clone()
	tried, err := w.Apply(in)
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(in, before) {
		t.Error("the what-if changed the input")
	}
	return tried
}

func expectFault(t *testing.T, in *facts.Input, w whatif.WhatIf, want string) {
	t.Helper()
	if _, err := w.Apply(in); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestOnlyARealDifferenceIsAChange(t *testing.T) {
	in := testshop.WithShifts(testshop.Works(solver.Job{Name: "A", Pin: 2}, solver.Job{Name: "B", Earliest: 2, Latest: 3}, solver.Job{Name: "S", Started: 1},
		step("R", "10", saw, 1), step("R", "20", oven, 1), solver.Job{Name: "F"}))
	in.Orders[1].Promise, in.Orders[3].Promise, in.Orders[4].Promise = &facts.Promise{}, &facts.Promise{}, &facts.Promise{}
	in.HoldFor, in.Kept = 8, &facts.KeptPlan{Orders: []facts.KeptOrder{{Name: "F", ComesFirst: true}}}
	var none whatif.WhatIf
	a, b := facts.KeyOf("A", ""), facts.KeyOf("B", "")
	for _, c := range []struct {
		whatIf whatif.WhatIf
		want   string
	}{
		{whatif.WhatIf{WindowType: solver.DIF, WindowStartCost: new(1.0)}.AtPace(1), ""},
		{whatif.WhatIf{WindowType: solver.CON}, "Window type is CON instead of DIF."},
		{whatif.WhatIf{WindowSizeCost: new(3.0)}, "Window size cost is 3 instead of 2."},
		{none.AtPace(0.8), "Pace is 80% instead of 100%."},
		{none.AtLearnedPace(), "Pace is Learn instead of 100%."},
		{whatif.WhatIf{LetGo: true}, "The hold on the kept plan is let go."},
		{none.Release("a").Release("b").Release("r"), "The promise for job B is released. The promise for order R is released."},
		{none.Insist("a").Insist("b").Insist("f"), "Meeting the promise for B comes first."},
		{none.Pin(a, 2).Pin(b, 7).Pin(facts.KeyOf("S", ""), 3), ""},
		{none.Place(a, "Plater", 1).Place(b, "Mill", 1), ""},
		{none.Pin(a, 1).Unpin(a), ""},
		{none.Place(a, "Saw", 1).Place(b, "saw", 1), "Job B is pinned to position 1 on saw, before its earliest position, 2."},
		{none.Place(a, "Saw", 2).Place(b, "Oven", 2), "Job A is pinned to position 2 on Saw. Job B is pinned to position 2 on Oven."},
		{none.Pin(a, 1).Pin(b, 4), "Job A is pinned to position 1 instead of 2. Job B is pinned to position 4, after its latest position, 3."},
	} {
		if got := strings.Join(apply(t, in, c.whatIf).Changes, " "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	expectFault(t, in, none.Place(facts.KeyOf("R", "10"), "Oven", 1), "Operation 10 of R may not run on Oven.")
	in.Kept = nil
	if got := apply(t, in, whatif.WhatIf{LetGo: true}).Changes; got != nil || apply(t, in, none).Input != in {
		t.Errorf("with nothing to change: %q", got)
	}
}

func TestAnEnquiryBecomesTheLastOrder(t *testing.T) {
	in := testshop.WithShifts(testshop.Pair(solver.Job{Name: "A", Family: "Red", LearningIndex: -0.1}))
	in.DefaultWeight = new(4.0)
	w := whatif.WhatIf{}.Add(whatif.Enquiry{Name: "a"}).Add(whatif.Enquiry{Name: "E", Time: 2, Family: "RED", Machine: "Oven", ReadyAt: january(6, 9)})
	tried := apply(t, in, w)
	op := tried.Input.Operations()[1]
	got := fmt.Sprintln(len(tried.Input.Orders), op.Order.Name, op.Time, op.Family, op.Machines, op.LearningIndex, tried.Input.Model.Weights)
	if got != "2 E 2 Red [1] -0.1 [9 4]\n" || !op.ReadyAt.At.Equal(january(6, 9)) || !op.Order.IsEnquiry || tried.Listed.Lists("E") || !w.Adds("e") {
		t.Errorf("got %s%+v", got, op)
	}
	if len(tried.Changes) != 2 || !strings.HasPrefix(tried.Changes[1], "The material for E comes on") {
		t.Errorf("the changes are %q", tried.Changes)
	}

	in = testshop.Works(solver.Job{Name: "A", LearningIndex: -0.1}, solver.Job{Name: "B"})
	in.DefaultWeight = new(4.0)
	if in = apply(t, in, whatif.WhatIf{}.Add(whatif.Enquiry{Name: "E"})).Input; in.Model.Weights[2] != 9 || in.Operations()[2].LearningIndex != 0 {
		t.Errorf("in a routed plan whose indices differ it is %+v, with the weights %v", in.Operations()[2], in.Model.Weights)
	}
}

func TestEnquiriesThatAreRefused(t *testing.T) {
	in := testshop.Input(solver.Job{Name: "A", Latest: 1})
	in.PromisedNames, in.Products = map[string]fault.Place{"old": {}}, []facts.Product{{Name: "Bracket", Steps: make([]facts.Step, 2)}}
	for want, e := range map[string]whatif.Enquiry{
		"has a promise already":     {Name: "Old"},
		"E has dates":               {Name: "E", ReadyAt: january(5, 0)},
		"F has dates":               {Name: "F", WantedBy: january(5, 0)},
		"not on the Routings sheet": {Name: "E", Product: "Hinge"},
		"does not go with":          {Name: "E", Product: "Bracket"},
	} {
		expectFault(t, in, whatif.WhatIf{}.Add(e), want)
	}
	apply(t, in, whatif.WhatIf{}.Add(whatif.Enquiry{Name: "Old", Promise: &facts.Promise{Kept: true}}))
	in.Model.Times = solver.Matrix
	expectFault(t, in, whatif.WhatIf{}.Add(whatif.Enquiry{Name: "E"}), "a time for every position")
}

func TestWhatIsLeftAfterKeeping(t *testing.T) {
	by := january(6, 0)
	w := whatif.WhatIf{LetGo: true}.Add(whatif.Enquiry{Name: "E"}).Add(whatif.Enquiry{Name: "F", WantedBy: by, Promise: &facts.Promise{By: by}})
	got := w.Release("F").Insist("E").AtPace(2).With(down("Saw", 9, 10)).AfterKeeping([]facts.NewPromise{{Job: "e", By: by}})
	want := whatif.WhatIf{Added: []whatif.Enquiry{{Name: "E", Promise: &facts.Promise{By: by, Kept: true}}, {Name: "F"}}}
	if !reflect.DeepEqual(got, want) || w.Added[0].Promise != nil {
		t.Errorf("got %+v", got)
	}
}

package planning_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/move"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

func TestAnEnquiryForAProductFollowsItsRoute(t *testing.T) {
	in := testshop.WithShifts(testshop.Pair(solver.Job{Name: "A", Time: 1, Machines: []int{saw}}))
	route := testshop.Pair(step("", "10", saw, 1), step("", "20", oven, 0)).Operations()
	in.Products = []facts.Product{{Name: "Bracket", Steps: []facts.Step{{Operation: *route[0], PerPiece: 0.1}, {Operation: *route[1], PerPiece: 0.5}}}}
	enquiry := none.Add(whatif.Enquiry{Name: "E", Product: "bracket", Quantity: 20})
	r := testshop.Solve(t, in, enquiry)
	var got []string
	for _, id := range r.OrderNamed("E").Operations {
		op := &r.Operations[id]
		got = append(got, fmt.Sprintf("%s %v-%v %s-%s", r.MachineName(op.Machine), op.Start, op.End, op.At.Start.Format("Mon 15"), op.At.End.Format("Mon 15")))
	}
	if want := []string{"Saw 1-4 Mon 09-Mon 12", "Oven 4-14 Mon 12-Tue 14"}; !r.IsRouted() || !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if move.IsAllowed(r, r.OrderNamed("E").Last(), saw) {
		t.Error("it may leave its route")
	}
	if kept := testshop.Solve(t, in, enquiry.AfterKeeping(keep.NewPromises(r))).OrderNamed("E"); kept.IsNew() || !kept.At.WindowEnd.Equal(january(5, 14)) {
		t.Errorf("once kept, it is %+v", kept)
	}
	in.Model.WaitIfEarly = true
	expectFault(t, in, enquiry, "does not go with")
	expectFault(t, in, none.Add(whatif.Enquiry{Name: "E", Product: "Hinge"}), `"Hinge", which is not on the Routings sheet`)
}

func TestAnEnquiryMayNameAWorkCentre(t *testing.T) {
	in := testshop.Input(solver.Job{Name: "A", Time: 1, Machines: []int{1}})
	in.Machines = facts.Machines{{Name: "Saw"}, {Name: "Mill 1", Centre: "Mill"}, {Name: "Mill 2", Centre: "Mill"}}
	r := testshop.Solve(t, in, none.Add(whatif.Enquiry{Name: "E", Time: 2, Machine: "Mill"}))
	if got := r.Operations[r.OrderNamed("E").Last()].Machine; got != 2 || !slices.Equal(r.Centres(), []string{"Mill"}) {
		t.Errorf("it runs on machine %d, and the centres are %q", got, r.Centres())
	}
}

// In each case a job is wanted by the end of Monday the 4th, and A is on the list. A day has eight hours.
func TestTheDayThatAnEnquiryIsOffered(t *testing.T) {
	monday, friday := january(5, 0), january(9, 0)
	for name, c := range map[string]struct {
		a, enquiry, variation float64
		promised, material    time.Time
		lateCost              *float64 // of A
		day                   int
	}{
		"there is room":               {a: 6, promised: friday, enquiry: 8, day: 4},
		"it takes too long":           {a: 1, promised: friday, enquiry: 20, day: 6},
		"its chance is too low":       {a: 1, promised: friday, enquiry: 8, variation: 0.2, day: 5},
		"its material comes later":    {a: 1, promised: friday, enquiry: 1, material: january(7, 9), day: 7},
		"it would break a promise":    {a: 6, promised: monday, enquiry: 4, lateCost: new(0.1), day: 5},
		"it would break one that day": {a: 6, promised: january(4, 14), enquiry: 1, lateCost: new(0.1), day: 4},
		"a late order keeps its day":  {a: 10, promised: monday, enquiry: 4, lateCost: new(0.1), day: 4},
		"a late order would slip":     {a: 14, promised: monday, enquiry: 4, lateCost: new(0.1), day: 6},
		"a costly late order":         {a: 14, promised: january(4, 9), enquiry: 1, lateCost: new(500.0), day: 4},
	} {
		in := testshop.WithShifts(testshop.Input(solver.Job{Name: "A", Time: c.a, LateCost: c.lateCost}))
		in.Orders[0].Promise, in.Model.Variation = &facts.Promise{By: c.promised}, c.variation
		r := testshop.Solve(t, in, none.Add(whatif.Enquiry{Name: "E", Time: c.enquiry, ReadyAt: c.material, WantedBy: monday}))
		if r.OrderNamed("A").Late() != testshop.Price(t, in).Orders[0].Late() {
			t.Errorf("%s: it makes A late", name)
		}
		o := r.OrderNamed("E")
		if !o.IsOffered() || !o.Given.By.Equal(january(c.day+1, 0)) || o.Late() || o.AtRisk() {
			t.Errorf("%s: it is offered %+v, and done at %v", name, o.Given, o.At.Completion)
		}
	}
}

func TestAWantedDateThatCannotBeAnswered(t *testing.T) {
	wanted := func(name string, hours float64) whatif.WhatIf {
		return none.Add(whatif.Enquiry{Name: name, Time: hours, WantedBy: january(5, 0)})
	}
	in := testshop.Input(solver.Job{Name: "A", Time: 20})
	expectFault(t, in, wanted("E", 1), "needs a Start")
	expectFault(t, testshop.WithShifts(in), wanted("E", 1e5), "No date was found for E")
	if r := testshop.Solve(t, in, wanted("a", 1)); len(r.Orders) != 1 || r.WhatIf.Added[0].Promise != nil {
		t.Errorf("an enquiry that has become an order is answered: %+v", r.WhatIf.Added[0])
	}
}

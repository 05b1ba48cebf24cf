package keep_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

var january = testshop.January

func TestWhatCannotBeKept(t *testing.T) {
	many := func(job solver.Job) *facts.Input {
		return testshop.WithShifts(testshop.Input(slices.Repeat([]solver.Job{job}, solver.MaxSearchJobs+1)...))
	}
	for _, c := range []struct {
		in   *facts.Input
		want string
	}{
		{testshop.WithShifts(testshop.Input(solver.Job{Time: 1})), "<nil>"},
		{testshop.Input(solver.Job{Time: 1}), "the plan needs a Start"},
		{many(solver.Job{Time: 1}), "the next plan would be too large"},
	} {
		if got := fmt.Sprint(keep.Check(testshop.Price(t, c.in))); !strings.Contains(got, c.want) {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestAKeptWindowHoldsItsJobAndDueAtOnceIsNotKept(t *testing.T) {
	in := testshop.WithShifts(testshop.Input(solver.Job{Name: "A", Time: 1.0 / 7}, solver.Job{Name: "B", Time: 1}))
	in.Model.Weights[1] = 0.5
	from := january(4, 8).Add(514 * time.Second) // A takes 514.3
	r := testshop.Solve(t, in, whatif.WhatIf{})
	got := keep.NewPromises(r)
	if !slices.Equal(got, []facts.NewPromise{{Job: "A", From: from, By: from.Add(time.Second)}}) {
		t.Errorf("got %v", got)
	}
	if early, late := keep.PastWarning(r, got, from), keep.PastWarning(r, got, january(5, 0)); early != "" || !strings.Contains(late, "for A lies in the past") {
		t.Errorf("the warnings are %q and %q", early, late)
	}
}

func TestWhatIsKeptOfEachKindOfOrder(t *testing.T) {
	soon, friday := january(4, 9), january(8, 12)
	in := testshop.WithShifts(testshop.Input())
	for i, promise := range []facts.Promise{{By: friday, Kept: true, KeptAs: "0"}, {By: friday}, {By: friday, Kept: true}, {By: friday}, {By: soon, Kept: true}} {
		job := solver.Job{Name: fmt.Sprint("00", i), Time: 1, Pin: i + 1}
		if i == 2 || i == 3 {
			job.LateCost = new(0.5) // so it is due at once
		}
		order := testshop.Input(job).Orders[0]
		order.Promise, in.Orders, in.Model.Weights = &promise, append(in.Orders, order), append(in.Model.Weights, 9)
	}
	w := whatif.WhatIf{Released: []string{"000", "001", "002", "003"}}.AtPace(0.5).Add(whatif.Enquiry{Name: "E", Time: 1, Promise: &facts.Promise{By: friday}})
	r := testshop.Solve(t, in, w)

	var promised, orders []string
	for _, p := range keep.NewPromises(r) {
		promised = append(promised, p.Job+p.By.Format(" Mon 15"))
	}
	if gone := keep.Withdrawn(r); !slices.Equal(promised, []string{"0 Mon 10", "001 Mon 12", "E Fri 12"}) || !slices.Equal(gone, []string{"002"}) {
		t.Errorf("%q are promised, and %q withdrawn", promised, gone)
	}
	kept := keep.Plan(r)
	for i, o := range kept.Orders {
		orders = append(orders, fmt.Sprint(o.PromisedBy.Format("2 15 "), o.Late, o.Enquiry, kept.Operations[i].Work))
	}
	want := []string{"4 10 false false 1", "8 12 false false 1", "1 00 false false 1", "8 12 true false 1", "4 09 true false 1", "1 00 false true 0"}
	if !slices.Equal(orders, want) {
		t.Errorf("got %q, want %q", orders, want)
	}
}

func TestTheNextReadingIsAsKept(t *testing.T) {
	in := testshop.WithShifts(testshop.Input(solver.Job{Name: "A", Time: 1}))
	r := testshop.Price(t, in)
	in.SetKept(keep.Plan(r))
	if yesterday.IsAsKept(in) {
		t.Error("the promise is not missed")
	}
	promise := keep.NewPromises(r)[0]
	if in.Orders[0].Promise = (&facts.Promise{From: promise.From, By: promise.By, Kept: true}); !yesterday.IsAsKept(in) {
		t.Error("keeping the promise counts as a change")
	}
}

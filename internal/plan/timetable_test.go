package plan_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/solver"
)

// holding returns the names that are true, in order.
func holding(tests map[string]bool) string {
	maps.DeleteFunc(tests, func(_ string, holds bool) bool { return !holds })
	return strings.Join(slices.Sorted(maps.Keys(tests)), " ")
}

func TestHowAnOrderStands(t *testing.T) {
	due := func(from, by float64, kept bool) *facts.Promise {
		return &facts.Promise{Window: solver.Window{Start: from, End: by}, Kept: kept}
	}
	for _, c := range []struct {
		order facts.Order
		want  string
	}{
		{facts.Order{}, "onTime quoted"},
		{facts.Order{IsEnquiry: true}, "onTime quoted"},
		{facts.Order{LateCost: new(0.5)}, "late"},
		{facts.Order{Promise: due(0, 9, false)}, "onTime"},
		{facts.Order{Promise: due(0, 4.1, false)}, "atRisk onTime"},
		{facts.Order{Promise: due(0, 4.1, false), LateCost: new(1.0)}, "onTime"},
		{facts.Order{Promise: due(8, 9, false)}, "early"},
		{facts.Order{Promise: due(0, 3, true)}, "broken kept late"},
		{facts.Order{Promise: due(0, 9, false), IsEnquiry: true}, "offered onTime"},
		{facts.Order{Promise: due(0, 9, true), IsEnquiry: true}, "kept onTime"},
	} {
		in := testshop.Input(solver.Job{Time: 4})
		c.order.SetOperations(in.Operations())
		in.Orders[0], in.Model.Variation = &c.order, 0.2
		o := testshop.Price(t, in).Orders[0]
		if got := holding(map[string]bool{
			"onTime": o.OnTime(), "early": o.Early(), "late": o.Late(), "broken": o.Broken(), "atRisk": o.AtRisk(),
			"quoted": o.GetsPromise(), "offered": o.IsOffered(), "kept": o.HasKeptPromise(), "givenUp": o.GivenUp(),
		}); got != c.want {
			t.Errorf("%+v is %q, want %q", c.order, got, c.want)
		}
	}
}

func TestWhichOrderIsLater(t *testing.T) {
	var byLateness []*plan.Order
	for _, by := range []time.Time{january(5, 2), january(5, 1), january(4, 20), january(4, 15)} {
		in := testshop.WithNightOven(testshop.Works(step("A", "10", saw, 3), step("A", "20", oven, 4)))
		in.Orders[0].Promise = &facts.Promise{By: by}
		byLateness = append(byLateness, &testshop.Price(t, in).Orders[0])
	}
	for i, a := range byLateness {
		for j, b := range byLateness {
			if a.LaterThan(b) != (i > j) {
				t.Errorf("%d is later than %d: %v", i, j, a.LaterThan(b))
			}
		}
	}
}

func TestWhatAPlanHas(t *testing.T) {
	for want, change := range map[string]func(*facts.Input, *facts.Operation){
		"":                   func(in *facts.Input, _ *facts.Operation) { in.Machines[0].Changeovers = &solver.ChangeoverTable{} },
		"limits":             func(_ *facts.Input, op *facts.Operation) { op.Forbidden = []int{2} },
		"limits operations":  func(_ *facts.Input, op *facts.Operation) { op.Latest, op.Label = 1, "10" },
		"changeovers limits": func(in *facts.Input, op *facts.Operation) { op.Pin, in.Model.ChangeoverTime = 1, 1 },
		"changeovers started": func(in *facts.Input, op *facts.Operation) {
			op.Started, in.Machines[0].Changeovers = 1, &solver.ChangeoverTable{Other: 1}
		},
		"held promises": func(_ *facts.Input, op *facts.Operation) { op.Held, op.Order.Promise = 1, &facts.Promise{} },
	} {
		in := testshop.Input(solver.Job{Name: "A", Time: 1, Family: "Red"}, solver.Job{Name: "B", Time: 1})
		change(in, in.Operations()[0])
		r := testshop.Price(t, in)
		if got := holding(map[string]bool{
			"limits": r.HasLimits(), "operations": r.HasOperations(), "changeovers": r.HasChangeovers(), "started": r.HasStarted(), "promises": r.HasPromises(), "held": r.Operations[0].Held,
		}); got != want || !slices.Equal(r.Families(), []string{"Red"}) {
			t.Errorf("got %q, want %q; the families are %q", got, want, r.Families())
		}
	}
}

func TestOperationsAreFoundByKeyAndByPosition(t *testing.T) {
	r := testshop.Price(t, testshop.Works(step("A", "10", saw, 1), step("A", "20", oven, 1), step("A", "20", saw, 1), step("A", "20", oven, 1)))
	for i, op := range r.Operations {
		if id := plan.OperationID(i); r.Find(op.Key) != id || r.OperationAt(op.Machine, op.Position) != id || r.Sequence()[i] != r.Sequence(id)[0] {
			t.Errorf("%+v is not operation %d alone", op, id)
		}
	}
	if r.OperationAt(saw, 3) != plan.NoOperation || r.OperationAt(oven, 0) != plan.NoOperation || r.OrderNamed("B") != nil {
		t.Error("something is found that is not there")
	}
}

func TestSavings(t *testing.T) {
	r := testshop.Price(t, testshop.Input(solver.Job{Time: 3}))
	for listed, want := range map[*float64]string{nil: "0 0 false", new(4.0): "1 0.25 true", new(3 + 1e-12): "0 0 true", new(0.0): "-3 0 true"} {
		r.ListedCost = listed
		if got := fmt.Sprint(r.Saving()); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if _, ok := r.CostOfLimits(); ok {
		t.Error("limits have a cost, though there are none")
	}
}

func TestWhatHasChangedSinceTheKeptPlan(t *testing.T) {
	var jobs []solver.Job
	for name := range strings.FieldsSeq("A B C D E Gone Asked") {
		jobs = append(jobs, solver.Job{Name: name, Time: 1})
	}
	kept := keep.Plan(testshop.Price(t, testshop.WithShifts(testshop.Pair(jobs...)), []int{0, 1, 2, 3, 4, 5, 6}, nil))
	kept.Orders[1].Late, kept.Orders[4].AtRisk, kept.Orders[6].Enquiry = true, true, true
	in := testshop.WithShifts(testshop.Pair(append(jobs[:5], solver.Job{Name: "New", Time: 1})...))
	for i, due := range []float64{1, 1, 4, 9, 1} {
		in.Orders[i].Promise = &facts.Promise{Window: solver.Window{End: due}}
	}
	in.Model.Variation = 0.2
	in.SetKept(kept)
	r := testshop.Price(t, in, []int{3, 0, 1, 2, 5}, []int{4})
	s := r.Since
	var got []string
	for _, moved := range s.Moved {
		got = append(got, fmt.Sprint(r.NameOf(moved.Operation), " ", moved.OtherMachine))
	}
	for _, id := range slices.Concat(s.New, s.NewlyLate, s.NewlyAtRisk) {
		got = append(got, r.Orders[id].Name)
	}
	if !slices.Equal(got, []string{"D false", "E true", "New", "A", "C"}) || len(s.Finished) != 1 || s.Finished[0].Name != "Gone" {
		t.Errorf("got %q, and %+v are finished", got, s.Finished)
	}
}

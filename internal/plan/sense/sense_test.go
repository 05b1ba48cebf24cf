package sense

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/solver"
)

func kinds(in *facts.Input, wasAsked bool) (found []fault.Kind) {
	for _, warning := range Check(in, wasAsked) {
		found = append(found, warning.Kind)
	}
	return found
}

func TestOneQueue(t *testing.T) {
	jobs := func(n int) *facts.Input { return testshop.Input(make([]solver.Job, n)...) }
	route := []solver.Job{{Name: "A"}, {Name: "A", Continues: true}}
	named := testshop.Input(route...)
	named.Machines[0].Name = "Saw"
	for name, c := range map[string]struct {
		in             *facts.Input
		wasAsked, want bool
	}{
		"50 jobs": {jobs(50), false, false}, "51": {jobs(51), false, true}, "51, set up": {jobs(51), true, false},
		"a route": {testshop.Input(route...), true, true}, "on a named machine": {named, false, false},
	} {
		if got := slices.Contains(kinds(c.in, c.wasAsked), fault.OneQueue); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
	in := jobs(51)
	cell := fault.Place{Row: 1}
	in.Reading.Unused = []facts.Unused{{Title: "Old"}, {Place: cell, Title: "Note", IsPlain: true}, {Place: cell, Title: "Price"}, {Place: cell, Title: "Cell", HoldsCodes: true}}
	for _, want := range []string{`as "Cell" could`, `as "Price" could`, "add a column"} {
		if got := Check(in, false)[0].Message; !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
		in.Reading.Unused = in.Reading.Unused[:len(in.Reading.Unused)-1]
	}
}

func TestAllOverdue(t *testing.T) {
	for _, c := range []struct {
		promises, overdue int
		want              bool
	}{{10, 9, true}, {10, 8, false}, {9, 9, false}} {
		in := testshop.WithShifts(testshop.Input(make([]solver.Job, c.promises+5)...))
		for i, order := range in.Orders[:c.promises] {
			if order.Promise = (&facts.Promise{By: testshop.January(4, 1)}); i < c.overdue {
				order.Promise.By = testshop.January(4, 0)
			}
		}
		if got := slices.Contains(kinds(in, true), fault.AllOverdue); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestOverloadGoesByTheHoursOfAllThatShareTheWork(t *testing.T) {
	for _, c := range []struct {
		hours    float64
		machines []int
		want     bool
	}{{24, []int{testshop.Saw}, false}, {25, []int{testshop.Saw}, true}, {48, nil, false}, {49, nil, true}, {900, []int{testshop.Plater}, false}} {
		in := testshop.WithShifts(testshop.Works(solver.Job{Time: c.hours, Machines: c.machines}, solver.Job{Time: 900}))
		in.Orders[0].Promise = &facts.Promise{By: testshop.January(5, 0)}
		if got := slices.Contains(kinds(in, true), fault.Overload); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestWorkplaces(t *testing.T) {
	in := testshop.Works(solver.Job{Time: 6}, solver.Job{Time: 1, Machines: []int{0}}, solver.Job{Time: 9, Machines: []int{testshop.Plater}})
	if got := fmt.Sprint(Workplaces(in)); got != "[{Plater 0 9} {Saw 1 4} {Oven 1 3}]" {
		t.Errorf("got %s", got)
	}
	in.Machines[0].OneOf, in.Machines[1].OneOf = "Mill", "Mill"
	if got := fmt.Sprint(Workplaces(in), Workplaces(testshop.Input(solver.Job{}))); got != "[{Plater 0 9} {Mill 2 7}] []" {
		t.Errorf("got %s", got)
	}
}

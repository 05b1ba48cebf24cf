package gantt

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// twoLanes has A, B and C on the saw, with a changeover before C, and D on the mill, late after waiting.
func twoLanes(t *testing.T) *View {
	t.Helper()
	saw, mill := []int{0}, []int{1}
	in := &facts.Input{Unit: worktime.Unit{Name: "Hours", Length: time.Hour}}
	in.SetProblem(&solver.Problem{
		Weights: []float64{9, 9, 9, 9}, WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
		Machines: []solver.Machine{{Name: "Saw"}, {Name: "Mill"}}, ChangeoverTime: 1,
		Jobs: []solver.Job{
			{Name: "A", Time: 1, Family: "steel", Machines: saw}, {Name: "B", Time: 2, Family: "steel", Machines: saw},
			{Name: "C", Time: 4, Family: "brass", Machines: saw}, {Name: "D", Time: 2, ReadyAt: 3, Machines: mill, Promise: &solver.Window{End: 4}},
		},
	})
	r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	if err != nil {
		t.Fatal(err)
	}
	v := &View{}
	v.SetResult(r)
	v.Resize(1000, 300, None)
	return v
}

func TestLanesShowLoadChangeoversWaitingAndLateness(t *testing.T) {
	var texts []string
	shapes := twoLanes(t).Scene(None, Drop{})
	for _, shape := range shapes {
		texts = append(texts, shape.Text)
	}
	for _, want := range []string{"Saw", "8 hours, 100% busy", "1 of it changeovers", "2 hours, 25% busy", "! D", "Waiting"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no %q among %s", want, strings.Join(texts, "|"))
		}
	}
	if !slices.ContainsFunc(shapes, func(s Shape) bool { return s.Ink == Changeover && s.W > 50 }) {
		t.Error("the changeover is not drawn")
	}
}

func TestAJobIsPickedAndDroppedByItsTime(t *testing.T) {
	v := twoLanes(t)
	saw, mill := v.y(0)+10, v.y(1)+10
	if got := fmt.Sprint(v.RowAt(v.x(2), saw), v.RowAt(v.x(3.5), saw), v.RowAt(v.x(4), mill)); got != "1 -1 3" {
		t.Errorf("picked rows %s", got)
	}
	for _, c := range []struct {
		hour, y float64
		want    Drop
	}{{0.6, saw, Drop{0, 1}}, {2.5, saw, Drop{0, 2}}, {7, saw, Drop{0, 3}}, {1, mill, Drop{1, 1}}, {7, mill, Drop{1, 2}}} {
		if got := v.DropAt(0, JobBar, v.x(c.hour), c.y); got != c.want {
			t.Errorf("A dropped at hour %v lands on %v, want %v", c.hour, got, c.want)
		}
	}
	v.SetLanes(false)
	if got := v.DropAt(0, JobLabel, 5, v.y(3)+2); got != (Drop{1, 1}) {
		t.Errorf("A dropped on D's line lands on %v", got)
	}
}

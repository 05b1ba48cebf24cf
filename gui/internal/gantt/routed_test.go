package gantt

import (
	"math"
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

func monday(hour int) time.Time { return time.Date(2027, 1, 4, hour, 0, 0, 0, time.UTC) }

// sawAndPlater has a saw that works from 0:00 to 4:00 and is down for the second hour, and a plater that is always open and has A and B at once.
func sawAndPlater(t *testing.T) *View {
	t.Helper()
	saw, plater := []int{0}, []int{1}
	in := &facts.Input{
		Unit: worktime.Unit{Name: "Hours", Length: time.Hour}, Calendar: &calendar.Calendar{Start: monday(0)},
	}
	in.SetProblem(&solver.Problem{
		Weights: []float64{9, 9, 9}, WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
		Machines: []solver.Machine{{Name: "Saw"}, {Name: "Plater", Unlimited: true}},
		Jobs: []solver.Job{
			{Name: "A", Operation: "10", Time: 2, Machines: saw}, {Name: "A", Operation: "20", Continues: true, Time: 2, Machines: plater},
			{Name: "B", Time: 9, Machines: plater},
		},
	})
	in.Machines[0].Shifts = &calendar.Calendar{Start: monday(0), Weekdays: map[time.Weekday][]calendar.Shift{time.Monday: {{To: 4 * time.Hour}}}}
	in.Machines[0].Downtime = testshop.Down(monday(1), monday(2))
	r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	if err != nil {
		t.Fatal(err)
	}
	v := &View{}
	v.SetResult(r)
	v.Resize(1000, 300, None)
	return v
}

// inksAt returns the inks of the boxes that cover a point.
func inksAt(shapes []Shape, x, y float64) (inks []Ink) {
	for _, s := range shapes {
		if s.Text == "" && s.X <= x && x <= s.X+s.W && s.Y <= y && y <= s.Y+s.H {
			inks = append(inks, s.Ink)
		}
	}
	return inks
}

func TestEachLaneShowsItsOwnClosedTimeAndDowntime(t *testing.T) {
	v := sawAndPlater(t)
	shapes := v.Scene(None, Drop{})
	for hour, want := range map[int]Ink{1: Down, 6: Closed} {
		x := v.x(onAxis(monday(hour).Add(time.Hour / 2)))
		if saw, plater := inksAt(shapes, x, v.y(0)+10), inksAt(shapes, x, v.y(1)+10); !slices.Contains(saw, want) || slices.Contains(plater, want) {
			t.Errorf("after hour %d the saw has %v and the plater %v, and only the saw should have %v", hour, saw, plater, want)
		}
	}
	if !slices.ContainsFunc(shapes, func(s Shape) bool { return s.Text == "A/20" }) {
		t.Error("the operation is not named")
	}
}

func TestOverlappingBarsCanEachBePicked(t *testing.T) {
	v := sawAndPlater(t)
	var middles []float64
	for _, order := range v.result.Orders {
		y, height := v.barBox(order.Last())
		middles = append(middles, y+height/2)
		if got := v.RowAt(v.x(onAxis(monday(4))), y+height/2); got != order.Last() {
			t.Errorf("a click on %s picks row %d", order.Name, got)
		}
	}
	if math.Abs(middles[0]-middles[1]) < 10 {
		t.Errorf("the bars are at %v", middles)
	}
}

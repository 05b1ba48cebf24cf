package planning

import (
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

func TestAnAnswerIsNoLaterThanItsOwnPlanNeeds(t *testing.T) {
	start := time.Date(2027, 3, 8, 0, 0, 0, 0, time.UTC)
	day := func(n int) time.Time { return start.AddDate(0, 0, n) }
	in := &facts.Input{Unit: worktime.Unit{Name: "Hours", Length: time.Hour}, Calendar: &calendar.Calendar{Start: start}}
	in.SetProblem(&solver.Problem{
		Jobs: []solver.Job{{Name: "A", Time: 1}}, Weights: []float64{10},
		WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
	})
	a := &asking{in: in, whatIf: whatif.WhatIf{}.Add(whatif.Enquiry{Name: "E", Time: 50})}
	found, err := Solve(t.Context(), in, a.promising(day(6)), Options{})
	if err != nil {
		t.Fatal(err)
	}
	for wanted, want := range map[time.Time]time.Time{day(1): day(3), day(4).Add(time.Hour): day(4).Add(time.Hour)} {
		r, err := a.soonestIn(t.Context(), found, wanted)
		if err != nil {
			t.Fatal(err)
		}
		if got := r.OrderNamed("E").Given.By; !got.Equal(want) {
			t.Errorf("wanted by %v, it is promised by %v, and not %v", wanted, got, want)
		}
	}
}

package gantt

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// viewOf shows jobs of 1 to 5 hours, the first of them late.
func viewOf(t testing.TB, jobs int, withShifts bool) *View {
	t.Helper()
	p := &solver.Problem{
		Weights: slices.Repeat([]float64{9}, jobs), WindowStartCost: 2, WindowSizeCost: 3, WindowType: solver.DIF, Times: solver.Fixed,
	}
	p.Weights[0] = 1
	for i := range jobs {
		p.Jobs = append(p.Jobs, solver.Job{Name: fmt.Sprint("J", i), Time: float64(1 + i%5)})
	}
	in := &facts.Input{Unit: worktime.Unit{Name: "Hours", Length: time.Hour}}
	in.SetProblem(p)
	if day := []calendar.Shift{{From: 8 * time.Hour, To: 16 * time.Hour}}; withShifts {
		in.Calendar = &calendar.Calendar{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Weekdays: map[time.Weekday][]calendar.Shift{1: day, 2: day, 3: day}}
	}
	r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	if err != nil {
		t.Fatal(err)
	}
	v := &View{}
	v.SetResult(r)
	v.Resize(1000, 400, None)
	return v
}

func TestOnlyWhatIsVisibleIsDrawn(t *testing.T) {
	for _, withShifts := range []bool{false, true} {
		v := viewOf(t, 100_000, withShifts)
		v.Reveal(70_000)
		for _, zoom := range append(slices.Repeat([]float64{0.3}, 15), slices.Repeat([]float64{4}, 25)...) {
			v.ZoomAbout(zoom, 70_000)
			shapes := v.Scene(70_000, Drop{})
			outside := slices.IndexFunc(shapes, func(s Shape) bool { return !(s.X >= -2 && s.Y >= -2 && s.X+s.W <= 1002 && s.Y+s.H <= 402) })
			if len(shapes) > 2000 || outside >= 0 || !slices.ContainsFunc(shapes, func(s Shape) bool { return s.Text == "70001" }) {
				t.Fatalf("%d shapes, of which number %d is outside, over %v", len(shapes), outside, v.to-v.from)
			}
		}
	}
}

func TestLatenessIsSaidInWordsAndClosedTimeIsShaded(t *testing.T) {
	var texts []string
	closed := 0
	for _, shape := range viewOf(t, 5, true).Scene(None, Drop{}) {
		if texts = append(texts, shape.Text); shape.Ink == Closed {
			closed++
		}
	}
	if all := strings.Join(texts, "|"); !strings.Contains(all, "|1 hour late|") || !strings.Contains(all, "|Tue 5 Jan|") || closed != 2 {
		t.Errorf("%d closed boxes, want one night and the legend; texts %s", closed, all)
	}
}

func TestZoomKeepsThePointUnderTheMouse(t *testing.T) {
	v := viewOf(t, 20, false)
	before, span := v.timeAt(600), v.to-v.from
	if v.Zoom(2, 600); math.Abs(v.timeAt(600)-before) > 1e-9 || math.Abs(2*(v.to-v.from)-span) > 1e-9 {
		t.Errorf("moved from %v to %v", before, v.timeAt(600))
	}
}

func BenchmarkScene(b *testing.B) {
	for _, jobs := range []int{1000, 100_000} {
		v := viewOf(b, jobs, true)
		b.Run(fmt.Sprint(jobs, " jobs"), func(b *testing.B) {
			for b.Loop() {
				v.Pan(0, -1)
				v.Scene(None, Drop{})
			}
		})
	}
}

package gantt

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

func friday(hour int) time.Time { return monday(4*24 + hour) }

func weekdays(from, to time.Duration) *calendar.Calendar {
	day := []calendar.Shift{{From: from * time.Hour, To: to * time.Hour}}
	return &calendar.Calendar{Start: friday(8), Weekdays: map[time.Weekday][]calendar.Shift{1: day, 2: day, 3: day, 4: day, 5: day}}
}

// overAWeekend starts on Friday at 8:00, with shifts until 16:00, or 20:00 on the saw. A is sawn
// for 10 hours and milled on Monday, where it is late. B takes Friday and 2 hours more on the other mill.
func overAWeekend(t *testing.T, change func(*facts.Input)) *View {
	t.Helper()
	in := &facts.Input{
		Unit: worktime.Unit{Name: "Hours", Length: time.Hour}, Calendar: weekdays(8, 16),
	}
	in.SetProblem(&solver.Problem{
		Weights: []float64{9, 9, 9}, WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
		Machines: []solver.Machine{{Name: "Mill 1"}, {Name: "Saw"}, {Name: "Mill 2"}},
		Jobs: []solver.Job{
			{Name: "A", Operation: "10", Time: 10, Machines: []int{1}},
			{Name: "A", Operation: "20", Continues: true, Time: 4, Machines: []int{0}, Promise: &solver.Window{End: 8}},
			{Name: "B", Time: 10, Machines: []int{2}},
		},
	})
	in.Machines[0].Centre, in.Machines[1].Shifts, in.Machines[2].Centre = "Milling", weekdays(8, 20), "Milling"
	in.SetOwn([]facts.OwnColumn{
		{Header: "Customer", Values: []facts.Value{{Text: "North"}, {}, {Text: "East"}}},
		{Header: "Article", Values: []facts.Value{{Text: "Shaft"}, {Text: "Shaft"}, {}}},
	})
	if change != nil {
		change(in)
	}
	r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	if err != nil {
		t.Fatal(err)
	}
	v := &View{}
	v.SetResult(r)
	v.Resize(1000, 300, None)
	return v
}

func textsOf(shapes []Shape) (texts []string) {
	for _, s := range shapes {
		if s.Text != "" {
			texts = append(texts, s.Text)
		}
	}
	return texts
}

func TestOnlyTimeInWhichNoMachineWorksIsFolded(t *testing.T) {
	v := overAWeekend(t, nil)
	if want := (spans{{onAxis(friday(18)), onAxis(friday(80))}}); !slices.Equal(v.folds, want) || !v.Folded() {
		t.Fatalf("the folds are %v, want %v", v.folds, want)
	}
	width := func(from, to int) float64 { return v.x(onAxis(friday(to))) - v.x(onAxis(friday(from))) }
	if width(18, 80) > width(8, 9)/5 || math.Abs(width(17, 18)-width(80, 81)) > 1e-6 {
		t.Errorf("the weekend is %v wide, and the hours beside it %v and %v", width(18, 80), width(17, 18), width(80, 81))
	}
	for hour := range 84 {
		if at := onAxis(friday(hour)); math.Abs(v.timeAt(v.x(at))-at) > 0.01 {
			t.Errorf("hour %d reads back as %v", hour, moment(v.timeAt(v.x(at))))
		}
	}
	shapes := v.Scene(None, Drop{})
	if texts := textsOf(shapes); slices.Contains(texts, "Sat 9 Jan") || slices.Contains(texts, "20:00") || !slices.Contains(texts, "Mon 11 Jan") {
		t.Errorf("the axis reads %q", texts)
	}
	if v.SetFolded(false); math.Abs(width(18, 80)-62*width(8, 9)) > 1e-6 {
		t.Errorf("unfolded, the weekend is %v wide", width(18, 80))
	}
}

func TestADropBeyondAFoldLandsByItsClockTime(t *testing.T) {
	v := overAWeekend(t, nil)
	b, y := v.result.Find(facts.KeyOf("B", "")), v.y(0)+10
	for hour, want := range map[int]Drop{81: {0, 1}, 83: {0, 2}} {
		if got := v.DropAt(b, JobBar, v.x(onAxis(friday(hour))), y); got != want {
			t.Errorf("at hour %d it lands on %v, want %v", hour, got, want)
		}
	}
	if got := v.DropAt(b, JobBar, 500, v.y(2)+10); got.Machine != 1 {
		t.Errorf("the third lane is machine %d, and should be the saw, after both mills", got.Machine)
	}
}

func TestColoursFollowTheFamilyOrElseTheProduct(t *testing.T) {
	v := overAWeekend(t, nil)
	if v.Colouring() != "Article" || !slices.Equal(v.hueOf, []Ink{FirstHue, FirstHue, NoHue}) {
		t.Errorf("coloured by %q in %v", v.Colouring(), v.hueOf)
	}
	if v.SetColouring("Customer"); !slices.Equal(v.hueOf, []Ink{FirstHue + 1, FirstHue + 1, FirstHue}) {
		t.Errorf("the customers have %v", v.hueOf)
	}
	if got := overAWeekend(t, func(in *facts.Input) { in.Orders[1].Last().Family = "steel" }).Colouring(); got != "Family" {
		t.Errorf("coloured by %q", got)
	}
	if got := overAWeekend(t, func(in *facts.Input) { in.SetOwn(in.OwnColumns()[:1]) }).Colouring(); got != ByStatus {
		t.Errorf("coloured by %q", got)
	}
}

func TestALateBarHoldsItsNameAndHasAStripe(t *testing.T) {
	v := overAWeekend(t, nil)
	shapes := v.Scene(None, Drop{})
	y, h := v.barBox(0)
	bar, _ := v.clip(v.bar(0).start, v.bar(0).end, y, h, 0)
	if !slices.ContainsFunc(shapes, func(s Shape) bool {
		return s.Text == "! A/20" && s.X >= bar.X && s.X+s.W <= bar.X+bar.W && s.Y >= y && s.Y+s.H <= y+h
	}) {
		t.Errorf("the name is not inside the bar, among %q", textsOf(shapes))
	}
	if inks := inksAt(shapes, bar.X+20, y); !slices.Contains(inks, Late) || !slices.Contains(inks, FirstHue) {
		t.Errorf("the bar's top has %v", inks)
	}
	if got := fmt.Sprint(abridged("WO-2024-0117", 34), "|", abridged("Gearbox", 30), "|", abridged("Gearbox", 10)); got != "…0117|Gea…|" {
		t.Errorf("names are cut to %s", got)
	}
}

func TestTheSelectedOrderStandsOutWithItsWaits(t *testing.T) {
	v := overAWeekend(t, nil)
	v.SetFolded(false)
	shapes := v.Scene(v.result.Find(facts.KeyOf("A", "10")), Drop{})
	y, h := v.barBox(0)
	for hour, want := range map[int]bool{17: false, 19: true, 79: true, 82: false} {
		if got := slices.Contains(inksAt(shapes, v.x(onAxis(friday(hour))), y+h+1), Wait); got != want {
			t.Errorf("at hour %d a wait is drawn: %v", hour, got)
		}
	}
	for _, s := range shapes {
		if isBar := s.Y+s.H < v.y(3) && (s.Ink == FirstHue || s.Ink == NoHue); isBar && (s.Wash == dimmedWash) != (s.Ink == NoHue) {
			t.Errorf("only B should fade, and not %+v", s)
		}
	}
}

func TestTheLoadIsAShareOfEachDaysOpenTime(t *testing.T) {
	v := overAWeekend(t, func(in *facts.Input) {
		in.Machines[2].Downtime = testshop.Down(friday(84), friday(88))
	})
	v.SetShowsLoad(true)
	if got, want := fmt.Sprint(v.lanes[0].days, v.lanes[1].days), "[{8 16} {0 0} {0 0} {6 12}] [{10 12} {0 0} {0 0} {0 12}]"; got != want {
		t.Errorf("the mills and the saw have %s, want %s", got, want)
	}
	texts := textsOf(v.Scene(0, Drop{}))
	for _, want := range []string{"Milling", "Saw (busiest)", "50%", "83%"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no %q among %q", want, texts)
		}
	}
	if row := v.RowAt(500, v.y(0)+10); row != None {
		t.Errorf("a click picks row %d", row)
	}
}

func TestAnUnlimitedMachineTakesTheLanesThatItNeeds(t *testing.T) {
	v := overAWeekend(t, func(in *facts.Input) {
		in.Machines[2].Unlimited = true
		for i := range 5 {
			order := &facts.Order{Name: fmt.Sprint("P", i)}
			order.SetOperations([]*facts.Operation{{Task: hours.Task{Time: 4}, Machines: []int{2}}})
			in.Orders = append(in.Orders, order)
			in.Model.Weights = append(in.Model.Weights, 9)
		}
	})
	texts := textsOf(v.Scene(None, Drop{}))
	for _, want := range []string{"B", "P0", "P1", "P2", "P3", "P4"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no %q among %q", want, texts)
		}
	}
}

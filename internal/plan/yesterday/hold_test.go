package yesterday_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step, january = testshop.Step, testshop.January

// keepAsListed gives an input the plan of its listed order as the kept one.
func keepAsListed(t *testing.T, in *facts.Input) *facts.Input {
	t.Helper()
	in.SetKept(keep.Plan(testshop.Price(t, testshop.WithShifts(in))))
	return in
}

func heldIn(in *facts.Input) string {
	ops := slices.DeleteFunc(in.Operations(), func(op *facts.Operation) bool { return op.Held == 0 })
	slices.SortFunc(ops, func(a, b *facts.Operation) int { return a.Held - b.Held })
	var names []string
	for _, op := range ops {
		names = append(names, op.Order.Name+op.Label)
	}
	return strings.Join(names, " ")
}

func TestWhatIsHeld(t *testing.T) {
	const a10, a20, b, c = 0, 1, 2, 3
	type ops = []*facts.Operation
	at := func(day, hour int) worktime.Moment { return worktime.Moment{At: january(day, hour)} }
	for name, test := range map[string]struct {
		change func(*facts.Input, ops)
		want   string
	}{
		"what starts within 8 hours": {func(*facts.Input, ops) {}, "A10 B10 C10 A20"},
		"a shorter hold":             {func(in *facts.Input, _ ops) { in.HoldFor = 4 }, "A10 B10 A20"},
		"no hold":                    {func(in *facts.Input, _ ops) { in.HoldFor = 0 }, ""},
		"an older workbook":          {func(in *facts.Input, _ ops) { in.Version = 2 }, ""},

		// Eight working hours end at 16:00, and not eight hours after midnight.
		"ready before the hold ends": {func(_ *facts.Input, op ops) { op[b].ReadyAt = at(4, 15) }, "A10 B10 C10 A20"},
		"ready as it ends":           {func(_ *facts.Input, op ops) { op[b].ReadyAt = at(4, 16) }, "A10 C10 A20"},

		"behind an operation that is not held": {func(_ *facts.Input, op ops) { op[a10].Machines = []int{oven} }, "B10 C10"},
		"behind a started one":                 {func(_ *facts.Input, op ops) { op[a10].Started = 1 }, "B10 C10 A20"},
		"a started one that takes too long":    {func(_ *facts.Input, op ops) { op[a10].Started, op[a10].Time = 1, 8 }, ""},
		"a held one that takes too long":       {func(_ *facts.Input, op ops) { op[a10].Time = 8 }, "A10 B10 C10"},
		"a held one that begins too late":      {func(_ *facts.Input, op ops) { op[a10].ReadyAt = at(4, 15) }, "A10 B10 C10"},
		"a long wait after a held one":         {func(_ *facts.Input, op ops) { op[a10].WaitAfter = 6 }, "A10 B10 C10"},
		"a long wait after a started one":      {func(_ *facts.Input, op ops) { op[a10].Started, op[a10].WaitAfter = 1, 6 }, "B10 C10"},

		"a stop": {func(in *facts.Input, _ ops) {
			in.Machines[saw].Downtime = testshop.Down(january(4, 11), january(4, 16))
		}, "A10 B10 A20"},
		"a stop after the hold": {func(in *facts.Input, op ops) {
			op[b].Time, in.Machines[saw].Downtime = 9, testshop.Down(january(6, 8), january(6, 9))
		}, "A10 B10 C10 A20"},
		"a machine that is late": {func(in *facts.Input, _ ops) { in.Machines[saw].AvailableFrom = at(4, 13) }, "A10 B10 A20"},
		"pinned where it was":    {func(_ *facts.Input, op ops) { op[b].Pin, op[b].Latest = 2, 2 }, "A10 B10 C10 A20"},
		"pinned elsewhere":       {func(_ *facts.Input, op ops) { op[c].Pin = 1 }, "A10 B10 A20"},
		"limited":                {func(_ *facts.Input, op ops) { op[b].Latest = 2 }, "A10 A20"},
		"a route turned round": {func(_ *facts.Input, op ops) {
			op[a10].Order.SetOperations(ops{op[a20], op[a10]})
		}, "A20 A10 B10 C10"},
		"a circle": {func(in *facts.Input, op ops) {
			op[a10].Order.SetOperations(ops{op[a20], op[a10]})
			op[a20].Machines, in.Kept.Operations[slices.IndexFunc(in.Kept.Operations, func(k facts.KeptOperation) bool { return k.Label == "20" })].Machine = []int{saw}, "Saw"
		}, "A20 B10 C10"},
	} {
		in := keepAsListed(t, testshop.Works(step("A", "10", saw, 2), step("A", "20", oven, 1), step("B", "10", saw, 2), step("C", "10", saw, 4), step("D", "10", saw, 1)))
		in.HoldFor = 8
		test.change(in, in.Operations())
		today := yesterday.CarryOver(in, in)
		if got := heldIn(today.Input); got != test.want || heldIn(today.Unheld)+heldIn(in) != "" || (today.Input == today.Unheld) != (got == "") {
			t.Errorf("%s: %q are held, want %q", name, got, test.want)
		}
	}
}

func TestStartedWorkFillsTheHoldOfTheOnlyMachine(t *testing.T) {
	in := keepAsListed(t, testshop.Input(solver.Job{Name: "S", Time: 1, Started: 1}, solver.Job{Name: "A", Time: 1}))
	in.HoldFor = 8
	for left, want := range map[float64]string{7: "A", 8: ""} {
		in.Operations()[0].TimeLeft = &left
		if got := heldIn(yesterday.CarryOver(in, in).Input); got != want {
			t.Errorf("behind %v hours %q is held", left, got)
		}
	}
}

func TestTheKeptPlanIsCarriedOver(t *testing.T) {
	in := keepAsListed(t, testshop.Pair(step("Gone", "10", saw, 1), step("S", "10", oven, 1), step("A", "10", oven, 1), step("B", "10", saw, 1)))
	in.Orders = in.Orders[1:]
	for _, op := range in.Operations() {
		op.Machines = nil
	}
	for i := range in.Kept.Orders {
		in.Kept.Orders[i].ComesFirst = in.Kept.Orders[i].Name != "B"
	}
	in.Operations()[0].Started, in.Orders[1].Promise, in.Orders[2].Promise = 1, &facts.Promise{}, &facts.Promise{}
	var got []string
	for _, op := range yesterday.CarryOver(in, in).Input.Operations() {
		got = append(got, fmt.Sprint(op.Kept.MachineToday, op.Choices(), op.Order.ComesFirst))
	}
	if !slices.Equal(got, []string{"1 [1] false", "1 [] true", "0 [] false"}) || in.Operations()[0].Kept != nil {
		t.Errorf("got %q", got)
	}
}

func TestOnlyAChangeThatMattersEndsThePlanAsKept(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*facts.Input)
		want   bool
	}{
		"rows in another order":  {func(in *facts.Input) { slices.Reverse(in.Orders) }, true},
		"leading zeros":          {func(in *facts.Input) { in.Orders[0].Name = "007" }, true},
		"one working hour later": {func(in *facts.Input) { in.Calendar.Start = january(4, 9) }, true},
		"two hours later":        {func(in *facts.Input) { in.Calendar.Start = january(4, 10) }, false},
		"another time":           {func(in *facts.Input) { in.Operations()[0].Time++ }, false},
		"another promise":        {func(in *facts.Input) { in.Orders[0].Promise = &facts.Promise{By: january(8, 0)} }, false},
		"a stop":                 {func(in *facts.Input) { in.Machines[saw].Downtime = testshop.Down(january(4, 9), january(4, 10)) }, false},
		"an edited plan":         {func(in *facts.Input) { in.Kept.Operations[0].Position++ }, false},
	} {
		in := testshop.Pair(step("7", "10", saw, 1), step("B", "10", oven, 2))
		in.Orders[0].Promise, in.Orders[1].Promise = &facts.Promise{By: january(6, 0)}, &facts.Promise{Window: solver.Window{End: 9}}
		if c.change(keepAsListed(t, in)); yesterday.IsAsKept(in) != c.want {
			t.Errorf("%s: as kept should be %v", name, c.want)
		}
	}
}

package load_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/solver"
)

func TestLoadByMachineAndByDay(t *testing.T) {
	const saw, oven = testshop.Saw, testshop.Oven
	in := testshop.WithShifts(testshop.Pair(testshop.Step("A", "10", saw, 5), testshop.Step("B", "10", saw, 4), testshop.Step("C", "10", oven, 2)))
	in.Operations()[0].Family, in.Operations()[1].Family, in.Model.ChangeoverTime = "Red", "Blue", 1
	in.Machines[oven].Downtime = testshop.Down(testshop.January(4, 12), testshop.January(4, 16))
	r := testshop.Price(t, in)
	if got := fmt.Sprint(load.On(r, saw), load.On(r, oven)); got != "{2 9 1 10} {1 2 0 6}" {
		t.Errorf("got %s", got)
	}
	days := load.ByDay(r, []int{saw, oven})
	if !slices.Equal(days, []load.Use{{Busy: 10, Open: 12}, {Busy: 2, Open: 16}}) || !load.FirstDay(r).Equal(testshop.January(4, 0)) {
		t.Fatalf("got %v from %v", days, load.FirstDay(r))
	}
	if both, closed := days[0].Plus(days[1]).Share(), (load.Use{}).Share(); both != 12.0/28 || closed != 0 {
		t.Errorf("the shares are %v and %v", both, closed)
	}
}

func TestWorkThatEndsAtMidnightAddsNoDay(t *testing.T) {
	in := testshop.Input(solver.Job{Time: 48})
	in.Calendar = &calendar.Calendar{Start: testshop.January(4, 0)}
	if got := fmt.Sprint(load.ByDay(testshop.Price(t, in), []int{0})); got != "[{24 24} {24 24}]" {
		t.Errorf("got %s", got)
	}
}

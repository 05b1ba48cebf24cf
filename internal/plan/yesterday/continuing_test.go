package yesterday_test

import (
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
)

// secondMorning keeps a plan on Monday, and returns Tuesday's input at an hour, with some operations gone from the list.
// The saw cuts A, which is red, until 12:00, changes over until 14:00, and cuts B, which is blue, until 14:00 on Tuesday.
// It then changes over for C. A dries for 22 hours before it is plated for 16.
func secondMorning(t *testing.T, hour int, gone ...facts.Key) *facts.Input {
	step := testshop.Step
	in := testshop.WithShifts(testshop.Works(step("A", "10", 0, 4), step("A", "20", 2, 16), step("B", "10", 0, 8), step("C", "10", 0, 1)))
	in.Version, in.Model.ChangeoverTime, in.Calendar.Start, in.Machines[0].SetUpFor = 4, 2, testshop.January(4, 8), "Red"
	ops := in.Operations()
	ops[0].Family, ops[0].WaitAfter, ops[2].Family, ops[3].Family = "Red", 22, "Blue", "Green"
	in.SetKept(keep.Plan(testshop.Price(t, in, []int{0, 2, 3}, nil, []int{1})))
	in.Calendar.Start = testshop.January(5, hour)
	for _, order := range in.Orders {
		order.SetOperations(slices.DeleteFunc(order.Operations, func(op *facts.Operation) bool { return slices.Contains(gone, op.Key) }))
	}
	in.Orders = slices.DeleteFunc(in.Orders, func(o *facts.Order) bool { return len(o.Operations) == 0 })
	return in
}

var cutA, plateA, cutB, cutC = facts.KeyOf("A", "10"), facts.KeyOf("A", "20"), facts.KeyOf("B", "10"), facts.KeyOf("C", "10")

func TestAWaitRunsOn(t *testing.T) {
	for name, c := range map[string]struct {
		finished time.Time
		version  int
		want     time.Time
	}{
		"as kept":      {time.Time{}, 4, testshop.January(5, 10)},
		"on that day":  {testshop.January(4, 0), 4, testshop.January(5, 10)},
		"later":        {testshop.January(4, 15), 4, testshop.January(5, 13)},
		"today":        {testshop.January(5, 0), 4, testshop.January(6, 6)},
		"over by now":  {testshop.January(4, 9), 4, time.Time{}},
		"in version 3": {time.Time{}, 3, time.Time{}},
	} {
		in := secondMorning(t, 8, cutA)
		in.Version, in.Done = c.version, []facts.Finish{{Key: cutA, At: c.finished}}
		if got := yesterday.CarryOver(in, in).Input.ByKey()[plateA].ReadyAt.At; !got.Equal(c.want) {
			t.Errorf("%s: it is ready at %v", name, got)
		}
	}
}

func TestAMachineStaysSetUp(t *testing.T) {
	for name, c := range map[string]struct {
		hour        int
		gone        []facts.Key
		holds       string
		changesTill int
	}{
		"nothing done":         {8, nil, "Red", 0},
		"ahead":                {8, []facts.Key{cutA, cutB}, "Blue", 0},
		"cancelled":            {8, []facts.Key{cutA, cutC}, "Red", 0},
		"changing over":        {15, []facts.Key{cutA, cutB}, "Green", 8},
		"about to change over": {14, []facts.Key{cutA, cutB}, "Blue", 0},
	} {
		in := secondMorning(t, c.hour, c.gone...)
		if saw := yesterday.CarryOver(in, in).Input.Machines[0]; saw.SetUpFor != c.holds || saw.AvailableFrom.At.Hour() != c.changesTill {
			t.Errorf("%s: %+v", name, saw)
		}
	}
}

func TestRunningWorkLosesTheHoursSinceItStarted(t *testing.T) {
	for name, c := range map[string]struct {
		key       facts.Key
		hour      int
		startedAt time.Time
		want      float64
	}{
		"as kept":          {cutB, 8, time.Time{}, 6},
		"on that day":      {cutB, 8, testshop.January(4, 0), 6},
		"later":            {cutB, 8, testshop.January(4, 15), 7},
		"overdue":          {cutB, 15, time.Time{}, 2},
		"ahead of its day": {cutC, 8, testshop.January(4, 15), 1},
		"sent out early":   {plateA, 8, testshop.January(4, 13), 13},
	} {
		in := secondMorning(t, c.hour, cutA)
		op := in.ByKey()[c.key]
		op.Started, op.StartedAt = 1, c.startedAt
		if got := yesterday.CarryOver(in, in).Input.ByKey()[c.key].On(0, 1); got != c.want {
			t.Errorf("%s: %v hours are left", name, got)
		}
	}
}

func TestAWaitOutlastsAPlanThatWasKeptWhileItRan(t *testing.T) {
	in := secondMorning(t, 8, cutA)
	in.Model.Weights = in.Model.Weights[:3]
	in.SetKept(keep.Plan(testshop.Price(t, in, []int{1, 2}, nil, []int{0})))
	if got := yesterday.CarryOver(in, in).Input.ByKey()[plateA].ReadyAt.At; !got.Equal(testshop.January(5, 10)) {
		t.Errorf("it is ready at %v", got)
	}
}

func TestOnlyStartedWorkLosesTime(t *testing.T) {
	in := secondMorning(t, 8, cutA)
	if op := yesterday.CarryOver(in, in).Input.ByKey()[cutB]; op.TimeLeft != nil {
		t.Errorf("%v hours are left", *op.TimeLeft)
	}
}

func TestWorkReportedOutOfTurnSetsItsMachineUp(t *testing.T) {
	in := secondMorning(t, 8, cutA, cutC)
	in.Done = []facts.Finish{{Key: cutC, RanOn: new(0)}}
	if got := yesterday.CarryOver(in, in).Input.Machines[0].SetUpFor; got != "Green" {
		t.Errorf("it holds %s", got)
	}
}

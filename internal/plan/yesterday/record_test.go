package yesterday_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

// tuesday has finished A and the plating of P, and half of B. On Monday the saw was to do A and B.
func tuesday(t *testing.T) *facts.Input {
	t.Helper()
	in := keepAsListed(t, testshop.Works(step("A", "10", saw, 4), step("P", "10", plater, 4), step("B", "10", saw, 4), step("Q", "10", plater, 20)))
	in.Orders, in.Calendar.Start = in.Orders[2:], january(5, 0)
	in.Operations()[0].Started, in.Operations()[0].TimeLeft = 1, new(2.0)
	return in
}

func TestHistoryMeasuresOnlyMachinesWithAQueue(t *testing.T) {
	in := tuesday(t)
	in.Kept.Orders = nil
	want := []pace.Row{{From: january(4, 0), To: january(5, 0), Machine: "Saw", Hours: 8, Done: 6}}
	if r := yesterday.CarryOver(in, in).Record; !slices.Equal(r.NewHistory, want) || r.Pace.Shown.Share != 0.75 || r.Pace.InUse != 1 {
		t.Errorf("got %+v", r)
	}
	in.History = want
	if r := yesterday.CarryOver(in, in).Record; r.NewHistory != nil {
		t.Errorf("the day is counted again: %+v", r)
	}
}

func TestAPromiseCountsOnceItsOutcomeIsKnown(t *testing.T) {
	noon := january(4, 12)
	for name, c := range map[string]struct {
		order        string
		by, finished time.Time
		met, of      int
	}{
		"gone in time":         {"A", january(4, 16), time.Time{}, 1, 1},
		"gone, who knows when": {"A", noon, time.Time{}, 0, 0},
		"dated in time":        {"A", noon, january(4, 11), 1, 1},
		"dated too late":       {"A", noon, january(4, 13), 0, 1},
		"dated that day":       {"A", noon, january(4, 0), 0, 0},
		"dated in the future":  {"A", january(4, 16), january(6, 9), 1, 1},
		"still listed":         {"B", noon, time.Time{}, 0, 1},
		"not yet due":          {"B", january(6, 0), time.Time{}, 0, 0},
		"counted before":       {"B", january(1, 12), time.Time{}, 0, 0},
	} {
		in := tuesday(t)
		in.Kept.Orders = []facts.KeptOrder{{Name: c.order, PromisedBy: c.by}}
		if !c.finished.IsZero() {
			in.FinishedAt = map[string]time.Time{"a": c.finished}
		}
		if got := yesterday.CarryOver(in, in).TrackRecord; got.Met != c.met || got.Of != c.of {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func TestThePaceStretchesAllButLeadTimes(t *testing.T) {
	in := testshop.Works(solver.Job{Time: 1, SetupTime: 2, TimeLeft: new(3.0), TimeOn: map[int]float64{oven: 4}, Theta: []float64{5}}, step("P", "10", plater, 6))
	in.Model.ChangeoverTime, in.Machines[saw].Changeovers = 7, &solver.ChangeoverTable{Other: 8}
	times := func(in *facts.Input) string {
		op := in.Operations()[0]
		return fmt.Sprint(op.Time, op.SetupTime, *op.TimeLeft, op.TimeOn[oven], op.Theta[0], in.Operations()[1].Time, in.Model.ChangeoverTime, in.Machines[saw].Changeovers.Other)
	}
	const listed = "1 2 3 4 5 6 7 8"
	for share, want := range map[float64]string{0: listed, 0.5: "2 4 6 8 10 6 14 16", 0.1: "4 8 12 16 20 6 28 32", 9: "0.5 1 1.5 2 2.5 6 3.5 4"} {
		in.Pace.Share = share
		if got := times(yesterday.CarryOver(in, in).Input); got != want || times(in) != listed {
			t.Errorf("at %v: got %s from %s", share, got, times(in))
		}
	}
}

func TestHistorySetsThePaceOnlyIfAskedTo(t *testing.T) {
	in := testshop.WithShifts(testshop.Works(step("A", "10", saw, 4), step("P", "10", plater, 400)))
	for day := range 10 {
		in.History = append(in.History, pace.Row{From: january(3-day, 0), To: january(4-day, 0), Machine: "Saw", Hours: 8, Done: float64(5 + 2*(day%2))})
	}
	if p := yesterday.CarryOver(in, in).Pace; p.InUse != 1 || !p.Shown.Disagrees || p.Shown.Setting() != 0.75 || p.VariationRaised {
		t.Errorf("got %+v, with %+v", p, p.Shown)
	}
	in.Pace.Learn = true
	for listed, want := range map[float64]float64{0: 0.56, 0.7: 0.7} {
		in.Model.Variation = listed
		today := yesterday.CarryOver(in, in)
		if p := today.Pace; p.InUse != 0.76 || p.Shown.Disagrees || p.VariationRaised != (want > listed) || today.Input.Model.Variation != want {
			t.Errorf("from %v: got %+v, and a variation of %v", listed, p, today.Input.Model.Variation)
		}
	}
}

func TestHistoryLeavesOutAPlannedWait(t *testing.T) {
	late := solver.Job{Name: "A", Time: 4, ReadyAt: 4}
	in := keepAsListed(t, testshop.Input(late, solver.Job{Name: "B", Time: 4}))
	in.Orders, in.Calendar.Start = in.Orders[1:], january(5, 0)
	if rows := yesterday.CarryOver(in, in).NewHistory; len(rows) != 1 || rows[0].Hours != 4 || rows[0].Done != 4 {
		t.Errorf("got %+v", rows)
	}
}

func TestAMachineThatRanOutOfWorkSaysNothingOfPace(t *testing.T) {
	in := keepAsListed(t, testshop.Pair(step("A", "10", saw, 2), step("B", "10", oven, 20)))
	in.Orders, in.Calendar.Start = in.Orders[1:], january(5, 0)
	if row := yesterday.CarryOver(in, in).NewHistory[0]; row.Machine != "Saw" || row.Hours != 0 || row.Done != 2 {
		t.Errorf("got %+v", row)
	}
}

func TestAPromiseIsJudgedByTheHoursOfItsOwnMachine(t *testing.T) {
	in := testshop.WithNightOven(keepAsListed(t, testshop.Pair(step("A", "10", oven, 2), step("B", "10", saw, 20))))
	in.Orders, in.Calendar.Start, in.Machines[oven].Shifts.Start = in.Orders[1:], january(4, 20), january(4, 20)
	in.Kept.Orders = []facts.KeptOrder{{Name: "A", PromisedBy: january(4, 12)}} // the saw works after that, and the oven does not
	if got := yesterday.CarryOver(in, in).TrackRecord; got.Met != 1 || got.Of != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestRunningWorkGoesOnAtThePaceOfItsPlan(t *testing.T) {
	in := keepAsListed(t, testshop.Input(solver.Job{Name: "A", Time: 16}))
	in.Version, in.Calendar.Start, in.Operations()[0].Started = 4, january(5, 0), 1
	in.Kept.Operations[0].Finish = january(7, 16) // 32 hours, so at 50%
	if left := yesterday.CarryOver(in, in).Input.Operations()[0].TimeLeft; left == nil || *left != 12 {
		t.Errorf("got %v", left)
	}
}

package progress_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/progress"
)

func shop() *facts.Input {
	step := testshop.Step
	in := testshop.WithShifts(testshop.Works(step("A", "10", 0, 1), step("A", "20", 1, 8), step("A", "30", 0, 1), step("A", "20", 1, 2), step("B", "10", 0, 4)))
	in.Version = 4
	return in
}

func TestAMarkTakesOverTheRowsBeforeIt(t *testing.T) {
	in := shop()
	route := in.Orders[0].Operations
	in.Progress = []facts.Report{{Row: 2, Key: route[0].Key, Stage: facts.Finished}, {Row: 3, Key: in.Orders[1].Last().Key, Stage: facts.Started}}
	ledger := progress.Open(in)
	ledger.Read(route[0], in.Progress[0])
	ledger.Mark(route[2], facts.Report{Stage: facts.Finished, At: testshop.January(3, 9)})
	if err := ledger.Close(); err != nil || len(in.Model.Weights) != 2 || len(in.FinishedAt) > 0 || in.Done[2].Next != route[3].Key {
		t.Fatalf("%v, with %+v", err, in)
	}
	ledger = progress.Open(in)
	ledger.Mark(route[3], facts.Report{Stage: facts.Finished, At: testshop.January(3, 11)})
	if err := ledger.Close(); err != nil || len(in.Orders) != 1 || in.FinishedAt["a"].Hour() != 11 {
		t.Fatalf("%v, with %+v", err, in)
	}
	var rows []string
	for _, report := range in.Progress {
		rows = append(rows, fmt.Sprint(report.Row, report.Superseded, report.IsAmbiguous))
	}
	if got := strings.Join(rows, ", "); got != "0 true false, 3 false false, 0 true false, 2 false true" {
		t.Errorf("the rows are %s", got)
	}
}

func TestTheMeasureThatShowsMoreProgressCounts(t *testing.T) {
	friday := testshop.January(1, 12) // four working hours ago
	for _, c := range []struct {
		report facts.Report
		want   float64
	}{
		{facts.Report{}, 5},
		{facts.Report{TimeLeft: new(6.0)}, 5},
		{facts.Report{TimeLeft: new(4.0)}, 4},
		{facts.Report{TimeLeft: new(6.0), AsOf: friday}, 6},
		{facts.Report{QuantityDone: new(1.0)}, 5},
		{facts.Report{QuantityDone: new(3.0)}, 2},
	} {
		in := shop()
		op := in.Orders[0].Operations[1]
		op.TimeLeft, op.Pieces, c.report.Stage = new(5.0), facts.Pieces{Ordered: 4, Timed: 4}, facts.Started
		if progress.Open(in).Read(op, c.report); in.TimeOn(op, 1) != c.want || op.Started != 1 {
			t.Errorf("%+v leaves %v", c.report, in.TimeOn(op, 1))
		}
	}
}

func TestTermsStayOnlyIfTheirRowHasGone(t *testing.T) {
	gone := facts.KeyOf("A", "5")
	for name, c := range map[string]struct {
		kept     facts.Key
		done     []facts.Finish
		hadGone  bool
		version  int
		restored bool
	}{
		"deleted":         {gone, nil, false, 4, true},
		"deleted earlier": {facts.KeyOf("A", "10"), nil, true, 4, true},
		"cleared":         {facts.KeyOf("A", "10"), nil, false, 4, false},
		"finished":        {gone, []facts.Finish{{Key: gone}}, false, 4, false},
		"version 3":       {gone, nil, false, 3, false},
	} {
		in := shop()
		in.Version, in.Done = c.version, c.done
		in.Kept = &facts.KeptPlan{
			Operations: []facts.KeptOperation{{Key: c.kept}},
			Orders:     []facts.KeptOrder{{Name: "a", DueBy: testshop.January(9, 0), LateCost: new(7.0), RowGone: c.hadGone}},
		}
		progress.RestoreTerms(in)
		if a := in.Orders[0]; (a.Promise != nil) != c.restored || (a.LateCost != nil) != c.restored || a.RowGone != c.restored || in.Orders[1].Promise != nil {
			t.Errorf("%s: %+v", name, a)
		}
	}
}

func TestALaterRowNeitherOvertakesStartedWorkNorUndatesAFinish(t *testing.T) {
	in := shop()
	route, at := in.Orders[0].Operations, testshop.January(3, 9)
	in.Orders[1].Last().Started = 3
	ledger := progress.Open(in)
	ledger.Mark(route[0], facts.Report{Stage: facts.Finished, At: at})
	ledger.Mark(route[1], facts.Report{Stage: facts.Started})
	if err := ledger.Close(); err != nil || route[1].Started != 4 || !in.Done[0].At.Equal(at) {
		t.Errorf("%v: it ranks %d, after %+v", err, route[1].Started, in.Done)
	}
}

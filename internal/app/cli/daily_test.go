package cli

import (
	"fmt"
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func TestTheSecondSolveSaysWhatChanged(t *testing.T) {
	path := tb.BeforeARush().Save(t)
	if first, _ := solveJSON(t, path, "--keep-promises"); !first.PlanKept || first.Changed != nil || first.Pace != 1 {
		t.Errorf("the first solve gave %+v", first)
	}
	tb.Edit(t, path, tb.AddRush)
	result, _ := solveJSON(t, path, "--no-write")
	if !slices.Equal(result.Changed.New, []string{"Rush"}) || !slices.Equal(result.Hold.Saves, []string{"Rush"}) || !result.Jobs[0].Held || !result.Orders[2].GivenUp {
		t.Errorf("changed %+v, hold %+v, orders %+v", result.Changed, result.Hold, result.Orders)
	}
	out, warnings := run(t, exitDone, "solve", path)
	const givenUp = "The promise for Rush could be met"
	tb.Contains(t, warnings, "Promises!B4", givenUp)
	tb.Contains(t, result.Warnings[0].Message, givenUp)
	tb.Contains(t, out, "Held", "1 new", "Holding the kept plan costs 70.")
	sheet := tb.Read(t, path, "Schedule")
	tb.Contains(t, fmt.Sprint(sheet[2]), "Since the plan of Mon 6 Jan 08:00: 1 new")
	tb.Contains(t, fmt.Sprint(sheet[21]), "Position", "Held")
	tb.Contains(t, fmt.Sprint(sheet), givenUp, "New: Rush.", "would save the promise for Rush")
}

func TestAPaceThatHistoryDisagreesWithIsAWarning(t *testing.T) {
	path := tb.SlowShop().Save(t)
	_, warnings := run(t, exitDone, "solve", path, "--no-write")
	tb.Contains(t, warnings, "The shop did 83% of its planned work in the last 12 days.", `--set "Pace=83%"`)
	if result, _ := solveJSON(t, path, "--set", "Pace=83%"); result.Pace != 0.83 || result.ShownPace.Days != 12 || result.ShownPace.Disagrees {
		t.Errorf("at that pace: %+v", result)
	}
	tb.Contains(t, fmt.Sprint(tb.Read(t, path, "Schedule")), "Jobs sheet, at a pace of 83%")
}

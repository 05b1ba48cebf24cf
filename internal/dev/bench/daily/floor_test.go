package main

import (
	"maps"
	"testing"
)

func step(order, number int, hours float64) operation {
	return operation{key: key{order, number}, centre: "Press", planned: hours, actual: hours}
}

func TestAFreeMachineTakesTheFirstOperationThatHasArrived(t *testing.T) {
	f := floor{open: []operation{step(1, 1, 2), step(1, 2, 1), step(2, 1, 3), step(3, 1, 6)}}
	got := map[int]float64{}
	f.workDay(lists{{0}, {1, 2, 3}}, []bool{false, false}, func(order int, at float64) { got[order] = at })
	// Order 2 passes order 1, which is still on the other machine, and is not interrupted when that arrives.
	if want := (map[int]float64{2: 3, 1: 4}); !maps.Equal(got, want) {
		t.Errorf("completions %v, want %v", got, want)
	}
	if got := onePress.listOf(f)[1:]; len(got) != 1 || got[0][4] != "Yes" || got[0][5] != 2.0 {
		t.Errorf("the next list is %v, want order 3 started with 2 hours left", got)
	}
}

func TestALostDayPausesWorkAndTheListKnowsOnlyPlannedTimes(t *testing.T) {
	f := floor{open: []operation{step(1, 1, 5), step(2, 1, 1)}}
	f.open[0].actual = 9
	got := map[int]float64{}
	completed := func(order int, at float64) { got[order] = at }
	f.workDay(lists{{0, 1}}, []bool{false}, completed)
	f.workDay(lists{{0, 1}}, []bool{true}, completed)
	if left := onePress.listOf(f)[1][5]; left != leastTimeLeft {
		t.Errorf("an operation past its planned time has %v left", left)
	}
	if cells := (shop{noTimeLeft: true}).listOf(f)[1]; cells[4] != "Yes" || cells[5] != nil {
		t.Errorf("a list with no time left has %v", cells)
	}
	f.workDay(lists{{0, 1}}, []bool{false}, completed)
	if want := (map[int]float64{1: 17, 2: 18}); !maps.Equal(got, want) {
		t.Errorf("completions %v, want %v", got, want)
	}
}

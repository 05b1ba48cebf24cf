package main

import (
	"math"
	"reflect"
	"testing"
)

func TestTheRuleGivesTheOldestOrderToTheFirstFreeMachine(t *testing.T) {
	s := shop{layout: layout{machines: oneStep.machines[:2]}, pace: 0.5}
	got := s.oldestFirst(floor{now: 8, open: []operation{step(1, 1, 3), step(2, 1, 1), step(3, 1, 4), step(4, 1, 1)}})
	if want := (dayPlan{lists: lists{{0, 3}, {1, 2}}, starts: []float64{8, 8, 10, 14}}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestTheRulePromisesItsPercentileAtTheTruePace(t *testing.T) {
	const percentile = 1.358 // the 95th, of a lognormal time with a mean of 1 and a variation of 20%
	for _, c := range []struct{ pace, lostDays, want, within float64 }{
		{1, 0, 2 * percentile, 0.2},
		{0.5, 0, 4 * percentile, 0.4},
		{1, 0.12, hoursPerDay + 2, 0.6}, // a lost day is then too likely to ignore
	} {
		s := shop{layout: onePress.layout, pace: c.pace, lostDays: c.lostDays}
		op := step(1, 1, 2)
		op.actual = 100
		plan, err := s.firstComeFirstServed(0)(t.Context(), floor{open: []operation{op}})
		if got := plan.promises[1].by; err != nil || math.Abs(got-c.want) > c.within {
			t.Errorf("%+v: promised %v, %v", c, got, err)
		}
	}
}

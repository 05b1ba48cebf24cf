package main

import (
	"context"
	"math"
	"path/filepath"
	"strings"
	"testing"
)

var onePress = shop{layout: layout{machines: oneStep.machines[:1]}, pace: 1}

// promising runs the oldest order first, and promises every order at whatever by says.
func promising(by func(now float64) float64) planner {
	return func(_ context.Context, f floor) (dayPlan, error) {
		plan := onePress.oldestFirst(f)
		plan.promises = map[int]promise{}
		for _, op := range f.open {
			plan.promises[op.order] = promise{f.now, by(f.now), 0.5}
		}
		return plan, nil
	}
}

func TestPromisesCountFromDayTenAndAreJudgedByActualTimes(t *testing.T) {
	arrivals := make([][]operation, 10)
	arrivals[8] = []operation{step(1, 1, 1)}
	arrivals[9] = []operation{step(2, 1, 9), step(3, 1, 1)}
	arrivals[9][1].actual = 2
	got, err := onePress.simulate(t.Context(), arrivals, 0, promising(func(float64) float64 { return 72 + 10 }))
	if want := (tally{orders: 2, kept: 1, chance: 1, lead: 20, due: 1}); err != nil || got != want {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
	_, err = onePress.simulate(t.Context(), arrivals, 0, promising(func(now float64) float64 { return now + 10 }))
	if err == nil || !strings.Contains(err.Error(), "moved") {
		t.Errorf("a promise moved, and the run gave %v", err)
	}
}

func TestARunningOperationMayNotMove(t *testing.T) {
	f := floor{open: []operation{step(1, 1, 1)}}
	f.open[0].started, f.open[0].machine = true, 1
	onFirstMachine := func(context.Context, floor) (dayPlan, error) { return dayPlan{lists: lists{{0}, {}}}, nil }
	if _, err := planMorning(t.Context(), f, onFirstMachine, map[int]promise{1: {}}); err == nil {
		t.Error("the plan was accepted")
	}
}

func TestMovedCountsMachineAndRankAmongWhatStillWaits(t *testing.T) {
	done, stays, passed, sent, later, fresh := key{1, 1}, key{2, 1}, key{3, 1}, key{4, 1}, key{5, 1}, key{6, 1}
	yesterday := map[key]place{done: {0, 0, 0}, stays: {0, 1, 7}, passed: {0, 2, 15}, sent: {1, 0, 9}, later: {1, 1, 16}}
	today := map[key]place{stays: {0, 0, 8}, fresh: {0, 1, 9}, passed: {0, 2, 10}, sent: {2, 0, 8}, later: {2, 1, 9}}
	var got tally
	got.addMoves(yesterday, today, 16)
	if want := (tally{due: 3, moved: 2}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestEveryMachineIsLoadedToItsShareOfItsTrueCapacity(t *testing.T) {
	const seeds = 40
	for _, s := range shops {
		hours, machines := map[string]float64{}, map[string]float64{}
		for _, m := range s.machines {
			machines[m.centre]++
		}
		for seed := range uint64(seeds) {
			for _, morning := range s.drawArrivals(seed)[1:] {
				for _, op := range morning {
					hours[op.centre] += op.actual
				}
			}
		}
		for centre, count := range machines {
			if got := hours[centre] / (seeds * arrivalDays * hoursPerDay * count * (1 - s.lostDays)); math.Abs(got-s.load) > 0.03 {
				t.Errorf("%s: %s is loaded to %.3f", s.name, centre, got)
			}
		}
	}
}

func TestAWorkbookPlansTwoMornings(t *testing.T) {
	s := shop{layout: oneStep, pace: 1}
	book, err := newWorkbook(filepath.Join(t.TempDir(), "shop.xlsx"), s)
	if err != nil {
		t.Fatal(err)
	}
	arrivals := make([][]operation, 10)
	arrivals[9] = []operation{step(1, 1, 2), step(1, 2, 9), step(2, 1, 1)}
	got, err := s.simulate(t.Context(), arrivals, 0, book.plan)
	if err != nil || got.orders != 2 || got.kept != 2 || got.meanChance() < 0.9 {
		t.Errorf("got %+v, %v; want two likely promises, both kept", got, err)
	}
}

package search

import (
	"slices"
	"testing"
)

func TestJobsFlowRoundThoseWithLimits(t *testing.T) {
	pin := func(position int) *Limits { return &Limits{First: position, Last: position} }
	for name, c := range map[string]struct {
		limits map[int]*Limits
		want   []int // nil if they cannot fit
	}{
		"pinned later":     {map[int]*Limits{0: pin(3)}, []int{1, 2, 3, 0, 4}},
		"pins that cross":  {map[int]*Limits{0: pin(3), 4: pin(1)}, []int{1, 4, 2, 0, 3}},
		"two must be soon": {map[int]*Limits{3: {Last: 1}, 4: {Last: 1}}, []int{3, 4, 0, 1, 2}},
		"forbidden":        {map[int]*Limits{1: {Last: 4, Forbidden: []int{1, 2}}}, []int{0, 2, 3, 1, 4}},
		"past the end":     {map[int]*Limits{0: pin(5)}, nil},
		"one pin for two":  {map[int]*Limits{0: pin(2), 1: pin(2)}, nil},
	} {
		jobs, order := make([]Job, 5), []int{0, 1, 2, 3, 4}
		for job, limits := range c.limits {
			jobs[job].Limits = limits
		}
		fits := new(seater).seat(jobs, order)
		if fits != (c.want != nil) || fits && !slices.Equal(order, c.want) {
			t.Errorf("%s: got %v, fitting %v; want %v", name, order, fits, c.want)
		}
	}
}

func TestAPlanThatBreaksLimitsIsFitted(t *testing.T) {
	w := randomWorker(features{}, 1)
	known := w.copyTo(nil)
	for _, order := range known {
		for _, position := range []int{3, 18} {
			w.Jobs[order[position]].Limits = &Limits{First: position, Last: position}
		}
	}
	allOnOne := [][]int{slices.Concat(known...), nil}
	got := w.fitted(allOnOne, known)
	if got == nil || !withinLimits(w.Jobs, got[0]) || !withinLimits(w.Jobs, got[1]) {
		t.Fatalf("got %v", got)
	}
	if jobs := slices.Compact(slices.Sorted(slices.Values(slices.Concat(got...)))); len(jobs) != len(w.Jobs) {
		t.Errorf("%v lacks jobs", got)
	}
}

package search

import (
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/limits"
)

func TestAPlanThatBreaksLimitsIsFitted(t *testing.T) {
	w := randomWorker(features{}, 1)
	known := w.copyTo(nil)
	for _, order := range known {
		for _, position := range []int{3, 18} {
			w.Limits[order[position]] = &limits.Places{First: position, Last: position}
		}
	}
	allOnOne := [][]int{slices.Concat(known...), nil}
	got := w.fitted(allOnOne, known)
	if got == nil || !limits.Hold(w.Limits, got[0]) || !limits.Hold(w.Limits, got[1]) {
		t.Fatalf("got %v", got)
	}
	if jobs := slices.Compact(slices.Sorted(slices.Values(slices.Concat(got...)))); len(jobs) != len(w.Jobs) {
		t.Errorf("%v lacks jobs", got)
	}
}

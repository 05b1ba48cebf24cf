package limits

import (
	"slices"
	"testing"
)

func TestJobsFlowRoundThoseWithLimits(t *testing.T) {
	pin := func(position int) *Places { return &Places{First: position, Last: position} }
	for name, c := range map[string]struct {
		limits map[int]*Places
		want   []int // nil if they cannot fit
	}{
		"pinned later":     {map[int]*Places{0: pin(3)}, []int{1, 2, 3, 0, 4}},
		"pins that cross":  {map[int]*Places{0: pin(3), 4: pin(1)}, []int{1, 4, 2, 0, 3}},
		"two must be soon": {map[int]*Places{3: {Last: 1}, 4: {Last: 1}}, []int{3, 4, 0, 1, 2}},
		"forbidden":        {map[int]*Places{1: {Last: 4, Forbidden: []int{1, 2}}}, []int{0, 2, 3, 1, 4}},
		"past the end":     {map[int]*Places{0: pin(5)}, nil},
		"one pin for two":  {map[int]*Places{0: pin(2), 1: pin(2)}, nil},
	} {
		jobs, order := make([]*Places, 5), []int{0, 1, 2, 3, 4}
		for job, limits := range c.limits {
			jobs[job] = limits
		}
		fits := new(Flow).Seat(jobs, order)
		if fits != (c.want != nil) || fits && !slices.Equal(order, c.want) {
			t.Errorf("%s: got %v, fitting %v; want %v", name, order, fits, c.want)
		}
	}
}

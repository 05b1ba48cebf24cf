package solver_test

import (
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func TestAStartedOperationStaysOnItsMachineInFrom(t *testing.T) {
	p := plainShop(2, 4, 1)
	p.Calendar, p.Machines[1].Speed, p.Jobs[0].Started = &solver.Calendar{}, 4, 1
	if s := solveRouted(t, p, solver.Orders{{0}}); !slices.Contains(s.Orders()[0], 0) || s.Proven {
		t.Errorf("got %v, proven %v", s.Orders(), s.Proven)
	}
}

func TestRoutedPinsThatCanHoldDo(t *testing.T) {
	for name, jobs := range map[string][]solver.Job{
		"a started job makes way":       {{Machines: []int{0}, Pin: 1}, {Started: 1}},
		"a started job fills the place": {{Started: 1}, {Machines: []int{2}, Pin: 2}},
		"another order goes first twice": {
			{Machines: []int{2}, Started: 1}, {Machines: []int{1}, Pin: 2, Continues: true}, {Machines: []int{0}, Pin: 2, Continues: true},
			{Machines: []int{0}}, {Machines: []int{2}, Continues: true},
			{Machines: []int{0}}, {Machines: []int{1, 2}, Continues: true}, {Machines: []int{2}, Continues: true},
		},
		"only one machine is left": {{}, {Machines: []int{2}, Pin: 1, Continues: true}, {Machines: []int{0}, Pin: 1, Continues: true}},
	} {
		t.Run(name, func(t *testing.T) {
			p := plainShop(3, make([]float64, len(jobs))...)
			p.Calendar, p.Jobs = &solver.Calendar{}, jobs
			solveRouted(t, p, nil)
		})
	}
}

func TestAnUnlimitedMachineIsNoChoiceForAStartedOperationThatDoesNotNameIt(t *testing.T) {
	p := plainShop(2, 5)
	p.Machines[1].Unlimited, p.Jobs[0].Started = true, 1
	for _, from := range []solver.Orders{{{0}}, {{}, {0}}} {
		if s := solveRouted(t, p, from); s.Slots[0].Machine != 0 || !s.Proven {
			t.Errorf("from %v got %v, proven %v", from, s.Orders(), s.Proven)
		}
	}
}

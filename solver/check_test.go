package solver_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func TestTheCheckerRefusesACorruptedShopSchedule(t *testing.T) {
	type problem = solver.Problem
	type schedule = solver.Schedule
	delay := func(slot *solver.Slot, by float64) { slot.Start, slot.Completion = slot.Start+by, slot.Completion+by }
	for _, c := range []struct {
		fault   string
		corrupt func(*problem, *schedule)
	}{
		{"3 slots for 4 jobs", func(_ *problem, s *schedule) { s.Slots = s.Slots[:3] }},
		{"runs twice", func(_ *problem, s *schedule) { s.Slots[1].Job = 0 }},
		{"is unknown", func(_ *problem, s *schedule) { s.Slots[1].Job = 4 }},
		{"out of sequence", func(_ *problem, s *schedule) { s.Slots[1].Position = 3 }},
		{"out of sequence", func(_ *problem, s *schedule) { s.Slots[3].Machine = 0 }},
		{"may not run it", func(_ *problem, s *schedule) { s.Slots[3].Machine, s.Slots[3].Position = 2, 1 }},
		{"may not run it", func(p *problem, _ *schedule) { p.Jobs[0].Machines = []int{1} }},
		{"position limits", func(p *problem, _ *schedule) { p.Jobs[0].Pin = 2 }},
		{"position limits", func(p *problem, _ *schedule) { p.Jobs[1].Forbidden = []int{2} }},
		{"wrong duration", func(p *problem, _ *schedule) { p.Machines[1].Speed = 1 }},
		{"wrong duration", func(_ *problem, s *schedule) { s.Slots[0].Time = math.NaN() }},
		{"wrong changeover", func(_ *problem, s *schedule) { s.Slots[1].Changeover = 0 }},
		{"wrong changeover", func(p *problem, _ *schedule) { p.Machines[0].SetUpFor = "B" }},
		{"before it is ready", func(_ *problem, s *schedule) { delay(&s.Slots[3], -1) }},
		{"before its machine is free", func(_ *problem, s *schedule) { delay(&s.Slots[1], -0.5) }},
		{"before its machine is free", func(p *problem, _ *schedule) { p.Machines[0].AvailableFrom = 1 }},
		{"waits for no reason", func(_ *problem, s *schedule) { delay(&s.Slots[3], 1) }},
		{"when its work is done", func(_ *problem, s *schedule) { s.Slots[3].Completion-- }},
		{"type of window", func(_ *problem, s *schedule) { s.Shared = &solver.SharedWindow{} }},
		{"promise that it was given", func(_ *problem, s *schedule) { s.Slots[1].WindowEnd++ }},
		{"no proper window", func(_ *problem, s *schedule) { s.Slots[0].WindowEnd-- }},
		{"chance", func(_ *problem, s *schedule) { s.Slots[0].OnTimeChance = math.NaN() }},
		{"wrong rates", func(p *problem, _ *schedule) { p.Jobs[1].LateCost = new(1.0) }},
		{"wrong cost", func(_ *problem, s *schedule) { s.Slots[1].Cost = 0 }},
		{"wrong cost", func(_ *problem, s *schedule) { s.Slots[0].WindowStart-- }},
		{"it costs", func(_ *problem, s *schedule) { s.Costs.Tardiness *= 1.000001 }},
		{"it costs", func(_ *problem, s *schedule) { s.Costs.WindowStart, s.Costs.WindowSize = 0, s.Costs.WindowStart }},
	} {
		p := plainShop(2, 3, 2, 4, 6)
		p.Machines[1].Speed, p.ChangeoverTime = 2, 1
		p.Jobs[0].Family, p.Jobs[1].Family, p.Jobs[1].Promise, p.Jobs[3].ReadyAt = "A", "B", &solver.Window{End: 5}, 7
		s := price(t, p, solver.Orders{{0, 1}, {2, 3}})
		c.corrupt(p, s)
		wantFault(t, p, s, c.fault)
	}
}

func TestTheCheckerRefusesACorruptedSharedWindow(t *testing.T) {
	for fault, corrupt := range map[string]func(*solver.Schedule){
		"does not have the shared window":  func(s *solver.Schedule) { s.Slots[0].WindowEnd++ },
		"shared window has the wrong cost": func(s *solver.Schedule) { s.Shared.Cost /= 3 },
		"type of window":                   func(s *solver.Schedule) { s.Shared = nil },
	} {
		for _, windowType := range []solver.WindowType{solver.CON, solver.SLK} {
			p := plainShop(1, 3, 2, 4)
			p.WindowType, p.ChargePerJob = windowType, true
			s := solveFrom(t, p, nil)
			corrupt(s)
			wantFault(t, p, s, fault)
		}
	}
}

func wantFault(t *testing.T, p *solver.Problem, s *solver.Schedule, fault string) {
	t.Helper()
	if err := solver.Check(p, s); !errors.Is(err, solver.ErrCheckFailed) || !strings.Contains(err.Error(), fault) {
		t.Errorf("got %v, want %q", err, fault)
	}
}

func TestNoScheduleLeavesUnchecked(t *testing.T) {
	// Round changes a time behind the engine's back, so what the engine has worked out is wrong.
	spoilt := func() *solver.Problem {
		p := orderBook(12, 1, 5)
		p.Jobs[0].Promise = nil
		p.Round = func(w solver.Window) solver.Window {
			p.Jobs[0].Time++
			return w
		}
		return p
	}
	_, solved := solver.SolveWith(t.Context(), spoilt(), quick)
	_, priced := solver.PriceOrders(spoilt(), spoilt().ListedOrders())
	_, previewed := solver.SolveWith(t.Context(), spoilt(), solver.Options{
		Effort: solver.Quick, Improved: func(*solver.Schedule) { t.Error("a wrong plan was shown") },
	})
	for _, err := range []error{solved, priced, previewed} {
		if !errors.Is(err, solver.ErrCheckFailed) {
			t.Errorf("got %v", err)
		}
	}
}

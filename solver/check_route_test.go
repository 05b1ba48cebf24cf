package solver_test

import (
	"math"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// routedByHand returns a routed problem, and a plan for it that was worked out on paper.
// The shop works from 8 to 16. The mill also stops from 33 to 35, and the plater never does.
func routedByHand() (*solver.Problem, *solver.Schedule) {
	const saw, mill, plater = 0, 1, 2
	days := solver.Calendar{Period: 24, Shifts: []solver.Window{{Start: 8, End: 16}}}
	serviced := days
	serviced.Exceptions = []solver.Exception{{Window: solver.Window{Start: 33, End: 40}}, {Window: solver.Window{Start: 35, End: 40}, Open: true}}
	p := plainShop(3, 9, 4, 0, 3, 5, 6)
	p.Calendar, p.ChangeoverTime, p.WindowStartCost, p.WindowSizeCost = &days, 1, 1, 2
	p.Machines[saw].SetUpFor, p.Machines[mill].SetUpFor = "B", "B"
	p.Machines[mill].Calendar, p.Machines[mill].Changeovers = &serviced, &solver.ChangeoverTable{Other: 2}
	p.Machines[plater].Calendar, p.Machines[plater].Unlimited = &solver.Calendar{}, true
	for i, m := range []int{saw, mill, saw, saw, plater, plater} {
		p.Jobs[i].Machines, p.Jobs[i].Family, p.Weights[i] = []int{m}, "A", 10
	}
	j := p.Jobs
	j[0].Started, j[0].TimeLeft, j[0].ReadyAt, j[0].WaitAfter = 1, new(8.0), 100, 3
	j[1].Continues, j[1].WaitAfter, j[1].Promise, j[1].Importance = true, 20, &solver.Window{Start: -20, End: 36}, new(2.0)
	j[3].Family, j[4].Continues = "B", true
	j[5].ReadyAt, j[5].Promise = 37, &solver.Window{End: 24*3e6 + 9}

	type clock = solver.Clock
	const goesOn, given, exact = solver.OrderGoesOn, solver.GivenPromise, solver.ExactPromise
	return p, &solver.Schedule{
		Costs: solver.Costs{Tardiness: 120, WindowStart: 24},
		Slots: []solver.Slot{
			{Job: 0, Position: 1, Time: 8, Completion: 8, Reason: goesOn, Importance: 2,
				Clock: &clock{Changeover: 8, Start: 8, End: 16, Completion: 16}},
			{Job: 2, Position: 2, Start: 8, Completion: 8, WindowStart: 8, WindowEnd: 8, Cost: 8, Reason: exact, LateRate: 10, Importance: 1, OnTimeChance: 1,
				Clock: &clock{Free: 16, Changeover: 32, Start: 32, End: 32, Completion: 32, Window: solver.Window{Start: 32, End: 32}}},
			{Job: 3, Position: 3, Changeover: 1, Time: 3, Start: 9, Completion: 12, Reason: goesOn, Importance: 1, OnTimeChance: 1,
				Clock: &clock{Free: 32, Changeover: 32, Start: 33, End: 36, Completion: 36}},
			{Job: 1, Machine: mill, Position: 1, Changeover: 2, Time: 4, Start: 8, Completion: 18, WindowStart: -8, WindowEnd: 12, Cost: 120, Reason: given, LateRate: 10, Importance: 2,
				Clock: &clock{Ready: 19, Changeover: 14, Start: 32, End: 38, Completion: 58, Window: *j[1].Promise}},
			{Job: 4, Machine: plater, Position: 1, Time: 5, Start: 12, Completion: 16, WindowStart: 16, WindowEnd: 16, Cost: 16, Reason: exact, LateRate: 10, Importance: 1, OnTimeChance: 1,
				Clock: &clock{Ready: 36, Free: 36, Changeover: 36, Start: 36, End: 41, Completion: 41, Window: solver.Window{Start: 41, End: 41}}},
			{Job: 5, Machine: plater, Position: 2, Time: 6, Start: 13, Completion: 16, WindowEnd: 8*3e6 + 1, Reason: given, LateRate: 10, Importance: 1, OnTimeChance: 1,
				Clock: &clock{Ready: 37, Free: 37, Changeover: 37, Start: 37, End: 43, Completion: 43, Window: *j[5].Promise}},
		},
	}
}

func TestTheCheckerPassesARoutedPlanMadeByHand(t *testing.T) {
	if err := solver.Check(routedByHand()); err != nil {
		t.Error(err)
	}
}

func TestTheCheckerRefusesACorruptedRoutedSchedule(t *testing.T) {
	type problem = *solver.Problem
	type slots = []solver.Slot
	moveTo := func(c *solver.Clock, start, end float64) {
		c.Changeover, c.Start, c.End, c.Completion = start, start, end, end
	}
	for _, c := range []struct {
		fault   string
		corrupt func(problem, slots)
	}{
		{"may not run it", func(p problem, _ slots) { p.Jobs[5].Machines = nil }},
		{"position limits", func(p problem, _ slots) { p.Jobs[2].Pin = 3 }},
		{"is not first", func(p problem, _ slots) { p.Jobs[3].Started = 2 }},
		{"is not first", func(p problem, _ slots) { p.Jobs[0].Started, p.Jobs[2].Started = 2, 1 }},
		{"kind of times", func(_ problem, s slots) { s[2].Clock = nil }},
		{"not on the clock", func(_ problem, s slots) { s[2].Clock.End = math.NaN() }},
		{"before it is ready", func(p problem, _ slots) { p.Jobs[0].Started = 0 }},
		{"before it is ready", func(p problem, _ slots) { p.Jobs[0].WaitAfter = 17 }},
		{"before it is ready", func(_ problem, s slots) { moveTo(s[4].Clock, 35, 40) }},
		{"ready at another time", func(_ problem, s slots) { s[3].Clock.Ready = 16 }},
		{"wait is over", func(_ problem, s slots) { s[3].Clock.Completion = 38 }},
		{"order's importance", func(_ problem, s slots) { s[0].Importance = 1 }},
		{"order's importance and chance", func(_ problem, s slots) { s[0].OnTimeChance = 1 }},
		{"order of start", func(_ problem, s slots) { s[4], s[5] = s[5], s[4]; s[4].Position, s[5].Position = 1, 2 }},
		{"wrong duration", func(p problem, _ slots) { p.Jobs[0].TimeLeft = nil }},
		{"wrong changeover", func(p problem, _ slots) { p.Machines[1].Changeovers = nil }},
		{"before its machine is free", func(p problem, s slots) { p.Machines[2].Unlimited, s[4].Clock.Free = false, 0 }},
		{"before its machine is free", func(p problem, _ slots) { p.Machines[1].AvailableFrom = 15 }},
		{"before its machine is free", func(p problem, _ slots) { p.Machines[2].AvailableFrom = 36.5 }},
		{"free at another time", func(_ problem, s slots) { s[1].Clock.Free = 32 }},
		{"machine is closed", func(_ problem, s slots) { moveTo(s[1].Clock, 16, 16) }},
		{"machine is closed", func(_ problem, s slots) { moveTo(s[0].Clock, 0, 16) }},
		{"changeover is done", func(_ problem, s slots) { s[3].Clock.Changeover = 8 }},
		{"waits for no reason", func(_ problem, s slots) { moveTo(s[5].Clock, 38, 44) }},
		{"work is done", func(p problem, _ slots) { p.Machines[1].Calendar = nil }},
		{"work is done", func(_ problem, s slots) { moveTo(s[0].Clock, 8, 17); s[3].Clock.Ready = 20 }},
		{"other times in the shop's", func(_ problem, s slots) { s[4].Completion = 17 }},
		{"other times in the shop's", func(_ problem, s slots) { s[2].Start = 33 }},
		{"another window in the shop's", func(_ problem, s slots) { s[5].WindowEnd++ }},
		{"another window in the shop's", func(_ problem, s slots) { s[3].WindowStart = 0 }},
		{"promise that it was given", func(_ problem, s slots) { s[3].Clock.Window.Start-- }},
		{"leave the window", func(_ problem, s slots) { s[0].Reason = solver.LateIsCheaper }},
		{"leave the window", func(_ problem, s slots) { s[1].Reason = solver.OrderGoesOn }},
		{"leave the cost", func(_ problem, s slots) { s[0].Cost = 1 }},
		{"wrong rates", func(_ problem, s slots) { s[3].EarlyRate = 10 }},
		{"wrong cost", func(_ problem, s slots) { s[3].Cost = 60 }},
	} {
		p, s := routedByHand()
		c.corrupt(p, s.Slots)
		wantFault(t, p, s, c.fault)
	}
}

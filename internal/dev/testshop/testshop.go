// Package testshop builds small inputs and plans for tests, with no workbook.
package testshop

import (
	"slices"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

// The machines of [Works].
const (
	Saw = iota
	Oven
	Plater
)

// January returns a moment in January 2027, of which the 4th is a Monday.
func January(day, hour int) time.Time { return time.Date(2027, 1, day, hour, 0, 0, 0, time.UTC) }

// Step is an operation on one machine. The label 10 begins an order, and any other continues it.
func Step(order, label string, machine int, hours float64) solver.Job {
	return solver.Job{Name: order, Operation: label, Continues: label != "10", Machines: []int{machine}, Time: hours}
}

// Of returns a problem as an input in hours, with no clock times.
func Of(p *solver.Problem) *facts.Input {
	in := &facts.Input{Unit: worktime.Unit{Name: "Hours", Length: time.Hour}, Version: 3, Effort: solver.Quick}
	in.SetProblem(p)
	for i, op := range in.Operations() {
		op.Row.Number = i + 2
	}
	return in
}

// Input has one machine. An hour early or late costs 9, so a new order is promised for its completion, at 1 for each hour until then.
func Input(jobs ...solver.Job) *facts.Input {
	return Of(&solver.Problem{
		Jobs: jobs, Weights: slices.Repeat([]float64{9}, len(jobs)), WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
	})
}

// Works is [Input] with a saw, an oven, and a plater that has no queue.
func Works(jobs ...solver.Job) *facts.Input {
	in := Input(jobs...)
	in.Machines = facts.Machines{{Name: "Saw"}, {Name: "Oven"}, {Name: "Plater", Unlimited: true}}
	return in
}

// Pair is [Works] with no plater, so that its plan can be a simple one.
func Pair(jobs ...solver.Job) *facts.Input {
	in := Works(jobs...)
	in.Machines = in.Machines[:Plater]
	return in
}

// WithShifts starts at the midnight that begins Monday 4 January, and works from 8:00 to 16:00 on weekdays.
func WithShifts(in *facts.Input) *facts.Input {
	in.Calendar = &calendar.Calendar{Start: January(4, 0), Weekdays: map[time.Weekday][]calendar.Shift{}}
	for day := time.Monday; day <= time.Friday; day++ {
		in.Calendar.Weekdays[day] = []calendar.Shift{{From: 8 * time.Hour, To: 16 * time.Hour}}
	}
	return in
}

// WithNightOven is [WithShifts], but for the oven, which runs every night from 22:00 to 6:00.
func WithNightOven(in *facts.Input) *facts.Input {
	nights := &calendar.Calendar{Start: WithShifts(in).Calendar.Start, Weekdays: map[time.Weekday][]calendar.Shift{}}
	for day := range time.Weekday(7) {
		nights.Weekdays[day] = []calendar.Shift{{From: 22 * time.Hour, To: 6 * time.Hour}}
	}
	in.Machines[Oven].Shifts = nights
	return in
}

// Down is one stop between two clock times.
func Down(from, to time.Time) []worktime.Downtime {
	return []worktime.Downtime{{From: worktime.Moment{At: from}, To: worktime.Moment{At: to}}}
}

// Solve returns the plan for an input with a what-if.
func Solve(t testing.TB, in *facts.Input, w whatif.WhatIf) *plan.Result {
	t.Helper()
	r, err := planning.Solve(t.Context(), in, w, planning.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// Price spares a search. It returns the plan in which each machine runs the operations with the given numbers or, with none, those listed.
func Price(t testing.TB, in *facts.Input, queues ...[]int) *plan.Result {
	t.Helper()
	today := yesterday.CarryOver(in, in)
	p := problem.Build(today.Input)
	if queues == nil {
		queues = p.ListedOrders()
	}
	schedule, err := solver.PriceOrders(p, queues)
	if err != nil {
		t.Fatal(err)
	}
	timetable, err := plan.NewTimetable(today.Input, p, schedule)
	if err != nil {
		t.Fatal(err)
	}
	return &plan.Result{Found: plan.Found{Timetable: *timetable}, Record: today.Record, Input: in}
}

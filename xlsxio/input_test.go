package xlsxio_test

import (
	"errors"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/solver"
	"github.com/duewindow/duewindow/xlsxio"
)

// lateSaw has the orders of [tb.TwoOrders]. B is ready on Monday at 17:00, when only the saw works, and is milled on Tuesday until 12:00.
func lateSaw(t *testing.T) *xlsxio.Input {
	t.Helper()
	b := tb.TwoOrders()
	b.Sheet("Jobs").Set("F1", "Ready at")
	b.Sheet("Jobs").Set("F4", "2127-01-06 17:00")
	b.Sheet("Calendar").Rows = []tb.Row{{"Day", "From", "To", "Machine"}, {"Mon-Fri", "8:00", "16:00"}, {"Mon-Fri", "8:00", "20:00", "Saw"}}
	book, err := xlsxio.Read(t.Context(), b.Save(t), nil)
	tb.Must(t, err)
	return book.Input
}

func TestACallersChangesArePlannedAndTheRestKeepsItsClockTimes(t *testing.T) {
	const asRead = "done Tue 12:00, due Mon 18:00"
	for name, c := range map[string]struct {
		change func(*xlsxio.Input)
		want   string // of B
	}{
		"nothing":       {func(*xlsxio.Input) {}, asRead},
		"a time":        {func(in *xlsxio.Input) { in.Problem.Jobs[3].Time = 1 }, "done Tue 09:00, due Mon 18:00"},
		"a ready time":  {func(in *xlsxio.Input) { in.Problem.Jobs[2].ReadyAt = 9 }, "done Tue 15:00, due Mon 18:00"},
		"a promise":     {func(in *xlsxio.Input) { in.Problem.Jobs[3].Promise.End = 11 }, "done Tue 12:00, due Tue 11:00"},
		"a speed":       {func(in *xlsxio.Input) { in.Problem.Machines[1].Speed = 2 }, "done Tue 10:00, due Mon 18:00"},
		"a late mill":   {func(in *xlsxio.Input) { in.Problem.Machines[1].AvailableFrom, in.Problem.Jobs[1].Time = 10, 0 }, "done Tue 14:00, due Mon 18:00"},
		"another order": {addJob(solver.Job{Name: "C", Time: 1, Machines: []int{0}, Promise: &solver.Window{End: 4}}), asRead},
		"another mill": {func(in *xlsxio.Input) {
			in.Problem.Machines, in.Problem.Jobs[3].Machines = append(in.Problem.Machines, solver.Machine{Name: "Fast", Speed: 4}), []int{2}
		}, "done Tue 09:00, due Mon 18:00"},
		"the start, from which the working times count": {func(in *xlsxio.Input) {
			in.Calendar.Start = in.Calendar.Start.Add(24 * time.Hour)
		}, "done Wed 14:00, due Tue 16:00"},
	} {
		t.Run(name, func(t *testing.T) {
			in := lateSaw(t)
			c.change(in)
			r, err := in.Solve(t.Context(), xlsxio.WhatIf{}, nil)
			tb.Must(t, err)
			clock := r.Clock(r.RowOf("B"))
			if got := clock.Completion.Format("done Mon 15:04") + clock.WindowEnd.Format(", due Mon 15:04"); got != c.want {
				t.Errorf("B is %s, want %s", got, c.want)
			}
			if len(r.Schedule.Slots) != len(in.Problem.Jobs) || r.SpansYears() {
				t.Errorf("%d jobs are planned; their dates need years: %v", len(r.Schedule.Slots), r.SpansYears())
			}
		})
	}
}

func addJob(job solver.Job) func(*xlsxio.Input) {
	return func(in *xlsxio.Input) {
		in.Problem.Jobs, in.Problem.Weights = append(in.Problem.Jobs, job), append(in.Problem.Weights, in.Problem.Weights[0])
	}
}

func TestAProblemAloneIsAnInput(t *testing.T) {
	in := xlsxio.Input{Problem: datedOrders(t).Input.Problem}
	r, err := in.Solve(t.Context(), xlsxio.WhatIf{}, nil)
	tb.Must(t, err)
	if r.Finish() != 3 || r.OnTime() != 2 {
		t.Errorf("it ends at %v, with %d on time", r.Finish(), r.OnTime())
	}
}

func TestAFirstJobCannotContinue(t *testing.T) {
	in := lateSaw(t)
	in.Problem.Jobs[0].Continues = true
	_, err := in.Solve(t.Context(), xlsxio.WhatIf{}, nil)
	if _, refused := errors.AsType[*solver.InputError](err); !refused {
		t.Errorf("got %v", err)
	}
}

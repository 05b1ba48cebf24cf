package templates

import (
	"math"
	"path/filepath"
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/solver"
)

func example(t *testing.T, name string) string {
	t.Helper()
	e, _ := FindExample(name)
	return tb.SaveAs(t, name+".xlsx", e.Workbook)
}

// read fails on a warning too: nothing that we hand out may earn one.
func read(t *testing.T, path string) *facts.Input {
	t.Helper()
	w, err := workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	if len(w.Input.Warnings) > 0 {
		t.Errorf("%s has the warnings %v", filepath.Base(path), w.Input.Warnings)
	}
	return w.Input
}

func solve(t *testing.T, in *facts.Input) *plan.Result {
	t.Helper()
	result, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	tb.Must(t, err)
	return result
}

func TestTheFirstExamplesKeepTheirCellsAndTheirAnswers(t *testing.T) {
	for _, c := range []struct {
		name, released string
		total          float64
		ownColumns     int
	}{
		{"fixed", "fixed.xlsx", 13202, 0},
		{"matrix", "matrix.xlsx", 3348, 0},
		{"learning", "learning.xlsx", 1825.71, 0},
		{"shop", "shop-solved.xlsx", 3151.75, 3},
	} {
		t.Run(c.name, func(t *testing.T) {
			path := example(t, c.name)
			checkCellsStayed(t, filepath.Join("../internal/workbook/testdata/format1", c.released), path)
			r := solve(t, read(t, path))
			if math.Abs(r.Total()-c.total) > 0.005 || !r.Schedule.Proven || len(r.Input.OwnHeaders) != c.ownColumns {
				t.Errorf("the total is %v, proven %v, with %d own columns", r.Total(), r.Schedule.Proven, len(r.Input.OwnHeaders))
			}
		})
	}
}

func checkCellsStayed(t *testing.T, oldPath, newPath string) {
	t.Helper()
	for _, sheet := range []string{"Jobs", "Weights", "Settings", "Theta", "Calendar"} {
		now := tb.Read(t, newPath, sheet)
		for i, was := range tb.Read(t, oldPath, sheet) {
			if sheet == "Settings" {
				was = was[:2] // the rest explains
			}
			if len(now[i]) < len(was) || !slices.Equal(now[i][:len(was)], was) {
				t.Errorf("%s row %d was %q, and is %q", sheet, i+1, was, now[i])
			}
		}
	}
}

func TestTheWeekTellsTheStoryOnItsInstructions(t *testing.T) {
	tb.SkipIfShort(t)
	r := solve(t, read(t, example(t, "week")))
	names := func(test func(*plan.Order) bool) (names []string) {
		for _, order := range r.OrdersWhere(test) {
			names = append(names, order.Name)
		}
		return names
	}
	late, atRisk := names((*plan.Order).Late), names((*plan.Order).AtRisk)
	if !slices.Equal(late, []string{"31012"}) || !slices.Contains(atRisk, "31035") || !slices.Contains(atRisk, "31015") || len(atRisk) > 10 {
		t.Errorf("late: %q; at risk: %q", late, atRisk)
	}
	if jobs, fresh := len(r.Problem.Jobs), len(names((*plan.Order).IsNew)); jobs != 60 || fresh != 24 || len(r.Problem.Machines) != 3 {
		t.Errorf("%d orders, %d of them new, on %d machines", jobs, fresh, len(r.Problem.Machines))
	}
}

func TestTheFactoryTellsTheStoryOnItsInstructions(t *testing.T) {
	in := read(t, example(t, "factory"))
	calendars, stops := testshop.ShiftsAndStops(in)
	if len(in.Products) != 4 || len(in.Problem().Machines) != 8 || len(testshop.Promises(in)) != 46 || calendars != 1 || stops != 1 {
		t.Errorf("%d products on %d machines, with %d promises", len(in.Products), len(in.Problem().Machines), len(testshop.Promises(in)))
	}
	tb.SkipIfShort(t)
	r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{Effort: new(solver.Quick)})
	tb.Must(t, err)
	if late := r.OrdersWhere((*plan.Order).Late); len(r.Orders) != 60 || !r.OrderNamed("42012").Late() || len(late) > 2 {
		t.Errorf("%d of %d orders are late", len(late), len(r.Orders))
	}
	for machine := range r.Problem.Machines {
		if !r.IsUnlimited(machine) && load.On(r, machine).Work > load.On(r, r.MachineNamed(grinder)).Work {
			t.Errorf("%s has more work than the grinder", r.MachineName(machine))
		}
	}
}

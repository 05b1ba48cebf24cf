package batch

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/morning"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
	"github.com/duewindow/duewindow/templates"
)

func solveAssembly(t *testing.T) *plan.Result {
	t.Helper()
	example, _ := templates.FindExample("assembly")
	data, err := example.Workbook()
	tb.Must(t, err)
	path := filepath.Join(t.TempDir(), "assembly.xlsx")
	tb.Must(t, os.WriteFile(path, data, 0o600))
	book, err := workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	r, err := planning.Solve(t.Context(), book.Input, whatif.WhatIf{}, planning.Options{Effort: new(solver.Quick)})
	tb.Must(t, err)
	return r
}

func TestAPartIsNeitherPromisedNorPricedAndExplainsItsAssembly(t *testing.T) {
	r := solveAssembly(t)
	frame, conveyor := r.OrderNamed("Frame 2"), r.OrderNamed("Conveyor 2")
	if frame.Cost != 0 || frame.Late() || len(keep.NewPromises(r)) != 1 || r.OnTime() != 2 || r.PricedOrders() != 3 || len(r.PartsOf(r.Operations[conveyor.Last()].Order)) != 3 {
		t.Errorf("the frame is %+v, and the promises are %v", frame, keep.NewPromises(r))
	}
	tb.Contains(t, explain.Why(r, conveyor), "for the part Frame 2", "The cause lies with Frame 2. It waits 23.5 hours for its material")
	tb.Contains(t, explain.Reason(r, conveyor)+explain.Reason(r, frame), "for the part Frame 2.", "A part of Conveyor 2")
}

func TestAnAssemblyThatComesFirstTakesItsPartsAlong(t *testing.T) {
	b := &tb.Book{}
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 4}, tb.Row{"Window start cost", 5}, tb.Row{"Window size cost", 5}, tb.Row{"Default weight", 9}, tb.Row{"Start", "2027-01-04"})
	b.Sheet("Jobs").Add(tb.Row{"Job", "Hours", "Promised by", "Part of", "Importance"}, tb.Row{"A", 2, "2027-01-04 07:00", nil, 0.01}, tb.Row{"P", 2, nil, "A"}, tb.Row{"Q", 3, nil, "P"}, tb.Row{"B", 1}, tb.Row{"C", 1})
	run, path := Run{}, b.Save(t)
	run.Save.KeepPromises = true
	kept, err := run.On(t.Context(), path)
	if tb.Must(t, err); !kept.Result.OrderNamed("A").CouldBeMet {
		t.Fatalf("A is %+v", kept.Result.OrderNamed("A"))
	}
	book, err := workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	r, err := planning.Solve(t.Context(), book.Input, whatif.WhatIf{Insisted: []string{"A"}}, planning.Options{})
	if tb.Must(t, err); r.OrderNamed("A").Late() || r.Hold == nil || !yesterday.IsAsKept(book.Input) {
		t.Errorf("A is %+v, with the hold %v", r.OrderNamed("A"), r.Hold)
	}

	// A day on, the check has all finished. Taking a part back takes back what it goes into, and the other way round.
	book, err = workbook.Open(t.Context(), path, input.Options{Choices: input.Choices{}.With(schema.Start, "2027-01-05")})
	tb.Must(t, err)
	check, states := morning.NewCheck(book.Input, nil), ""
	for _, turn := range []int{2, 4} { // Q and A
		check.Tick(morning.Place{Turn: turn})
		for _, e := range check.Queues[0] {
			states += fmt.Sprint(int(e.State))
		}
	}
	if states != "2200022222" {
		t.Errorf("the states were %s", states)
	}
}

func TestAChainOfFiveThousandLateOrdersIsPlanned(t *testing.T) {
	b := &tb.Book{}
	jobs := b.Sheet("Jobs")
	jobs.Add(tb.Row{"Job", "Hours", "Promised by", "Waits for"}, tb.Row{"J0", 1})
	for i := range 4999 {
		jobs.Add(tb.Row{fmt.Sprint("J", i+1), 1, 5, fmt.Sprint("J", i)})
	}
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 4}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 9}, tb.Row{"Search effort", "Quick"})
	o, err := Run{}.On(t.Context(), b.Save(t))
	if tb.Must(t, err); o.Result.OrderNamed("J4999").Completion != 5000 {
		t.Errorf("got %+v", o.Result.OrderNamed("J4999"))
	}
	tb.Contains(t, explain.Why(o.Result, o.Result.OrderNamed("J4999")), "for order J4998", "The cause lies with J0.")
}

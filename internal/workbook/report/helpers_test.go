package report

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/solver"
)

// The parts of a workbook made from [tb.Fixed], once our sheets are in it.
const (
	workbookPart = "xl/workbook.xml"
	schedulePart = "xl/worksheets/sheet4.xml"
	workListPart = "xl/worksheets/sheet5.xml"
	chartPart    = "xl/charts/chart1.xml"
)

// A feature adds one of a shop's inputs to a plain problem.
type feature func(in *facts.Input, random *rand.Rand)

func eachOrder(change func(order *facts.Order, random *rand.Rand)) feature {
	return func(in *facts.Input, random *rand.Rand) {
		for _, order := range in.Orders {
			change(order, random)
		}
	}
}

func machines(in *facts.Input, _ *rand.Rand) {
	in.Machines = facts.Machines{{Name: "Lathe"}, {Name: "Mill & drill", Speed: 1.5}, {Name: "Press", AvailableFrom: worktime.Moment{Work: 2}}}
}

func families(in *facts.Input, random *rand.Rand) {
	in.Model.ChangeoverTime = 0.25
	for _, op := range in.Operations() {
		op.Family = []string{"Steel", "Brass"}[random.IntN(2)]
	}
}

func promises(in *facts.Input, random *rand.Rand) {
	for i := 0; i < len(in.Orders); i += 2 {
		end := float64(random.IntN(len(in.Operations())) - 1)
		in.Orders[i].Promise = &facts.Promise{Window: solver.Window{Start: end - 2, End: end}}
	}
}

func variation(in *facts.Input, _ *rand.Rand) {
	in.Model.Variation, in.Model.OnTimeTarget = 0.2, 0.95
}

func clock(in *facts.Input, _ *rand.Rand) {
	in.Calendar = &calendar.Calendar{Start: time.Date(2027, 1, 4, 8, 0, 0, 0, time.UTC)}
}

var (
	importance = eachOrder(func(order *facts.Order, random *rand.Rand) { order.Importance = new(float64(1+random.IntN(5)) / 2) })
	ownRates   = eachOrder(func(order *facts.Order, random *rand.Rand) {
		if random.IntN(3) > 0 {
			order.EarlyCost, order.LateCost = new(float64(random.IntN(4))), new(float64(random.IntN(60)))
		}
	})
)

func newInput(jobs int, features ...feature) *facts.Input {
	random := rand.New(rand.NewPCG(1, uint64(len(features))))
	in := &facts.Input{Unit: worktime.Unit{Name: "Hours", Length: time.Hour}, Effort: solver.Quick, Reading: facts.Reading{Sheet: "Jobs"}}
	p := &solver.Problem{WindowType: solver.DIF, Times: solver.Fixed, WindowStartCost: 1, WindowSizeCost: 2}
	for i := range jobs {
		p.Jobs = append(p.Jobs, solver.Job{Name: fmt.Sprint("SO-", 1000+i), Time: float64(2+random.IntN(8)) / 2})
		p.Weights = append(p.Weights, float64(20+random.IntN(30)))
	}
	in.SetProblem(p)
	for _, add := range features {
		add(in, random)
	}
	return in
}

func solve(t testing.TB, in *facts.Input) *plan.Result {
	t.Helper()
	r, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	tb.Must(t, err)
	return r
}

func open(t testing.TB, path string) *book.Book {
	t.Helper()
	b, err := book.Open(path)
	tb.Must(t, err)
	return b
}

// add puts a result into a copy of the workbook, and returns the copy's path.
func add(t testing.TB, path string, r *plan.Result) (string, Added) {
	t.Helper()
	added, err := Add(t.Context(), open(t, path), r)
	tb.Must(t, err)
	return tb.SaveAs(t, "plan.xlsx", func() ([]byte, error) { return added.Data, nil }), added
}

// written returns the path of a new workbook with the result in it.
func written(t testing.TB, r *plan.Result) string {
	t.Helper()
	path, _ := add(t, tb.Fixed().Save(t), r)
	return path
}

func sample(name string) string { return filepath.Join("testdata", name+".xlsx") }

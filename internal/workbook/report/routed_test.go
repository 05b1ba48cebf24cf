package report

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// routes joins the jobs into orders of three operations, and stops the first machine for a while.
func routes(in *facts.Input, _ *rand.Rand) {
	p := in.Problem()
	for i := range p.Jobs {
		job := &p.Jobs[i]
		job.Name, job.Continues, job.WaitAfter = fmt.Sprint("SO-", i/3), i%3 > 0, float64(i%2)
		p.Weights[i] = 20
	}
	in.SetProblem(p)
	in.Machines[0].Downtime = []worktime.Downtime{{From: worktime.Moment{Work: 1}, To: worktime.Moment{Work: 2.5}}}
}

func TestARoutedPlansFormulasGiveTheirStoredValues(t *testing.T) {
	const operations, orders = 12, 4
	for _, charged := range [][]feature{{}, {promises}, {importance, ownRates}, {promises, importance, ownRates, variation}} {
		r := solve(t, newInput(operations, append([]feature{machines, families, routes}, charged...)...))
		checkFormulasOf(t, written(t, r), operations, 4*orders+5)
	}
}

func TestEarlinessStaysOutOfARoutedPlansCost(t *testing.T) {
	in := newInput(3, machines, routes)
	in.Orders[0].Promise = &facts.Promise{Window: solver.Window{Start: 100, End: 110}}
	path := written(t, solve(t, in))
	checkFormulasOf(t, path, 3, 4+5)
	if total := tb.Read(t, path, schema.Schedule).RightOf(schema.TotalCost); total != "0" {
		t.Errorf("the total is %s", total)
	}
}

// twoOrders are cut and then painted by a subcontractor, who has both at once from 11:00 to 13:00.
func twoOrders() *facts.Input {
	in := newInput(4, clock)
	p := in.Problem()
	p.Machines = []solver.Machine{{Name: "Saw"}, {Name: "Painter", Unlimited: true}}
	p.Weights = []float64{20, 20, 20, 20}
	p.Jobs = []solver.Job{
		{Name: "A", Operation: "Cut", Time: 2, Machines: []int{0}, Started: 1},
		{Name: "A", Operation: "Paint", Time: 3, Machines: []int{1}, Continues: true},
		{Name: "B", Operation: "Cut", Time: 1, Machines: []int{0}},
		{Name: "B", Operation: "Paint", Time: 3, Machines: []int{1}, Continues: true, WaitAfter: 2},
	}
	in.SetProblem(p)
	in.SetOwn([]facts.OwnColumn{ownTexts("Customer", "North", "", "South", "South"), ownTexts("Tool", "Blade", "Brush", "Blade", "Roller")})
	return in
}

func TestTheWorkListSaysWhereOrdersComeFromAndGo(t *testing.T) {
	rows := shownOn(t, twoOrders(), schema.WorkList)
	expectRows(t, rows[headingRows:headingRows+3],
		[]string{"Done", "No", "Job", "Operation", "Start", "Finish", "Comes from", "Goes to", "Promised by", "Customer", "Tool"},
		[]string{"", "1", "A", "Cut", "Started", "Mon 4 Jan 10:00", "", "Painter", "Mon 4 Jan 13:00", "North", "Blade"},
		[]string{"", "2", "B", "Cut", "Mon 4 Jan 10:00", "Mon 4 Jan 11:00", "", "Painter", "Mon 4 Jan 16:00", "South", "Blade"})
	expectRows(t, rows[len(rows)-1:],
		[]string{"", "2", "B", "Paint", "Mon 4 Jan 11:00", "Mon 4 Jan 14:00", "Saw", "Complete", "Mon 4 Jan 16:00", "South", "Roller"})
}

func TestAnOrderHasOneLineWhichEndsAfterItsWait(t *testing.T) {
	expectRows(t, shownOn(t, twoOrders(), schema.Orders)[ordersHeaderRow-1:],
		[]string{"Job", "Customer", "Promise", "Promised by", "Finish", "State"},
		[]string{"A", "North", "New", "Mon 4 Jan 13:00", "Mon 4 Jan 13:00", "On time"},
		[]string{"B", "South", "New", "Mon 4 Jan 16:00", "Mon 4 Jan 16:00", "On time"})
}

func TestRoutedLanesEndOnTheClock(t *testing.T) {
	in := twoOrders()
	start := in.Calendar.Start
	in.Machines[1].Downtime = testshop.Down(start.Add(4*time.Hour), start.Add(5*time.Hour))
	path := written(t, solve(t, in))
	want := []float64{10. / 24, 11. / 24, 14. / 24, 15. / 24}
	if got := barEnds(t, path, 2); !slices.EqualFunc(got, want, near) {
		t.Errorf("the bars end at %v, want %v", got, want)
	}
	if !strings.Contains(tb.Unpack(t, path)[chartPart], chartTitle+"days from Mon 4 Jan") {
		t.Error("the title does not say what the axis counts")
	}
}

package table

import (
	"fmt"
	"testing"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

func TestAnOrdersCostStandsOnItsLastOperation(t *testing.T) {
	r := &plan.Result{Input: &facts.Input{}}
	r.Timetable = plan.Timetable{
		Planned: r.Input, Machines: make(facts.Machines, 2), Problem: &solver.Problem{Weights: []float64{1}},
		Operations: []plan.Operation{{Position: 1, Start: 2, End: 5}, {Machine: 1, Position: 1, End: 2}},
		Orders:     []plan.Order{{Facts: &facts.Order{}, Name: "A", Operations: []plan.OperationID{1, 0}, Completion: 5, Tardiness: 1, Cost: 7}},
	}
	var cells []string
	for _, c := range Pick(Columns(r), []string{schema.OutJob, schema.OutCompletion, schema.OutTardiness, schema.OutCost}) {
		cells = append(cells, c.Value(0).String()+"|"+c.Value(1).String())
	}
	if got := fmt.Sprint(cells); got != "[A|A 5|2 1| 7|]" {
		t.Errorf("got %s", got)
	}
}

package gui

import (
	"testing"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
)

// twoStages has brackets that are sawn and then milled.
func twoStages() *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Product", "Quantity"}, tb.Row{"A", "Bracket", 10}, tb.Row{"B", "Bracket", 20})
	b.Sheet("Routings").Add(tb.Row{"Product", "Operation", "Machine", "Time per piece"}, tb.Row{"Bracket", 10, "Saw", 0.1}, tb.Row{"Bracket", 20, "Mill", 0.2})
	b.Sheet("Machines").Add(tb.Row{"Machine"}, tb.Row{"Saw"}, tb.Row{"Mill"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 3}, tb.Row{"Start", "2027-01-04 08:00"})
	return b
}

func TestQuotingAProductAndKeepingItsPromise(t *testing.T) {
	h := opened(t, twoStages().Save(t))
	h.see("2 orders, 4 operations")
	h.press(deliverQuestion)
	h.enter("1,500")
	h.see("Type how many")
	h.enter("30")
	h.see("for Mon 4 Jan 21:00. It runs on Saw, then Mill.")
	h.press("Keep promises")
	h.see("Kept 3 new promises.")
	h.settle()
	if r := h.state.Result; r.OnTime() != 3 || len(r.OrdersWhere((*plan.Order).IsNew)) > 0 {
		t.Errorf("the orders are %+v", r.Orders)
	}
}

func TestDraggingAnOperation(t *testing.T) {
	h := opened(t, twoStages().Save(t))
	h.plan().selectRow(h.state.Result.Find(facts.KeyOf("B", "20")))
	h.plan().drop(gantt.Drop{Machine: 0, Position: 1})
	h.see("Operation 20 of B may not run on Saw.")
	h.plan().drop(gantt.Drop{Machine: 1, Position: 1})
	h.see("B, operation 20, position 1 on Mill")

	h.plan().selectRow(h.state.Result.Find(facts.KeyOf("A", "10")))
	h.press("Undo")
	h.see("A, operation 10, position 1 on Saw")
}

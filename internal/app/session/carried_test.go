package session

import (
	"fmt"
	"slices"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// millSawMill has one order that visits the Mill twice, with no operation numbers.
func millSawMill() *tb.Book {
	b := tb.TwoOrders()
	b.Sheet("Jobs").Rows = []tb.Row{{"Job", "Operation", "Machine", "Processing time"}, {"A", "Mill", "Mill", 1}, {"A", "Saw", "Saw", 2}, {"A", "Mill", "Mill", 3}, {"B", "Saw", "Saw", 1}}
	return b
}

func (h *harness) finishFirstStepOf(order string) {
	r := h.screen.Result
	mark := whatif.MarkFor(r.Operations[r.OrderNamed(order).Operations[0]].Facts)
	mark.Finished = true
	h.Suppose(whatif.Events{Marks: []whatif.Mark{mark}})
	h.settle()
}

func (h *harness) expectStepsOfA(want int) {
	h.t.Helper()
	h.settle()
	if o := h.screen.Result.OrderNamed("A"); o == nil || len(o.Operations) != want {
		h.t.Fatalf("want %d operations of A in\n%s", want, timetable(h.screen.Result))
	}
}

func TestAMarkStaysWithItsOperation(t *testing.T) {
	b := millSawMill()
	h, path := opened(t, b)
	h.finishFirstStepOf("A")
	b.Sheet("Jobs").Rows = slices.Delete(b.Sheet("Jobs").Rows, 1, 2)
	saveOver(t, path, b)
	h.Reload()
	h.expectStepsOfA(2)
	h.KeepPromises()
	h.expectStepsOfA(2)
}

func TestAMarkIsDroppedIfItCouldMeanAnotherOperation(t *testing.T) {
	b := millSawMill()
	h, path := opened(t, b)
	h.finishFirstStepOf("A")
	b.Sheet("Jobs").Insert(5, tb.Row{"A", "Mill", "Mill", 1})
	saveOver(t, path, b)
	h.Reload()
	h.expectStepsOfA(4)
	h.expectNotice("Mark it again.")
}

func TestWhatIsKeptIsNotTriedAgain(t *testing.T) {
	for name, meddle := range map[string]func(*harness){
		"undone while solving": func(h *harness) { h.setStartCost(5); h.readingBack(); h.Undo() },
		"undone afterwards":    func(h *harness) { h.setStartCost(5); h.settle(); h.Undo() },
		"cancelled, reloaded":  func(h *harness) { h.readingBack(); h.Cancel(); h.Reload() },
		"cancelled, changed":   func(h *harness) { h.readingBack(); h.Cancel(); h.setStartCost(5) },
	} {
		t.Run(name, func(t *testing.T) {
			h, _ := opened(t, millSawMill())
			h.finishFirstStepOf("A")
			h.Release("B")
			h.settle()
			h.KeepPromises()
			meddle(h)
			h.expectStepsOfA(2)
			if w := h.screen.Wanted; !w.Events.IsZero() || h.screen.Result.OrderNamed("B").IsNew() {
				t.Errorf("the what-if is %+v", w)
			}
		})
	}
}

func (h *harness) readingBack() {
	h.until("the write to end", func() bool { return h.write == nil })
}

// The kept plan has a move of the planner's in it, on which any search would gain.
func TestAWhatIfGetsNoCreditForWhatASearchFindsAnyway(t *testing.T) {
	b := shop(40)
	b.Sheet("Machines").Add(tb.Row{"Spare"})
	b.Sheet("Jobs").Set("E1", "Machine")
	for row := 2; row <= 41; row++ {
		b.Sheet("Jobs").Set(fmt.Sprint("E", row), []string{"Saw", "Mill"}[row/2%2])
	}
	b.Sheet("Settings").Set("B5", 3)
	b.Sheet("Settings").Add(tb.Row{"Search effort", "Quick"}, tb.Row{"Hold plan for", 0})
	b.Sheet("Downtime").Add(tb.Row{"Machine", "From", "To"}, tb.Row{"Spare", "2027-02-01", "2027-02-02"})
	h, _ := opened(t, b)
	h.Place(facts.KeyOf("J39", ""), 1, 1)
	h.KeepPromises()
	h.settle()
	h.Reset()
	h.Reload()
	h.settle()
	before, day := timetable(h.screen.Result), time.Date(2027, 1, 4, 8, 0, 0, 0, time.UTC)

	h.Suppose(whatif.Events{Outages: []whatif.Outage{{Machine: "Spare", From: day, To: day.Add(time.Hour)}}})
	h.settle()
	if h.expectNotice("The total cost stays the same."); timetable(h.screen.Result) != before {
		t.Error("a stop of an idle machine has moved work")
	}

	h.Suppose(whatif.Events{Outages: []whatif.Outage{{Machine: "Mill", From: day, To: day.Add(10 * time.Minute)}}})
	h.settle()
	h.expectNotice("The total cost rises")
}

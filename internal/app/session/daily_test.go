package session

import (
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
)

// take clicks on a piece of advice.
func (h *harness) take(label string) {
	h.t.Helper()
	advice := h.Advice(h.screen.Result)
	at := slices.IndexFunc(advice, func(a Advice) bool { return a.Offer.Label == label })
	if at < 0 {
		h.t.Fatalf("there is no %q in %+v", label, advice)
	}
	h.do(advice[at].Offer.Take)
}

func (h *harness) expectLate(name string, want bool) {
	h.t.Helper()
	if o := h.screen.Result.OrderNamed(name); o.Late() != want {
		h.t.Fatalf("%s is %+v", name, o)
	}
}

func TestKeepingAPromiseThatTheCostsGiveUp(t *testing.T) {
	h, _ := opened(t, tb.PromiseGivenUp())
	h.take("Keep this promise")
	h.expectNotice("The promise for OLD is now met. It puts no other promise at risk. The new orders N")
	h.expectNotice("and 4 more get later dates. The total cost rises by 36.")
	h.expectLate("OLD", false)
	if advice := h.Advice(h.screen.Result); len(advice) > 0 || !h.screen.Unsaved {
		t.Errorf("the advice is %+v", advice)
	}
	h.do(h.Undo)
	h.expectLate("OLD", true)
}

// twoStages has so many orders that are sawn and then milled.
func twoStages(orders int) *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Operation", "Machine", "Processing time"})
	for i := range orders {
		b.Sheet("Jobs").Add(tb.Row{jobName(i), 10, "Saw", 1 + i*7%5}, tb.Row{jobName(i), 20, "Mill", 1 + i*3%4})
	}
	b.Sheet("Machines").Add(tb.Row{"Machine"}, tb.Row{"Saw"}, tb.Row{"Mill"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 10},
		tb.Row{"Workbook version", 3}, tb.Row{"Start", "2127-01-06 08:00"}, tb.Row{"Search effort", "Quick"})
	return b
}

func TestARoutedPlanFollowsItsWorkbookAndKeepsItsPin(t *testing.T) {
	b := twoStages(2)
	h, path := opened(t, b)
	key := plan.KeyOf("J2", "20")
	h.do(func() { h.Place(key, 1, 1) })
	b.Sheet("Jobs").Add(tb.Row{"Rush", 10, "Saw", 0.5}, tb.Row{"Rush", 20, "Mill", 0.5})
	saveOver(t, path, b)
	h.until("the reload", func() bool { return !h.screen.Busy && h.screen.Result.OrderNamed("Rush") != nil })
	if r := h.screen.Result; len(r.Operations) != 6 || r.OperationAt(1, 1) != r.Find(key) {
		t.Errorf("the operations are %+v", r.Operations)
	}
}

func TestReleasingARoutedOrdersPromise(t *testing.T) {
	b := twoStages(2)
	b.Sheet("Promises").Add(tb.Row{"Job", "Promised by"}, tb.Row{"J1", "2127-01-06 09:00"})
	h, _ := opened(t, b)
	h.expectLate("J1", true)
	h.do(func() { h.Release("J1") })
	h.expectNotice("Promise J1 for Mon 6 Jan 10:00. It runs on Saw, then Mill.")
	h.do(h.KeepPromises)
	if o := h.screen.Result.OrderNamed("J1"); o.Late() || !o.HasKeptPromise() || o.Given.By.Hour() != 10 || h.screen.Unsaved {
		t.Errorf("it is %+v", o)
	}
}

func TestSearchingARoutedPlanLonger(t *testing.T) {
	if testing.Short() {
		t.Skip("a search at Normal effort")
	}
	h, _ := opened(t, twoStages(12))
	before := h.screen.Result
	h.do(h.SearchLonger)
	h.expectNotice("The longer search found")
	if after := h.screen.Result; after == before || after.Total() > before.Total() || len(after.Operations) != 24 || h.screen.CanUndo {
		t.Errorf("it went from %v to %v", before.Total(), after.Total())
	}
}

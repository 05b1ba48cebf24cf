package session

import (
	"errors"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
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
	key := facts.KeyOf("J2", "20")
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
	tb.SkipIfShort(t)
	h, _ := opened(t, twoStages(12))
	before := h.screen.Result
	h.do(h.SearchLonger)
	h.expectNotice("The longer search found")
	if after := h.screen.Result; after == before || after.Total() > before.Total() || len(after.Operations) != 24 || h.screen.CanUndo {
		t.Errorf("it went from %v to %v", before.Total(), after.Total())
	}
}

// reopen changes the workbook as Excel would, and solves it afresh.
func (h *harness) reopen(path string, edit func(*excelize.File) error) {
	h.t.Helper()
	h.do(h.Close)
	tb.Edit(h.t, path, edit)
	h.do(func() { h.Open(path) })
}

func TestAPromiseGoesOnComingFirstOnceItIsKept(t *testing.T) {
	b := tb.PromiseGivenUp()
	b.Sheet("Settings").Add(tb.Row{"Hold plan for", 0})
	for i := range 12 { // so that the costs would still give it up
		b.Sheet("Promises").Add(tb.Row{b.Sheet("Jobs").Rows[2+i][0], "2127-01-06"})
	}
	h, path := opened(t, b)
	h.take("Keep this promise")
	h.expectNotice("and 4 more late, or later.")
	h.do(h.KeepPromises)
	h.expectNotice("The plan is stored")
	if h.screen.Unsaved || !h.screen.Result.WhatIf.IsZero() {
		t.Errorf("the what-if is still %+v", h.screen.Result.WhatIf)
	}
	h.reopen(path, func(f *excelize.File) error { return f.SetSheetRow("Jobs", "A15", &tb.Row{"Extra", 1}) })
	h.expectLate("OLD", false)

	h.do(func() { h.Release("OLD") })
	if h.screen.Result.OrderNamed("OLD").ComesFirst() {
		t.Error("a released promise comes first")
	}
}

func TestARushOrderBehindTheHold(t *testing.T) {
	h, path := opened(t, tb.BeforeARush())
	h.do(h.KeepPromises)
	h.reopen(path, tb.AddRush)
	h.expectLate("Rush", true)

	h.take("Keep this promise")
	h.expectNotice("The promise for Rush is now met. It puts no other promise at risk.")
	if ops := h.screen.Result.Operations; !ops[1].Held || !ops[2].Held {
		t.Errorf("the others are let go: %+v", ops)
	}
	h.do(h.Undo)
	h.do(h.LetGo)
	h.expectNotice("The hold is let go. That saves the promise for Rush.")
	h.do(h.Undo)
	h.expectLate("Rush", true)
}

func TestAPromiseStaysBehindTheHoldIfItCanBeMetThere(t *testing.T) {
	b := tb.BeforeARush()
	b.Sheet("Jobs").Rows = []tb.Row{{"Job", "Processing time", "Late cost"}, {"B", 4}, {"A", 3}}
	b.Sheet("Promises").Rows = []tb.Row{{"Job", "Promised by"}, {"Rush", "2127-01-07 09:00"}}
	h, path := opened(t, b)
	h.do(h.KeepPromises)
	h.reopen(path, func(f *excelize.File) error {
		return errors.Join(f.SetSheetRow("Jobs", "A4", &tb.Row{"Rush", 2, 0.1}), f.SetSheetRow("Jobs", "A5", &tb.Row{"Short", 1}))
	})
	h.take("Keep this promise")
	h.expectNotice("It puts no other promise at risk. The new order Short gets a later date.")
	if r := h.screen.Result; r.OrderNamed("Rush").Last() != 2 || r.Operations[2].Held {
		t.Errorf("the operations are %+v", r.Operations)
	}
}

func TestARoutedOrderGoesAheadOfTheHold(t *testing.T) {
	b := twoStages(3)
	b.Sheet("Promises").Add(tb.Row{"Job", "Promised by"}, tb.Row{"Rush", "2127-01-06 10:00"})
	h, path := opened(t, b)
	h.do(h.KeepPromises)
	h.reopen(path, func(f *excelize.File) error {
		return errors.Join(f.SetSheetRow("Jobs", "A8", &tb.Row{"Rush", 10, "Saw", 1}), f.SetSheetRow("Jobs", "A9", &tb.Row{"Rush", 20, "Mill", 1}))
	})
	h.expectLate("Rush", true)
	h.take("Keep this promise")
	h.expectNotice("The promise for Rush is now met. It would make J")
	h.do(h.KeepPromises)
	h.reopen(path, func(f *excelize.File) error { return f.SetCellValue("Jobs", "D2", 1.5) })
	h.expectLate("Rush", false)
}

func TestThePaceThatWasTriedIsKept(t *testing.T) {
	h, path := opened(t, tb.SlowShop())
	h.take("Plan at 83%")
	h.expectNotice("Planned at a pace of 83%.")
	h.do(h.Write)
	if settings := tb.Read(t, path, "Settings"); len(settings) != 7 {
		t.Errorf("writing alone made the settings %q", settings)
	}
	h.do(h.KeepPromises)
	h.expectNotice("So is the pace.")
	if r := h.screen.Result; r.Input.Pace.Share != 0.83 || !r.WhatIf.IsZero() || h.screen.Unsaved || r.Pace.Shown.Disagrees {
		t.Errorf("the setting is %v, and the what-if %+v", r.Input.Pace, r.WhatIf)
	}
}

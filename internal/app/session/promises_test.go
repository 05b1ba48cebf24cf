package session

import (
	"reflect"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// promised has the jobs WO 1 and WO 2, and these rows on its Promises sheet.
func promised(start string, weight float64, promises ...tb.Row) *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time"}, tb.Row{"WO 1", 1}, tb.Row{"WO 2", 2})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", weight}, tb.Row{"Workbook version", 2}, tb.Row{"Start", start})
	b.Sheet("Promises").Add(append([]tb.Row{{"Job", "Promised by"}}, promises...)...)
	return b
}

func (h *harness) do(action func()) {
	h.t.Helper()
	action()
	h.settle()
}

func TestAQuoteCannotTakeAnotherOrdersPromise(t *testing.T) {
	h, path := opened(t, promised("2127-01-06", 10, tb.Row{"WO 1", "2127-02-01"}, tb.Row{"WO 2", "2127-02-01"}, tb.Row{"Asked", "2127-02-02"}))
	before := tb.Read(t, path, "Promises")
	for name, want := range map[string]string{"WO  1": "already", "ｗｏ\u00a01": "already", "asked": "a promise already, in Promises!B4"} {
		h.do(func() { h.Quote(whatif.Enquiry{Name: name, Time: 1}) })
		h.expectNotice(want)
		h.do(h.KeepPromises)
		if after := tb.Read(t, path, "Promises"); !reflect.DeepEqual(before, after) {
			t.Fatalf("quoting %q left %q", name, after)
		}
	}
	h.do(func() { h.Quote(whatif.Enquiry{Name: "New 1", Time: 1}) })
	h.do(func() { h.Quote(whatif.Enquiry{Name: "new  1", Time: 1}) })
	h.expectNotice("already")

	// An enquiry may replace its own promise.
	h.do(h.KeepPromises)
	h.do(func() { h.Release("New 1") })
	h.do(h.KeepPromises)
	h.expectNotice("Kept 1 new promise.")
}

func TestAWhatIfFollowsAJobThatIsRespelled(t *testing.T) {
	b := promised("2127-01-06", 10)
	h, path := opened(t, b)
	h.do(func() { h.Place(facts.KeyOf("WO 2", ""), 0, 1) })
	b.Sheet("Jobs").Set("A3", "wo 2")
	saveOver(t, path, b)
	h.do(h.Reload)
	if r := h.screen.Result; r.Job(0).Name != "wo 2" || !h.screen.Wanted.IsPinned(r.Operations[0].Key) {
		t.Errorf("the changes are %q", r.Changes)
	}
}

func TestKeepingClearsAReleasedPromiseThatIsNowDueAtOnce(t *testing.T) {
	h, _ := opened(t, promised("2127-01-06", 0.5, tb.Row{"WO 1", "2127-02-01"}))
	h.do(func() { h.Release("WO 1") })
	h.do(h.KeepPromises)
	h.expectNotice("Cleared the old promise for WO 1")
	if r := h.screen.Result; len(testshop.Promises(r.Input)) > 0 || !r.WhatIf.IsZero() || h.screen.Unsaved {
		t.Errorf("the promises are %v, and the what-if %+v", testshop.Promises(r.Input), r.WhatIf)
	}
}

func TestAWhatIfStaysUnsavedThroughAFault(t *testing.T) {
	for _, written := range []bool{false, true} {
		b := promised("2127-01-06", 10)
		h, path := opened(t, b)
		h.do(func() { h.setStartCost(3) })
		if written {
			h.do(h.Write)
		}
		b.Sheet("Jobs").Set("B2", "soon")
		saveOver(t, path, b)
		h.do(h.Reload)
		h.do(h.Reload)
		if h.screen.Screen != Faults || h.screen.Unsaved == written {
			t.Errorf("written %v: %+v", written, h.screen)
		}
	}
}

func TestKeepingPromisesInThePastIsAWarning(t *testing.T) {
	h, _ := opened(t, promised("2020-01-06", 10))
	h.do(h.KeepPromises)
	h.expectNotice("promised for WO 1 and WO 2 lies in the past")
	if !h.screen.Notice.Warning {
		t.Error("it is shown as good news")
	}
}

func TestOldPromisesAreQuotedAgain(t *testing.T) {
	for want, second := range map[string]string{"Promise WO 1 for": "2126-12-20", "WO 1 and WO 2 are quoted again": "2126-07-02"} {
		h, _ := opened(t, promised("2127-01-06", 10, tb.Row{"WO 1", "2126-07-01"}, tb.Row{"WO 2", second}))
		tb.Contains(t, h.screen.Result.Input.Warnings[0].String(), `Promises!B2: The promise for "WO 1" ended on 1 July 2126`)
		h.do(h.ReleaseStale)
		h.expectNotice(want)
		h.do(h.KeepPromises)
		if warnings := h.screen.Result.Input.Warnings; len(warnings) > 0 {
			t.Errorf("the warnings are still %v", warnings)
		}
	}
}

func TestKeepingHoldsAStartOfNow(t *testing.T) {
	h, _ := opened(t, promised("Now", 10))
	opening := time.Date(2127, 1, 6, 8, 0, 0, 0, time.UTC)
	h.file.book.Now = opening // so the clock has moved since
	h.do(h.KeepPromises)
	if r := h.screen.Result; !r.HasPromises() || !r.Input.Calendar.Start.Equal(opening) {
		t.Errorf("the promises were read back from %v", r.Input.Calendar.Start)
	}
}

func TestUndoCannotGoBackPastKeeping(t *testing.T) {
	h, _ := opened(t, promised("2127-01-06", 10, tb.Row{"WO 1", "2127-02-01"}))
	h.do(func() { h.Release("WO 1") })
	h.do(func() { h.setStartCost(3) })
	h.do(h.KeepPromises)
	canUndo := h.screen.CanUndo
	h.do(h.Undo)
	if canUndo || h.screen.Result.OrderNamed("WO 1").IsNew() {
		t.Errorf("Undo is offered: %v; the changes are %q", canUndo, h.screen.Result.Changes)
	}
}

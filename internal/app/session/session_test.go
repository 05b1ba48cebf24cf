package session

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/duewindow/duewindow/internal/app/setup"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
)

func TestClosingWaitsForAWriteThatWaitsForASolve(t *testing.T) {
	h, path := opened(t, tb.Fixed())
	h.setStartCost(3)
	h.Write()
	h.Close()
	h.settle()
	if cost := tb.Read(t, path, "Schedule").RightOf("Window start cost"); cost != "3" || h.screen.Screen != Start {
		t.Errorf("the sheet has a start cost of %s, and the screen is %v", cost, h.screen.Screen)
	}
}

func TestAWriteWhosePlanDoesNotComeIsReported(t *testing.T) {
	pinned := tb.Fixed()
	pinned.Sheet("Jobs").Set("C1", "Pin to position")
	pinned.Sheet("Jobs").Set("C2", 2)
	for name, spoil := range map[string]func(h *harness){"refused": (*harness).settle, "cancelled": (*harness).Cancel} {
		h, path := opened(t, pinned)
		h.Place(facts.KeyOf("J5", ""), 0, 2)
		h.Write()
		h.Close()
		spoil(h)
		h.expectNotice("Nothing was written. What you asked for after that was not done.")
		if workbook.HasSchedule(t.Context(), path) || h.screen.Screen != Plan {
			t.Errorf("%s: it was written, or closed", name)
		}
	}
}

func TestUndoDuringASolveTakesBackOneStep(t *testing.T) {
	h, _ := opened(t, tb.Fixed())
	h.setStartCost(3)
	h.settle()
	h.setStartCost(5)
	h.Undo()
	h.expectStartCost(3)
	h.Undo()
	h.expectStartCost(14)
	if h.screen.CanUndo {
		t.Error("there is more to undo")
	}
}

func TestCancellingAnUndoKeepsTheStep(t *testing.T) {
	h, _ := opened(t, tb.Fixed())
	for _, cost := range []float64{3, 5} {
		h.setStartCost(cost)
		h.settle()
	}
	h.Reload() // so that going back takes a solve
	h.settle()
	h.Undo()
	h.Cancel()
	h.expectStartCost(5)
	h.Undo()
	h.expectStartCost(3)
}

func TestOpeningGoesOnAfterANewTemplateFails(t *testing.T) {
	h, path := newHarness(t), tb.Fixed().Save(t)
	h.Open(path)
	h.NewTemplate(path, tb.Matrix().Bytes)
	h.expectStartCost(14)
	h.expectNotice("never overwritten")
}

func TestWritingToAChangedWorkbookReloadsInstead(t *testing.T) {
	h, path := opened(t, tb.Fixed())
	saveOver(t, path, tb.Matrix())
	saved := tb.Content(t, path)
	h.Write()
	h.expectStartCost(2)
	if !bytes.Equal(saved, tb.Content(t, path)) || !slices.ContainsFunc(h.notices, func(n *Notice) bool { return n.Warning }) {
		t.Error("the planner's save was overwritten, or nothing was said")
	}
}

func TestAWhatIfOutlivesFaults(t *testing.T) {
	h, path := opened(t, tb.Fixed())
	h.setStartCost(3)
	h.settle()
	faulty := tb.Fixed()
	faulty.Sheet("Jobs").Set("B2", "soon")
	saveOver(t, path, faulty)
	h.until("the faults", func() bool { return h.screen.Screen == Faults })
	saveOver(t, path, tb.Fixed())
	h.until("the plan", func() bool { return h.screen.Screen == Plan })
	h.expectStartCost(3)
}

func TestStopKeepsThePlanSoFarAndSearchingLongerGoesOnFromIt(t *testing.T) {
	h, b := newHarness(t), shop(150)
	b.Sheet("Settings").Add(tb.Row{"Search effort", "Thorough"})
	h.Open(b.Save(t))
	h.until("a plan so far", func() bool { return h.screen.Result != nil })
	soFar := h.screen.Result
	h.Cancel()
	h.settle()
	stopped := h.screen.Result
	if !soFar.Interim || stopped.Interim || stopped.Total() > soFar.Total() {
		t.Fatalf("stopping at %v left %v; interim: %v and %v", soFar.Total(), stopped.Total(), soFar.Interim, stopped.Interim)
	}
	h.SearchLonger()
	h.Cancel()
	h.settle()
	h.expectNotice("The longer search found")
	if h.screen.Result.Total() > stopped.Total() || h.screen.CanUndo {
		t.Errorf("searching on from %v gave %v", stopped.Total(), h.screen.Result.Total())
	}
}

func TestKeepingPromisesLeavesThePlanAsItWasPrinted(t *testing.T) {
	b := shop(14)
	b.Sheet("Settings").Add(tb.Row{"Search effort", "Quick"})
	h, _ := opened(t, b)
	before := h.screen.Result
	h.KeepPromises()
	h.settle()
	h.expectNotice("Kept 7 new promises.")
	after := h.screen.Result
	for row := range plan.OperationID(len(before.Operations)) {
		if after.OrderOf(row).IsNew() || after.Job(row).Name != before.Job(row).Name || !after.Clock(row).WindowEnd.Equal(before.Clock(row).WindowEnd) {
			t.Errorf("row %d had %s, %+v, and now has %s, %+v", row, before.Job(row).Name, before.Clock(row), after.Job(row).Name, after.Clock(row))
		}
	}
	if h.screen.Unsaved || h.screen.CanUndo {
		t.Errorf("something is left to save or to undo: %+v", h.screen)
	}
}

func TestAPlanFromBeforeKeepingCannotMoveThePromises(t *testing.T) {
	h, path := opened(t, shop(4))
	h.KeepPromises()
	h.until("the write", func() bool { return h.screen.Notice != nil })
	h.Cancel() // the workbook is not read back
	kept := tb.Read(t, path, "Promises")
	h.Place(facts.KeyOf("J2", ""), 0, 2)
	h.KeepPromises()
	h.settle()
	if now := tb.Read(t, path, "Promises"); !slices.EqualFunc(kept, now, slices.Equal) {
		t.Errorf("%q became %q", kept, now)
	}
}

func TestASaveInExcelIsNoticedDuringASearch(t *testing.T) {
	h, b := newHarness(t), shop(400)
	b.Sheet("Settings").Add(tb.Row{"Search effort", "Thorough"})
	path := b.Save(t)
	h.Open(path)
	h.until("a plan so far", func() bool { return h.screen.Result != nil })
	saveOver(t, path, tb.Fixed())
	h.until("a finished plan", func() bool { return !h.screen.Result.Interim })
	if total := h.screen.Result.Total(); total != 13202 {
		t.Errorf("the search of the old list ran to its end, at %v", total)
	}
}

func TestPromisesAreNeverKeptInACopyUnasked(t *testing.T) {
	h, path := opened(t, shop(4))
	owner := filepath.Join(filepath.Dir(path), "~$plan.xlsx")
	tb.Must(t, os.WriteFile(owner, nil, 0o600))
	h.KeepPromises()
	h.settle()
	h.expectNotice("is open in Excel, so nothing was written")
	tb.Must(t, os.Remove(owner))
	h.until("the offer", func() bool { return !h.screen.Notice.Warning })
	h.screen.Notice.Offers[0].Take()
	h.settle()
	h.expectNotice("Kept 2 new promises.")
}

func TestSettingsAreTriedFirstAndSavedOnRequest(t *testing.T) {
	h, path := opened(t, tb.Fixed())
	before := tb.Content(t, path)
	h.SetUp()
	h.EditSetUp(func(f setup.Form) setup.Form { return f.Set(schema.WindowStartCost, "3") })
	h.ApplySetUp()
	h.expectStartCost(3)
	h.Close()
	if h.screen.Question == nil || !bytes.Equal(before, tb.Content(t, path)) {
		t.Fatal("the settings were saved, or would be lost, unasked")
	}
	h.Answer(false)
	h.SaveSettings()
	h.expectStartCost(3)
	settings := tb.Read(t, path, "Settings")
	if h.screen.Unsaved || settings.RightOf("Window start cost") != "3" || settings.RightOf("Workbook version") != strconv.Itoa(schema.Version) {
		t.Errorf("unsaved: %v; the sheet holds %q", h.screen.Unsaved, settings)
	}
}

func TestAListWithNoSettingsIsSetUpAndNotFaulted(t *testing.T) {
	b := &tb.Book{}
	b.Sheet("Sheet1").Add(tb.Row{"Ticket", "Effort"}, tb.Row{"A", 2}, tb.Row{"B", 1})
	h, _ := opened(t, b)
	if h.screen.Screen != SetUp {
		t.Fatalf("the screen is %v", h.screen.Screen)
	}
	h.EditSetUp(func(f setup.Form) setup.Form { return f.SetColumn(schema.Job, "Ticket") })
	h.EditSetUp(func(f setup.Form) setup.Form { return f.SetColumn(schema.ProcessingTime, "Effort") })
	h.ApplySetUp()
	h.settle()
	if r := h.screen.Result; r == nil || r.Total() != 1+3 {
		t.Errorf("got %+v", h.screen)
	}
}

func TestAFailureToStartExcelIsSaid(t *testing.T) {
	h, _ := opened(t, tb.Fixed())
	h.OpenInExcel()
	h.until("the notice", func() bool { return h.screen.Notice != nil })
	h.expectNotice("Excel could not be started")
}

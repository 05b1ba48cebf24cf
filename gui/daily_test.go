package gui

import (
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func TestASimplePlanShowsNothingOfOtherDays(t *testing.T) {
	h, _ := openedFixed(t)
	if s := h.plan(); s.changes.Visible() || s.warnings.line.Visible() || s.keepThis.Visible() || s.hasChanges() {
		t.Errorf("the window shows %q", h.texts())
	}
}

func TestKeepingThePromiseThatIsGivenUp(t *testing.T) {
	const warning = "The promise for OLD could be met, but this plan gives it up: it is 6 hours late."
	h := opened(t, tb.PromiseGivenUp().Save(t))
	h.see(warning)
	h.press("Keep this promise")
	h.see("get later dates. The total cost rises by 36.")
	h.expectOrder("OLD")
	if slices.Contains(h.texts(), warning) {
		t.Error("the warning stays")
	}
	h.press("Undo")
	h.see(warning)

	h.plan().selectRow(h.state.Result.OrderNamed("OLD").Last())
	h.choose("Keep this promise")
	h.see("On time for its promise. Its promise comes first.")
}

func TestWhatChangedAndLettingGo(t *testing.T) {
	path := tb.BeforeARush().Save(t)
	h := opened(t, path)
	h.press("Keep promises")
	h.see("Since the plan of Mon 6 Jan 08:00, nothing has changed.")
	tb.Edit(t, path, tb.AddRush)
	h.press("Reload")
	h.see("The hold costs 70 and 1 promise.")
	h.plan().selectRow(0)
	h.see("position 1, held")
	h.press("What changed")
	h.see("The kept plan holds 2 jobs in place. Holding the kept plan costs 70. Letting go of the hold would save the promise for Rush.")
	h.press("Let go")
	h.expectOrder("Rush")
}

func TestPlanningAtThePaceThatHistoryShows(t *testing.T) {
	h := opened(t, tb.SlowShop().Save(t))
	h.see("The shop did 83% of its planned work in the last 12 days.")
	h.press("Plan at 83%")
	h.see("·  Planned at a pace of 83%")
}

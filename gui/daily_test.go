package gui

import (
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func TestASimplePlanShowsNothingOfOtherDays(t *testing.T) {
	h, _ := openedFixed(t)
	if s := h.plan(); s.daily.rows.Visible() || s.keepThis.Visible() || s.hasChanges() {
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

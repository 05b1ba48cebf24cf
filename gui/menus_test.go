package gui

import (
	"testing"

	"fyne.io/fyne/v2/test"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/solver"
)

func TestUndoInATextBoxUndoesOnlyTheTyping(t *testing.T) {
	h, _ := openedFixed(t)
	h.session.Try(withWindowType(solver.CON))
	h.settle()
	h.choose("Find an order")
	search := h.plan().finder.search
	test.Type(search, "J5")
	for range 2 {
		if h.choose("Undo"); search.Text != "" || h.plan().finder.count.value != "" || !h.state.CanUndo {
			t.Fatalf("the box holds %q, and the what-if is there: %v", search.Text, h.state.CanUndo)
		}
	}
	h.win.Canvas().Focus(h.plan().chart)
	if h.choose("Undo"); h.state.CanUndo {
		t.Error("the what-if was not undone from the chart")
	}
}

func TestEveryActionHasAKeyOfItsOwn(t *testing.T) {
	h, _ := openedFixed(t)
	taken := map[string]string{}
	for item := range h.menus.updates {
		if item.Shortcut == nil {
			continue
		}
		key := item.Shortcut.ShortcutName()
		if other, twice := taken[key]; twice {
			t.Errorf("%s is for both %q and %q", key, other, item.Label)
		}
		taken[key] = item.Label
	}
	for _, menu := range h.menus.main.Items[:3] { // all but Help
		for _, item := range menu.Items {
			if item.ChildMenu == nil && !item.IsSeparator && item.Shortcut == nil {
				t.Errorf("%q has no key", item.Label)
			}
		}
	}
}

func TestWarningsAndAdviceByKey(t *testing.T) {
	h := opened(t, tb.PromiseGivenUp().Save(t))
	h.choose("Warnings…")
	h.press("Keep this promise")
	h.expectOrder("OLD")
	h.press("Undo")
	h.choose("Take the advice")
	h.expectOrder("OLD")
}

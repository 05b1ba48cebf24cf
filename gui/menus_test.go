package gui

import (
	"testing"

	"fyne.io/fyne/v2/test"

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

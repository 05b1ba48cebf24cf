package gui

import (
	"testing"

	"fyne.io/fyne/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// twoOrders has an operation selected: a step of an order.
func twoOrders(t *testing.T, order string, step int) *harness {
	h := opened(t, tb.TwoOrders().Save(t))
	h.plan().selectRow(h.state.Result.OrderNamed(order).Operations[step])
	return h
}

func TestOvertimeSavesAPromise(t *testing.T) {
	h := twoOrders(t, "B", 1)
	h.see("Late by 1 hour. Operation 20 waits 2 hours for Mill, behind A.")
	h.choose("A machine works overtime…")
	h.enter("soon")
	h.see("Type two different times of day")
	h.enter("17:30")
	h.see("Mill works overtime from Mon 6 Jan 2127 16:00 to 17:30. That saves the promise for B.")
	h.press("Undo")
	h.see("Late by 1 hour.")
}

func TestAMachineIsDown(t *testing.T) {
	h := twoOrders(t, "A", 0)
	h.choose("A machine is down…")
	h.enter("7:00")
	h.see("Until must be after From")
	h.enter("12:00")
	h.see("Saw is down from Mon 6 Jan 2127 08:00 until Mon 6 Jan 2127 12:00. It would make A and B late, or later.")
	h.see("no plan could make it on time. Operation 10 waits 4 hours for Saw, which is down.")
}

func TestStartedAndFinished(t *testing.T) {
	h := twoOrders(t, "A", 1)
	h.choose("It has started…")
	h.enter("90 min")
	h.see("Operation 20 of A has started on Mill, with 1.5 hours left. That saves the promise for B.")

	h.plan().selectRow(h.state.Result.OrderNamed("B").Last())
	h.choose("It has started…")
	h.key(fyne.KeyReturn)
	h.see("Mark A as finished first")
	h.key(fyne.KeyEscape)
	h.choose("It is finished…")
	h.key(fyne.KeyReturn)
	h.see("Order B is finished.")
	if r := h.state.Result; len(r.Operations) != 1 || !r.Operations[0].Started {
		t.Errorf("what is left is %+v", r.Operations)
	}
}

func TestEventsNeedClockTimes(t *testing.T) {
	h, _ := openedFixed(t)
	h.plan().selectRow(0)
	if s := h.plan(); s.hasClock() || s.canMark() {
		t.Error("a plan with no clock times offers them")
	}
}

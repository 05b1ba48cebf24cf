package gui

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// laterThatDay keeps a plan at 08:00 in which each machine has so many jobs of an hour, and reloads it at 10:30.
func laterThatDay(t *testing.T, machines, jobs int) *harness {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Machine", "Processing time"})
	b.Sheet("Machines").Add(tb.Row{"Machine"})
	for m := range machines {
		b.Sheet("Machines").Add(tb.Row{fmt.Sprint("M", m)})
		for j := range jobs {
			b.Sheet("Jobs").Add(tb.Row{fmt.Sprint("J", m, "-", j), fmt.Sprint("M", m), 1})
		}
	}
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Start", "2127-01-06 08:00"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 4}, tb.Row{"Search effort", "Quick"})
	path := b.Save(t)
	h := opened(t, path)
	h.press("Keep promises")
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellValue("Settings", "B2", "2127-01-06 10:30") })
	h.press("Reload")
	return h
}

func (h *harness) chips() (chips []*chip) {
	for _, object := range h.visible() {
		if row, ok := object.(*queueRow); ok {
			chips = append(chips, row.chips...)
		}
	}
	return chips
}

func TestTheMorningCheckAsksOnceAndAssumesNothing(t *testing.T) {
	h := laterThatDay(t, 2, 4)
	h.see("4 finished and 2 running: all as planned.")
	h.key(fyne.KeyEscape)
	if h.press("Reload"); h.dialogIsUp() || !h.state.Wanted.IsZero() {
		t.Fatalf("the window shows %q", h.texts())
	}
	h.press("Morning check…")
	h.key(fyne.KeyReturn)
	h.see("Marked 4 jobs as finished and 2 as running.")
	h.see("not yet kept")
	if h.plan().warnings.line.Visible() {
		t.Errorf("the advice stays: %q", h.texts())
	}
}

func TestTheMorningCheckByMouse(t *testing.T) {
	h := laterThatDay(t, 2, 4)
	test.Tap(h.chips()[1].body)
	h.see("3 finished and 2 running: 2 behind.")
	test.Tap(h.chips()[0].gap)
	h.see("3 finished and 1 running: 2 behind.")
	test.Tap(h.chips()[3].tick)
	h.see("4 finished and 1 running: 2 behind, 1 ahead.")
	h.press("That is what was done")
	h.choose("Morning check…")
	h.see("2 behind, 1 ahead.")
	h.press("Mark all as planned")
	h.see("all as planned.")
}

func TestTheMorningCheckOfALargeShopByKeyboard(t *testing.T) {
	h := laterThatDay(t, 30, 20)
	if drawn := len(h.chips()); drawn == 0 || drawn > 200 {
		t.Errorf("%d of 600 operations are drawn", drawn)
	}
	press := func(keys ...fyne.KeyName) {
		for _, key := range keys {
			h.key(key)
		}
	}
	press(fyne.KeyN, fyne.KeyDown, fyne.KeyRight, fyne.KeyR)
	h.see("59 finished and 29 running: 3 behind, 2 ahead.")
	press(fyne.KeyPageDown, fyne.KeyPageDown, fyne.KeyPageDown, fyne.KeyEnd, fyne.KeyF, fyne.KeyLeft, fyne.KeySpace)
	h.see("M29")
	h.see("76 finished and 28 running")
	press(fyne.KeyReturn)
	h.see("Marked 76 jobs as finished and 28 as running.")
}

func TestAListThatIsNeverKeptHasNoMorningCheck(t *testing.T) {
	h, _ := openedFixed(t)
	for item := range h.menus.updates {
		if item.Label == "Morning check…" && !item.Disabled || h.dialogIsUp() {
			t.Fatal("it is offered")
		}
	}
}

package gui

import (
	"fmt"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
)

// labelOf returns a point on a row's label in the chart.
func (h *harness) labelOf(row int) fyne.Position {
	y := float32(0)
	for at, ok := h.plan().chart.view.LineAt(0); at != row || !ok; at, ok = h.plan().chart.view.LineAt(float64(y)) {
		y++
	}
	return fyne.NewPos(10, y+2)
}

func TestTheChartAndTheTableSelectTogether(t *testing.T) {
	h, _ := openedFixed(t)
	test.TapAt(h.plan().chart, h.labelOf(2))
	h.see("J5, position 3, 46 hours late. Due at once")
	inTable := h.plan().table.selected
	h.plan().table.Select(widget.TableCellID{Row: 6, Col: 3})
	if inChart := h.plan().chart.selected; inTable != 2 || inChart != 6 {
		t.Errorf("the table had row %d and the chart has row %d", inTable, inChart)
	}
}

func TestDragUndoAndReset(t *testing.T) {
	h, _ := openedFixed(t)
	from, to := h.labelOf(1), h.labelOf(0)
	h.plan().chart.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}, Dragged: fyne.NewDelta(0, to.Y-from.Y)})
	h.plan().chart.DragEnd()
	h.see("+7") // an hour more in the position that costs 7 more
	h.expectOrder("J1 J10 J5")

	h.plan().whatIf.windowType.SetSelectedIndex(1)
	h.see("CON: one window for all jobs, charged once")
	h.press("Reset")
	h.see("13,202")
	h.press("Undo")
	h.see("2 changes")
	h.press("Undo")
	h.see("+7")
	h.press("Undo")
	if h.expectOrder("J10 J1"); h.state.CanUndo {
		t.Error("there is more to undo")
	}
}

func TestMovingByKeysStepsOverTheWorkbooksPins(t *testing.T) {
	b := tb.Fixed()
	b.Sheet("Jobs").Set("C1", "Pin to position")
	b.Sheet("Jobs").Set("C2", 2)
	h := opened(t, b.Save(t))
	h.key(fyne.KeyDown)
	h.choose("Move the job later")
	h.expectOrder("J5 J1 J10")
	h.choose("Move the job to…")
	h.enter("2")
	h.see("J1 and J10 must both run in position 2")
	h.expectOrder("J5 J1 J10")
	h.plan().chart.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDelete})
	h.settle()
	h.expectOrder("J10 J1 J5")
}

func TestATypedCostIsWrittenEvenWithoutEnter(t *testing.T) {
	h, path := openedFixed(t)
	h.win.Canvas().Focus(h.plan().whatIf.startCost)
	h.enter("-1")
	h.see("is not a cost")
	h.plan().whatIf.startCost.SetText("0,5")
	h.press("Write to workbook")
	h.see("Written to")
	if lines := slices.Concat(tb.Read(t, path, "Schedule")...); !slices.Contains(lines, "Window start cost is 0.5 instead of 14.") {
		t.Errorf("the sheet holds %q", lines)
	}
}

func TestAWhatIfOutlivesAReloadWhileItFits(t *testing.T) {
	h, path := openedFixed(t)
	h.key(fyne.KeyEnd)
	h.plan().drop(gantt.Drop{Position: 1})
	h.settle()
	setTime(t, path, "1")
	h.see("solved again")
	h.expectOrder("J6 J1 J10")

	h.choose("Close")
	h.see("have not been written")
	h.press("Cancel")

	tb.Edit(t, path, func(f *excelize.File) error { return f.SetSheetCol("Jobs", "C1", &[]string{"Pin to position", "1"}) })
	h.see("no longer fit the workbook")
	h.expectOrder("J1 J10")
}

// BenchmarkStep measures one step down the chart and the table, without the drawing itself.
func BenchmarkStep(b *testing.B) {
	for _, jobs := range []int{1000, 100_000} {
		book := tb.Fixed()
		book.Sheet("Settings").Add(tb.Row{"Default weight", 20})
		for i := 10; i < jobs; i++ {
			book.Sheet("Jobs").Add(tb.Row{fmt.Sprint("K", i), 1 + i%50})
		}
		h := opened(b, book.Save(b))
		b.Run(fmt.Sprint(jobs, " jobs"), func(b *testing.B) {
			for row := jobs / 2; b.Loop(); row++ {
				h.plan().selectRow(plan.OperationID(row % jobs))
			}
		})
	}
}

package gui

import (
	"fmt"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// bigShop has thirty machines in ten work centres that work two shifts on weekdays, and orders of four operations.
func bigShop(orders int) *tb.Book {
	centres := []string{"Sawing", "Turning", "Milling", "Drilling", "Grinding", "Bending", "Welding", "Painting", "Assembly", "Packing"}
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Product", "Quantity", "Customer"})
	for i := range orders {
		b.Sheet("Jobs").Add(tb.Row{fmt.Sprint("WO-", 1000+i), fmt.Sprint("Part ", i%7), 10 + i*7%30, fmt.Sprint("Customer ", i%3)})
	}
	b.Sheet("Routings").Add(tb.Row{"Product", "Operation", "Machine", "Time per piece"})
	for part := range 7 {
		for step := range 4 {
			b.Sheet("Routings").Add(tb.Row{fmt.Sprint("Part ", part), 10 * (step + 1), centres[(part+3*step)%10], 0.1 + 0.05*float64(step)})
		}
	}
	b.Sheet("Machines").Add(tb.Row{"Machine", "Work centre"})
	for i := range 30 {
		b.Sheet("Machines").Add(tb.Row{fmt.Sprint(centres[i%10][:4], " ", 1+i/10), centres[i%10]})
	}
	b.Sheet("Calendar").Add(tb.Row{"Day", "From", "To"})
	for _, day := range []string{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"} {
		b.Sheet("Calendar").Add(tb.Row{day, "06:00", "22:00"})
	}
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 3}, tb.Row{"Start", "2027-01-08 06:00"}, tb.Row{"Search effort", "Quick"})
	return b
}

func (h *harness) chartSays(want string) bool {
	return slices.ContainsFunc(test.WidgetRenderer(h.plan().chart).Objects(), func(object fyne.CanvasObject) bool {
		text, isText := object.(*canvas.Text)
		return isText && text.Text == want
	})
}

func TestTheChartsOptionsAnswerToTheirKeys(t *testing.T) {
	h := opened(t, bigShop(7).Save(t))
	c := h.plan().chart
	if !c.view.Folded() || !h.chartSays("Product:") || !c.viewButton.Visible() {
		t.Fatalf("at first it is folded: %v, and coloured by %q", c.view.Folded(), c.view.Colouring())
	}
	if h.choose("Fold closed time"); c.view.Folded() {
		t.Error("it is still folded")
	}
	if h.choose("Colour by the next column"); !h.chartSays("Quantity:") {
		t.Errorf("it is coloured by %q", c.view.Colouring())
	}
	items := h.plan().chartMenu().Items
	if items[len(items)-1].Action(); !h.chartSays("Customer 2") {
		t.Errorf("the button's last item colours by %q", c.view.Colouring())
	}
	if h.choose("Load by day"); !h.chartSays("90% or more") {
		t.Error("the load is not shown")
	}
	c.Resize(fyne.NewSize(900, 150))
	if h.key(fyne.KeyDown); c.view.FirstLine() != 1 {
		t.Errorf("the load begins at line %d after a step down", c.view.FirstLine())
	}
	h.plan().selectRow(5)
	h.choose("Zoom in")
	h.choose("Load by day")
	h.choose("Reload")
	if c.view.ShowsLoad() || c.view.Folded() || c.view.Colouring() != "Customer" {
		t.Error("the choices did not outlive a reload")
	}
	if h.key(fyne.KeyEscape); c.selected != gantt.None {
		t.Error("Escape did not let go of the order")
	}
}

func TestASimplePlanHasNoViewButton(t *testing.T) {
	h, _ := openedFixed(t)
	if h.plan().chart.viewButton.Visible() || len(h.plan().chartMenu().Items) > 0 {
		t.Errorf("it offers %d things", len(h.plan().chartMenu().Items))
	}
}

func TestNoTwoMenuItemsShareAKey(t *testing.T) {
	labels := map[string]string{}
	for item := range newHarness(t).menus.updates {
		if item.Shortcut == nil {
			continue
		}
		key := item.Shortcut.ShortcutName()
		if other, taken := labels[key]; taken {
			t.Errorf("%q and %q share %s", item.Label, other, key)
		}
		labels[key] = item.Label
	}
}

// BenchmarkScroll measures one step along a plan on thirty machines, as far as the objects that Fyne draws.
func BenchmarkScroll(b *testing.B) {
	for _, operations := range []int{2000, 20_000} {
		h := opened(b, bigShop(operations/4).Save(b))
		c := h.plan().chart
		c.Resize(fyne.NewSize(1350, 480))
		scroll := func(name string, zoom float64) {
			b.Run(fmt.Sprint(operations, " operations, ", name), func(b *testing.B) {
				c.fit()
				c.zoom(zoom)
				for step := 0; b.Loop(); step++ {
					way := float32(step/20%2*2 - 1)
					c.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(10*way, 5*way)})
				}
				b.ReportMetric(float64(len(test.WidgetRenderer(c).Objects())), "objects")
			})
		}
		days := h.state.Result.FinishAt().Sub(h.state.Result.StartAt()).Hours() / 24
		scroll("a week in sight", days/7)
		scroll("all in sight", 1)
		c.toggleLoad()
		scroll("the load", 1)
	}
}

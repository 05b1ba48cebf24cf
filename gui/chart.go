package gui

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/plan"
)

const zoomStep = 1.6

// chart is the Gantt chart: it turns the mouse and keys into changes of a [gantt.View].
type chart struct {
	widget.BaseWidget
	view              gantt.View
	selected, dropRow int
	focused           bool
	drag              *drag

	onSelect func(row int)
	onMove   func(position int) // of the selected job
	onKey    func(*fyne.KeyEvent)
}

type drag struct {
	part gantt.Part
	row  int
}

func newChart(onSelect, onMove func(int), onKey func(*fyne.KeyEvent)) *chart {
	c := &chart{selected: gantt.None, dropRow: gantt.None, onSelect: onSelect, onMove: onMove, onKey: onKey}
	c.ExtendBaseWidget(c)
	return c
}

func (c *chart) setResult(r *plan.Result) {
	c.view.SetResult(r)
	c.dropRow = gantt.None
	if c.drag != nil {
		c.drag.part = gantt.Background // its rows mean something else now
	}
	c.Refresh()
}

func (c *chart) selectRow(row int) {
	if c.selected != row && row != gantt.None {
		c.view.Reveal(row)
	}
	c.selected = row
	c.Refresh()
}

func (c *chart) zoomIn()  { c.zoom(zoomStep) }
func (c *chart) zoomOut() { c.zoom(1 / zoomStep) }

func (c *chart) zoom(factor float64) {
	c.view.ZoomAbout(factor, c.selected)
	c.Refresh()
}

func (c *chart) fit() {
	c.view.Fit()
	c.Refresh()
}

func (c *chart) Tapped(e *fyne.PointEvent) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(c); canvas != nil {
		canvas.Focus(c)
	}
	x, y := float64(e.Position.X), float64(e.Position.Y)
	if part := c.view.PartAt(x, y); part == gantt.RowScroller || part == gantt.TimeScroller {
		c.view.Scroll(part, x, y)
		c.Refresh()
	} else if row, ok := c.view.RowAt(y); ok {
		c.onSelect(row)
	}
}

func (c *chart) Dragged(e *fyne.DragEvent) {
	if c.drag == nil {
		c.beginDrag(e.Position.Subtract(e.Dragged))
	}
	x, y := float64(e.Position.X), float64(e.Position.Y)
	switch part := c.drag.part; part {
	case gantt.Background:
		c.view.Pan(float64(e.Dragged.DX), float64(e.Dragged.DY))
	case gantt.RowScroller, gantt.TimeScroller:
		c.view.Scroll(part, x, y)
	case gantt.JobBar, gantt.JobLabel:
		// A bar can be dragged to another row, or along its own to another time.
		if c.dropRow, _ = c.view.RowAt(y); c.dropRow == c.drag.row && part == gantt.JobBar && c.view.PartAt(x, y) != gantt.JobBar {
			c.dropRow = c.view.RowRunningAt(x)
		} else {
			c.view.RevealRow(c.dropRow)
		}
	}
	c.Refresh()
}

func (c *chart) beginDrag(from fyne.Position) {
	c.drag = &drag{part: c.view.PartAt(float64(from.X), float64(from.Y))}
	if c.drag.part == gantt.JobBar || c.drag.part == gantt.JobLabel {
		c.drag.row, _ = c.view.RowAt(float64(from.Y))
		c.onSelect(c.drag.row)
	}
}

func (c *chart) DragEnd() {
	target := c.dropRow
	c.drag, c.dropRow = nil, gantt.None
	c.Refresh()
	if target != gantt.None && target != c.selected {
		c.onMove(target + 1)
	}
}

func (c *chart) Scrolled(e *fyne.ScrollEvent) {
	const pixelsPerStep, speed = 25, 2
	var held fyne.KeyModifier
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		held = driver.CurrentKeyModifiers()
	}
	if dx, dy := float64(e.Scrolled.DX), float64(e.Scrolled.DY); held&fyne.KeyModifierShortcutDefault != 0 {
		c.view.Zoom(math.Pow(zoomStep, dy/pixelsPerStep), float64(e.Position.X))
	} else {
		c.view.Pan(speed*dx, speed*dy)
	}
	c.Refresh()
}

func (c *chart) TypedKey(key *fyne.KeyEvent) {
	const step = 80
	switch key.Name {
	case fyne.KeyLeft:
		c.view.Pan(step, 0)
	case fyne.KeyRight:
		c.view.Pan(-step, 0)
	default:
		c.onKey(key)
	}
	c.Refresh()
}

// TypedRune zooms on any keyboard, wherever it keeps these signs.
func (c *chart) TypedRune(r rune) {
	switch r {
	case '+', '=':
		c.zoomIn()
	case '-':
		c.zoomOut()
	case '0':
		c.fit()
	}
}

func (c *chart) FocusGained() { c.setFocused(true) }
func (c *chart) FocusLost()   { c.setFocused(false) }

func (c *chart) setFocused(focused bool) {
	c.focused = focused
	c.Refresh()
}

package gui

import (
	"math"
	"slices"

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
	view     gantt.View
	selected plan.OperationID
	drop     gantt.Drop
	focused  bool
	held     *gantt.Part // what is being dragged

	viewButton *button // in the chart's bar, if it has one

	onSelect func(row plan.OperationID)
	onDrop   func(gantt.Drop) // of the selected job
	onKey    func(*fyne.KeyEvent)
}

func newChart(onSelect func(row plan.OperationID), onDrop func(gantt.Drop), onKey func(*fyne.KeyEvent)) *chart {
	c := &chart{selected: gantt.None, onSelect: onSelect, onDrop: onDrop, onKey: onKey}
	c.ExtendBaseWidget(c)
	return c
}

func (c *chart) setResult(r *plan.Result) {
	c.view.SetResult(r)
	c.selected, c.drop = gantt.None, gantt.Drop{} // rows mean something else now
	if c.viewButton != nil {
		setVisible(c.viewButton, c.hasOptions(r))
	}
	c.Refresh()
}

func (c *chart) setLanes(lanes bool) {
	c.view.SetLanes(lanes)
	c.revealSelection()
}

func (c *chart) toggleLoad() {
	c.view.SetShowsLoad(!c.view.ShowsLoad())
	c.revealSelection()
}

func (c *chart) revealSelection() {
	if c.selected != gantt.None {
		c.view.Reveal(c.selected)
	}
	c.Refresh()
}

func (c *chart) toggleFolds() {
	c.view.SetFolded(!c.view.Folded())
	c.Refresh()
}

func (c *chart) colourBy(colouring gantt.Colouring) {
	c.view.SetColouring(colouring)
	c.Refresh()
}

func (c *chart) nextColouring() {
	all := c.view.Colourings()
	c.colourBy(all[(slices.Index(all, c.view.Colouring())+1)%len(all)])
}

func (c *chart) selectRow(row plan.OperationID) {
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
	if part := c.view.PartAt(x, y); part == gantt.LineScroller || part == gantt.TimeScroller {
		c.view.Scroll(part, x, y)
		c.Refresh()
	} else if row := c.view.RowAt(x, y); row != gantt.None || c.view.Lanes() {
		c.onSelect(row) // between the bars, that lets go of the order
	}
}

func (c *chart) Dragged(e *fyne.DragEvent) {
	if c.held == nil {
		c.beginDrag(e.Position.Subtract(e.Dragged))
	}
	x, y := float64(e.Position.X), float64(e.Position.Y)
	switch part := *c.held; part {
	case gantt.Background:
		c.view.Pan(float64(e.Dragged.DX), float64(e.Dragged.DY))
	case gantt.LineScroller, gantt.TimeScroller:
		c.view.Scroll(part, x, y)
	case gantt.JobBar, gantt.JobLabel:
		if c.selected != gantt.None {
			c.drop = c.view.DropAt(c.selected, part, x, y)
			line, _ := c.view.LineAt(y)
			c.view.RevealLine(line)
		}
	}
	c.Refresh()
}

func (c *chart) beginDrag(from fyne.Position) {
	x, y := float64(from.X), float64(from.Y)
	c.held = new(c.view.PartAt(x, y))
	if *c.held == gantt.JobBar || *c.held == gantt.JobLabel {
		c.onSelect(c.view.RowAt(x, y))
	}
}

func (c *chart) DragEnd() {
	drop := c.drop
	c.held, c.drop = nil, gantt.Drop{}
	c.Refresh()
	if drop != (gantt.Drop{}) && c.selected != gantt.None {
		c.onDrop(drop)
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
	case fyne.KeyUp, fyne.KeyDown, fyne.KeyPageUp, fyne.KeyPageDown:
		if !c.view.ShowsLoad() {
			c.onKey(key)
			break
		}
		page := c.view.PageLines()
		c.view.ScrollLines(map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page}[key.Name])
	case fyne.KeyEscape:
		c.onKey(key)
		c.onSelect(gantt.None)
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

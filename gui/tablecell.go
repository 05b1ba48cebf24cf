package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// header sorts the table by its column when it is clicked.
type header struct {
	widget.BaseWidget
	text  *text
	arrow *widget.Icon
	sort  func()
}

func newHeader() fyne.CanvasObject {
	h := &header{text: newHeading("", theme.SizeNameText).shrinking(), arrow: widget.NewIcon(nil), sort: func() {}}
	h.ExtendBaseWidget(h)
	return h
}

func (h *header) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(inset(0, cellPadding, container.NewBorder(nil, nil, nil, h.arrow, h.text)))
}

func (h *header) Tapped(*fyne.PointEvent) { h.sort() }

func (t *jobTable) fillHeader(id widget.TableCellID, object fyne.CanvasObject) {
	h, ok := object.(*header)
	if !ok || id.Col < 0 || id.Col >= len(t.columns) {
		return
	}
	name := t.columns[id.Col].Header
	h.text.value, h.text.align, h.sort = words.Line(name), t.aligns[id.Col], func() {
		t.cycleSort(name)
		if canvas := fyne.CurrentApp().Driver().CanvasForObject(t); canvas != nil {
			canvas.Focus(t)
		}
	}
	h.arrow.Resource = theme.MenuDropUpIcon()
	if t.sorting.descending {
		h.arrow.Resource = theme.MenuDropDownIcon()
	}
	setVisible(h.arrow, name == t.sorting.header)
	h.Refresh()
}

type cell struct {
	widget.BaseWidget
	background *canvas.Rectangle
	text       *text
}

func newCell() fyne.CanvasObject {
	c := &cell{background: canvas.NewRectangle(color.Transparent), text: newMuted("").shrinking()}
	c.ExtendBaseWidget(c)
	return c
}

func (c *cell) CreateRenderer() fyne.WidgetRenderer {
	// The background reaches over the table's gaps, to make a row one stripe.
	gap := theme.Padding() / 2
	return widget.NewSimpleRenderer(container.NewStack(inset(-gap, -gap, c.background), inset(0, cellPadding, c.text)))
}

func (t *jobTable) fillCell(id widget.TableCellID, object fyne.CanvasObject) {
	c, ok := object.(*cell)
	if rows, columns := t.size(); !ok || id.Col < 0 || id.Col >= columns || id.Row < 0 || id.Row >= rows {
		return
	}
	column, row := t.columns[id.Col], t.rows[id.Row]
	c.text.value, c.text.bold, c.text.colour, c.text.align = column.Value(int(row)).String(), false, theme.ColorNameForeground, t.aligns[id.Col]
	if !column.Own && t.result.EndsOrder(row) {
		markTrouble(c.text, column, t.result.OrderOf(row))
	}
	c.background.FillColor = color.Transparent
	if row == t.selected {
		c.background.FillColor = theme.Color(theme.ColorNameSelection)
	}
	c.Refresh()
}

func markTrouble(value *text, column table.Column, order *plan.Order) {
	switch {
	case column.Header == schema.OutTardiness && order.Late() && order.Tardiness == 0:
		value.value, value.colour = "late", theme.ColorNameError
	case column.Header == schema.OutTardiness && order.Late():
		value.colour = theme.ColorNameError
	case column.Header == schema.OutChance && order.Late():
		value.value, value.bold, value.colour = "late, "+value.value, true, theme.ColorNameError
	case column.Header == schema.OutChance && order.AtRisk():
		value.value, value.bold, value.colour = atRiskMark+value.value, true, theme.ColorNameWarning
	}
}

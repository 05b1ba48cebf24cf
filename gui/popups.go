package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Fyne sends clicks and keys to a widget before it has drawn it, and keys after it has gone.
// A widget that opens a pop-up then finds no canvas, and Fyne panics. So the window
// uses the widgets here in place of Fyne's Select and Entry: they open nothing unless they are on screen.

// isOnScreen relies on Fyne giving the position 0, 0 for whatever is undrawn, hidden or removed.
// Everything else is inside the window's margin.
func isOnScreen(object fyne.CanvasObject) bool {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(object).X > 0
}

// dropDown is a list to choose from.
type dropDown struct{ widget.Select }

func newDropDown(options []string, changed func(string)) *dropDown {
	d := &dropDown{}
	d.Options, d.OnChanged = options, changed
	d.PlaceHolder = " " // its length would set the least width
	d.ExtendBaseWidget(d)
	return d
}

func (d *dropDown) Tapped(e *fyne.PointEvent) {
	if isOnScreen(d) {
		d.Select.Tapped(e)
	}
}

func (d *dropDown) TypedKey(key *fyne.KeyEvent) {
	if isOnScreen(d) {
		d.Select.TypedKey(key)
	}
}

// entry is what every text box extends.
type entry struct {
	widget.Entry
	box fyne.Widget // the one that extends it, by which Fyne knows it
}

func (e *entry) ExtendBaseWidget(box fyne.Widget) {
	e.box, e.Wrapping = box, fyne.TextWrap(fyne.TextTruncateClip)
	e.Entry.ExtendBaseWidget(box)
}

func (e *entry) TappedSecondary(at *fyne.PointEvent) {
	if isOnScreen(e.box) {
		e.Entry.TappedSecondary(at)
	}
}

package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// button also answers to Enter, and passes the window's own keys on.
type button struct {
	widget.Button
	otherKey func(*fyne.KeyEvent)
}

func (w *window) newButton(label string, icon fyne.Resource, tapped func()) *button {
	return newButton(label, icon, tapped, w.typedKey)
}

func newButton(label string, icon fyne.Resource, tapped func(), otherKey func(*fyne.KeyEvent)) *button {
	b := &button{otherKey: otherKey}
	b.Text, b.Icon, b.OnTapped = label, icon, tapped
	b.ExtendBaseWidget(b)
	return b
}

func (b *button) primary() *button {
	b.Importance = widget.HighImportance
	return b
}

func (b *button) quiet() *button {
	b.Importance = widget.LowImportance
	return b
}

// TypedKey does not press a button that was hidden while it had the keyboard.
func (b *button) TypedKey(key *fyne.KeyEvent) {
	if b.Visible() && (key.Name == fyne.KeySpace || key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter) {
		b.Tapped(nil)
	} else {
		b.otherKey(key)
	}
}

func (b *button) enable(enabled bool) {
	if enabled {
		b.Enable()
	} else {
		b.Disable()
	}
}

func setVisible(object fyne.CanvasObject, visible bool) {
	switch {
	case visible == object.Visible():
	case visible:
		object.Show()
	default:
		object.Hide()
	}
}

// card is content on a background that follows the theme.
type card struct {
	widget.BaseWidget
	colour     fyne.ThemeColorName
	background *canvas.Rectangle
	content    fyne.CanvasObject
}

func newCard(colour fyne.ThemeColorName, content fyne.CanvasObject) *card {
	c := &card{colour: colour, background: canvas.NewRectangle(theme.Color(colour)), content: content}
	c.background.CornerRadius = 6
	c.ExtendBaseWidget(c)
	return c
}

func (c *card) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(c.background, c.content))
}

func (c *card) Refresh() {
	c.background.FillColor = theme.Color(c.colour)
	c.BaseWidget.Refresh()
}

func inset(vertical, horizontal float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), content)
}

func stacked(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// atLeast makes content at least so wide.
func atLeast(width float32, content fyne.CanvasObject) *fyne.Container {
	strut := canvas.NewRectangle(nil)
	strut.SetMinSize(fyne.NewSize(width, 0))
	return container.NewStack(strut, content)
}

func newParagraph(value string) *widget.Label {
	label := widget.NewLabel(value)
	label.Wrapping = fyne.TextWrapWord
	return label
}

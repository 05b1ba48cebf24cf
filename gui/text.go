package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// text is one line in a theme's colour and size, with none of a label's padding.
type text struct {
	widget.BaseWidget
	value  string
	colour fyne.ThemeColorName
	size   fyne.ThemeSizeName
	// shrinks lets the text be cut short rather than widen the window.
	bold, shrinks bool
	align         fyne.TextAlign
}

func newText(value string, colour fyne.ThemeColorName, size fyne.ThemeSizeName) *text {
	t := &text{value: value, colour: colour, size: size}
	t.ExtendBaseWidget(t)
	return t
}

func newHeading(value string, size fyne.ThemeSizeName) *text {
	t := newText(value, theme.ColorNameForeground, size)
	t.bold = true
	return t
}

func newMuted(value string) *text { return newText(value, colourMuted, theme.SizeNameText) }

func (t *text) shrinking() *text {
	t.shrinks = true
	return t
}

func (t *text) set(value string) {
	t.value = value
	t.Refresh()
}

func (t *text) CreateRenderer() fyne.WidgetRenderer {
	r := &textRenderer{t, canvas.NewText("", nil)}
	r.Refresh()
	return r
}

type textRenderer struct {
	text  *text
	drawn *canvas.Text
}

func (r *textRenderer) measure(value string) fyne.Size {
	return fyne.MeasureText(value, theme.Size(r.text.size), fyne.TextStyle{Bold: r.text.bold})
}

func (r *textRenderer) MinSize() fyne.Size {
	if r.text.shrinks {
		return r.measure("…")
	}
	return r.measure(r.text.value)
}

func (r *textRenderer) Layout(size fyne.Size) {
	shown, runes := r.text.value, []rune(r.text.value)
	for r.text.shrinks && len(runes) > 0 {
		width := r.measure(shown).Width
		if width <= size.Width {
			break
		}
		runes = runes[:min(len(runes)-1, int(float32(len(runes))*max(size.Width, 0)/width))]
		shown = string(runes) + "…"
	}
	r.drawn.Text = shown
	r.drawn.Resize(size)
}

func (r *textRenderer) Refresh() {
	t := r.text
	r.drawn.Color, r.drawn.TextSize, r.drawn.TextStyle.Bold, r.drawn.Alignment = theme.Color(t.colour), theme.Size(t.size), t.bold, t.align
	r.Layout(t.Size())
	r.drawn.Refresh()
}

func (r *textRenderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{r.drawn} }
func (r *textRenderer) Destroy()                     {}

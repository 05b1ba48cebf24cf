package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/gui/internal/gantt"
)

var inks = map[gantt.Ink]fyne.ThemeColorName{
	gantt.Label:       theme.ColorNameForeground,
	gantt.Faint:       colourMuted,
	gantt.Paper:       theme.ColorNameBackground,
	gantt.Grid:        theme.ColorNameSeparator,
	gantt.Thumb:       theme.ColorNameDisabled,
	gantt.Closed:      colourClosed,
	gantt.Highlight:   theme.ColorNameSelection,
	gantt.Work:        theme.ColorNamePrimary,
	gantt.PinnedWork:  colourPinned,
	gantt.StartedWork: colourStarted,
	gantt.Down:        colourDown,
	gantt.WindowArea:  colourWindowArea,
	gantt.WindowEdge:  theme.ColorNameSuccess,
	gantt.Late:        theme.ColorNameError,
	gantt.Early:       theme.ColorNameWarning,
	gantt.AtRisk:      colourAtRisk,
	gantt.Changeover:  colourChangeover,
	gantt.Wait:        theme.ColorNamePrimary,
	gantt.NoHue:       theme.ColorNameDisabled,
}

// hues suit light and dark alike. None is the red of what is late.
var hues = [gantt.Hues]color.NRGBA{
	{0x2F, 0x7E, 0xD8, 0xFF}, {0x3F, 0xA3, 0x4D, 0xFF}, {0xD9, 0xB3, 0x10, 0xFF}, {0x9A, 0x5F, 0xD0, 0xFF}, {0x12, 0xB5, 0xC0, 0xFF},
	{0xE8, 0x7F, 0x2A, 0xFF}, {0xE0, 0x62, 0xB0, 0xFF}, {0x86, 0x62, 0x48, 0xFF}, {0x3A, 0x3F, 0xA8, 0xFF},
}

func colourOf(shape gantt.Shape, themed func(fyne.ThemeColorName) color.Color) color.Color {
	var ink color.Color
	if shape.Ink >= gantt.FirstHue {
		ink = hues[shape.Ink-gantt.FirstHue]
	} else {
		ink = themed(inks[shape.Ink])
	}
	if shape.Wash == 0 {
		return ink
	}
	r, g, b, _ := ink.RGBA()
	paperR, paperG, paperB, _ := themed(inks[gantt.Paper]).RGBA()
	mix := func(ink, paper uint32) uint8 {
		return uint8((float64(ink)*(1-shape.Wash) + float64(paper)*shape.Wash) / 0x101)
	}
	return color.NRGBA{R: mix(r, paperR), G: mix(g, paperG), B: mix(b, paperB), A: 0xFF}
}

// painter turns shapes into canvas objects, which it reuses from one frame to the next.
type painter struct {
	boxes   []*canvas.Rectangle
	texts   []*canvas.Text
	objects []fyne.CanvasObject
}

func (p *painter) paint(shapes []gantt.Shape, colour func(fyne.ThemeColorName) color.Color) {
	p.objects = p.objects[:0]
	var boxes, texts int
	for _, shape := range shapes {
		var object fyne.CanvasObject
		if shape.Text == "" {
			box := reuse(&p.boxes, &boxes)
			box.FillColor, object = colourOf(shape, colour), box
		} else {
			text := reuse(&p.texts, &texts)
			text.Text, text.Color, text.TextSize, text.Alignment = shape.Text, colourOf(shape, colour), gantt.TextSize, fyne.TextAlignLeading
			if shape.AlignRight {
				text.Alignment = fyne.TextAlignTrailing
			}
			object = text
		}
		object.Move(fyne.NewPos(float32(shape.X), float32(shape.Y)))
		object.Resize(fyne.NewSize(float32(shape.W), float32(shape.H)))
		p.objects = append(p.objects, object)
	}
}

func reuse[T any](pool *[]*T, used *int) *T {
	if *used == len(*pool) {
		*pool = append(*pool, new(T))
	}
	*used++
	return (*pool)[*used-1]
}

type chartRenderer struct {
	painter
	chart *chart
	frame *canvas.Rectangle
}

func (c *chart) CreateRenderer() fyne.WidgetRenderer {
	return &chartRenderer{chart: c, frame: &canvas.Rectangle{StrokeWidth: 1, CornerRadius: 4}}
}

func (r *chartRenderer) Layout(size fyne.Size) {
	r.chart.view.Resize(float64(size.Width), float64(size.Height), r.chart.selected)
	r.frame.Resize(size)
	r.Refresh()
}

func (r *chartRenderer) Refresh() {
	c := r.chart
	r.paint(c.view.Scene(c.selected, c.drop), theme.Color)
	r.frame.StrokeColor = theme.Color(theme.ColorNameSeparator)
	if c.focused {
		r.frame.StrokeColor = theme.Color(theme.ColorNameFocus)
	}
	r.objects = append(r.objects, r.frame)
	canvas.Refresh(c)
}

func (r *chartRenderer) MinSize() fyne.Size           { return fyne.NewSize(600, gantt.LeastHeight) }
func (r *chartRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *chartRenderer) Destroy()                     {}

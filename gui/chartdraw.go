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
			box.FillColor, object = colour(inks[shape.Ink]), box
		} else {
			text := reuse(&p.texts, &texts)
			text.Text, text.Color, text.TextSize, text.Alignment = shape.Text, colour(inks[shape.Ink]), gantt.TextSize, fyne.TextAlignLeading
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

package gantt

import (
	"unicode"

	"github.com/duewindow/duewindow/internal/plan"
)

// TextSize is the size of all text in the chart.
const TextSize = 11

const (
	textHeight = 1.5 * TextSize
	gap        = 6
)

// None stands for no row.
const None = plan.NoOperation

// Box is a rectangle, in pixels.
type Box struct{ X, Y, W, H float64 }

// Ink says what a shape stands for; the theme gives it a colour.
type Ink int

// The inks.
const (
	Label Ink = iota
	Faint
	Paper
	Grid
	Thumb
	Closed
	Down
	Highlight
	Work
	PinnedWork
	StartedWork
	WindowArea
	WindowEdge
	Late
	Early
	AtRisk
	Changeover
	Wait
	NoHue
	FirstHue // and those after it: see [Hues]
)

// Shape is a filled box or, if it has text, a line of text centred on the box's height.
type Shape struct {
	Box
	Ink        Ink
	Wash       float64 // the share of paper that is mixed into the ink
	Text       string
	AlignRight bool
}

// scene collects shapes, back to front.
type scene struct {
	*View
	selected plan.OperationID
	shapes   []Shape
	ticksEnd float64               // where the label of the last tick ends
	overlay  []Shape               // names and marks, which closed time must not hide
	lit      map[plan.OrderID]bool // see followed
}

// Scene returns what to draw. drop is where the selected job is being dragged.
func (v *View) Scene(selected plan.OperationID, drop Drop) []Shape {
	if v.result == nil {
		return nil
	}
	s := &scene{View: v, selected: selected}
	s.drawAxis()
	switch {
	case v.ShowsLoad():
		s.eachLine(s.drawLoad)
		s.eachLine(s.drawLaneLabels)
	case v.Lanes():
		s.drawLanes()
	default:
		s.eachLine(s.drawJob)
		s.drawClosedTime() // over the bars, which pause there
		s.eachLine(s.drawJobLabels)
	}
	s.drawLegend()
	s.shapes = append(s.shapes, s.overlay...)
	if drop.Position > 0 && selected != None {
		s.drawDrop(drop)
	}
	if thumb := v.lineThumb(); thumb.H < v.plot().H {
		s.box(Thumb, thumb)
	}
	if thumb := v.timeThumb(); thumb.W < v.plot().W {
		s.box(Thumb, thumb)
	}
	return s.shapes
}

func (s *scene) drawLanes() {
	if s.selected != None {
		s.drawDueWindow()
	}
	s.eachLine(s.drawLane)
	s.drawClosedTime()
	s.eachLine(s.drawLaneLabels)
	if s.selected != None {
		s.drawRoute()
	}
}

func (s *scene) eachLine(draw func(line int)) {
	for line := s.FirstLine(); s.shows(line); line++ {
		draw(line)
	}
}

func (s *scene) box(ink Ink, b Box) { s.shapes = append(s.shapes, Shape{Box: b, Ink: ink}) }

func (s *scene) text(ink Ink, text string, x, y, height float64) {
	s.shapes = append(s.shapes, textShape(ink, text, x, y, height))
}

func textShape(ink Ink, text string, x, y, height float64) Shape {
	return Shape{Box: Box{x, y + (height-textHeight)/2, textWidth(text), textHeight}, Ink: ink, Text: text}
}

// textBefore is text that ends at x.
func (s *scene) textBefore(ink Ink, text string, x, y, height float64) {
	s.text(ink, text, x-textWidth(text), y, height)
	s.shapes[len(s.shapes)-1].AlignRight = true
}

// textWidth errs on the wide side.
func textWidth(text string) (width float64) {
	for _, r := range text {
		switch {
		case r >= '\u2e80' || r == 'W' || r == 'M' || r == 'm' || r == '%':
			width += TextSize
		case unicode.IsUpper(r):
			width += 0.7 * TextSize
		case r == ' ':
			width += 0.3 * TextSize
		default:
			width += 0.58 * TextSize
		}
	}
	return width
}

// clip returns the visible part of the time between two points, at least so wide.
func (v *View) clip(from, to, y, height, narrowest float64) (box Box, inSight bool) {
	if to < v.from || from > v.to {
		return Box{}, false
	}
	left, right := v.x(max(from, v.from)), v.x(min(to, v.to))
	grow := max(0, narrowest-(right-left))
	return Box{left - grow/2, y, right - left + grow, height}, true
}

// stretch draws what [View.clip] returns.
func (s *scene) stretch(ink Ink, from, to, y, height, narrowest float64) {
	if box, inSight := s.clip(from, to, y, height, narrowest); inSight {
		s.box(ink, box)
	}
}

// drawChangeover draws what a machine does before an operation: standing idle, then changing over.
func (s *scene) drawChangeover(row plan.OperationID, y, height float64) {
	op, b := &s.result.Operations[row], s.bar(row)
	if op.Wait() > 0 {
		s.stretch(Faint, min(b.free, b.changeover), b.changeover, y+height/2-0.5, 1, 0)
	}
	if op.Changeover > 0 {
		s.stretch(Changeover, b.changeover, b.start, y+height/4, height/2, 1)
	}
}

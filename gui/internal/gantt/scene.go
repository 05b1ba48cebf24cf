package gantt

import (
	"strconv"
	"time"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// TextSize is the size of all text in the chart.
const TextSize = 11

// None stands for no row.
const None = -1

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
	Highlight
	Work
	PinnedWork
	WindowArea
	WindowEdge
	Late
	Early
)

// Shape is a filled box or, if it has text, a line of text centred on the box's height.
type Shape struct {
	Box
	Ink        Ink
	Text       string
	AlignRight bool
}

// scene collects shapes, back to front.
type scene struct {
	*View
	shapes []Shape
}

// Scene returns what to draw. dropRow is where a dragged job would land.
func (v *View) Scene(selected, dropRow int) []Shape {
	if v.result == nil {
		return nil
	}
	s := &scene{View: v}
	first, end := v.FirstRow(), v.FirstRow()+v.PageRows()
	if v.shows(selected) {
		s.box(Highlight, Box{0, v.y(selected), v.width - barThickness, v.rowHeight()})
	}
	s.drawAxis()
	for row := first; row < end; row++ {
		s.drawJob(row)
	}
	s.drawClosedTime() // over the bars, which pause there
	for row := first; row < end; row++ {
		s.drawLabels(row)
	}
	if v.shows(dropRow) {
		s.drawDrop(dropRow)
	}
	if thumb := v.rowThumb(); thumb.H < v.plot().H {
		s.box(Thumb, thumb)
	}
	if thumb := v.timeThumb(); thumb.W < v.plot().W {
		s.box(Thumb, thumb)
	}
	s.drawLegend()
	return s.shapes
}

func (s *scene) box(ink Ink, b Box) { s.shapes = append(s.shapes, Shape{Box: b, Ink: ink}) }

func (s *scene) text(ink Ink, text string, x, y, height float64) {
	const lineHeight = 1.5 * TextSize
	s.shapes = append(s.shapes, Shape{Box: Box{x, y + (height-lineHeight)/2, textWidth(text), lineHeight}, Ink: ink, Text: text})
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
		case r >= '\u2e80' || r == 'W' || r == 'M' || r == 'm':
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

// stretch draws the visible part of the time between two points, at least so wide.
func (s *scene) stretch(ink Ink, from, to, y, height, narrowest float64) {
	if to < s.from || from > s.to {
		return
	}
	left, right := s.x(max(from, s.from)), s.x(min(to, s.to))
	grow := max(0, narrowest-(right-left))
	s.box(ink, Box{left - grow/2, y, right - left + grow, height})
}

func (s *scene) drawJob(row int) {
	j, y, h := s.job(row), s.y(row), s.rowHeight()
	if j.windowEnd > j.windowStart {
		s.stretch(WindowArea, j.windowStart, j.windowEnd, y+1, h-2, 0)
	}
	switch slot := s.result.Schedule.Slots[row]; {
	case slot.Tardiness() > 0:
		s.stretch(Late, j.windowEnd, j.completion, y+h/2-1, 2, 1)
	case slot.Earliness() > 0:
		s.stretch(Early, j.completion, j.windowStart, y+h/2-1, 2, 1)
	}
	ink := Work
	if s.result.Job(row).Pin != 0 {
		ink = PinnedWork
	}
	s.stretch(ink, j.start, j.completion, y+h*0.2, h*0.6, 2)
	s.stretch(WindowEdge, j.windowStart, j.windowStart, y+1, h-2, 2)
	s.stretch(WindowEdge, j.windowEnd, j.windowEnd, y+1, h-2, 2)
}

const (
	gap         = 6
	longestName = 22
)

func (v *View) name(row int) string { return words.Shorten(v.result.Job(row).Name, longestName) }

func (v *View) positionWidth() float64 { return gap + textWidth(strconv.Itoa(v.rows())) }

func (v *View) measureLabels() float64 {
	const samples = 500
	widest := 0.0
	for row := 0; row < v.rows(); row += 1 + v.rows()/samples {
		widest = max(widest, textWidth(v.name(row)))
	}
	return v.positionWidth() + widest + 3*gap
}

// drawLabels says in words whatever a colour says.
func (s *scene) drawLabels(row int) {
	y, h := s.y(row), s.rowHeight()
	s.textBefore(Faint, strconv.Itoa(row+1), s.positionWidth(), y, h)
	s.text(Label, s.name(row), s.positionWidth()+gap, y, h)

	j, note, ink := s.job(row), explain.Punctuality(s.result, row), Faint
	switch slot := s.result.Schedule.Slots[row]; {
	case slot.Tardiness() > 0:
		ink = Late
	case slot.Earliness() > 0:
		ink = Early
	default:
		note = ""
	}
	if pinned := s.result.Job(row).Pin != 0; pinned && note != "" {
		note += ", pinned"
	} else if pinned {
		note = "pinned"
	}
	p := s.plot()
	after, before := max(s.x(max(j.completion, j.windowStart)), p.X)+gap, min(s.x(j.start), p.X+p.W)-gap
	switch width := textWidth(note); {
	case note == "":
	case after+width <= p.X+p.W:
		s.text(ink, note, after, y, h)
	case before-width >= p.X:
		s.box(Paper, Box{before - width - 2, y + h/2 - 2, width + 4, 4}) // a gap in the line for the words
		s.textBefore(ink, note, before, y, h)
	}
}

func (s *scene) drawClosedTime() {
	p, line := s.plot(), s.result.Timeline
	const secondsPerPixelToShow = 6 * 3600 // any coarser, and nights are a blur
	if line == nil || (s.to-s.from)/p.W > secondsPerPixelToShow {
		return
	}
	for from, to := range line.Breaks(time.Unix(int64(s.from), 0), time.Unix(int64(s.to), 0)) {
		if from, to := float64(from.Unix()), float64(to.Unix()); s.x(to)-s.x(from) >= 0.5 {
			s.stretch(Closed, from, to, p.Y, p.H, 1)
		}
	}
}

func (s *scene) drawDrop(row int) {
	y, h, width := s.y(row), s.rowHeight(), s.width-barThickness
	s.box(Work, Box{0, y - 1, width, 2})
	s.box(Work, Box{0, y + h - 1, width, 2})
	s.textBefore(Label, "Pin to position "+strconv.Itoa(row+1), width-gap, y, h)
}

func (s *scene) drawLegend() {
	const swatch = 16
	x, y := s.plot().X, s.height-legendHeight
	entry := func(ink Ink, height float64, meaning string) {
		s.box(ink, Box{x, y + (legendHeight-height)/2, swatch, height})
		if ink == WindowArea {
			s.box(WindowEdge, Box{x, y + (legendHeight-height)/2, 2, height})
			s.box(WindowEdge, Box{x + swatch - 2, y + (legendHeight-height)/2, 2, height})
		}
		s.text(Faint, meaning, x+swatch+gap, y, legendHeight)
		x += swatch + textWidth(meaning) + 4*gap
	}
	entry(Work, 9, "Job")
	entry(PinnedWork, 9, "Pinned job")
	entry(WindowArea, 13, "Due window")
	entry(Late, 2, "Late")
	entry(Early, 2, "Early")
	if s.result.Timeline != nil {
		entry(Closed, 13, "Closed")
	}
}

package gantt

import (
	"github.com/duewindow/duewindow/internal/plan"
)

func (v *View) shortestSpan() float64 {
	if v.result.Timeline != nil {
		return 10 * 60
	}
	return (v.end - v.begin) * 1e-9
}

// Zoom magnifies the time axis about the point x, which stays where it is.
func (v *View) Zoom(factor, x float64) {
	pivot := v.timeAt(x)
	if factor > 1 {
		factor = min(factor, max(1, (v.to-v.from)/v.shortestSpan()))
	}
	v.from, v.to, v.zoomed = pivot-(pivot-v.from)/factor, pivot+(v.to-pivot)/factor, true
	v.settle()
}

// ZoomAbout is Zoom about a row's bar if that is in sight, and else about the first there is.
func (v *View) ZoomAbout(factor float64, row plan.OperationID) {
	switch {
	case v.showsRow(row):
	case v.Lanes():
		row = 0
	default:
		row = plan.OperationID(v.FirstLine())
	}
	p := v.plot()
	v.Zoom(factor, min(max(v.x(v.bar(row).start), p.X), p.X+p.W))
}

// Fit undoes all zooming.
func (v *View) Fit() {
	v.zoomed = false
	v.settle()
}

// Pan moves the picture by so many pixels.
func (v *View) Pan(dx, dy float64) {
	if dx != 0 && v.zoomed {
		shift := dx / v.plot().W * (v.to - v.from)
		v.from, v.to = v.from-shift, v.to-shift
	}
	v.firstLine -= dy / v.lineHeight()
	v.settle()
}

// RevealLine scrolls as little as it takes to show a line.
func (v *View) RevealLine(line int) {
	v.firstLine = min(max(v.firstLine, float64(line-v.PageLines()+1)), float64(line))
	v.settle()
}

// Reveal brings a row's bar into sight.
func (v *View) Reveal(row plan.OperationID) {
	v.RevealLine(v.lineOf(row))
	if b, span := v.bar(row), v.to-v.from; b.end < v.from || b.start > v.to {
		v.from, v.to = b.start-span/4, b.start+span*3/4
	}
	v.settle()
}

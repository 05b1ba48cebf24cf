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
	pivot := v.placeAt(x)
	if factor > 1 {
		factor = min(factor, max(1, (v.right-v.left)/v.shortestSpan()))
	}
	v.left, v.right, v.zoomed = pivot-(pivot-v.left)/factor, pivot+(v.right-pivot)/factor, true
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
		shift := dx / v.plot().W * (v.right - v.left)
		v.left, v.right = v.left-shift, v.right-shift
	}
	v.firstLine -= dy / v.lineHeight()
	v.settle()
}

// ScrollLines moves down by so many lines.
func (v *View) ScrollLines(lines int) {
	v.firstLine += float64(lines)
	v.settle()
}

// RevealLine scrolls as little as it takes to show a line.
func (v *View) RevealLine(line int) {
	v.firstLine = min(max(v.firstLine, float64(line-v.PageLines()+1)), float64(line))
	v.settle()
}

// Reveal brings a row's bar into sight.
func (v *View) Reveal(row plan.OperationID) {
	if v.ShowsLoad() {
		return
	}
	v.RevealLine(v.lineOf(row))
	if b, length := v.bar(row), v.right-v.left; b.end < v.from || b.start > v.to {
		v.left = v.scale.place(b.start) - length/4
		v.right = v.left + length
	}
	v.settle()
}

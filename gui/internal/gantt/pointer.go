package gantt

import (
	"math"
	"sort"

	"github.com/duewindow/duewindow/internal/plan"
)

// LineAt returns the line at a height, and whether that height is on a line at
// all. Off the lines, it returns the line just beyond those in sight.
func (v *View) LineAt(y float64) (line int, ok bool) {
	offset := int(math.Floor((y - axisHeight) / v.lineHeight()))
	line = v.FirstLine() + min(max(offset, -1), v.PageLines())
	return min(max(line, 0), v.lines()-1), offset >= 0 && offset < v.PageLines()
}

// RowAt returns the row that a click at a point selects, or None.
func (v *View) RowAt(x, y float64) plan.OperationID {
	line, ok := v.LineAt(y)
	switch {
	case !ok:
		return None
	case !v.Lanes():
		return plan.OperationID(line)
	case x < v.plot().X:
		return None
	case v.result.IsUnlimited(line):
		return v.rowOnTracksAt(line, x, y)
	}
	first, end := v.result.OperationsOn(line)
	next := v.firstEndingAfter(first, end, v.timeAt(x))
	for _, row := range []plan.OperationID{next, next - 1} {
		if row >= first && row < end && v.nearBar(row, x) {
			return row
		}
	}
	return None
}

// firstEndingAfter searches the rows of one machine.
func (v *View) firstEndingAfter(first, end plan.OperationID, time float64) plan.OperationID {
	return first + plan.OperationID(sort.Search(int(end-first), func(i int) bool { return v.bar(first+plan.OperationID(i)).end >= time }))
}

func (v *View) nearBar(row plan.OperationID, x float64) bool {
	reach := 10.0
	if v.Lanes() {
		reach = 2 // its neighbours are on the same line
	}
	b := v.bar(row)
	return x >= v.x(b.start)-reach && x <= v.x(b.end)+reach
}

// Part is something in the chart that can be dragged.
type Part int

// The parts.
const (
	Background Part = iota
	JobBar
	JobLabel
	LineScroller
	TimeScroller
)

// PartAt returns what is at a point.
func (v *View) PartAt(x, y float64) Part {
	p, row := v.plot(), v.RowAt(x, y)
	switch {
	case x >= p.X+p.W:
		return LineScroller
	case y >= p.Y+p.H && y < p.Y+p.H+barThickness:
		return TimeScroller
	case row != None && x < p.X:
		return JobLabel
	case row != None && v.nearBar(row, x):
		return JobBar
	default:
		return Background
	}
}

// Scroll centres a scroller's thumb on a point.
func (v *View) Scroll(scroller Part, x, y float64) {
	p := v.plot()
	if scroller == LineScroller {
		thumb := v.lineThumb()
		v.firstLine = (y - p.Y - thumb.H/2) / max(1, p.H-thumb.H) * float64(v.lines()-v.PageLines())
	} else {
		thumb, span := v.timeThumb(), v.to-v.from
		v.from = v.begin + (x-p.X-thumb.W/2)/max(1, p.W-thumb.W)*(v.end-v.begin-span)
		v.to, v.zoomed = v.from+span, true
	}
	v.settle()
}

// thumb places a scroll bar's thumb along a track. It fills the track if everything is in sight.
func thumb(track, offset, shown, total float64) (at, length float64) {
	const shortest = 24
	if shown >= total*(1-1e-9) {
		return 0, track
	}
	length = max(shortest, track*shown/total)
	return (track - length) * offset / (total - shown), length
}

func (v *View) lineThumb() Box {
	p := v.plot()
	at, length := thumb(p.H, v.firstLine, float64(v.PageLines()), float64(v.lines()))
	return Box{p.X + p.W + 2, p.Y + at, barThickness - 4, length}
}

func (v *View) timeThumb() Box {
	p := v.plot()
	at, length := thumb(p.W, v.from-v.begin, v.to-v.from, v.end-v.begin)
	return Box{p.X + at, p.Y + p.H + 2, length, barThickness - 4}
}

package gantt

import (
	"math"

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
	}
	nearest, distance, time := None, math.Inf(1), v.timeAt(x)
	for _, rows := range v.lanes[line].tracks {
		for _, row := range v.between(rows, v.timeAt(x-laneReach), v.timeAt(x+laneReach)) {
			top, height := v.barBox(row)
			away := math.Abs(top + height/2 - y)
			if b := v.bar(row); time < b.start || time > b.end {
				away++ // the bar under the pointer goes before its neighbour
			}
			if v.nearBar(row, x) && away < distance {
				nearest, distance = row, away
			}
		}
	}
	return nearest
}

// laneReach is how many pixels a click may miss a bar by, where its neighbours are on the same line.
const laneReach = 2

func (v *View) nearBar(row plan.OperationID, x float64) bool {
	reach := 10.0
	if v.Lanes() {
		reach = laneReach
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
		thumb, length := v.timeThumb(), v.right-v.left
		v.left = v.begin + (x-p.X-thumb.W/2)/max(1, p.W-thumb.W)*(v.end-v.begin-length)
		v.right, v.zoomed = v.left+length, true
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
	at, length := thumb(p.W, v.left-v.begin, v.right-v.left, v.end-v.begin)
	return Box{p.X + at, p.Y + p.H + 2, length, barThickness - 4}
}

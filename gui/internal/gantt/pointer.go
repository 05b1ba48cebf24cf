package gantt

import (
	"math"
	"sort"
)

// RowAt returns the row at a height, and whether that height is on a row at
// all. Off the rows, it returns the row just beyond those in sight.
func (v *View) RowAt(y float64) (row int, ok bool) {
	offset := int(math.Floor((y - axisHeight) / v.rowHeight()))
	row = v.FirstRow() + min(max(offset, -1), v.PageRows())
	return min(max(row, 0), v.rows()-1), offset >= 0 && offset < v.PageRows()
}

// RowRunningAt returns the row whose job runs at the time under x, or is the next to.
func (v *View) RowRunningAt(x float64) int {
	return sort.Search(v.rows()-1, func(row int) bool { return v.job(row).completion > v.timeAt(x) })
}

// Part is something in the chart that can be dragged.
type Part int

// The parts.
const (
	Background Part = iota
	JobBar
	JobLabel
	RowScroller
	TimeScroller
)

// PartAt returns what is at a point.
func (v *View) PartAt(x, y float64) Part {
	const reach = 10
	p := v.plot()
	row, onRow := v.RowAt(y)
	switch j := v.job(row); {
	case x >= p.X+p.W:
		return RowScroller
	case y >= p.Y+p.H && y < p.Y+p.H+barThickness:
		return TimeScroller
	case onRow && x < p.X:
		return JobLabel
	case onRow && x >= v.x(j.start)-reach && x <= v.x(j.completion)+reach:
		return JobBar
	default:
		return Background
	}
}

// Scroll centres a scroller's thumb on a point.
func (v *View) Scroll(scroller Part, x, y float64) {
	p := v.plot()
	if scroller == RowScroller {
		thumb := v.rowThumb()
		v.firstRow = (y - p.Y - thumb.H/2) / max(1, p.H-thumb.H) * float64(v.rows()-v.PageRows())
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

func (v *View) rowThumb() Box {
	p := v.plot()
	at, length := thumb(p.H, v.firstRow, float64(v.PageRows()), float64(v.rows()))
	return Box{p.X + p.W + 2, p.Y + at, barThickness - 4, length}
}

func (v *View) timeThumb() Box {
	p := v.plot()
	at, length := thumb(p.W, v.from-v.begin, v.to-v.from, v.end-v.begin)
	return Box{p.X + at, p.Y + p.H + 2, length, barThickness - 4}
}

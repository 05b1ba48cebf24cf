// Package gantt lays out the Gantt chart as plain shapes. It knows nothing of
// Fyne, and its work depends on what is visible, not on the number of jobs.
package gantt

import (
	"github.com/duewindow/duewindow/internal/plan"
)

// The frame around the plot, and the range of row heights, in pixels.
const (
	axisHeight   = 34
	legendHeight = 20
	barThickness = 10 // of a scroll bar
	shortestRow  = 14
	tallestRow   = 28
)

// Beyond this many jobs the whole plan would make each bar a sliver, so the time axis follows the rows.
const mostJobsShownWhole = 100

// View is the visible part of a chart. Time is in Unix seconds if the result has clock times.
type View struct {
	result        *plan.Result
	width, height float64
	labelWidth    float64
	begin, end    float64 // of the whole plan

	firstRow float64
	from, to float64
	zoomed   bool
}

// job is a row of the chart on the time axis.
type job struct{ start, completion, windowStart, windowEnd float64 }

// SetResult shows a result, keeping the zoom and the scroll position where it can.
func (v *View) SetResult(r *plan.Result) {
	if v.result != nil && (v.result.Timeline == nil) != (r.Timeline == nil) {
		v.zoomed = false
	}
	v.result = r
	v.begin, v.end = 0, r.Horizon()
	if r.Timeline != nil {
		v.begin, v.end = float64(r.ClockAt(0).Unix()), float64(r.ClockAt(v.end).Unix())
	}
	if v.end <= v.begin {
		v.end = v.begin + 1
	}
	v.begin, v.end = padded(v.begin, v.end)
	v.labelWidth = v.measureLabels()
	v.settle()
}

func padded(from, to float64) (float64, float64) { return from - (to-from)*0.01, to + (to-from)*0.02 }

// Resize sets the size of the whole chart. If the selected row was in sight, it stays so.
func (v *View) Resize(width, height float64, selected int) {
	keep := v.result != nil && v.shows(selected)
	v.width, v.height = width, height
	if v.settle(); keep {
		v.RevealRow(selected)
	}
}

func (v *View) shows(row int) bool { return row >= v.FirstRow() && row < v.FirstRow()+v.PageRows() }

// HeightFor returns the height that shows so many rows in comfort.
func HeightFor(rows int) float64 { return axisHeight + legendHeight + barThickness + 20*float64(rows) }

func (v *View) job(row int) job {
	if v.result.Timeline == nil {
		slot := v.result.Schedule.Slots[row]
		return job{slot.Start, slot.Completion, slot.WindowStart, slot.WindowEnd}
	}
	c := v.result.Clock(row)
	return job{float64(c.Start.Unix()), float64(c.Completion.Unix()), float64(c.WindowStart.Unix()), float64(c.WindowEnd.Unix())}
}

func (v *View) rows() int { return len(v.result.Schedule.Slots) }

func (v *View) plot() Box {
	return Box{v.labelWidth, axisHeight, max(1, v.width-v.labelWidth-barThickness), max(1, v.height-axisHeight-legendHeight-barThickness)}
}

func (v *View) rowHeight() float64 {
	return min(max(v.plot().H/float64(v.rows()), shortestRow), tallestRow)
}

// PageRows returns how many rows fit.
func (v *View) PageRows() int { return min(max(1, int(v.plot().H/v.rowHeight()+1e-6)), v.rows()) }

// FirstRow returns the top row shown.
func (v *View) FirstRow() int { return int(v.firstRow) }

func (v *View) x(time float64) float64 {
	return v.plot().X + (time-v.from)/(v.to-v.from)*v.plot().W
}

func (v *View) timeAt(x float64) float64 { return v.from + (x-v.plot().X)/v.plot().W*(v.to-v.from) }

func (v *View) y(row int) float64 { return axisHeight + float64(row-v.FirstRow())*v.rowHeight() }

// settle brings the view back within the plan.
func (v *View) settle() {
	if v.result == nil {
		return
	}
	v.firstRow = min(max(v.firstRow, 0), float64(v.rows()-v.PageRows()))
	if !v.zoomed {
		v.from, v.to = v.begin, v.end
		if v.rows() > mostJobsShownWhole {
			v.from, v.to = padded(v.job(v.FirstRow()).start, v.job(v.FirstRow()+v.PageRows()-1).completion)
		}
	}
	span := min(max(v.to-v.from, v.shortestSpan()), v.end-v.begin)
	v.from = min(max(v.from, v.begin), v.end-span)
	v.to = v.from + span
}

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

// ZoomAbout is Zoom about a row's bar if that is in sight, and else about the top row's.
func (v *View) ZoomAbout(factor float64, row int) {
	if !v.shows(row) {
		row = v.FirstRow()
	}
	p := v.plot()
	v.Zoom(factor, min(max(v.x(v.job(row).start), p.X), p.X+p.W))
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
	v.firstRow -= dy / v.rowHeight()
	v.settle()
}

// RevealRow scrolls as little as it takes to show a row.
func (v *View) RevealRow(row int) {
	v.firstRow = min(max(v.firstRow, float64(row-v.PageRows()+1)), float64(row))
	v.settle()
}

// Reveal is RevealRow, and also moves along the time axis if the row's bar is out of sight.
func (v *View) Reveal(row int) {
	v.RevealRow(row)
	if j, span := v.job(row), v.to-v.from; j.completion < v.from || j.start > v.to {
		v.from, v.to = j.start-span/4, j.start+span*3/4
	}
	v.settle()
}

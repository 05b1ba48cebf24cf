// Package gantt lays out the Gantt chart as plain shapes. It knows nothing of
// Fyne, and its work depends on what is visible, not on the number of jobs.
//
// A row is a job's index in the schedule, and a line is a strip of the chart.
// There is a line for each row or, in the view of lanes, for each machine.
package gantt

import (
	"github.com/duewindow/duewindow/internal/plan"
)

// The frame around the plot, and the range of line heights, in pixels.
const (
	axisHeight   = 34
	legendHeight = 20
	barThickness = 10 // of a scroll bar
	shortestLine = 14
	tallestLine  = 28
	shortestLane = 36
	tallestLane  = 110
)

// Beyond this many jobs the whole plan would make each bar a sliver, so the time axis follows the rows.
const mostJobsShownWhole = 100

// View is the visible part of a chart. Time is in Unix seconds if the result has clock times.
type View struct {
	result        *plan.Result
	byJob         bool // the planner prefers that to lanes
	width, height float64
	labelWidth    float64
	placeWidth    float64 // of the position, within a label
	waits         bool    // whether a machine ever stands idle before a job
	begin, end    float64 // of the whole plan

	firstLine float64
	from, to  float64
	zoomed    bool
}

// job is a row of the chart on the time axis.
type job struct{ start, completion, windowStart, windowEnd float64 }

// SetResult shows a result, keeping the zoom and the scroll position where it can.
func (v *View) SetResult(r *plan.Result) {
	if v.result != nil && (v.result.Timeline == nil) != (r.Timeline == nil) {
		v.zoomed = false
	}
	v.result, v.waits = r, len(r.Rows(func(row int) bool { return r.WaitBefore(row) > 0 })) > 0
	v.begin, v.end = 0, r.Horizon()
	if r.Timeline != nil {
		v.begin, v.end = float64(r.ClockAt(0).Unix()), float64(r.ClockAt(v.end).Unix())
	}
	if v.end <= v.begin {
		v.end = v.begin + 1
	}
	v.begin, v.end = padded(v.begin, v.end)
	v.measureLabels()
	v.settle()
}

func padded(from, to float64) (float64, float64) { return from - (to-from)*0.01, to + (to-from)*0.02 }

// Resize sets the size of the whole chart. If the selected row was in sight, it stays so.
func (v *View) Resize(width, height float64, selected int) {
	keep := v.result != nil && v.showsRow(selected)
	v.width, v.height = width, height
	v.settle()
	if keep {
		v.RevealLine(v.lineOf(selected))
	}
}

// Lanes reports whether there is a line for each machine.
func (v *View) Lanes() bool { return !v.byJob && v.result.HasMachines() }

// SetLanes chooses between the two views of a plan with several machines.
func (v *View) SetLanes(lanes bool) {
	v.byJob, v.firstLine = !lanes, 0
	v.measureLabels()
	v.settle()
}

func (v *View) lines() int {
	if v.Lanes() {
		return len(v.result.Problem.Machines)
	}
	return len(v.result.Schedule.Slots)
}

func (v *View) lineOf(row int) int {
	if v.Lanes() {
		return v.result.Schedule.Slots[row].Machine
	}
	return row
}

func (v *View) shows(line int) bool {
	return line >= v.FirstLine() && line < v.FirstLine()+v.PageLines()
}

func (v *View) showsRow(row int) bool {
	return row != None && row < len(v.result.Schedule.Slots) && v.shows(v.lineOf(row))
}

const frameHeight = axisHeight + legendHeight + barThickness

// LeastHeight is what the chart needs to be of use.
const LeastHeight = frameHeight + 40

// HeightFor returns the height that shows the lines in comfort, up to so many of them.
func (v *View) HeightFor(mostLines int) float64 {
	comfortable := 20
	if v.Lanes() {
		comfortable = 80
	}
	return float64(frameHeight + comfortable*min(v.lines(), mostLines))
}

func (v *View) job(row int) job {
	if v.result.Timeline == nil {
		slot := v.result.Schedule.Slots[row]
		return job{slot.Start, slot.Completion, slot.WindowStart, slot.WindowEnd}
	}
	c := v.result.Clock(row)
	return job{float64(c.Start.Unix()), float64(c.Completion.Unix()), float64(c.WindowStart.Unix()), float64(c.WindowEnd.Unix())}
}

// beginning returns where on the time axis something starts at a working time.
func (v *View) beginning(work float64) float64 {
	if v.result.Timeline == nil {
		return work
	}
	return float64(v.result.ClockFrom(work).Unix())
}

func (v *View) plot() Box {
	return Box{v.labelWidth, axisHeight, max(1, v.width-v.labelWidth-barThickness), max(1, v.height-axisHeight-legendHeight-barThickness)}
}

func (v *View) lineHeight() float64 {
	if v.Lanes() {
		return min(max(v.plot().H/float64(v.lines()), shortestLane), tallestLane)
	}
	return min(max(v.plot().H/float64(v.lines()), shortestLine), tallestLine)
}

// PageLines returns how many lines fit.
func (v *View) PageLines() int { return min(max(1, int(v.plot().H/v.lineHeight()+1e-6)), v.lines()) }

// FirstLine returns the top line shown.
func (v *View) FirstLine() int { return int(v.firstLine) }

func (v *View) x(time float64) float64 {
	return v.plot().X + (time-v.from)/(v.to-v.from)*v.plot().W
}

func (v *View) timeAt(x float64) float64 { return v.from + (x-v.plot().X)/v.plot().W*(v.to-v.from) }

func (v *View) y(line int) float64 { return axisHeight + float64(line-v.FirstLine())*v.lineHeight() }

// settle brings the view back within the plan.
func (v *View) settle() {
	if v.result == nil {
		return
	}
	v.firstLine = min(max(v.firstLine, 0), float64(v.lines()-v.PageLines()))
	if !v.zoomed {
		v.from, v.to = v.begin, v.end
		if !v.Lanes() && v.lines() > mostJobsShownWhole {
			v.from, v.to = padded(v.timeOfRowsInSight())
		}
	}
	span := min(max(v.to-v.from, v.shortestSpan()), v.end-v.begin)
	v.from = min(max(v.from, v.begin), v.end-span)
	v.to = v.from + span
}

func (v *View) timeOfRowsInSight() (from, to float64) {
	from, to = v.end, v.begin
	for row := v.FirstLine(); v.shows(row); row++ {
		j := v.job(row)
		from, to = min(from, j.start), max(to, j.completion)
	}
	return from, to
}

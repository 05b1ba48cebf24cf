// Package gantt lays out the Gantt chart as plain shapes. It knows nothing of
// Fyne, and its work depends on what is visible, not on the number of jobs.
//
// A row is an operation, and a line is a strip of the chart.
// There is a line for each row or, in the view of lanes, for each machine.
package gantt

import (
	"time"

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
	trackOf       map[plan.OperationID]int
	tracks        map[int]int // by unlimited machine

	firstLine float64
	from, to  float64
	zoomed    bool
}

// bar is an operation on the time axis, from when its machine is free.
type bar struct{ free, changeover, start, end float64 }

// due is an order on the time axis.
type due struct{ completion, windowStart, windowEnd float64 }

// SetResult shows a result, keeping the zoom and the scroll position where it can.
func (v *View) SetResult(r *plan.Result) {
	if v.result != nil && (v.result.Timeline == nil) != (r.Timeline == nil) {
		v.zoomed = false
	}
	v.result, v.waits = r, len(r.OperationsWhere(func(row plan.OperationID) bool { return r.Operations[row].Wait() > 0 })) > 0
	v.begin, v.end = 0, r.Horizon()
	if r.Timeline != nil {
		from, to := r.Period()
		v.begin, v.end = onAxis(from), onAxis(to)
	}
	if v.end <= v.begin {
		v.end = v.begin + 1
	}
	v.begin, v.end = padded(v.begin, v.end)
	v.layTracks()
	v.measureLabels()
	v.settle()
}

func padded(from, to float64) (float64, float64) { return from - (to-from)*0.01, to + (to-from)*0.02 }

// Resize sets the size of the whole chart. If the selected row was in sight, it stays so.
func (v *View) Resize(width, height float64, selected plan.OperationID) {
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
	return len(v.result.Operations)
}

func (v *View) lineOf(row plan.OperationID) int {
	if v.Lanes() {
		return v.result.Operations[row].Machine
	}
	return int(row)
}

func (v *View) shows(line int) bool {
	return line >= v.FirstLine() && line < v.FirstLine()+v.PageLines()
}

func (v *View) showsRow(row plan.OperationID) bool {
	return row != None && int(row) < len(v.result.Operations) && v.shows(v.lineOf(row))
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

func onAxis(at time.Time) float64 { return float64(at.Unix()) }

func (v *View) bar(row plan.OperationID) bar {
	op := &v.result.Operations[row]
	if v.result.Timeline == nil {
		return bar{op.Free, op.Start - op.Changeover, op.Start, op.End}
	}
	return bar{onAxis(op.At.Free), onAxis(op.At.Changeover), onAxis(op.At.Start), onAxis(op.At.End)}
}

func (v *View) due(o *plan.Order) due {
	if v.result.Timeline == nil {
		return due{o.Completion, o.Window.Start, o.Window.End}
	}
	return due{onAxis(o.At.Completion), onAxis(o.At.WindowStart), onAxis(o.At.WindowEnd)}
}

// firstWork returns where on the time axis the shop can begin.
func (v *View) firstWork() float64 {
	if v.result.Timeline == nil {
		return 0
	}
	return onAxis(v.result.StartAt())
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
	for line := v.FirstLine(); v.shows(line); line++ {
		b := v.bar(plan.OperationID(line))
		from, to = min(from, b.start), max(to, b.end)
	}
	return from, to
}

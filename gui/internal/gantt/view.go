// Package gantt lays out the Gantt chart as plain shapes. It knows nothing of
// Fyne, and its work depends on what is visible, not on the number of jobs.
//
// A row is an operation, and a line is a strip of the chart.
// There is a line for each row or, in the views of lanes, for each machine or work centre.
package gantt

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan"
)

// The frame around the plot, and the range of line heights, in pixels.
const (
	axisHeight   = 34
	barThickness = 10 // of a scroll bar
	shortestLine = 14
	tallestLine  = 28
	shortestLane = 21
	tallestLane  = 64
)

// Beyond this many jobs the whole plan would make each bar a sliver, so the time axis follows the rows.
const mostJobsShownWhole = 100

// View is the visible part of a chart. Time is in Unix seconds if the result has clock times.
type View struct {
	result        *plan.Result
	width, height float64

	// The planner's choices, which outlive a result.
	byJob, wantsLoad, unfolded bool
	wantedColouring            Colouring

	// What is worked out once for a result, so that drawing need not.
	period     span
	shopClosed spans
	ownClosed  map[int]spans // by machine with shifts of its own
	folds      spans
	lanes      []lane
	seats      []seat // by row
	columns    []column
	hueOf      []Ink // by row; nil if colours stand for the status
	hueNames   []string
	has        present
	legend     [][]entry
	labelWidth float64
	placeWidth float64 // of the position or the work centre, within a label

	scale       scale
	begin, end  float64 // the places on the scale of the whole plan
	left, right float64 // and of the part in sight
	from, to    float64 // the times at left and right
	firstLine   float64
	zoomed      bool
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
	v.result, v.period = r, span{0, r.Horizon()}
	if r.Timeline != nil {
		from, to := r.Period()
		v.period = span{onAxis(from), onAxis(to)}
	}
	if v.period.to <= v.period.from {
		v.period.to = v.period.from + 1
	}
	v.findClosedTime()
	v.folds, v.columns, v.has = v.findFolds(), columnsOf(r), v.survey()
	v.layAxis()
	v.layLines()
	v.colour()
	v.arrange()
}

func (v *View) layLines() {
	switch {
	case v.ShowsLoad():
		v.layLoad()
	case v.Lanes():
		v.layLanes()
	}
}

// arrange shares the chart's size out among the legend, the labels and the plot.
func (v *View) arrange() {
	if v.result == nil {
		return
	}
	v.layLegend()
	if v.Lanes() {
		v.measureLaneLabels()
	} else {
		v.measureJobLabels()
	}
	v.settle()
}

func padded(from, to float64) (float64, float64) { return from - (to-from)*0.01, to + (to-from)*0.02 }

// Resize sets the size of the whole chart. If the selected row was in sight, it stays so.
func (v *View) Resize(width, height float64, selected plan.OperationID) {
	keep := v.result != nil && v.showsRow(selected)
	v.width, v.height = width, height
	v.arrange()
	if keep {
		v.RevealLine(v.lineOf(selected))
	}
}

// Lanes reports whether the lines are machines or work centres, and not operations.
func (v *View) Lanes() bool { return v.ShowsLoad() || !v.byJob && v.result.HasMachines() }

// SetLanes chooses between the two views of the bars of a plan with several machines.
func (v *View) SetLanes(lanes bool) {
	v.byJob = !lanes
	v.SetShowsLoad(false)
}

func (v *View) lines() int {
	if v.Lanes() {
		return len(v.lanes)
	}
	return len(v.result.Operations)
}

// lineOf returns a row's line. The view of the load has none.
func (v *View) lineOf(row plan.OperationID) int {
	if v.Lanes() {
		return v.seats[row].line
	}
	return int(row)
}

func (v *View) machineOn(line int) int {
	if v.Lanes() {
		return v.lanes[line].machine
	}
	return v.result.Operations[line].Machine
}

func (v *View) shows(line int) bool {
	return line >= v.FirstLine() && line < v.FirstLine()+v.PageLines()
}

func (v *View) showsRow(row plan.OperationID) bool {
	return row != None && !v.ShowsLoad() && int(row) < len(v.result.Operations) && v.shows(v.lineOf(row))
}

const frameHeight = axisHeight + legendLine + barThickness

// LeastHeight is what the chart needs to be of use.
const LeastHeight = frameHeight + 40

// HeightFor returns the height that shows the lines in comfort, up to so many of them.
func (v *View) HeightFor(mostLines int) float64 {
	comfortable := 20
	if v.Lanes() {
		comfortable = 54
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

// due gives a part, which has no window, one of no length at its completion.
func (v *View) due(o *plan.Order) due {
	if done := o.Completion; o.IsPart() {
		if v.result.Timeline != nil {
			done = onAxis(o.At.Completion)
		}
		return due{done, done, done}
	}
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
	return Box{v.labelWidth, axisHeight, max(1, v.width-v.labelWidth-barThickness), max(1, v.height-axisHeight-v.legendHeight()-barThickness)}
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
	p := v.plot()
	return p.X + (v.scale.place(time)-v.left)/(v.right-v.left)*p.W
}

func (v *View) placeAt(x float64) float64 { return v.left + (x-v.plot().X)/v.plot().W*(v.right-v.left) }

func (v *View) timeAt(x float64) float64 { return v.scale.time(v.placeAt(x)) }

// dayWidth returns the pixels that a day takes on average, folds and all.
func (v *View) dayWidth() float64 {
	kept := (v.end - v.begin) / (v.scale.time(v.end) - v.scale.time(v.begin))
	return day * kept * v.plot().W / (v.right - v.left)
}

func (v *View) y(line int) float64 { return axisHeight + float64(line-v.FirstLine())*v.lineHeight() }

// settle brings the view back within the plan.
func (v *View) settle() {
	if v.result == nil {
		return
	}
	v.firstLine = min(max(v.firstLine, 0), float64(v.lines()-v.PageLines()))
	if !v.zoomed {
		v.left, v.right = v.begin, v.end
		if !v.Lanes() && v.lines() > mostJobsShownWhole {
			v.left, v.right = padded(v.placesOfRowsInSight())
		}
	}
	length := min(max(v.right-v.left, v.shortestSpan()), v.end-v.begin)
	v.left = min(max(v.left, v.begin), v.end-length)
	v.right = v.left + length
	v.from, v.to = v.scale.time(v.left), v.scale.time(v.right)
}

func (v *View) placesOfRowsInSight() (left, right float64) {
	left, right = v.end, v.begin
	for line := v.FirstLine(); v.shows(line); line++ {
		b := v.bar(plan.OperationID(line))
		left, right = min(left, v.scale.place(b.start)), max(right, v.scale.place(b.end))
	}
	return left, right
}

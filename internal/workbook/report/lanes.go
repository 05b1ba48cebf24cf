package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const (
	// laneJobs is the most jobs drawn on a machine. Each takes up to three of the 255 layers that Excel allows.
	laneJobs = 80
	// A name runs up its job's bar. About so many lines of text fit across the chart, and so many characters down it.
	linesAcross, charactersDown = 55, 45

	troubleSign = "!"
)

var jobFill = graft.Fill{Colour: accent, Outline: white}

// lanes draws a bar for each machine. The table has no cells in that shape, so the chart holds its own figures.
type lanes struct {
	result   *plan.Result
	machines int     // how many are drawn
	bars     [][]bar // by machine
	horizon  float64 // the last moment drawn

	hasChangeovers, hasTrouble bool
}

// bar is an operation in its lane, with the lengths of what is drawn since the bar before it.
type bar struct {
	id                     plan.OperationID
	wait, changeover, work float64
}

// addLanes draws a plan whose machines all keep the shop's working time.
func addLanes(chart *graft.Chart, r *plan.Result) {
	drawLanes(chart, r, func(first, end plan.OperationID) (bars []bar) {
		drawnTo := 0.0
		for id := first; id < end; id++ {
			op := &r.Operations[id]
			bars = append(bars, bar{id, max(0, plan.Difference(op.Start, drawnTo+op.Changeover)), op.Changeover, op.Duration})
			drawnTo = op.End
		}
		return bars
	})
}

// addRoutedLanes draws on the clock if there is one, as a machine may work while the shop is closed.
// It leaves out changeovers, which need not come just before their operations.
func addRoutedLanes(chart *graft.Chart, r *plan.Result) {
	span := func(id plan.OperationID) (start, end float64) { return r.Operations[id].Start, r.Operations[id].End }
	if r.Timeline != nil {
		firstDay := r.Input.Calendar.Start.Truncate(calendar.Day)
		days := func(at time.Time) float64 { return at.Sub(firstDay).Hours() / calendar.Day.Hours() }
		span = func(id plan.OperationID) (start, end float64) {
			return days(r.Operations[id].At.Start), days(r.Operations[id].At.End)
		}
		chart.Title = chartTitle + "days from " + firstDay.Format("Mon 2 Jan") + ". A bar runs on over closed time"
	}
	drawLanes(chart, r, func(first, end plan.OperationID) (bars []bar) {
		for id := first; id < end; id++ {
			bars = append(bars, bar{id: id})
		}
		// On an unlimited machine operations overlap, and each shows where no earlier one hides it.
		slices.SortStableFunc(bars, func(a, b bar) int {
			startA, _ := span(a.id)
			startB, _ := span(b.id)
			return cmp.Compare(startA, startB)
		})
		drawnTo := 0.0
		for i := range bars {
			start, end := span(bars[i].id)
			bars[i].wait, bars[i].work = max(0, start-drawnTo), max(0, end-max(start, drawnTo))
			drawnTo = max(drawnTo, end)
		}
		return bars
	})
}

// drawLanes takes the bars of each machine's operations from barsOf.
func drawLanes(chart *graft.Chart, r *plan.Result, barsOf func(first, end plan.OperationID) []bar) {
	l := &lanes{result: r, machines: min(len(r.Machines), chartBars)}
	positions := 0
	for machine := range l.machines {
		chart.Names = append(chart.Names, words.Shorten(r.MachineName(machine), 24))
		bars, length := barsOf(r.OperationsOn(machine)), 0.0
		for _, b := range bars[:min(len(bars), laneJobs)] {
			length += b.wait + b.changeover + b.work
		}
		l.bars, l.horizon, positions = append(l.bars, bars), max(l.horizon, length), max(positions, len(bars))
	}
	for position := 1; position <= min(max(positions, 1), laneJobs); position++ {
		chart.Layers = append(chart.Layers, l.layers(position)...)
	}
	chart.Title += l.key(positions)
}

// layers returns the wait, the changeover and the job in one position of every machine.
func (l *lanes) layers(position int) (layers []graft.Layer) {
	layer := func(name string, fill graft.Fill) graft.Layer {
		return graft.Layer{Name: fmt.Sprint(name, " ", position), Lengths: make([]float64, l.machines), Fill: fill}
	}
	wait, changeover, job := layer("Wait", graft.Fill{}), layer("Changeover", graft.Fill{Colour: silver}), layer("Job", jobFill)
	for machine, bars := range l.bars {
		if position > len(bars) {
			continue
		}
		b := bars[position-1]
		wait.Lengths[machine], changeover.Lengths[machine], job.Lengths[machine] = b.wait, b.changeover, b.work
		job.Marks = append(job.Marks, l.mark(b))
		l.hasChangeovers = l.hasChangeovers || b.changeover > 0
	}
	for _, idle := range []graft.Layer{wait, changeover} {
		if slices.Max(idle.Lengths) > 0 {
			layers = append(layers, idle)
		}
	}
	return append(layers, job)
}

// mark names an operation where its bar has room, and flags it if its promise is in trouble.
func (l *lanes) mark(b bar) graft.Mark {
	op, order := &l.result.Operations[b.id], l.result.OrderOf(b.id)
	name := words.Line(order.Name)
	mark := graft.Mark{Bar: op.Machine, Fill: jobFill, LabelColour: white}
	if b.work*linesAcross >= l.horizon && utf8.RuneCountInString(name)*l.machines <= charactersDown {
		mark.Label = name
	}
	if fill, troubled := troubleFill(order); troubled {
		mark.Fill, mark.Label, l.hasTrouble = fill, strings.TrimSpace(troubleSign+" "+mark.Label), true
		if fill.Colour == amber {
			mark.LabelColour = black
		}
	}
	return mark
}

// key ends the title with what the chart leaves out, and what its marks mean.
func (l *lanes) key(positions int) (key string) {
	if all := len(l.result.Problem.Machines); all > l.machines {
		key += fmt.Sprintf(". The first %d of %d machines", l.machines, all)
	}
	if positions > laneJobs {
		key += fmt.Sprintf(". The first %d %ss on each machine", laneJobs, workNoun(l.result))
	}
	if l.hasChangeovers {
		key += ". Grey is changeover"
	}
	if l.hasTrouble {
		key += ". " + troubleSign + " is late or at risk"
	}
	return key
}

package report

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan"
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
	horizon  float64 // the last moment drawn

	hasChangeovers, hasTrouble bool
}

func addLanes(chart *graft.Chart, r *plan.Result) {
	l := &lanes{result: r, machines: min(len(r.Problem.Machines), chartBars)}
	positions := 0
	for machine := range l.machines {
		chart.Names = append(chart.Names, words.Shorten(r.MachineName(machine), 24))
		if first, end := r.OperationsOn(machine); end > first {
			positions = max(positions, int(end-first))
			l.horizon = max(l.horizon, r.Operations[min(end, first+laneJobs)-1].End)
		}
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
	r := l.result
	for machine := range l.machines {
		id := r.OperationAt(machine, position)
		if id == plan.NoOperation {
			continue
		}
		op, drawnTo := &r.Operations[id], 0.0
		if position > 1 {
			drawnTo = op.Free
		}
		wait.Lengths[machine] = max(0, plan.Difference(op.Start, drawnTo+op.Changeover))
		changeover.Lengths[machine], job.Lengths[machine] = op.Changeover, op.Duration
		job.Marks = append(job.Marks, l.mark(id))
		l.hasChangeovers = l.hasChangeovers || op.Changeover > 0
	}
	for _, idle := range []graft.Layer{wait, changeover} {
		if slices.Max(idle.Lengths) > 0 {
			layers = append(layers, idle)
		}
	}
	return append(layers, job)
}

// mark names an operation where its bar has room, and flags it if its promise is in trouble.
func (l *lanes) mark(id plan.OperationID) graft.Mark {
	op, order := &l.result.Operations[id], l.result.OrderOf(id)
	name := words.Line(order.Name)
	mark := graft.Mark{Bar: op.Machine, Fill: jobFill, LabelColour: white}
	if op.Duration*linesAcross >= l.horizon && utf8.RuneCountInString(name)*l.machines <= charactersDown {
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
		key += fmt.Sprintf(". The first %d jobs on each machine", laneJobs)
	}
	if l.hasChangeovers {
		key += ". Grey is changeover"
	}
	if l.hasTrouble {
		key += ". " + troubleSign + " is late or at risk"
	}
	return key
}

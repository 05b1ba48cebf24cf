// Package draft holds the input while its sheets are being read, and the checks that span them.
package draft

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Plan is the input as far as it has been read.
type Plan struct {
	plan.Input
	// WindowTypePlace is the cell of that setting.
	WindowTypePlace fault.Place
	shopInputs      []shopInput
}

// New returns an empty plan.
func New() *Plan { return &Plan{Input: plan.Input{LimitCells: map[int][]fault.Place{}}} }

// SetPromise gives a job its agreed window.
func (d *Plan) SetPromise(job int, p values.Promise) {
	if d.Promises == nil {
		d.Promises = map[int]plan.Promise{}
	}
	d.Problem.Jobs[job].Promise, d.Promises[job] = &p.Window, p.Promise
}

// SetReadyAt records when a job can begin.
func (d *Plan) SetReadyAt(job int, at values.Moment) {
	d.Problem.Jobs[job].ReadyAt = record(&d.ReadyAt, job, at)
}

// SetAvailableFrom records when a machine can begin. It returns the working time that the problem is to hold.
func (d *Plan) SetAvailableFrom(machine int, at values.Moment) float64 {
	return record(&d.AvailableFrom, machine, at)
}

// record keeps a clock time as it is, for solving to convert, and returns a plain number.
func record(clockTimes *map[int]time.Time, index int, at values.Moment) (work float64) {
	if at.Clock.IsZero() {
		return max(0, at.Work)
	}
	if *clockTimes == nil {
		*clockTimes = map[int]time.Time{}
	}
	(*clockTimes)[index] = at.Clock
	return 0
}

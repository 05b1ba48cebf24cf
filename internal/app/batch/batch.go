// Package batch reads, solves and saves in one go, for when there is no window.
package batch

import (
	"context"
	"errors"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/morning"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Run says what to do. The zero value writes the schedule into the workbook.
type Run struct {
	Choices input.Choices
	NoWrite bool
	// AsPlanned takes the kept plan's work before the start as done, but for the orders whose progress has been reported since.
	AsPlanned bool
	Save      workbook.SaveOptions

	solved func() // lets a test save the workbook at the worst moment
}

// Outcome is a plan, and where it went.
type Outcome struct {
	Result *plan.Result
	Saved  workbook.Saved

	ReadTime, SolveTime, WriteTime time.Duration
}

// On does the run on a file, and starts again if the file is saved meanwhile.
func (r Run) On(ctx context.Context, path string) (Outcome, error) {
	const attempts = 3
	for range attempts {
		o, err := r.attempt(ctx, path)
		if !errors.Is(err, workbook.ErrChanged) {
			return o, err
		}
	}
	return Outcome{}, fault.InFile("The workbook keeps changing while it is being solved, so nothing was written. Try again when it is at rest.")
}

func (r Run) attempt(ctx context.Context, path string) (o Outcome, err error) {
	began := time.Now()
	book, err := workbook.OpenFor(ctx, path, input.Options{Choices: r.Choices}, r.Save)
	if err != nil {
		return o, err
	}
	o.ReadTime = time.Since(began)

	var done whatif.WhatIf
	if r.AsPlanned && book.Input.FollowsKept() {
		done.Events = morning.QueuesOf(book.Input).Events(book.Input)
	}
	o.Result, err = planning.Solve(ctx, book.Input, done, planning.Options{})
	o.SolveTime = time.Since(began) - o.ReadTime
	if err != nil || r.NoWrite {
		return o, err
	}
	if r.solved != nil {
		r.solved()
	}
	o.Saved, err = book.Save(ctx, o.Result, r.Save)
	o.WriteTime = time.Since(began) - o.ReadTime - o.SolveTime
	return o, err
}

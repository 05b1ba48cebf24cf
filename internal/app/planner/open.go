// Package planner does what both front ends ask for: open and solve a
// workbook, save the schedule, and create a template.
package planner

import (
	"context"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/workbook"
)

// Document is a workbook and a result for it.
type Document struct {
	Workbook *workbook.Workbook
	Result   *plan.Result

	ReadTime, SolveTime time.Duration
}

// Stage is a step of opening a workbook.
type Stage string

// The stages, in order.
const (
	Reading Stage = "Reading"
	Solving Stage = "Solving"
)

// Progress is told the share of a stage that is done. It may be nil.
type Progress func(stage Stage, done float64)

// begin announces a stage, and returns what to tell of its progress.
func (p Progress) begin(stage Stage) func(float64) {
	if p == nil {
		return nil
	}
	p(stage, 0)
	return func(done float64) { p(stage, done) }
}

// Open reads a workbook and solves it.
func Open(ctx context.Context, path string, progress Progress) (*Document, error) {
	began := time.Now()
	read, err := workbook.Read(ctx, path, progress.begin(Reading))
	if err != nil {
		return nil, err
	}
	unsolved := &Document{Workbook: read, ReadTime: time.Since(began)}
	return unsolved.Try(ctx, plan.WhatIf{}, progress)
}

// Try returns the same workbook solved with a what-if.
func (d *Document) Try(ctx context.Context, whatIf plan.WhatIf, progress Progress) (*Document, error) {
	began := time.Now()
	result, err := d.Workbook.Input.Solve(ctx, whatIf, progress.begin(Solving))
	if err != nil {
		return nil, err
	}
	return &Document{Workbook: d.Workbook, Result: result, ReadTime: d.ReadTime, SolveTime: time.Since(began)}, nil
}

// Package xlsxio reads a problem from a planner's workbook, solves it, and
// writes the schedule back without changing anything else.
//
// Call [Read], then [Workbook.Solve], then [Workbook.Write] or [Workbook.KeepPromises].
package xlsxio

import (
	"context"
	"errors"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook"
)

// Error lists what is wrong with a file or its cells. Test for it with [errors.As].
type Error = fault.Error

// Fault is one entry of an [Error], or a warning. Its Place has the sheet, column and row, and its Message the remedy.
type Fault = fault.Fault

// The reasons why [Workbook.Write] may leave a file alone. Test for them with [errors.Is].
var (
	// ErrOpen means that Excel or another program has the file open.
	ErrOpen = workbook.ErrOpen
	// ErrChanged means that the workbook was saved since it was read. Read it again.
	ErrChanged = workbook.ErrChanged
	// ErrRestricted means that the workbook is signed, protected or shared. Write to another path.
	ErrRestricted = workbook.ErrRestricted
)

// Workbook is a workbook as it was when it was read. It holds no file open.
type Workbook struct {
	Path  string
	Input *Input

	file *workbook.Workbook
}

// Read reads a workbook's input sheets, or a CSV order list. If the file or
// its content is at fault, the error is an [*Error] with every fault.
//
// progress may be nil; otherwise it is called with the share of the current sheet read.
func Read(ctx context.Context, path string, progress func(done float64)) (*Workbook, error) {
	file, err := workbook.Read(ctx, path, progress)
	if err != nil {
		return nil, err
	}
	return &Workbook{Path: file.Path, Input: newInput(file.Input), file: file}, nil
}

// Solve finds the cheapest schedule that it can. If limits in the workbook cannot all hold, the error is an [*Error].
func (w *Workbook) Solve(ctx context.Context) (*Result, error) {
	return w.Input.Solve(ctx, WhatIf{}, nil)
}

// Written says where a schedule went.
type Written struct {
	Path   string
	Sheet  string
	Backup string // the file that holds what Path held before; empty if Path is new
}

// Write saves the workbook, with the result on sheets of its own, to target:
// the workbook's own path or another. The target is replaced in one step or not at all.
//
// The error may match [ErrOpen], [ErrChanged] or [ErrRestricted], or be an [*Error].
func (w *Workbook) Write(ctx context.Context, result *Result, target string) (Written, error) {
	if err := result.checkSolved(); err != nil {
		return Written{}, err
	}
	written, err := w.file.Write(ctx, result.plan, target)
	return newWritten(written), err
}

// KeepPromises is [Workbook.Write] to the workbook's own file, which also adds the result's new windows to the
// Promises sheet and, from workbook version 3, stores the plan for later solves to start from.
// Read the workbook again before the next write: if anything was kept, that gives [ErrChanged].
//
// An export is never changed, so its promises go into a workbook beside it, which [Written] names.
func (w *Workbook) KeepPromises(ctx context.Context, result *Result) (Written, error) {
	if err := result.checkSolved(); err != nil {
		return Written{}, err
	}
	saved, err := w.file.Save(ctx, result.plan, workbook.SaveOptions{WriteOptions: workbook.WriteOptions{KeepPromises: true}})
	return newWritten(saved.Written), err
}

func (r *Result) checkSolved() error {
	if r == nil || r.plan == nil {
		return errors.New("the result did not come from Solve")
	}
	return nil
}

func newWritten(written workbook.Written) Written {
	return Written{Path: written.Path, Sheet: written.Sheet, Backup: written.Backup}
}

// Changed reports whether the file differs from what was last read or written.
func (w *Workbook) Changed() bool { return w.file.Changed() }

// IsAt reports whether path leads to the workbook's own file.
func (w *Workbook) IsAt(path string) bool { return w.file.IsAt(path) }

// HasSchedule reports whether the file is a workbook with a sheet that DueWindow wrote.
func HasSchedule(ctx context.Context, path string) bool { return workbook.HasSchedule(ctx, path) }

package workbook

import (
	"context"
	"fmt"
	"os"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/report"
)

// Written says where a schedule went.
type Written struct {
	Path   string
	Sheet  string
	Backup string // the file that holds what Path held before; empty if Path is new
}

// Write saves the workbook, with the result on a sheet of its own, to target:
// the workbook's own path or another. The target is replaced in one step or not
// at all, and the workbook's own file only if it has not changed since it was read.
func (w *Workbook) Write(ctx context.Context, result *plan.Result, target string) (Written, error) {
	before := w.book.Load()
	if before.Strict {
		return Written{}, fault.InFile("This is a Strict Open XML workbook, which DueWindow can read but not write to. In Excel, choose File > Save As and pick Excel Workbook (.xlsx).")
	}
	added, err := report.Add(ctx, before, result)
	if err != nil {
		return Written{}, err
	}
	data, sheet := added.Data, added.Sheet
	after, err := book.Parse(data)
	if err != nil || after.Index(sheet) < 0 || len(after.Sheets) < len(before.Sheets) {
		return Written{}, fmt.Errorf("the new workbook failed its check (%v)", err) //nolint:errorlint // not the planner's fault to mend
	}
	if err := ctx.Err(); err != nil {
		return Written{}, err
	}
	var expected []byte
	if w.IsAt(target) {
		expected = before.Data
	}
	backup, err := safefile.Replace(target, data, expected)
	if err != nil {
		return Written{}, err
	}
	if expected != nil {
		w.book.Store(after)
	}
	return Written{Path: target, Sheet: sheet, Backup: backup}, nil
}

// IsAt reports whether path leads to the workbook's own file.
func (w *Workbook) IsAt(path string) bool {
	own, errOwn := os.Stat(w.Path)
	other, errOther := os.Stat(path)
	return path == w.Path || errOwn == nil && errOther == nil && os.SameFile(own, other)
}

// HasSchedule reports whether the file is a workbook with a sheet that DueWindow wrote.
func HasSchedule(ctx context.Context, path string) bool {
	b, err := book.Open(path)
	if err != nil {
		return false
	}
	name, err := report.SheetName(ctx, b)
	return err == nil && b.Index(name) >= 0
}

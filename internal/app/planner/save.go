package planner

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook"
)

// ErrChanged means that the workbook was saved by someone else since it was
// read. Nothing was written; open it again.
var ErrChanged = safefile.ErrChanged

// SaveOptions say where a schedule goes. The zero value is the workbook itself.
type SaveOptions struct {
	// Copy is the path of a copy to write instead.
	Copy string
	// IgnoreOwnerFile writes even if an owner file claims that the target is open. A real lock still counts.
	IgnoreOwnerFile bool
}

// Saved says where a schedule went.
type Saved struct {
	workbook.Written
	// Holder, if not nil, has the workbook open, so the schedule went to a copy beside it.
	Holder *safefile.Holder
}

// Save writes the schedule.
func (d *Document) Save(ctx context.Context, options SaveOptions) (Saved, error) {
	target := d.Workbook.Path
	toCopy := options.Copy != "" && !d.Workbook.IsAt(options.Copy)
	if toCopy {
		target = options.Copy
	}
	if ext := filepath.Ext(d.Workbook.Path); toCopy && !canCopy(d.Workbook.Path, target) {
		return Saved{}, fault.InFile("The copy's name must end in %s, like the workbook's, or Excel will not open it.", ext)
	}
	holder := safefile.HeldBy(target)
	switch {
	case holder == nil || options.IgnoreOwnerFile && !holder.Certain:
		holder = nil
	case toCopy:
		return Saved{}, fault.InFile("%s is open in %s. Close it, or choose another name.", filepath.Base(target), holder.Program)
	case d.Workbook.Changed():
		return Saved{}, ErrChanged
	default:
		target = copyBeside(ctx, target)
	}
	written, err := d.Workbook.Write(ctx, d.Result, target)
	return Saved{written, holder}, explainWrite(err, target)
}

// canCopy reports whether a copy of the workbook may have this name. Excel
// refuses a file whose extension does not say whether it can hold macros.
func canCopy(workbook, name string) bool {
	from, to := strings.ToLower(filepath.Ext(workbook)), strings.ToLower(filepath.Ext(name))
	return from == to || to == ".xlsx" && !strings.HasPrefix(from, ".xlt") && from != ".xlsm"
}

// copyBeside returns "NAME - schedule", numbered if that file is open or is not ours.
func copyBeside(ctx context.Context, original string) string {
	path := safefile.Sibling(original, "schedule")
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil || safefile.HeldBy(path) == nil && workbook.HasSchedule(ctx, path) {
			return path
		}
		path = safefile.Sibling(original, fmt.Sprint("schedule ", n))
	}
}

func explainWrite(err error, target string) error {
	_, explained := errors.AsType[*fault.Error](err)
	if err == nil || explained || errors.Is(err, ErrChanged) || errors.Is(err, context.Canceled) {
		return err
	}
	remedy := fmt.Sprintf("%v. Try again, or save to another folder", safefile.Cause(err))
	switch {
	case errors.Is(err, fs.ErrExist):
		remedy = "a file of that name is there already, and is never overwritten. Choose another name"
	case errors.Is(err, safefile.ErrReadOnly):
		remedy = "it is read-only. Clear that in the file's properties, or save a copy"
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		remedy = "you may not write in its folder. Save to another folder"
	case errors.Is(err, fs.ErrNotExist):
		remedy = "its folder is not there. Choose another folder"
	case errors.Is(err, syscall.ENOSPC):
		remedy = "the disk is full. Free some space, or save to another drive"
	}
	return fault.InFile("%s could not be written: %s. Nothing was changed.", filepath.Base(target), remedy)
}

// Remarks returns what is unusual about where the schedule went, in sentences.
func (s Saved) Remarks() (remarks []string) {
	if s.Holder != nil {
		remarks = append(remarks, fmt.Sprintf("The workbook is open in %s, so the schedule went into a copy, %s.", s.Holder.Program, filepath.Base(s.Path)))
	}
	if !strings.EqualFold(s.Sheet, schema.Schedule) {
		remarks = append(remarks, fmt.Sprintf("The schedule is on the sheet %s, so as not to replace a sheet with your own work on it.", s.Sheet))
	}
	return remarks
}

// Create writes a new workbook. It never overwrites a file.
func Create(path string, build func() ([]byte, error)) error {
	workbook, err := build()
	if err != nil {
		return err
	}
	return explainWrite(safefile.Create(path, workbook), path)
}

// SolveAndSave opens, solves and saves, and starts again if the workbook is saved meanwhile.
func SolveAndSave(ctx context.Context, path string, options SaveOptions) (d *Document, saved Saved, err error) {
	const attempts = 3
	for range attempts {
		if d, err = Open(ctx, path, nil); err != nil {
			return nil, Saved{}, err
		}
		if saved, err = d.Save(ctx, options); !errors.Is(err, ErrChanged) {
			return d, saved, err
		}
	}
	return nil, Saved{}, fault.InFile("The workbook keeps changing while it is being solved, so nothing was written. Try again when it is at rest.")
}

// Export writes a file that the planner has agreed to replace, and keeps no backup.
func Export(path string, data []byte) error {
	return explainWrite(safefile.Overwrite(path, data), path)
}

package workbook

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/system/safefile"
)

// SaveOptions say where a schedule goes. The zero value is the workbook itself.
type SaveOptions struct {
	WriteOptions
	// Copy is the path of a copy to write instead.
	Copy string
}

// Saved says where a schedule went.
type Saved struct {
	Written
	// Own is whether opening the file again reads what was written. An export's first copy may become its workbook.
	Own bool
	// Diverted is whether it went into a copy that was not asked for. The first remark says why.
	Diverted bool
	// Holder, if not nil, has the workbook open, which is why.
	Holder *safefile.Holder
}

// Save is [Workbook.WriteWith] as a planner wants it: if the workbook is open or
// must not be changed, the schedule goes into a copy beside it.
func (w *Workbook) Save(ctx context.Context, result *plan.Result, options SaveOptions) (Saved, error) {
	target, err := w.targetFor(ctx, options.Copy)
	if err != nil {
		return Saved{}, err
	}
	written, err := w.WriteWith(ctx, result, target, options.WriteOptions)
	saved := Saved{Written: written, Own: w.isOwn(target)}
	// Promises in a copy would not be read tomorrow.
	if w.IsAt(target) && !options.KeepPromises && !options.SaveChoices {
		if open, isOpen := errors.AsType[*OpenError](err); isOpen {
			saved, err = w.saveBeside(ctx, result, "is open in "+open.Holder.Program)
			saved.Holder = &open.Holder
		} else if restricted, isRestricted := errors.AsType[*RestrictedError](err); isRestricted {
			saved, err = w.saveBeside(ctx, result, restricted.Reason)
		}
	}
	if err != nil {
		return Saved{}, err
	}
	if len(saved.Kept) > 0 && !saved.Own {
		saved.Remarks = append(saved.Remarks, w.remarkOnPromisesIn(target))
	}
	if !strings.EqualFold(saved.Sheet, schema.Schedule) {
		saved.Remarks = append(saved.Remarks, fmt.Sprintf("The schedule is on the sheet %s, so as not to replace a sheet with your own work on it.", saved.Sheet))
	}
	return saved, nil
}

func (w *Workbook) remarkOnPromisesIn(copyPath string) string {
	remedy := "plan from that file"
	if w.list != nil {
		remedy += ", or keep the export's promises in it again"
	}
	return fmt.Sprintf("The new promises are only in %s. Tomorrow, %s, or they will be made afresh.", filepath.Base(copyPath), remedy)
}

func (w *Workbook) targetFor(ctx context.Context, copyPath string) (string, error) {
	switch {
	case copyPath == "":
		return w.ownTarget(ctx)
	case w.IsAt(copyPath):
		return w.Path, nil
	case !w.canCopyTo(copyPath):
		return "", fault.InFile("The copy's name must end in %s, or Excel will not open it.", w.CopyExtension())
	default:
		return copyPath, nil
	}
}

// CopyExtension returns the extension that a copy of the workbook has.
func (w *Workbook) CopyExtension() string {
	if w.IsExport() {
		return ".xlsx"
	}
	return filepath.Ext(w.Path)
}

// canCopyTo heeds that Excel refuses a file whose extension does not say whether it can hold macros.
func (w *Workbook) canCopyTo(name string) bool {
	from, to := strings.ToLower(w.CopyExtension()), strings.ToLower(filepath.Ext(name))
	return from == to || to == ".xlsx" && !strings.HasPrefix(from, ".xlt") && from != ".xlsm"
}

// saveBeside writes to "NAME - schedule", numbered if that file is open or is not ours.
func (w *Workbook) saveBeside(ctx context.Context, result *plan.Result, because string) (Saved, error) {
	if w.Changed() {
		return Saved{}, ErrChanged
	}
	path := safefile.Sibling(w.Path, "schedule")
	for n := 2; exists(path) && (safefile.HeldBy(path) != nil || !HasSchedule(ctx, path)); n++ {
		path = safefile.Sibling(w.Path, fmt.Sprint("schedule ", n))
	}
	written, err := w.Write(ctx, result, path)
	why := fmt.Sprintf("The workbook %s, so the schedule went into a copy, %s.", because, filepath.Base(path))
	written.Remarks = slices.Insert(written.Remarks, 0, why)
	return Saved{Written: written, Diverted: true}, err
}

// Create writes a new workbook. It never overwrites a file.
func Create(path string, build func() ([]byte, error)) error {
	data, err := build()
	if err != nil {
		return err
	}
	return explainWrite(safefile.Create(path, data), path)
}

// Overwrite writes a file that the planner has agreed to replace, and keeps no backup.
func Overwrite(path string, data []byte) error {
	return explainWrite(safefile.Overwrite(path, data), path)
}

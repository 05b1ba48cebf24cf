package workbook

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/report"
)

// Written says where a schedule went.
type Written struct {
	Path        string
	Sheet       string
	WorkList    string // the sheet for the floor, if there is one
	Orders      string // the sheet for sales, if there is one
	Backup      string // the file that holds what Path held before; empty if Path is new
	Kept        []facts.NewPromise
	Withdrawn   []string       // jobs whose released promise was cleared, as they get no new one
	KeptPlan    bool           // the plan was stored, to start the next one from
	Stored      whatif.Entries // the downtime, overtime and progress that went into the input sheets
	StoredTicks bool           // the marks under Done went to the Progress sheet
	KeptPast    bool           // some of Kept are over already; a remark says which
	Remarks     []string       // what is unusual about it, in sentences
}

// ChangedPromises reports whether the Promises sheet was changed.
func (w Written) ChangedPromises() bool { return len(w.Kept)+len(w.Withdrawn) > 0 }

// KeptAnything reports whether promises, events or the plan were stored, which the next solve reads.
func (w Written) KeptAnything() bool { return w.ChangedPromises() || w.KeptPlan || !w.Stored.IsZero() }

// WriteOptions say what is written beside the schedule. The zero value is nothing.
type WriteOptions struct {
	KeepPromises bool
	SaveChoices  bool
	// IgnoreOwnerFile writes even if an owner file claims that the target is open. A real lock still counts.
	IgnoreOwnerFile bool
}

// Write is [Workbook.WriteWith] for the schedule alone.
func (w *Workbook) Write(ctx context.Context, result *plan.Result, target string) (Written, error) {
	return w.WriteWith(ctx, result, target, WriteOptions{})
}

// WriteWith saves the workbook, with the result on sheets of its own, to target:
// the workbook's own path or another. The target is replaced in one step or not
// at all, and the workbook's own file only if it has not changed since it was read.
func (w *Workbook) WriteWith(ctx context.Context, result *plan.Result, target string, options WriteOptions) (Written, error) {
	if options.KeepPromises {
		if err := keep.Check(result); err != nil {
			return Written{}, err
		}
	}
	if err := w.checkTarget(target, options.IgnoreOwnerFile); err != nil {
		return Written{}, err
	}
	after, written, err := w.compose(ctx, result, target, options)
	if err != nil {
		return Written{}, err
	}
	remarks, err := w.list.bringAlong(target)
	if err != nil {
		return Written{}, err
	}
	written.Remarks = slices.Concat(written.Remarks, remarks, w.leftBehind(target))
	written.Backup, err = w.put(ctx, after, target)
	if err != nil {
		return Written{}, explainWrite(err, target)
	}
	// What is kept, and new settings, outdate Input. The file then counts as changed, and must be read before the next write.
	if w.IsAt(target) && !written.KeptAnything() && !written.StoredTicks && !options.SaveChoices {
		w.book.Store(after)
	}
	return written, nil
}

// checkTarget returns the reason, if there is one, why target must not be written.
func (w *Workbook) checkTarget(target string, ignoreOwnerFile bool) error {
	b := w.book.Load()
	switch holder := safefile.HeldBy(target); {
	case b.Strict:
		return fault.InFile("This is a Strict Open XML workbook, which DueWindow can read but not write to. In Excel, choose File > Save As and pick Excel Workbook (.xlsx).")
	case w.list != nil && sameFile(target, w.list.path):
		return fault.InFile("%s is the order list, which is never changed. Choose another name, ending in .xlsx.", filepath.Base(target))
	case slices.ContainsFunc(w.others, func(other input.OtherFile) bool { return sameFile(target, other.Path) && !w.IsAt(target) }):
		return fault.InFile("%s is read for this plan, and is never changed. Choose another name.", filepath.Base(target))
	case holder != nil && (holder.Certain || !ignoreOwnerFile):
		return &OpenError{Path: target, Holder: *holder}
	case !w.IsAt(target):
		return nil
	}
	if restriction := graft.Restriction(b); restriction != "" {
		return &RestrictedError{Reason: restriction}
	}
	return nil
}

// compose returns the workbook with the result in it, checked but not yet saved.
func (w *Workbook) compose(ctx context.Context, result *plan.Result, target string, options WriteOptions) (*book.Book, Written, error) {
	b, err := w.draft(ctx, target, options.SaveChoices)
	if err != nil {
		return nil, Written{}, err
	}
	written := Written{Path: target}
	if options.KeepPromises {
		if b, err = w.withEvents(ctx, b, result, &written); err != nil {
			return nil, Written{}, err
		}
		b, err = written.keep(ctx, b, result)
	} else {
		b, err = w.withTicks(ctx, b, &written)
	}
	if err != nil {
		return nil, Written{}, err
	}
	added, err := report.Add(ctx, b, result)
	if err != nil {
		return nil, Written{}, err
	}
	written.Sheet, written.WorkList, written.Orders = added.Sheet, added.WorkList, added.Orders
	written.Remarks = append(written.Remarks, added.Remarks...)
	after, err := book.Parse(added.Data)
	if err != nil || after.Index(added.Sheet) < 0 || len(after.Sheets) < len(b.Sheets) {
		return nil, Written{}, fmt.Errorf("the new workbook failed its check, so nothing was written (%v)", err) //nolint:errorlint // not the planner's fault to mend
	}
	return after, written, nil
}

// put saves b at target.
func (w *Workbook) put(ctx context.Context, b *book.Book, target string) (backup string, err error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	if w.list.changed() {
		return "", ErrChanged
	}
	if !w.IsAt(target) {
		return safefile.Copy(target, b.Data, w.Path)
	}
	return safefile.Replace(target, b.Data, w.book.Load().Data)
}

// HasSchedule reports whether the file is a workbook with a sheet that DueWindow wrote.
func HasSchedule(ctx context.Context, path string) bool {
	b, err := book.Open(path)
	if err != nil || b.IsText {
		return false
	}
	name, err := report.SheetName(ctx, b)
	return err == nil && b.Index(name) >= 0
}

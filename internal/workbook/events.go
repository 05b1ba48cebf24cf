package workbook

import (
	"context"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/amend"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// withEvents returns b with the what-if's downtime, overtime and progress in it, and notes what was stored.
func (w *Workbook) withEvents(ctx context.Context, b *book.Book, result *plan.Result, written *Written) (_ *book.Book, err error) {
	entries := result.Entries
	if w.ListIsElsewhere() && len(entries.Rows) > 0 {
		entries.Rows = nil
		written.Remarks = append(written.Remarks, "What you marked as started or finished is not stored, as an export is never changed. It must come from the ERP, unless you set Workbook version to 4.")
	}
	if b, err = amend.StoreReports(ctx, b, result.Input, true); err != nil {
		return nil, err
	}
	if entries.IsZero() {
		return b, nil
	}
	if version := result.Input.Version; !schema.MachineHours.In(version) {
		return nil, &fault.Error{Faults: []fault.Fault{{
			Message: "A version " + strconv.Itoa(version) + " workbook cannot store downtime, overtime or progress. Set Workbook version to 4, or undo those changes.",
			Set:     schema.WorkbookVersion.String() + "=4",
		}}}
	}
	if obstacle := entries.Obstacle(); obstacle != "" {
		return nil, fault.InFile("Nothing was written. %s", obstacle)
	}
	if b, err = amend.AddDowntime(ctx, b, entries.Outages); err != nil {
		return nil, err
	}
	if b, err = amend.AddWorkingDays(ctx, b, entries.Days); err != nil {
		return nil, err
	}
	if b, err = amend.MarkProgress(ctx, b, result.Input, entries.Rows); err != nil {
		return nil, err
	}
	written.Stored = entries
	return b, w.checkEvents(ctx, b, result)
}

// checkEvents reads b as tomorrow's plan will. A planner's sheets take many shapes, and a new row may mean something else in one.
func (w *Workbook) checkEvents(ctx context.Context, b *book.Book, result *plan.Result) error {
	const remedy = "Type the downtime, overtime or progress into the workbook yourself, and undo it here."
	path, options := w.Path, input.Options{Choices: w.Choices, Now: w.Now}
	if w.ListIsElsewhere() {
		path, options.Choices = w.list.path, options.Choices.With(schema.JobsFile, filepath.Base(w.list.path))
	}
	switch read, err := input.Read(ctx, b, path, options); {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil:
		return fault.InFile("Nothing was written, as the workbook would then have a fault: %s %s", fault.In(err)[0], remedy)
	case !whatif.AreStored(result.Input, read.Input, !w.ListIsElsewhere() || schema.ProgressSheet.In(read.Input.Version)):
		return fault.InFile("Nothing was written, as the workbook would not give this plan back. %s", remedy)
	default:
		return nil
	}
}

// withTicks returns b with the Work list's ticks on the Progress sheet, as that list is about to be replaced.
func (w *Workbook) withTicks(ctx context.Context, b *book.Book, written *Written) (*book.Book, error) {
	written.StoredTicks = slices.ContainsFunc(w.Input.Progress, func(report facts.Report) bool { return report.IsNew })
	return amend.StoreReports(ctx, b, w.Input, false)
}

package workbook

import (
	"context"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/amend"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/report"
)

// keep returns b with all that Keep promises stores, and notes what that was. Nothing is saved until every step has worked.
func (w *Written) keep(ctx context.Context, b *book.Book, result *plan.Result) (*book.Book, error) {
	steps := []func(context.Context, *book.Book, *plan.Result) (*book.Book, error){w.keepPromises}
	if result.Planned.KeepsPlan() {
		steps = append(steps, keepPace, w.addHistory, w.keepPlan)
	}
	for _, step := range steps {
		var err error
		if b, err = step(ctx, b, result); err != nil {
			return nil, err
		}
	}
	return b, nil
}

// keepPace returns b with the pace that a what-if has tried as its setting, as the promises rest on that.
func keepPace(ctx context.Context, b *book.Book, result *plan.Result) (*book.Book, error) {
	if result.WhatIf.Pace == (pace.Setting{}) {
		return b, nil
	}
	return withSettings(ctx, b, input.Choices{}.With(schema.Pace, result.WhatIf.Pace.String()))
}

// keepPlan returns b with the result as its kept plan.
func (w *Written) keepPlan(ctx context.Context, b *book.Book, result *plan.Result) (*book.Book, error) {
	added, err := report.AddKeptPlan(ctx, b, result)
	if err != nil {
		return nil, err
	}
	w.KeptPlan, w.Remarks = true, append(w.Remarks, added.Remarks...)
	return book.Parse(added.Data)
}

// keepPromises returns b with the result's promises in it, and notes what they were.
func (w *Written) keepPromises(ctx context.Context, b *book.Book, result *plan.Result) (*book.Book, error) {
	now := calendar.Now()
	w.Kept, w.Withdrawn = keep.NewPromises(result), keep.Withdrawn(result)
	if warning := keep.PastWarning(result, w.Kept, now); warning != "" {
		w.KeptPast, w.Remarks = true, append(w.Remarks, warning)
	}
	var promises []amend.Promise
	for _, promise := range w.Kept {
		promises = append(promises, amend.Promise(promise))
	}
	for _, job := range w.Withdrawn {
		promises = append(promises, amend.Promise{Job: job})
	}
	return amend.KeepPromises(ctx, b, promises, now)
}

package workbook

import (
	"context"
	"path/filepath"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/amend"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// SaveSettings stores choices in the workbook at path, or for an export in a new one beside it.
// It changes only those cells, and moves the workbook to the newest version.
func SaveSettings(ctx context.Context, path string, choices input.Choices, ignoreOwnerFile bool) (Written, error) {
	f, err := find(ctx, path)
	if err != nil {
		return Written{}, err
	}
	w := &Workbook{Path: f.path, Choices: choices}
	w.book.Store(f.book)
	target, err := w.ownTarget()
	if err != nil {
		return Written{}, err
	}
	if err := w.checkTarget(target, ignoreOwnerFile); err != nil {
		return Written{}, err
	}
	amended, err := w.draft(ctx, target, true)
	if err != nil {
		return Written{}, err
	}
	backup, err := w.put(ctx, amended, target)
	return Written{Path: target, Backup: backup}, explainWrite(err, target)
}

// ownTarget returns where writing goes unless a copy is asked for.
func (w *Workbook) ownTarget() (string, error) {
	if w.IsExport() {
		return freeWorkbookName(w.Path)
	}
	return filepath.Clean(w.Path), nil
}

// draft returns the workbook that a write starts from.
func (w *Workbook) draft(ctx context.Context, target string, saveChoices bool) (*book.Book, error) {
	b := w.book.Load()
	switch {
	case b.IsText:
		return workbookFor(ctx, w.Path, target, w.Choices)
	case !saveChoices:
		return b, nil
	}
	layout, err := input.LocateSettings(ctx, b)
	if err != nil {
		return nil, err
	}
	choices := atNewestVersion(w.Choices)
	if layout.Sheet == "" {
		choices = choices.WithStarterCosts()
	}
	return amend.SaveSettings(ctx, b, choices)
}

func atNewestVersion(choices input.Choices) input.Choices {
	return choices.With(schema.WorkbookVersion, strconv.Itoa(schema.Version))
}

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
	if w.IsExport() {
		w.list = &orderList{f.path, f.book.Data}
	}
	target, err := w.ownTarget(ctx)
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
func (w *Workbook) ownTarget(ctx context.Context) (string, error) {
	if w.IsExport() {
		return newWorkbookPath(ctx, found{path: w.Path, book: w.book.Load()})
	}
	return filepath.Clean(w.Path), nil
}

// draft returns the workbook that a write starts from. From target, it leads to the list that was planned.
func (w *Workbook) draft(ctx context.Context, target string, saveChoices bool) (*book.Book, error) {
	b := w.book.Load()
	var choices input.Choices
	if saveChoices || b.IsText {
		choices = atNewestVersion(w.Choices)
	}
	if w.list != nil && (b.IsText || !w.IsAt(target) && !sameFile(beside(target, w.Input.Reading.File), w.list.path)) {
		name, _ := w.list.nameFrom(target)
		choices = choices.With(schema.JobsFile, name)
	}
	switch {
	case b.IsText:
		return amend.NewWorkbook(ctx, choices.WithStarterCosts())
	case choices.IsZero():
		return b, nil
	}
	return withSettings(ctx, b, choices)
}

// withSettings returns b with the choices on its Settings sheet, which is added if need be.
func withSettings(ctx context.Context, b *book.Book, choices input.Choices) (*book.Book, error) {
	layout, err := input.LocateSettings(ctx, b)
	if err != nil {
		return nil, err
	}
	if layout.Sheet == "" {
		choices = atNewestVersion(choices).WithStarterCosts()
	}
	return amend.SaveSettings(ctx, b, choices)
}

func atNewestVersion(choices input.Choices) input.Choices {
	return choices.With(schema.WorkbookVersion, strconv.Itoa(schema.Version))
}

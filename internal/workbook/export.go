package workbook

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// An export is a CSV file from another program. Its settings, promises and
// schedule live in a workbook beside it, which points at it with Jobs file.

// workbookNames returns the names that an export's workbook may have, in order of preference.
func workbookNames(export string) []string {
	const most = 9
	stem := strings.TrimSuffix(export, filepath.Ext(export))
	names := []string{stem + ".xlsx", stem + " - plan.xlsx"}
	for n := 2; n <= most; n++ {
		names = append(names, fmt.Sprintf("%s - plan %d.xlsx", stem, n))
	}
	return names
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// findWorkbookOf returns the first workbook that points at an export or, if there is none, the export.
// Reading and writing both go by it, so that an export never has two workbooks in use.
func findWorkbookOf(ctx context.Context, export found) (found, error) {
	own := export
	warn := func(format string, args ...any) {
		own.warnings = append(own.warnings, fault.Fault{Message: fmt.Sprintf(format, args...)})
	}
	for _, path := range workbookNames(export.path) {
		if !exists(path) || sameFile(path, export.path) {
			continue
		}
		b, list, err := openWithList(ctx, path)
		switch {
		case ctx.Err() != nil:
			return found{}, ctx.Err()
		case err != nil:
			warn("%s could not be read, so any settings and promises in it are not used. %s", filepath.Base(path), fault.In(err)[0].Message)
		case !sameFile(list, export.path):
		case own.book.IsText:
			own.path, own.book = path, b
		default:
			warn("%s is planned with %s, so the settings and promises in %s are not used. Rename the one that you do not want.",
				filepath.Base(export.path), filepath.Base(own.path), filepath.Base(path))
		}
	}
	return own, nil
}

// findForCopy is [find] for a run that writes into a copy. An export's copy from an earlier
// run may hold promises, and then it is read, or they would be overwritten and made afresh.
func findForCopy(ctx context.Context, path string, save SaveOptions) (found, error) {
	own, err := find(ctx, path)
	isExport := err == nil && (own.book.IsText || own.path != path)
	if !isExport || save.Copy == "" || sameFile(save.Copy, own.path) || !exists(save.Copy) {
		return own, err
	}
	b, list, err := openWithList(ctx, save.Copy)
	if err != nil {
		return own, ctx.Err() // it is no copy of ours
	}
	ofThisExport := sameFile(list, path) || sameFile(list, snapshotPath(save.Copy, path))
	holdsKept := b.Index(schema.Promises.String()) >= 0 || b.Index(schema.KeptPlan.String()) >= 0
	if ofThisExport && holdsKept && (save.KeepPromises || own.book.IsText) {
		return found{path: save.Copy, book: b, list: path}, nil
	}
	return own, nil
}

// openWithList opens a workbook and says where its Jobs file setting leads, without reading that list.
func openWithList(ctx context.Context, path string) (b *book.Book, list string, err error) {
	b, err = book.Open(path)
	if err != nil {
		return nil, "", err
	}
	outline, err := input.ReadOutline(ctx, b, input.Choices{})
	return b, jobsFileOf(path, outline), err
}

// jobsFileOf returns the path that a workbook's Jobs file setting leads to, or "".
func jobsFileOf(path string, outline input.Outline) string {
	if outline.JobsFile == "" {
		return ""
	}
	return beside(path, outline.JobsFile)
}

// newWorkbookPath returns where an export's workbook is to be made. If it has got one since it was read, the error is [ErrChanged].
func newWorkbookPath(ctx context.Context, export found) (string, error) {
	own, err := findWorkbookOf(ctx, export)
	if err != nil {
		return "", err
	}
	if !own.book.IsText {
		return "", ErrChanged
	}
	names := workbookNames(export.path)
	free := slices.IndexFunc(names, func(name string) bool { return !exists(name) })
	if free < 0 {
		return "", fault.InFile("There is no free name for a workbook beside %s. Move or rename %s.", filepath.Base(export.path), filepath.Base(names[0]))
	}
	return names[free], nil
}

// isOwn reports whether what is written to target is read when the file is next opened.
func (w *Workbook) isOwn(target string) bool {
	return w.IsAt(target) || w.IsExport() && slices.ContainsFunc(workbookNames(w.Path), func(name string) bool { return sameFile(name, target) })
}

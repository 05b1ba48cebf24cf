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
	"github.com/duewindow/duewindow/internal/workbook/amend"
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

// findWorkbookOf returns the workbook that points at an export or, if there is none, the export.
func findWorkbookOf(ctx context.Context, export found) (found, error) {
	for _, path := range workbookNames(export.path) {
		if !exists(path) || sameFile(path, export.path) {
			continue
		}
		b, survey, err := openAndLook(ctx, path)
		switch {
		case ctx.Err() != nil:
			return found{}, ctx.Err()
		case err != nil:
			export.warnings = append(export.warnings, fault.Fault{Message: fmt.Sprintf(
				"%s could not be read, so any settings and promises in it are not used. %s", filepath.Base(path), fault.In(err)[0].Message)})
		case sameFile(jobsFileOf(path, survey), export.path):
			return found{path: path, book: b}, nil
		}
	}
	return export, nil
}

func openAndLook(ctx context.Context, path string) (*book.Book, *input.Survey, error) {
	b, err := book.Open(path)
	if err != nil {
		return nil, nil, err
	}
	survey, err := input.Look(ctx, b, path, input.Options{})
	return b, survey, err
}

// jobsFileOf returns the path that a workbook's Jobs file setting leads to, or "".
func jobsFileOf(path string, survey *input.Survey) string {
	name := survey.Settings[schema.JobsFile.String()]
	if name == "" {
		return ""
	}
	return beside(path, name)
}

// beside takes either kind of slash, as a workbook may have been set up on another system.
func beside(path, name string) string {
	return filepath.Join(filepath.Dir(path), filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")))
}

func freeWorkbookName(export string) (string, error) {
	names := workbookNames(export)
	free := slices.IndexFunc(names, func(name string) bool { return !exists(name) })
	if free < 0 {
		return "", fault.InFile("There is no free name for a workbook beside %s. Move or rename %s.", filepath.Base(export), filepath.Base(names[0]))
	}
	return names[free], nil
}

// workbookFor builds the workbook of an export, to be saved at target.
func workbookFor(ctx context.Context, export, target string, choices input.Choices) (*book.Book, error) {
	name := filepath.Base(export)
	folder, errFolder := filepath.Abs(filepath.Dir(target))
	whole, errWhole := filepath.Abs(export)
	relative, err := filepath.Rel(folder, whole)
	if errFolder == nil && errWhole == nil && err == nil && filepath.IsLocal(relative) {
		name = filepath.ToSlash(relative)
	}
	return amend.NewWorkbook(ctx, atNewestVersion(choices).WithStarterCosts().With(schema.JobsFile, name))
}

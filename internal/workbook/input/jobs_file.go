package input

import (
	"path/filepath"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// openListFile returns the file that holds the order list, or nil if the setting is at fault.
func openListFile(workbook *table.File, workbookPath string, name settings.Value[string]) *table.File {
	if !name.Given {
		return workbook
	}
	refuse := func(problem string) *table.File {
		workbook.Faults.Suggest(remedy.Set(schema.JobsFile, "orders.csv"), name.Place, "The %s is %s. %s", schema.JobsFile, words.Quote(name.Value), problem)
		return nil
	}
	path, ok := below(filepath.Dir(workbookPath), name.Value)
	if !ok {
		return refuse("That is outside this workbook's folder. Put the file in that folder or below it, and type its name.")
	}
	b, err := book.Open(path)
	if err != nil {
		return refuse(fault.In(err)[0].String())
	}
	export, err := workbook.OpenJobsFile(b, filepath.Base(path))
	if err != nil {
		return refuse(fault.In(err)[0].String())
	}
	return export
}

// below returns the path of a file in a folder or below it. A workbook from
// someone else must not make us copy any other file into it, even through a link.
func below(folder, name string) (path string, ok bool) {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsLocal(name) || strings.Contains(name, ":") {
		return "", false
	}
	path = filepath.Join(folder, name)
	target, err := resolve(path)
	if err != nil {
		return path, true // opening it will say what is wrong
	}
	folder, err = resolve(folder)
	if err != nil {
		return "", false
	}
	within, err := filepath.Rel(folder, target)
	return path, err == nil && filepath.IsLocal(within)
}

func resolve(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

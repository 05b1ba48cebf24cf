package cli

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/templates"
)

func (c console) template(_ context.Context, args []string) error {
	flags := newFlags()
	jobs := flags.Int("jobs", templates.DefaultJobs, "")
	name := flags.String("example", "", "")
	path, err := parseFile(flags, args, "file to create")
	if err != nil {
		return err
	}
	example, isExample := templates.FindExample(*name)
	switch {
	case flags.Changed("example") && !isExample:
		return usageError("--example takes week, shop, factory, assembly, fixed, learning or matrix")
	case isExample && flags.Changed("jobs"):
		return usageError("an example has its own jobs, so leave out --jobs")
	case *jobs < 1 || *jobs > schema.MaxJobs:
		return usageError(fmt.Sprintf("--jobs takes a number from 1 to %d", schema.MaxJobs))
	case !strings.EqualFold(filepath.Ext(path), ".xlsx"):
		return usageError("the file's name must end in .xlsx")
	}
	build := example.Workbook
	if !isExample {
		build = func() ([]byte, error) { return templates.Blank(*jobs) }
	}
	if err := workbook.Create(path, build); err != nil {
		return fileError{path, err}
	}
	fmt.Fprintln(c.out, "Created", path)
	return nil
}

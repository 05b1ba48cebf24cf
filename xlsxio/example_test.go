package xlsxio_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/duewindow/duewindow/templates"
	"github.com/duewindow/duewindow/xlsxio"
)

func Example() {
	path, remove := paperExample()
	defer remove()

	ctx := context.Background()
	book, err := xlsxio.Read(ctx, path, nil)
	if faults, ok := errors.AsType[*xlsxio.Error](err); ok {
		fmt.Println("Mend", faults.Faults[0].Place, "first:", faults.Faults[0].Message)
		return
	} else if err != nil {
		fmt.Println(err)
		return
	}
	result, err := book.Solve(ctx)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(result.Job(0).Name, "runs first. Total:", result.Total(), "Proven:", result.Schedule.Proven)

	written, err := book.Write(ctx, result, path)
	switch {
	case errors.Is(err, xlsxio.ErrOpen):
		fmt.Println("Close the workbook in Excel first.")
	case err != nil:
		fmt.Println(err)
	default:
		fmt.Println("Written to the sheet", written.Sheet)
	}
	// Output:
	// J10 runs first. Total: 13202 Proven: true
	// Written to the sheet Schedule
}

// paperExample saves the paper's first example in a new folder.
func paperExample() (path string, remove func()) {
	example, _ := templates.FindExample("fixed")
	data, errBuild := example.Workbook()
	folder, errFolder := os.MkdirTemp("", "example")
	path = filepath.Join(folder, "plan.xlsx")
	if err := errors.Join(errBuild, errFolder); err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o600); err != nil {
		log.Fatal(err)
	}
	return path, func() { _ = os.RemoveAll(folder) }
}

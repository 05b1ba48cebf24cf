package report

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// signature marks our sheet. It is a cell's text because that survives every
// program's save. Released workbooks carry it, so it can never change.
const signature = "Written by DueWindow."

// ourNames leaves out "Schedule (2)", which is what Excel calls a planner's copy.
var ourNames = regexp.MustCompile(`(?i)^(` + schema.Schedule + `|DueWindow ` + schema.Schedule + `( [0-9]+)?)$`)

// SheetName returns the sheet to replace, or else an unused name. A sheet is
// replaced only if it has one of our names and our signature, and the planner
// has attached nothing to it.
func SheetName(ctx context.Context, b *book.Book) (string, error) {
	cells, err := grid.NewReader(b)
	if err != nil {
		return "", err
	}
	defer cells.Close()
	for _, sheet := range b.Sheets {
		if !sheet.HasCells || !ourNames.MatchString(sheet.Name) || !isSigned(ctx, cells, sheet) {
			continue
		}
		if !graft.HasAdditions(b, sheet, chartTitle) {
			return sheet.Name, nil
		}
	}
	name := schema.Schedule
	for n := 1; b.Index(name) >= 0; n++ {
		if name = "DueWindow " + schema.Schedule; n > 1 {
			name = fmt.Sprint(name, " ", n)
		}
	}
	return name, ctx.Err()
}

func isSigned(ctx context.Context, cells *grid.Reader, sheet book.Sheet) bool {
	rowsLeft := 10
	for row, err := range cells.Rows(ctx, sheet) {
		if rowsLeft--; err != nil || rowsLeft < 0 {
			break
		}
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.Formula && strings.HasPrefix(c.Text, signature) }) {
			return true
		}
	}
	return false
}

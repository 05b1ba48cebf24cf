package keptplan

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// topRows is how far down the header and the signature are looked for.
const topRows = 10

// ourNames are those that the sheet may have been given. They leave out "Kept plan (2)", which is a planner's copy.
var ourNames = regexp.MustCompile(`(?i)^(` + schema.KeptPlan.String() + `|DueWindow ` + schema.KeptPlan.String() + `( [0-9]+)?)$`)

// Signed returns the sheet on which DueWindow last stored a plan. Reading and writing both go by it.
func Signed(ctx context.Context, b *book.Book, cells *grid.Reader) (book.Sheet, bool) {
	isSignature := func(c grid.Cell) bool { return !c.Formula && strings.HasPrefix(c.Text, schema.Signature) }
	for _, sheet := range slices.Backward(b.Sheets) { // a new one is added at the end
		if !sheet.HasCells || !ourNames.MatchString(sheet.Name) {
			continue
		}
		for row, err := range cells.Rows(ctx, sheet) {
			if err != nil || row.Number > topRows {
				break
			}
			if slices.ContainsFunc(row.Cells, isSignature) {
				return sheet, true
			}
		}
	}
	return book.Sheet{}, false
}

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

const signatureLine = schema.Signature + " Solving again replaces this sheet; rename it to keep it."

// ourNames holds, by a sheet's usual name, all that we may have called it.
// They leave out "Schedule (2)", which is what Excel calls a planner's copy.
var ourNames = map[string]*regexp.Regexp{
	schema.Schedule: namesLike(schema.Schedule), schema.WorkList: namesLike(schema.WorkList), schema.Orders: namesLike(schema.Orders),
}

func namesLike(usual string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(` + usual + `|DueWindow ` + usual + `( [0-9]+)?)$`)
}

func isOurName(name string) bool {
	for _, names := range ourNames {
		if names.MatchString(name) {
			return true
		}
	}
	return false
}

// ourSheets is the sheets of a workbook that have one of our names and our signature.
type ourSheets struct {
	book        *book.Book
	replaceable []string
	addedTo     []string // the planner has attached something to these
}

// SheetName returns the Schedule sheet to replace, or else an unused name.
func SheetName(ctx context.Context, b *book.Book) (string, error) {
	ours, err := findOurSheets(ctx, b)
	if err != nil {
		return "", err
	}
	return ours.nameFor(schema.Schedule), nil
}

func findOurSheets(ctx context.Context, b *book.Book) (ourSheets, error) {
	ours := ourSheets{book: b}
	cells, err := grid.NewReader(b)
	if err != nil {
		return ours, err
	}
	defer cells.Close()
	for _, sheet := range b.Sheets {
		switch {
		case !isOurName(sheet.Name) || !sheet.HasCells || !isSigned(ctx, cells, sheet):
		case graft.HasAdditions(b, sheet, chartTitle):
			ours.addedTo = append(ours.addedTo, sheet.Name)
		default:
			ours.replaceable = append(ours.replaceable, sheet.Name)
		}
	}
	return ours, ctx.Err()
}

func isSigned(ctx context.Context, cells *grid.Reader, sheet book.Sheet) bool {
	rowsLeft := 10
	for row, err := range cells.Rows(ctx, sheet) {
		if err != nil || rowsLeft == 0 {
			break
		}
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.Formula && strings.HasPrefix(c.Text, schema.Signature) }) {
			return true
		}
		rowsLeft--
	}
	return false
}

// nameFor returns the sheet of this kind to replace, or else an unused name.
func (o ourSheets) nameFor(usual string) string {
	if i := slices.IndexFunc(o.replaceable, ourNames[usual].MatchString); i >= 0 {
		return o.replaceable[i]
	}
	return unusedName(o.book, usual)
}

func unusedName(b *book.Book, usual string) string {
	name := usual
	for n := 1; b.Index(name) >= 0; n++ {
		name = "DueWindow " + usual
		if n > 1 {
			name = fmt.Sprint(name, " ", n)
		}
	}
	return name
}

func (o ourSheets) remarks() (remarks []string) {
	for _, name := range o.addedTo {
		remarks = append(remarks, fmt.Sprintf(
			"The sheet %q still shows an earlier plan. It was left alone because it holds something of yours, such as a note, link or picture.", name))
	}
	return remarks
}

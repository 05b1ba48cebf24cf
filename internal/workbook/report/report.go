// Package report lays out the Schedule sheet.
package report

import (
	"context"
	"fmt"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// Every line of the summary is there whatever the settings, so these rows never
// move and a planner's formulas go on pointing at the same things.
const (
	totalRow     = 4
	listedRow    = 9
	startCostRow = 17
	sizeCostRow  = 18
	headerRow    = 22
	firstJobRow  = headerRow + 1
)

// sheet is the Schedule sheet while it is written.
type sheet struct {
	*graft.Styles
	book    *book.Book
	name    string
	result  *plan.Result
	columns []table.Column
	widths  []float64
	look    look
	rows    *graft.Sheet
}

// Added is a workbook with a result in it.
type Added struct {
	Data     []byte
	Sheet    string
	WorkList string   // empty if the plan has none
	Remarks  []string // sentences for the planner
}

// Add returns the workbook with the result in it. If the workbook has
// a [graft.Restriction], that is a copy which must not take its place.
func Add(ctx context.Context, b *book.Book, result *plan.Result) (Added, error) {
	name, err := SheetName(ctx, b)
	if err != nil {
		return Added{}, err
	}
	g, err := graft.Begin(b)
	if err != nil {
		return Added{}, book.Damaged(err)
	}
	s := &sheet{Styles: g.Styles, book: b, name: name, result: result, columns: table.Columns(result), look: newLook(result)}
	s.measureColumns()
	s.rows, err = g.WriteSheet(name, graft.Layout{
		Widths: s.widths, Rows: s.lastRow(), TabColour: accent, InFront: true, Chart: s.chart(),
		PrintTitles: []string{fmt.Sprintf("$%d:$%[1]d", headerRow)},
	})
	if err != nil {
		return Added{}, book.Damaged(err)
	}
	s.writeSummary()
	if err := s.writeTable(ctx); err != nil {
		return Added{}, err
	}
	s.writeNotes()
	if err := s.rows.Close(); err != nil {
		return Added{}, err
	}
	data, err := g.Finish(ctx)
	return Added{Data: data, Sheet: name, Remarks: g.Remarks()}, err
}

func cellName(column, row int) string { return graft.ColumnName(column) + strconv.Itoa(row) }

// Package report lays out the Schedule sheet.
package report

import (
	"context"
	"errors"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// Every line of the summary is there whatever the settings, so these rows never
// move and a planner's formulas go on pointing at the same things.
const (
	totalRow     = 4
	startCostRow = 17
	sizeCostRow  = 18
	headerRow    = 22
	firstJobRow  = headerRow + 1
)

// sheet writes the rows in order, and keeps the first error.
type sheet struct {
	*graft.Graft
	book    *book.Book
	name    string
	result  *plan.Result
	columns []table.Column
	widths  []float64
	look    look

	stream *excelize.StreamWriter
	row    int // the last one written
	err    error
}

// Add returns the workbook with the result in it, and the name of its sheet.
func Add(ctx context.Context, b *book.Book, result *plan.Result) (workbook []byte, name string, err error) {
	if name, err = SheetName(ctx, b); err != nil {
		return nil, "", err
	}
	g, err := graft.New(b, name)
	if err != nil {
		return nil, "", book.Damaged(err)
	}
	defer g.Close()
	s := &sheet{Graft: g, book: b, name: name, result: result, columns: table.Columns(result), look: newLook(result)}
	s.measureColumns()
	if err := s.setUp(); err != nil {
		return nil, "", err
	}
	s.writeSummary()
	s.writeTable(ctx)
	s.writeNotes()
	if err := errors.Join(s.err, s.stream.Flush()); err != nil {
		return nil, "", err
	}
	workbook, err = g.Finish(ctx, headerRow, s.chartArea())
	return workbook, name, err
}

// setUp does what must be done before the first row is streamed.
func (s *sheet) setUp() (err error) {
	const a4 = 9
	f := s.Donor
	if err = errors.Join(
		f.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true), TabColorRGB: new("FF" + accent)}),
		f.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}),
		f.SetSheetDimension(s.name, s.dimension()),
		f.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}),
		f.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{
			Left: new(0.4), Right: new(0.4), Top: new(0.5), Bottom: new(0.6), Header: new(0.3), Footer: new(0.3),
		}),
		f.AddIgnoredErrors(s.name, s.dimension(), excelize.IgnoredErrorsNumberStoredAsText), // order numbers are text on purpose
		f.SetHeaderFooter(s.name, &excelize.HeaderFooterOptions{OddFooter: "&L&F&RPage &P of &N"}),
	); err != nil {
		return err
	}
	for i, width := range s.widths {
		if err := f.SetColWidth(s.name, columnName(i), columnName(i), width); err != nil {
			return err
		}
	}
	if err := s.addChart(); err != nil {
		return err
	}
	s.stream, err = f.NewStreamWriter(s.name)
	return err
}

// writeRow writes the next row. A height of zero is the default.
func (s *sheet) writeRow(height float64, cells ...excelize.Cell) {
	s.row++
	values := make([]any, len(cells))
	for i := range cells {
		values[i] = &cells[i]
	}
	if s.err == nil {
		s.err = s.stream.SetRow(cellName(0, s.row), values, excelize.RowOpts{Height: height})
	}
}

// text is stored as a string, so Excel never takes it for a formula or a number.
func (s *sheet) text(text string, style graft.Style) excelize.Cell {
	cell := excelize.Cell{StyleID: s.Styles.ID(style)}
	if text != "" {
		cell.Value = text
	}
	return cell
}

// number is a number, or if formula is not empty its stored value.
func (s *sheet) number(value float64, formula string, style graft.Style) excelize.Cell {
	return excelize.Cell{StyleID: s.Styles.ID(style), Value: value, Formula: formula}
}

// The table is far narrower than a sheet, so these cannot fail. Columns count from 0.

func columnName(col int) string {
	name, _ := excelize.ColumnNumberToName(col + 1)
	return name
}

func cellName(col, row int) string {
	name, _ := excelize.CoordinatesToCellName(col+1, row)
	return name
}

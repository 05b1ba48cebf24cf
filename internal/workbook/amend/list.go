package amend

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// heading is a column of a sheet that is added.
type heading struct {
	name   schema.Name
	width  int
	format string
}

var headerStyle = graft.Style{Size: 11, Bold: true, Colour: "FFFFFF", Fill: "1F5FA8", Align: "left"}

const newSheet = declaration + `<worksheet ` + spreadsheetNS + `><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1"/>` +
	`<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>` +
	`<cols>%s</cols><sheetData/><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>` +
	`<ignoredErrors><ignoredError sqref="A1:A1048576" numberStoredAsText="1"/></ignoredErrors></worksheet>`

// addSheet adds a sheet with these columns, from A on, under a header in row 1.
func (e *edit) addSheet(name schema.Name, headings []heading) (*sheet, error) {
	if e.book.Index(name.String()) >= 0 {
		return nil, fault.At(fault.Place{Sheet: name.String()}, "This tab has no cells, and DueWindow needs its name. Rename it, save, and try again.")
	}
	entry, err := e.graft.AddSheet(name.String())
	if err != nil {
		return nil, book.Damaged(err)
	}
	return e.layOut(entry, headings)
}

// layOut gives a sheet that has nothing to lose its columns and its header.
func (e *edit) layOut(entry book.Sheet, headings []heading) (*sheet, error) {
	var columns strings.Builder
	for i, h := range headings {
		style := e.graft.Styles.ID(graft.Style{Size: 11, Align: "left", Format: h.format})
		fmt.Fprintf(&columns, `<col min="%d" max="%[1]d" width="%d" style="%d" customWidth="1"/>`, i+1, h.width, style)
	}
	s, err := e.begin(entry, fmt.Appendf(nil, newSheet, columns.String()))
	if err != nil {
		return nil, err
	}
	s.setHeader(headings)
	return s, nil
}

// openList opens a sheet with a header in this row. Row zero means that it is empty, and gets one.
func (e *edit) openList(ctx context.Context, entry book.Sheet, headerRow int, headings []heading) (*sheet, error) {
	s, err := e.open(entry)
	if err != nil {
		return nil, err
	}
	s.listTop, s.headings = headerRow, headings
	if headerRow == 0 {
		s.setHeader(headings)
	}
	s.merges, err = e.cells.Merges(ctx, entry)
	if err != nil {
		return nil, err
	}
	for row, err := range e.cells.Rows(ctx, entry) {
		if err != nil {
			return nil, err
		}
		s.values[row.Number] = row
	}
	return s, nil
}

func (s *sheet) setHeader(headings []heading) {
	s.listTop = 1
	for i, h := range headings {
		s.set(i+1, 1, value{text: h.name.String(), style: &headerStyle})
	}
}

// addRow returns the first row after the given one that is free for a new entry in these columns.
func (s *sheet) addRow(after int, columns ...int) (int, error) {
	for row := max(after, s.listTop) + 1; row <= excelize.TotalRows; row++ {
		if s.isFree(row, columns) {
			s.added[row], s.entryColumns = true, columns
			return row, nil
		}
	}
	return 0, fault.At(fault.Place{Sheet: s.Name}, "There is no free row left on this sheet. Delete rows that are no longer needed, and try again.")
}

// lastRowWith returns the last row that has something typed in one of the columns.
func (s *sheet) lastRowWith(columns ...int) (last int) {
	isTyped := func(cell grid.Cell) bool { return !cell.Formula && slices.Contains(columns, cell.Col) }
	for number, row := range s.values {
		if slices.ContainsFunc(row.Cells, isTyped) {
			last = max(last, number)
		}
	}
	return last
}

// isFree reports whether a row can be seen, and has nothing that a new entry would overwrite or seem to own.
// Formulas in other columns are in order: planners fill them down in advance.
func (s *sheet) isFree(row int, columns []int) bool {
	isTyped := func(cell grid.Cell) bool { return !cell.Formula }
	if s.added[row] || s.rows[row].isTrue("hidden") || slices.ContainsFunc(s.values[row].Cells, isTyped) {
		return false
	}
	return !slices.ContainsFunc(columns, func(col int) bool {
		if _, cleared := s.changes[position{col, row}]; cleared {
			return false
		}
		isInOtherTable := slices.ContainsFunc(s.tables, func(t grid.Table) bool {
			return t.Holds(col, row) && (t.Top != s.listTop || t.HasTotals && row == t.Bottom)
		})
		return s.isMerged(col, row) || isInOtherTable || s.cells[position{col, row}].child("f") != nil
	})
}

func (s *sheet) isMerged(col, row int) bool {
	return slices.ContainsFunc(s.merges, func(r grid.Range) bool { return r.Holds(col, row) })
}

// clear empties cells of a row, which is then free if it holds nothing else.
func (s *sheet) clear(row int, columns ...int) {
	for _, col := range columns {
		s.changes[position{col, row}] = value{}
	}
	rest := s.values[row]
	rest.Cells = slices.DeleteFunc(rest.Cells, func(cell grid.Cell) bool { return slices.Contains(columns, cell.Col) })
	s.values[row] = rest
}

package amend

import (
	"cmp"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// position is a cell's column and row, counted from 1.
type position struct{ col, row int }

func (p position) String() string { return grid.CellName(p.col, p.row) }

func inFileOrder(a, b position) int { return cmp.Or(a.row-b.row, a.col-b.col) }

// sheet gathers the changes to one sheet.
type sheet struct {
	book.Sheet
	edit    *edit
	xml     *markup
	data    *element // sheetData
	columns []*element
	rows    map[int]*element
	cells   map[position]*element
	values  map[int]grid.Row
	merges  []grid.Range
	arrays  []grid.Range // each filled by one formula
	tables  []grid.Table
	changes map[position]value

	// The list that entries are added to.
	listTop      int // its header row
	headings     []heading
	listColumns  []int // of a list whose headers are the planner's own, in place of headings
	entryColumns []int
	added        map[int]bool // by row
	gained       *newColumn
}

// open begins the changes to a sheet of the workbook.
func (e *edit) open(entry book.Sheet) (*sheet, error) {
	source, err := e.book.ReadUTF8(entry.Part)
	if err != nil {
		return nil, book.Damaged(err)
	}
	return e.begin(entry, source)
}

func (e *edit) begin(entry book.Sheet, source []byte) (*sheet, error) {
	xml, err := parseMarkup(source)
	if err != nil {
		return nil, book.Damaged(err)
	}
	tables, err := grid.Tables(e.book, entry)
	if err != nil {
		return nil, book.Damaged(err)
	}
	s := &sheet{
		Sheet: entry, edit: e, xml: xml, data: xml.root.child("sheetData"), columns: xml.root.child("cols").named("col"), tables: tables,
		rows: map[int]*element{}, cells: map[position]*element{}, values: map[int]grid.Row{},
		changes: map[position]value{}, added: map[int]bool{},
	}
	if s.data == nil {
		return nil, book.Damaged(errUnbalanced)
	}
	s.index()
	e.sheets = append(e.sheets, s)
	return s, nil
}

// index files the rows and cells. One that does not say where it is follows the one before.
func (s *sheet) index() {
	var at position
	for _, row := range s.data.named("row") {
		at = position{0, cmp.Or(row.number("r"), at.row+1)}
		s.rows[at.row] = row
		for _, cell := range row.named("c") {
			at.col++
			if reference := cell.attribute("r"); reference != "" {
				at.col = grid.ParseRange(reference).Left
			}
			s.cells[at] = cell
			if filled, isArray := filledBy(cell.child("f")); isArray {
				s.arrays = append(s.arrays, filled)
			}
		}
	}
}

func (s *sheet) place(at position) fault.Place {
	return fault.Place{Sheet: s.Name, Col: at.col, Row: at.row}
}

// set changes a cell, unless it is blank and is to stay so. Column 0 is one that the sheet lacks.
func (s *sheet) set(col, row int, v value) {
	if col > 0 && (v != value{} || s.values[row].At(col).Kind != grid.Blank) {
		s.changes[position{col, row}] = v
	}
}

// apply puts the changed sheet into the package.
func (s *sheet) apply() error {
	if s.xml.root.child("sheetProtection").isTrue("sheet") {
		return fault.At(fault.Place{Sheet: s.Name}, "This sheet is protected, so nothing was changed. In Excel, choose Review > Unprotect Sheet, save, and try again.")
	}
	for _, step := range []func() error{s.makeRoomForColumn, s.unmerge, s.checkArrays, s.dropFormulas, s.extendRanges} {
		if err := step(); err != nil {
			return err
		}
	}
	s.writeRows()
	s.edit.graft.Parts.Set(s.Part, s.xml.write)
	if s.edit.book.Index(s.Name) >= 0 {
		s.edit.graft.Recalculate() // the planner's formulas may use these cells
	}
	return nil
}

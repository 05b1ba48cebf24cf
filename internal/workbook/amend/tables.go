package amend

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// extendTable takes the added rows and column into the list's table.
func (s *sheet) extendTable(table grid.Table) error {
	if table.Top != s.listTop {
		return nil
	}
	source, err := s.edit.book.ReadUTF8(table.Part)
	if err != nil {
		return book.Damaged(err)
	}
	xml, err := parseMarkup(source)
	if err != nil {
		return book.Damaged(err)
	}
	r := s.grown(table.Range)
	if table.HasTotals {
		r.Bottom = table.Bottom // formulas elsewhere may point at that row
	}
	if err := s.fillCalculatedColumns(xml, table, r); err != nil {
		return err
	}
	if r == table.Range {
		return nil
	}
	if r.Right > table.Right {
		if err := s.addTableColumn(xml); err != nil {
			return err
		}
	}
	xml.setAttribute(xml.root, "ref", r.String())
	xml.setAttribute(xml.root, "insertRow", "") // it marks a table with no rows yet
	if filter := xml.root.child("autoFilter"); filter != nil {
		if table.HasTotals {
			r.Bottom--
		}
		xml.setAttribute(filter, "ref", r.String())
	}
	s.edit.graft.Parts.Set(table.Part, xml.write)
	return nil
}

func (s *sheet) addTableColumn(table *markup) error {
	list := table.root.child("tableColumns")
	columns := list.named("tableColumn")
	// The columns of a table that a query fills are listed in the query too.
	if kind := table.root.attribute("tableType"); kind != "" && kind != "worksheet" || len(columns) == 0 {
		return s.cannotGainColumn()
	}
	id := 0
	for _, column := range columns {
		id = max(id, column.number("id"))
	}
	table.setAttribute(list, "count", strconv.Itoa(len(columns)+1))
	table.insertAfter(list, columns[len(columns)-1], table.tag("tableColumn", fmt.Sprintf(` id="%d" name="%s"`, id+1, escape(s.gained.header.String())), ""))
	return nil
}

// fillCalculatedColumns gives the rows that were added within r the table's formulas, as typing in Excel would.
// A column of the entry itself gets none, as its blank has a meaning.
func (s *sheet) fillCalculatedColumns(xml *markup, table grid.Table, r grid.Range) error {
	for i, column := range xml.root.child("tableColumns").named("tableColumn") {
		formula := column.child("calculatedColumnFormula")
		first := position{table.Left + i, table.Top + 1} // the cell that the formula is written for
		source := xml.text(formula)
		if source == "" || slices.Contains(s.entryColumns, first.col) {
			continue
		}
		for at := first; at.row <= r.Bottom; at.row++ {
			if cell := s.cells[at]; !s.added[at.row] || !s.changesRow(rowOf(table.Range, at.row)) || cell != nil && len(cell.children) > 0 {
				continue
			}
			own, err := s.copyFormula(source, first, at)
			if err != nil {
				return err
			}
			s.changes[at] = value{formula: own, isArray: formula.isTrue("array"), styleOf: first}
		}
	}
	return nil
}

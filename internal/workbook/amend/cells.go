package amend

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
)

func (s *sheet) writeRows() {
	byRow := map[int][]position{}
	for _, at := range slices.SortedFunc(maps.Keys(s.changes), inFileOrder) {
		byRow[at.row] = append(byRow[at.row], at)
	}
	numbers := slices.Sorted(maps.Keys(s.rows))
	newRows := additions{}
	for _, number := range slices.Sorted(maps.Keys(byRow)) {
		if s.rows[number] != nil {
			s.writeCells(s.rows[number], byRow[number])
			continue
		}
		var cells strings.Builder
		for _, at := range byRow[number] {
			cells.WriteString(s.cellXML(at))
		}
		var above *element
		if i, _ := slices.BinarySearch(numbers, number); i > 0 {
			above = s.rows[numbers[i-1]]
		}
		newRows[above] = append(newRows[above], s.xml.tag("row", ` r="`+strconv.Itoa(number)+`"`, cells.String()))
	}
	newRows.insert(s.xml, s.data)
}

func (s *sheet) writeCells(row *element, changed []position) {
	newCells := additions{}
	for _, at := range changed {
		if cell := s.cells[at]; cell != nil {
			s.xml.replace(cell, s.cellXML(at))
			continue
		}
		var left *element
		for col := at.col - 1; col > 0 && left == nil; col-- {
			left = s.cells[position{col, at.row}]
		}
		newCells[left] = append(newCells[left], s.cellXML(at))
	}
	if len(newCells) > 0 {
		s.xml.setAttribute(row, "spans", "") // a hint of which columns the row uses
	}
	newCells.insert(s.xml, row)
}

// additions are new elements, by the sibling that they follow. Those under nil come first.
type additions map[*element][]string

func (a additions) insert(m *markup, parent *element) {
	for sibling, elements := range a {
		m.insertAfter(parent, sibling, strings.Join(elements, ""))
	}
}

func (s *sheet) cellXML(at position) string {
	v := s.changes[at]
	return s.xml.cellXML(at, s.edit.styleFor(v, s.styleAt(cmp.Or(v.styleOf, at))), v)
}

// styleAt returns the style that Excel shows at a position: the cell's, the row's or the column's.
func (s *sheet) styleAt(at position) int {
	if cell := s.cells[at]; cell != nil {
		return cell.number("s")
	}
	if row := s.rows[at.row]; row.isTrue("customFormat") {
		return row.number("s")
	}
	for _, columns := range s.columns {
		if columns.number("min") <= at.col && at.col <= columns.number("max") {
			return columns.number("style")
		}
	}
	return 0
}

package graft

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strconv"

	"github.com/beevik/etree"
	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/workbook/book"
)

// Sheet takes the rows of a sheet, from the top.
type Sheet struct {
	part    io.Writer
	columns []string
	row     int // the last one written
	buffer  bytes.Buffer
	tail    []byte
	err     error
}

// WriteSheet adds a sheet, or replaces the one of this name. A replaced sheet keeps its entry
// in the workbook, and with it every formula and name that points at it. The sheet must be closed.
func (g *Graft) WriteSheet(name string, layout Layout) (*Sheet, error) {
	doc := layout.document()
	index, entry, err := g.makeRoom(name, doc.Root())
	if err != nil {
		return nil, err
	}
	g.setName(index, name, filterRange, nil)
	g.setName(index, name, printArea, layout.PrintAreas)
	g.setName(index, name, printTitles, layout.PrintTitles)
	if layout.Chart != nil {
		if err := g.addChart(entry.Part, doc.Root(), layout.Chart); err != nil {
			return nil, err
		}
	}
	if layout.InFront {
		if err := g.bringToFront(index); err != nil {
			return nil, err
		}
	}
	empty, err := doc.WriteToBytes()
	if err != nil {
		return nil, err
	}
	head, tail, _ := bytes.Cut(empty, []byte("<sheetData/>"))
	s := &Sheet{part: g.Parts.Create(entry.Part), tail: tail}
	for column := range layout.Widths {
		s.columns = append(s.columns, ColumnName(column))
	}
	fmt.Fprintf(&s.buffer, "%s<sheetData>", head)
	return s, nil
}

// makeRoom returns the place of the named sheet, which it adds or clears for the new worksheet.
func (g *Graft) makeRoom(name string, worksheet *etree.Element) (index int, entry book.Sheet, err error) {
	if index = g.book.Index(name); index >= 0 {
		entry = g.book.Sheets[index]
		return index, entry, g.replace(entry, worksheet)
	}
	index = len(g.workbook.FindElements("sheets/sheet"))
	entry, err = g.AddSheet(name)
	return index, entry, err
}

// Row writes the next row, which has no more cells than the layout has columns. A height of zero is the default.
func (s *Sheet) Row(height float64, cells ...Cell) {
	s.row++
	row := strconv.Itoa(s.row)
	s.buffer.WriteString(`<row r="` + row)
	if height > 0 {
		s.buffer.WriteString(`" customHeight="1" ht="` + decimal(height))
	}
	s.buffer.WriteString(`">`)
	for i, cell := range cells {
		cell.write(&s.buffer, s.columns[i], row)
	}
	s.buffer.WriteString("</row>")
	const batch = 64 << 10
	if s.buffer.Len() >= batch {
		s.flush()
	}
}

func (s *Sheet) flush() {
	_, err := s.buffer.WriteTo(s.part)
	s.err = cmp.Or(s.err, err)
}

// Close ends the sheet, and returns the first error in writing it.
func (s *Sheet) Close() error {
	fmt.Fprintf(&s.buffer, "</sheetData>%s", s.tail)
	s.flush()
	return s.err
}

// ColumnName returns the letters of a column, counted from 0.
func ColumnName(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1) // our tables are far narrower than a sheet
	return name
}

func decimal(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

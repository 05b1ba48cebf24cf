package graft

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// replace removes the old sheet's chart and formulas, and hands on to the new
// worksheet what the planner has set: protection, paper and printer.
func (g *Graft) replace(old book.Sheet, worksheet *etree.Element) error {
	g.replaced[old.ID] = true
	g.Recalculate()
	if _, err := g.Parts.Unlink(old.Part, "drawing"); err != nil {
		return err
	}
	frame, err := readFrame(g.book, old.Part)
	if err != nil {
		return err
	}
	handOn := func(tag string, attributes ...string) {
		if from := frame.SelectElement(tag); from != nil {
			copyAttributes(from, worksheet.SelectElement(tag), attributes)
		}
	}
	handOn("sheetPr", "codeName") // the name by which macros know the sheet
	handOn("pageSetup", "paperSize", "id")
	for _, tag := range []string{"sheetProtection", "protectedRanges", "customProperties"} {
		if from := frame.SelectElement(tag); from != nil {
			copyElement(from, opc.Child(worksheet, tag, WorksheetOrder))
		}
	}
	return nil
}

// copyElement copies attributes and children, whatever prefixes the old sheet's writer chose.
func copyElement(from, to *etree.Element) {
	copyAttributes(from, to, nil)
	to.SetText(from.Text())
	for _, child := range from.ChildElements() {
		if child.Space == from.Space {
			copyElement(child, opc.Append(to, child.Tag))
		}
	}
}

// copyAttributes copies the named attributes, or all if none is named.
func copyAttributes(from, to *etree.Element, names []string) {
	for _, attr := range from.Attr {
		switch {
		case attr.Key == "xmlns", names != nil && !slices.Contains(names, attr.Key):
		case attr.Space == "":
			to.CreateAttr(attr.Key, attr.Value)
		case attr.NamespaceURI() == opc.OfficeRelationships:
			to.CreateAttr("r:"+attr.Key, attr.Value)
		}
	}
}

// cellsTag matches what follows the < of a tag that opens or closes a sheet's cells.
var cellsTag = regexp.MustCompile(`^/?(\w+:)?sheetData\s*/?>`)

// readFrame parses a sheet without its cells, which may be millions.
func readFrame(b *book.Book, part string) (*etree.Element, error) {
	var frame []byte
	inCells := false
	err := eachTag(b, part, func(tag []byte) {
		if bytes.Contains(tag, []byte("sheetData")) && cellsTag.Match(tag) {
			inCells = !bytes.Contains(cellsTag.Find(tag), []byte("/"))
		} else if !inCells {
			frame = append(frame, tag...)
		}
	})
	if err != nil {
		return nil, err
	}
	doc := etree.NewDocument()
	if err := doc.ReadFromBytes(frame); err != nil {
		return nil, err
	}
	return doc.Root(), nil
}

// eachTag streams a part in pieces that each end with the < of the next tag, which is far quicker than parsing it.
func eachTag(b *book.Book, part string, visit func(tag []byte)) error {
	r, err := b.OpenUTF8(part)
	if err != nil {
		return err
	}
	defer r.Close()
	for buffered := bufio.NewReaderSize(r, 64<<10); ; {
		piece, err := buffered.ReadSlice('<')
		visit(piece)
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return err
		}
	}
}

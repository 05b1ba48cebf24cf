// Package graft puts a sheet built by excelize into a planner's workbook.
//
// Saving a workbook through excelize rewrites its parts and drops what excelize
// does not model. So the sheet is built in a workbook of its own, and only its
// parts are carried over. The shared parts gain what the sheet needs.
package graft

import (
	"bytes"
	"context"
	"errors"
	"image"
	"strconv"

	"github.com/beevik/etree"
	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// Graft is one sheet on its way into a workbook.
type Graft struct {
	// Donor has one sheet, with the name given to [New], to be filled through a
	// stream writer. Its cells take their style ids from Styles, not from Donor.
	Donor  *excelize.File
	Styles *Styles

	book     *book.Book
	edit     *opc.Edit
	workbook *etree.Element
	name     string
}

// New prepares to add a sheet of this name, or to replace the one that has it.
// The graft must be closed.
func New(b *book.Book, name string) (*Graft, error) {
	g := &Graft{book: b, name: name}
	var err error
	if g.edit, err = b.Package.Edit(); err != nil {
		return nil, err
	}
	if g.workbook, err = g.edit.Root(b.Workbook); err != nil {
		return nil, err
	}
	if g.Styles, err = newStyles(b, g.edit); err != nil {
		return nil, err
	}
	g.Donor = excelize.NewFile()
	if err := g.Donor.SetSheetName(g.Donor.GetSheetName(0), name); err != nil {
		return nil, err
	}
	return g, g.keepCodeName()
}

// Close removes the donor's temporary files.
func (g *Graft) Close() error { return g.Donor.Close() }

// Finish returns the workbook with the sheet in it, and in front. The sheet
// repeats headerRow on every printed page, and its one chart covers chartArea.
func (g *Graft) Finish(ctx context.Context, headerRow int, chartArea image.Rectangle) ([]byte, error) {
	index := g.book.Index(g.name)
	var part string
	var err error
	if index < 0 {
		index = len(g.book.Sheets)
		part, err = g.addSheet()
	} else {
		part, err = g.book.Sheets[index].Part, g.clearSheet(g.book.Sheets[index])
	}
	if err != nil {
		return nil, err
	}
	g.repeatRow(index, headerRow)
	if err := errors.Join(g.bringToFront(index), g.transplant(part, chartArea)); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	out.Grow(len(g.book.Data))
	err = g.edit.Write(ctx, &out)
	return out.Bytes(), err
}

func intAttribute(element *etree.Element, name string) int {
	n, _ := strconv.Atoi(element.SelectAttrValue(name, ""))
	return n
}

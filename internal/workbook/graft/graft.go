// Package graft puts sheets into a planner's workbook.
//
// Saving a workbook through a spreadsheet library rewrites its parts and drops
// what the library does not model. So our sheets are written as parts of their
// own, the shared parts gain what they need, and the rest is copied.
package graft

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

const (
	spreadsheetNS = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

	worksheetType = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
	stylesType    = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"
	drawingType   = "application/vnd.openxmlformats-officedocument.drawing+xml"
	chartType     = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml"
)

// Graft is one edit of a workbook, which itself stays as it is.
type Graft struct {
	Parts  *opc.Edit
	Styles *Styles

	book     *book.Book
	workbook *etree.Element
	replaced map[string]bool // by sheet id
	dropped  map[chainCell]bool
	remarks  []string
}

// Begin starts an edit.
func Begin(b *book.Book) (*Graft, error) {
	g := &Graft{book: b, replaced: map[string]bool{}, dropped: map[chainCell]bool{}}
	var err error
	if g.Parts, err = b.Package.Edit(); err != nil {
		return nil, err
	}
	if g.workbook, err = g.Parts.Root(b.Workbook); err != nil {
		return nil, err
	}
	if g.Styles, err = newStyles(b, g.Parts); err != nil {
		return nil, err
	}
	return g, nil
}

// Finish returns the edited workbook. It is neither signed nor shared, so
// a workbook with a [Restriction] must not be overwritten with it.
func (g *Graft) Finish(ctx context.Context) ([]byte, error) {
	if err := errors.Join(g.trimCalcChain(), g.dropSignatures(), g.dropSharing()); err != nil {
		return nil, book.Damaged(err)
	}
	if g.calculatesManually() {
		g.remarks = append(g.remarks, "This workbook is set to manual calculation. Press F9 in Excel to bring your own formulas up to date.")
	}
	var out bytes.Buffer
	out.Grow(len(g.book.Data))
	err := g.Parts.Write(ctx, &out)
	return out.Bytes(), err
}

// Remarks returns, after [Graft.Finish], what the planner should know about the edited workbook.
func (g *Graft) Remarks() []string { return slices.Clone(g.remarks) }

func newDocument(root string) *etree.Document {
	doc := etree.NewDocument()
	doc.CreateProcInst("xml", `version="1.0"`)
	doc.CreateElement(root).CreateAttr("xmlns", spreadsheetNS)
	return doc
}

func intAttribute(element *etree.Element, name string) int {
	n, _ := strconv.Atoi(element.SelectAttrValue(name, ""))
	return n
}

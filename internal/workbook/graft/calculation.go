package graft

import (
	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// chainCell is an entry of the calculation chain.
type chainCell struct{ sheetID, cell string }

// Recalculate asks Excel to calculate the workbook when it opens it. Formulas
// that point at changed cells hold old values, in parts that we do not touch.
func (g *Graft) Recalculate() {
	if calc := opc.Child(g.workbook, "calcPr", workbookOrder); !opc.IsTrue(calc, "fullCalcOnLoad") {
		calc.CreateAttr("fullCalcOnLoad", "1")
	}
}

func (g *Graft) calculatesManually() bool {
	return g.workbook.FindElement("calcPr[@calcMode='manual']") != nil
}

// DropFormulas says that these cells, such as "B4", no longer hold formulas.
func (g *Graft) DropFormulas(sheet book.Sheet, cells ...string) {
	for _, cell := range cells {
		g.dropped[chainCell{sheet.ID, cell}] = true
	}
}

// trimCalcChain forgets the formulas that have gone: Excel reports a damaged
// file if the chain lists a cell that has none.
func (g *Graft) trimCalcChain() error {
	if g.book.CalcChain == "" || len(g.replaced)+len(g.dropped) == 0 {
		return nil
	}
	doc, err := g.Parts.XML(g.book.CalcChain)
	if err != nil {
		return err
	}
	var kept []etree.Token
	entries, sheetID, lastKeptID := doc.Root().ChildElements(), "", ""
	for _, entry := range entries {
		// An entry with no sheet id belongs to the sheet of the entry before it.
		sheetID = entry.SelectAttrValue("i", sheetID)
		if g.replaced[sheetID] || g.dropped[chainCell{sheetID, entry.SelectAttrValue("r", "")}] {
			continue
		}
		if sheetID != lastKeptID {
			entry.CreateAttr("i", sheetID)
		}
		kept, lastKeptID = append(kept, entry), sheetID
	}
	switch {
	case len(kept) == 0:
		_, err = g.Parts.Unlink(g.book.Workbook, "calcChain")
	case len(kept) < len(entries):
		doc.Root().Child = kept
		g.Parts.SetXML(g.book.CalcChain, doc)
	}
	return err
}

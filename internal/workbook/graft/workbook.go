package graft

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// workbookOrder is the order of CT_Workbook's children. Excel refuses any other.
var workbookOrder = []string{
	"bookViews", "sheets", "functionGroups", "externalReferences", "definedNames", "calcPr", "oleSize",
	"customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes", "webPublishing", "fileRecoveryPr",
	"webPublishObjects", "extLst",
}

// addSheet lists a new sheet last, because names refer to sheets by their index.
func (g *Graft) addSheet() (part string, err error) {
	part = g.edit.NewPart("xl/worksheets/sheet%d.xml", worksheetType)
	link, err := g.edit.Link(g.book.Workbook, "worksheet", part)
	if err != nil {
		return "", err
	}
	sheets, lastID := g.workbook.SelectElement("sheets"), 0
	for _, sheet := range sheets.ChildElements() {
		lastID = max(lastID, intAttribute(sheet, "sheetId"))
	}
	sheet := opc.Append(sheets, "sheet", "name", g.name, "sheetId", strconv.Itoa(lastID+1), "r:id", link)
	if g.workbook.SelectAttrValue("xmlns:r", "") != opc.OfficeRelationships {
		sheet.CreateAttr("xmlns:r", opc.OfficeRelationships)
	}
	return part, nil
}

// clearSheet removes what belonged to the old sheet. Its entry in the workbook
// stays, and with it every formula and name that points at it.
func (g *Graft) clearSheet(old book.Sheet) error {
	if err := g.edit.Prune(old.Part); err != nil {
		return err
	}
	// Those formulas now hold old values, in parts that we do not touch.
	if calc := opc.Child(g.workbook, "calcPr", workbookOrder); calc.SelectAttr("fullCalcOnLoad") == nil {
		calc.CreateAttr("fullCalcOnLoad", "1")
	}
	return g.dropFromCalcChain(old.ID)
}

// dropFromCalcChain forgets the old sheet's formulas: Excel reports a damaged
// file if the chain lists a cell that has none.
func (g *Graft) dropFromCalcChain(sheetID string) error {
	if g.book.CalcChain == "" {
		return nil
	}
	doc, err := g.edit.XML(g.book.CalcChain)
	if err != nil {
		return err
	}
	var kept []etree.Token
	cells, current := doc.Root().ChildElements(), ""
	for _, cell := range cells {
		// An entry with no sheet id belongs to the sheet of the entry before it.
		if current = cell.SelectAttrValue("i", current); current != sheetID {
			kept = append(kept, cell)
		}
	}
	if len(kept) == 0 {
		return g.edit.Unlink(g.book.Workbook, g.book.CalcChain)
	}
	if len(kept) < len(cells) {
		doc.Root().Child = kept
		g.edit.SetXML(g.book.CalcChain, doc)
	}
	return nil
}

func (g *Graft) repeatRow(sheetIndex, row int) {
	const printTitles = "_xlnm.Print_Titles"
	names, scope := opc.Child(g.workbook, "definedNames", workbookOrder), strconv.Itoa(sheetIndex)
	sheet := g.name
	if strings.Contains(sheet, " ") {
		sheet = "'" + sheet + "'"
	}
	rows := fmt.Sprintf("%s!$%d:$%d", sheet, row, row)
	for _, name := range names.ChildElements() {
		if strings.EqualFold(name.SelectAttrValue("name", ""), printTitles) && name.SelectAttrValue("localSheetId", "") == scope {
			name.SetText(rows)
			return
		}
	}
	opc.Append(names, "definedName", "name", printTitles, "localSheetId", scope).SetText(rows)
}

package graft

import (
	"slices"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// workbookOrder is the order of CT_Workbook's children. Excel refuses any other.
var workbookOrder = []string{
	"bookViews", "sheets", "functionGroups", "externalReferences", "definedNames", "calcPr", "oleSize",
	"customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes", "webPublishing", "fileRecoveryPr",
	"webPublishObjects", "extLst",
}

// WorksheetOrder is the order of a worksheet's children, for [opc.Child].
var WorksheetOrder = []string{
	"sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "sheetCalcPr", "sheetProtection",
	"protectedRanges", "scenarios", "autoFilter", "sortState", "dataConsolidate", "customSheetViews", "mergeCells",
	"phoneticPr", "conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins", "pageSetup",
	"headerFooter", "rowBreaks", "colBreaks", "customProperties", "cellWatches", "ignoredErrors", "smartTags", "drawing",
	"legacyDrawing", "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls", "webPublishItems", "tableParts", "extLst",
}

// AddSheet adds an empty sheet. It comes last, because names refer to sheets by their index.
func (g *Graft) AddSheet(name string) (book.Sheet, error) {
	part, doc := g.Parts.NewPart("xl/worksheets/sheet%d.xml", worksheetType), newDocument("worksheet")
	opc.Append(doc.Root(), "sheetData")
	g.Parts.SetXML(part, doc)
	link, err := g.Parts.Link(g.book.Workbook, "worksheet", part)
	if err != nil {
		return book.Sheet{}, err
	}
	sheets, lastID := g.workbook.SelectElement("sheets"), 0
	for _, sheet := range sheets.ChildElements() {
		lastID = max(lastID, intAttribute(sheet, "sheetId"))
	}
	id := strconv.Itoa(lastID + 1)
	entry := opc.Append(sheets, "sheet", "name", name, "sheetId", id, "r:id", link)
	if g.workbook.SelectAttrValue("xmlns:r", "") != opc.OfficeRelationships {
		entry.CreateAttr("xmlns:r", opc.OfficeRelationships)
	}
	return book.Sheet{Name: name, ID: id, Part: part, HasCells: true}, nil
}

// The names by which Excel keeps ranges of a sheet.
const (
	printArea   = "_xlnm.Print_Area"
	printTitles = "_xlnm.Print_Titles"
	filterRange = "_xlnm._FilterDatabase"
)

// setName gives a sheet's own name to these ranges of it. With no ranges, it removes the name.
func (g *Graft) setName(sheetIndex int, sheet, name string, ranges []string) {
	names, scope := opc.Child(g.workbook, "definedNames", workbookOrder), strconv.Itoa(sheetIndex)
	for _, old := range names.ChildElements() {
		if strings.EqualFold(old.SelectAttrValue("name", ""), name) && old.SelectAttrValue("localSheetId", "") == scope {
			names.RemoveChild(old)
		}
	}
	if len(ranges) > 0 {
		ranges = slices.Clone(ranges)
		for i := range ranges {
			ranges[i] = Reference(sheet, ranges[i])
		}
		opc.Append(names, "definedName", "name", name, "localSheetId", scope).SetText(strings.Join(ranges, ","))
	}
	if len(names.ChildElements()) == 0 {
		g.workbook.RemoveChild(names)
	}
}

// Reference returns a range of one of our sheets, whose names hold only words and numbers, as a formula spells it.
func Reference(sheet, cells string) string {
	if strings.Contains(sheet, " ") {
		sheet = "'" + sheet + "'"
	}
	return sheet + "!" + cells
}

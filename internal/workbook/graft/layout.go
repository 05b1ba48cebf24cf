package graft

import (
	"strconv"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// Layout is all of a sheet but its cells. It prints in landscape.
type Layout struct {
	Widths    []float64 // of every column, in characters
	Rows      int       // some readers stop there
	TabColour string
	InFront   bool
	// So many columns, or else rows, stay in view.
	FrozenColumns, FrozenRows int
	Merged                    []string // such as "A40:L40"
	Chart                     *Chart

	PrintAreas  []string // such as "$A$1:$P$40", each on pages of its own; none for the whole sheet
	PrintTitles []string // the columns and rows that every page repeats, such as "$A:$B" and "$22:$22"
	PageEnds    []int    // the rows after which a new page begins
	// Scale is in per cent. Zero fits the sheet to the width of a page, and Excel may then ignore PageEnds.
	Scale int
}

func (l Layout) document() *etree.Document {
	doc := newDocument("worksheet")
	root := doc.Root()
	root.CreateAttr("xmlns:r", opc.OfficeRelationships)
	properties := opc.Append(root, "sheetPr")
	opc.Append(properties, "tabColor", "rgb", "FF"+l.TabColour)
	opc.Append(properties, "pageSetUpPr", "fitToPage", strconv.FormatBool(l.Scale == 0))
	used := "A1:" + ColumnName(len(l.Widths)-1) + strconv.Itoa(l.Rows)
	opc.Append(root, "dimension", "ref", used)
	l.addView(opc.Append(root, "sheetViews"))
	opc.Append(root, "sheetFormatPr", "defaultRowHeight", "15")
	columns := opc.Append(root, "cols")
	for i, width := range l.Widths {
		number := strconv.Itoa(i + 1)
		opc.Append(columns, "col", "min", number, "max", number, "width", decimal(width), "customWidth", "1")
	}
	opc.Append(root, "sheetData")
	for _, cells := range l.Merged {
		opc.Append(opc.Child(root, "mergeCells", WorksheetOrder), "mergeCell", "ref", cells)
	}
	l.addPages(root)
	// Order numbers are text on purpose.
	opc.Append(opc.Append(root, "ignoredErrors"), "ignoredError", "sqref", used, "numberStoredAsText", "1")
	return doc
}

func (l Layout) addView(views *etree.Element) {
	view := opc.Append(views, "sheetView", "showGridLines", "0", "workbookViewId", "0")
	if l.InFront {
		view.CreateAttr("tabSelected", "1")
	}
	switch {
	case l.FrozenColumns > 0:
		opc.Append(view, "pane", "xSplit", strconv.Itoa(l.FrozenColumns), "topLeftCell", ColumnName(l.FrozenColumns)+"1", "activePane", "topRight", "state", "frozen")
	case l.FrozenRows > 0:
		opc.Append(view, "pane", "ySplit", strconv.Itoa(l.FrozenRows), "topLeftCell", "A"+strconv.Itoa(l.FrozenRows+1), "activePane", "bottomLeft", "state", "frozen")
	}
}

func (l Layout) addPages(root *etree.Element) {
	const a4, lastColumn = "9", "16383"
	opc.Append(root, "pageMargins", "left", "0.4", "right", "0.4", "top", "0.5", "bottom", "0.6", "header", "0.3", "footer", "0.3")
	size := []string{"fitToHeight", "0", "fitToWidth", "1"}
	if l.Scale > 0 {
		size = []string{"scale", strconv.Itoa(l.Scale)}
	}
	opc.Append(root, "pageSetup", append(size, "orientation", "landscape", "paperSize", a4)...)
	opc.Append(opc.Append(root, "headerFooter"), "oddFooter").SetText("&L&F&RPage &P of &N")
	if len(l.PageEnds) == 0 {
		return
	}
	count := strconv.Itoa(len(l.PageEnds))
	breaks := opc.Append(root, "rowBreaks", "count", count, "manualBreakCount", count)
	for _, row := range l.PageEnds {
		opc.Append(breaks, "brk", "id", strconv.Itoa(row), "max", lastColumn, "man", "1")
	}
}

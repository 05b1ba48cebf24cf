package graft

import (
	"bytes"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// HasAdditions reports whether anything hangs on a sheet of ours that replacing it
// would destroy and solving cannot bring back, such as notes, links, tables or pictures.
// Whatever is unknown or unreadable counts. Our chart is known by how its title begins.
func HasAdditions(b *book.Book, sheet book.Sheet, chartTitle string) bool {
	links, err := b.Package.Relationships(sheet.Part)
	isAddition := func(link opc.Relationship) bool {
		switch link.Kind {
		case "printerSettings", "customProperty": // these are handed on
			return false
		case "drawing":
			return b.Package.Has(link.Part) && !isOurDrawing(b, link.Part, chartTitle)
		default:
			return true
		}
	}
	return err != nil || slices.ContainsFunc(links, isAddition) || hasPictureInCell(b, sheet)
}

// isOurDrawing reports whether a drawing is empty, or holds our chart and nothing else.
func isOurDrawing(b *book.Book, part, chartTitle string) bool {
	drawing, err := b.Package.XML(part)
	if err != nil {
		return false
	}
	anchors := drawing.Root().ChildElements()
	if len(anchors) == 0 {
		return true
	}
	links, err := b.Package.Relationships(part)
	isOneChart := len(anchors) == 1 && anchors[0].SelectElement("graphicFrame") != nil && len(links) == 1 && links[0].Kind == "chart"
	return err == nil && isOneChart && isOurChart(b, links[0].Part, chartTitle)
}

func isOurChart(b *book.Book, part, title string) bool {
	chart, err := b.Package.XML(part)
	if err != nil {
		return false
	}
	var found strings.Builder
	for _, run := range chart.FindElements("chartSpace/chart/title//r/t") {
		found.WriteString(run.Text())
	}
	links, err := b.Package.Relationships(part)
	isAddition := func(link opc.Relationship) bool {
		return !slices.Contains([]string{"chartStyle", "chartColorStyle", "themeOverride"}, link.Kind) // Excel adds these by itself
	}
	return err == nil && strings.HasPrefix(found.String(), title) && !slices.ContainsFunc(links, isAddition)
}

// hasPictureInCell looks for a cell with value metadata, which is how Excel places a picture in one.
func hasPictureInCell(b *book.Book, sheet book.Sheet) bool {
	if linkedPart(b, b.Workbook, "sheetMetadata") == "" {
		return false
	}
	found := false
	err := eachTag(b, sheet.Part, func(tag []byte) {
		attributes, _, _ := bytes.Cut(tag, []byte(">"))
		found = found || bytes.Contains(attributes, []byte(" vm="))
	})
	return found || err != nil
}

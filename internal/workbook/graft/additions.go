package graft

import (
	"github.com/duewindow/duewindow/internal/workbook/book"
)

// HasAdditions reports whether a sheet of ours has gained things that replacing
// it would destroy and solving cannot bring back: notes, tables, pivots,
// buttons, pictures, or a second chart.
func HasAdditions(b *book.Book, sheet book.Sheet) (bool, error) {
	links, err := b.Package.Relationships(sheet.Part)
	if err != nil {
		return false, err
	}
	for _, link := range links {
		switch link.Kind {
		case "printerSettings", "hyperlink", "customProperty":
		case "drawing":
			drawing, err := b.Package.XML(link.Part)
			if err != nil || len(drawing.Root().ChildElements()) > 1 {
				return true, err
			}
		default:
			return true, nil
		}
	}
	return false, nil
}

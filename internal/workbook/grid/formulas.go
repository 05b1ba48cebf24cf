package grid

import (
	"bytes"
	"html"
)

type position struct{ col, row int }

// formulasIn returns the formulas of a sheet, with those that are filled from another cell spelt out.
// That of an array, or one that cannot be copied, is empty.
func formulasIn(xml []byte) map[position]string {
	formulas, filledFrom := map[position]string{}, map[string]position{}
	var at position
	for t, rest := nextTag(xml); rest != nil; t, rest = nextTag(rest) {
		switch name := string(t.name); {
		case t.closes && name == "sheetData":
			return formulas
		case t.closes:
		case name == "row":
			at = position{row: openRow(t, at.row+1, 0).number}
		case name == "c":
			at.col = int(openCell(t, int32(at.col+1)).col)
		case name == "f":
			escaped, _, _ := bytes.Cut(rest, []byte("<"))
			text := html.UnescapeString(string(bytes.TrimSpace(escaped)))
			switch kind, id := string(t.attribute("t")), string(t.attribute("si")); {
			case kind == "array", kind == "dataTable":
				text = ""
			case kind == "shared" && text != "":
				filledFrom[id] = at
			case kind == "shared":
				first := filledFrom[id]
				text, _ = Shift(formulas[first], at.col-first.col, at.row-first.row)
			}
			formulas[at] = text
		}
	}
	return formulas
}

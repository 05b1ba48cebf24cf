package templates

import (
	"fmt"
	"slices"
	"strings"
)

// folds are the columns and rows of one sheet that are grouped and hidden.
type folds struct{ columns, rows []int }

func (b *builder) foldColumn(col int) {
	b.check(b.file.SetColOutlineLevel(b.sheet, b.columnName(col), 1))
	b.check(b.file.SetColVisible(b.sheet, b.columnName(col), false))
	f := b.sheetFolds()
	f.columns = append(f.columns, col)
}

func (b *builder) foldRow(row int) {
	b.check(b.file.SetRowOutlineLevel(b.sheet, row, 1))
	b.check(b.file.SetRowVisible(b.sheet, row, false))
	f := b.sheetFolds()
	f.rows = append(f.rows, row)
}

// sheetFolds returns the folds of the sheet being filled, which is the last.
func (b *builder) sheetFolds() *folds {
	part := fmt.Sprintf("xl/worksheets/sheet%d.xml", b.file.SheetCount)
	if b.folds[part] == nil {
		b.folds[part] = &folds{}
	}
	return b.folds[part]
}

// withButtons adds to a sheet what excelize cannot write: the depth of its groups, which
// makes a margin for their buttons, and the mark after each group that makes its button a +.
func (f *folds) withButtons(xml string) string {
	// mark adds an attribute to the element that holds this text.
	mark := func(text, attribute string) { xml = strings.Replace(xml, text, text+" "+attribute, 1) }
	mark("<sheetFormatPr", fmt.Sprintf(`outlineLevelCol="%d" outlineLevelRow="%d"`, min(len(f.columns), 1), min(len(f.rows), 1)))
	for _, col := range afterEachGroup(f.columns) {
		mark(fmt.Sprintf(` min="%d"`, col), `collapsed="1"`)
	}
	for _, row := range afterEachGroup(f.rows) {
		mark(fmt.Sprintf(`<row r="%d"`, row), `collapsed="1"`)
	}
	return xml
}

func afterEachGroup(folded []int) (after []int) {
	for _, n := range folded {
		if !slices.Contains(folded, n+1) {
			after = append(after, n+1)
		}
	}
	return after
}

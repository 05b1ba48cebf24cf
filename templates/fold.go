package templates

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"io/fs"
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

// withFoldButtons adds to a finished workbook what excelize cannot write: the
// depth of each sheet's groups, which makes a margin for their buttons, and
// the mark after each group that makes its button a +.
func (b *builder) withFoldButtons(workbook []byte) ([]byte, error) {
	from, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	to := zip.NewWriter(&out)
	for _, part := range from.File {
		if f := b.folds[part.Name]; f != nil {
			b.check(f.copySheet(to, from, part.Name))
		} else {
			b.check(to.Copy(part))
		}
	}
	b.check(to.Close())
	return out.Bytes(), b.err
}

func (f *folds) copySheet(to *zip.Writer, from fs.FS, part string) error {
	content, err := fs.ReadFile(from, part)
	if err != nil {
		return err
	}
	xml := string(content)
	// mark adds an attribute to the element that holds this text.
	mark := func(text, attribute string) { xml = strings.Replace(xml, text, text+" "+attribute, 1) }
	mark("<sheetFormatPr", fmt.Sprintf(`outlineLevelCol="%d" outlineLevelRow="%d"`, min(len(f.columns), 1), min(len(f.rows), 1)))
	for _, col := range afterEachGroup(f.columns) {
		mark(fmt.Sprintf(` min="%d"`, col), `collapsed="1"`)
	}
	for _, row := range afterEachGroup(f.rows) {
		mark(fmt.Sprintf(`<row r="%d"`, row), `collapsed="1"`)
	}
	w, err := to.Create(part)
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, xml)
	return err
}

func afterEachGroup(folded []int) (after []int) {
	for _, n := range folded {
		if !slices.Contains(folded, n+1) {
			after = append(after, n+1)
		}
	}
	return after
}

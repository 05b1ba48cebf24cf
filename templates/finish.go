package templates

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
)

// finish adds to the sheets of a written workbook what excelize leaves out.
func (b *builder) finish(workbook []byte) ([]byte, error) {
	from, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	to := zip.NewWriter(&out)
	for _, part := range from.File {
		if path.Dir(part.Name) == "xl/worksheets" {
			b.check(b.finishSheet(to, from, part.Name))
		} else {
			b.check(to.Copy(part))
		}
	}
	b.check(to.Close())
	return out.Bytes(), b.err
}

func (b *builder) finishSheet(to *zip.Writer, from fs.FS, part string) error {
	content, err := fs.ReadFile(from, part)
	if err != nil {
		return err
	}
	xml := b.withDimension(string(content))
	if f := b.folds[part]; f != nil {
		xml = f.withButtons(xml)
	}
	w, err := to.Create(part)
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, xml)
	return err
}

// withDimension states a sheet's true size. excelize states A1, and a streaming reader stops there.
func (b *builder) withDimension(xml string) string {
	const cellTag = `<c r="`
	right, bottom := 1, 1
	for _, rest, found := strings.Cut(xml, cellTag); found; _, rest, found = strings.Cut(rest, cellTag) {
		name, _, _ := strings.Cut(rest, `"`)
		col, row, err := excelize.CellNameToCoordinates(name)
		b.check(err)
		right, bottom = max(right, col), max(bottom, row)
	}
	return strings.Replace(xml, `<dimension ref="A1"`, `<dimension ref="A1:`+b.cell(right, bottom)+`"`, 1)
}

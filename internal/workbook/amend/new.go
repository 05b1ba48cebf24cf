package amend

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"time"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// NewWorkbook returns a workbook that holds only the choices, on a Settings and a Calendar sheet.
func NewWorkbook(ctx context.Context, choices input.Choices) (*book.Book, error) {
	blank, err := blankWorkbook()
	if err != nil {
		return nil, err
	}
	return amend(ctx, blank, func(e *edit) error {
		s, err := e.layOut(blank.Sheets[0], settingsHeadings)
		if err != nil {
			return err
		}
		settings := settingsSheet{s, input.SettingsLayout{NameCol: 1, ValueCol: 2, Rows: map[string]int{}}}
		if err := settings.save(choices.Settings); err != nil {
			return err
		}
		return e.saveCalendar(ctx, choices.Shifts)
	})
}

const (
	spreadsheetNS = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	declaration   = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
)

func link(kind, target string) string {
	return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
		`<Relationship Id="rId1" Type="` + opc.OfficeRelationships + "/" + kind + `" Target="` + target + `"/></Relationships>`
}

// blankParts are the least that make a workbook. Its one sheet is an empty Settings.
var blankParts = [][2]string{
	{"[Content_Types].xml", `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>`},
	{"_rels/.rels", link("officeDocument", "xl/workbook.xml")},
	{"xl/workbook.xml", `<workbook ` + spreadsheetNS + ` xmlns:r="` + opc.OfficeRelationships + `"><bookViews><workbookView/></bookViews>` +
		`<sheets><sheet name="` + schema.Settings.String() + `" sheetId="1" r:id="rId1"/></sheets></workbook>`},
	{"xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/sheet1.xml")},
	{"xl/worksheets/sheet1.xml", `<worksheet ` + spreadsheetNS + `><sheetData/></worksheet>`},
}

func blankWorkbook() (*book.Book, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, part := range blankParts {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: part[0], Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err != nil {
			return nil, err
		}
		if _, err := io.WriteString(w, declaration+part[1]); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return book.Parse(file.Bytes())
}

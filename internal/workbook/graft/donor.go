package graft

import (
	"bytes"
	"errors"
	"image"
	"io"
	"io/fs"
	"slices"
	"strconv"

	"github.com/beevik/etree"
	"github.com/xuri/excelize/v2"
)

// The parts of a new excelize workbook with one sheet and one chart. Each
// links to the next as rId1, the id that a first link in the new package gets too.
const (
	donorSheet   = "xl/worksheets/sheet1.xml"
	donorDrawing = "xl/drawings/drawing1.xml"
	donorChart   = "xl/charts/chart1.xml"
)

const (
	worksheetType = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
	stylesType    = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"
	drawingType   = "application/vnd.openxmlformats-officedocument.drawing+xml"
	chartType     = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml"
)

// transplant makes the donor's sheet the given part, with its drawing and chart under unused names.
func (g *Graft) transplant(sheet string, chartArea image.Rectangle) error {
	parts := unzipped{}
	g.Donor.SetZipWriter(func(io.Writer) excelize.ZipWriter { return parts })
	if err := g.Donor.Write(io.Discard); err != nil {
		return err
	}
	if parts[donorSheet] == nil || parts[donorDrawing] == nil || parts[donorChart] == nil {
		return errors.New("the new sheet or its chart was not built")
	}
	frame, err := anchor(parts[donorDrawing], chartArea)
	if err != nil {
		return err
	}
	drawing := g.edit.NewPart("xl/drawings/drawing%d.xml", drawingType)
	chart := g.edit.NewPart("xl/charts/chart%d.xml", chartType)
	g.edit.Set(sheet, parts[donorSheet].writeTo)
	g.edit.SetXML(drawing, frame)
	g.edit.Set(chart, parts[donorChart].writeTo)
	_, errDrawing := g.edit.Link(sheet, "drawing", drawing)
	_, errChart := g.edit.Link(drawing, "chart", chart)
	return errors.Join(errDrawing, errChart)
}

// anchor ties the chart's corners to cells. excelize takes a size in pixels,
// and its guess at row heights would let the chart cover the table.
func anchor(drawing *pieces, area image.Rectangle) (*etree.Document, error) {
	doc := etree.NewDocument()
	if err := doc.ReadFromBytes(slices.Concat(*drawing...)); err != nil {
		return nil, err
	}
	for path, value := range map[string]int{
		"//from/col": area.Min.X, "//from/row": area.Min.Y, "//to/col": area.Max.X, "//to/row": area.Max.Y, "//to/colOff": 0, "//to/rowOff": 0,
	} {
		for _, element := range doc.FindElements(path) {
			element.SetText(strconv.Itoa(value))
		}
	}
	return doc, nil
}

// unzipped stands in for excelize's zip writer, so that the sheet is compressed only once.
type unzipped map[string]*pieces

func (u unzipped) Create(name string) (io.Writer, error) {
	u[name] = &pieces{}
	return u[name], nil
}

func (unzipped) AddFS(fs.FS) error { return errors.ErrUnsupported }
func (unzipped) Close() error      { return nil }

// pieces holds a part as it was written. One growing buffer would need twice the memory.
type pieces [][]byte

func (p *pieces) Write(data []byte) (int, error) {
	*p = append(*p, bytes.Clone(data))
	return len(data), nil
}

func (p *pieces) writeTo(w io.Writer) error {
	for _, piece := range *p {
		if _, err := w.Write(piece); err != nil {
			return err
		}
	}
	return nil
}

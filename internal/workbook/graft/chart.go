package graft

import (
	"embed"
	"image"
	"io"
	"text/template"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// Chart is a chart of stacked bars, one under another. It holds its values,
// so that it shows where nothing is calculated, as in Protected View.
type Chart struct {
	Area       image.Rectangle // the cells that it covers, counted from 0
	Title      string
	TextColour string
	GridColour string
	Names      []string // of the bars
	NameCells  string   // where the names are, if on a sheet
	Layers     []Layer
}

// Layer is one piece of every bar: to Excel, a series.
type Layer struct {
	Name    string
	Cells   string // where the lengths are, if on a sheet
	Lengths []float64
	Fill    Fill
	Marks   []Mark
}

// Mark sets one bar's piece apart from the rest of its layer.
type Mark struct {
	Bar         int
	Fill        Fill
	Label       string
	LabelColour string
}

// Fill is how a piece of a bar is painted. With no colour it is invisible.
type Fill struct {
	Colour  string
	Outline string
}

var (
	//go:embed chart.tmpl drawing.tmpl
	templateFiles embed.FS
	templates     = template.Must(template.New("").Funcs(template.FuncMap{"xml": escapeXML, "decimal": decimal}).ParseFS(templateFiles, "*.tmpl"))
)

// addChart adds the parts of a chart and its drawing, and puts the drawing on the worksheet.
func (g *Graft) addChart(sheetPart string, worksheet *etree.Element, chart *Chart) error {
	drawingPart := g.Parts.NewPart("xl/drawings/drawing%d.xml", drawingType)
	chartPart := g.Parts.NewPart("xl/charts/chart%d.xml", chartType)
	drawingLink, err := g.Parts.Link(sheetPart, "drawing", drawingPart)
	if err != nil {
		return err
	}
	chartLink, err := g.Parts.Link(drawingPart, "chart", chartPart)
	if err != nil {
		return err
	}
	opc.Append(worksheet, "drawing", "r:id", drawingLink)
	frame := struct {
		*Chart
		Link string
	}{chart, chartLink}
	g.Parts.Set(drawingPart, func(w io.Writer) error { return templates.ExecuteTemplate(w, "drawing.tmpl", frame) })
	g.Parts.Set(chartPart, func(w io.Writer) error { return templates.ExecuteTemplate(w, "chart.tmpl", chart) })
	return nil
}

package report

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/schema"
	"github.com/duewindow/duewindow/internal/words"
)

const (
	// chartJobs is as many bars as can be read beside the summary.
	chartJobs = 32
	// summaryWidth is the room, in characters, that the summary's text needs.
	summaryWidth = 78
)

// addChart puts a Gantt chart right of the summary: stacked bars, the first of them invisible.
func (s *sheet) addChart() error {
	const pixelsPerCharacter, pixelsPerPoint, widest = 7, 4.0 / 3, 1000
	firstCol, left, width, height := 0, 0.0, 0.0, 0.0
	for i, w := range s.widths {
		if left < summaryWidth {
			firstCol, left = i+1, left+w
		} else {
			width += w * pixelsPerCharacter
		}
	}
	for row := 1; row < headerRow-1; row++ {
		height += summaryRowHeight(row) * pixelsPerPoint
	}

	jobs := len(s.result.Schedule.Slots)
	title := "Running order, in " + s.result.Input.Unit.Plural()
	if s.result.Timeline != nil {
		title += " of work"
	}
	if jobs > chartJobs {
		title += fmt.Sprintf(": the first %d of %s", chartJobs, words.Count(jobs, "job"))
	}
	shown := func(header string) string {
		return "'" + s.name + "'!" + s.span(header, headerRow+min(jobs, chartJobs))
	}
	series := func(header string, fill excelize.Fill) excelize.ChartSeries {
		return excelize.ChartSeries{
			Name:       fmt.Sprintf("'%s'!$%s$%d", s.name, columnName(s.index(header)), headerRow),
			Categories: shown(schema.OutJob), Values: shown(header), Fill: fill,
		}
	}
	axisFont := excelize.Font{Color: grey, Size: 8}
	return s.Donor.AddChart(s.name, cellName(firstCol, 1), &excelize.Chart{
		Type: excelize.BarStacked,
		Series: []excelize.ChartSeries{
			series(schema.OutStart, excelize.Fill{Type: "pattern", Pattern: 0}),
			series(schema.OutProcessingTime, excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{accent}}),
		},
		Title:      excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: title, Font: &excelize.Font{Color: grey, Size: 11}}}},
		Legend:     excelize.ChartLegend{Position: "none"},
		XAxis:      excelize.ChartAxis{ReverseOrder: true, TickLabelSkip: 1, Font: axisFont},
		YAxis:      excelize.ChartAxis{MajorGridLines: true, Minimum: new(0.0), Font: axisFont, NumFmt: excelize.ChartNumFmt{CustomNumFmt: "General"}},
		VaryColors: new(false),
		GapWidth:   new(uint(40)),
		Dimension:  excelize.ChartDimension{Width: uint(min(width, widest)), Height: uint(height)},
		Format:     excelize.GraphicOptions{AltText: title, OffsetY: 4},
	})
}

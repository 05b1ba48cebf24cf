package report

import (
	"fmt"
	"image"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	// chartJobs is as many bars as can be read beside the summary.
	chartJobs = 32
	// summaryWidth is the room, in characters, that the summary's text needs.
	summaryWidth = 74
)

// chartArea is right of the summary. Columns and rows count from 0.
func (s *sheet) chartArea() image.Rectangle {
	const widest = 150
	area, left := image.Rect(0, 0, 0, headerRow-2), 0.0
	for i, width := range s.widths {
		if left < summaryWidth {
			area.Min.X = i + 1
		}
		if left < summaryWidth+widest {
			area.Max.X = i + 1
		}
		left += width
	}
	area.Max.X = max(area.Max.X, area.Min.X+1)
	return area
}

// addChart adds a Gantt chart: stacked bars, the first of them invisible.
func (s *sheet) addChart() error {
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
	return s.Donor.AddChart(s.name, "A1", &excelize.Chart{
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
		Format:     excelize.GraphicOptions{AltText: title},
	})
}

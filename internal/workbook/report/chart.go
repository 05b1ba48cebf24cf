package report

import (
	"fmt"
	"image"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const (
	// chartTitle begins the title, and marks the chart as ours. Released workbooks carry it, so it can never change.
	chartTitle = "Running order, in "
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

// chart is a Gantt chart: stacked bars, the first of them invisible.
func (s *sheet) chart() *graft.Chart {
	slots := s.result.Schedule.Slots
	title := chartTitle + s.result.Input.Unit.Plural()
	if s.result.Timeline != nil {
		title += " of work"
	}
	if len(slots) > chartJobs {
		title += fmt.Sprintf(": the first %d of %s", chartJobs, words.Count(len(slots), "job"))
		slots = slots[:chartJobs]
	}
	cells := func(header string) string { return graft.Reference(s.name, s.span(header, headerRow+len(slots))) }
	chart := &graft.Chart{Area: s.chartArea(), Title: title, TextColour: grey, GridColour: pale, NameCells: cells(schema.OutJob)}
	before := graft.Layer{Name: schema.OutStart, Cells: cells(schema.OutStart)}
	work := graft.Layer{Name: schema.OutProcessingTime, Cells: cells(schema.OutProcessingTime), Fill: graft.Fill{Colour: accent}}
	for row, slot := range slots {
		chart.Names = append(chart.Names, s.result.Job(row).Name)
		before.Lengths, work.Lengths = append(before.Lengths, slot.Start), append(work.Lengths, slot.Time)
	}
	chart.Layers = []graft.Layer{before, work}
	return chart
}

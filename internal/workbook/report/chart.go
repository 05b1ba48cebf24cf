package report

import (
	"fmt"
	"image"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const (
	// chartTitle begins the title, and marks the chart as ours. Released workbooks carry it, so it can never change.
	chartTitle = "Running order, in "
	// chartBars is as many bars as can be read beside the summary.
	chartBars = 32
	// summaryWidth is the room, in characters, that the summary's text needs.
	summaryWidth = 74
)

// chart returns a Gantt chart: stacked bars whose idle pieces are invisible.
func (s *schedule) chart() *graft.Chart {
	chart := &graft.Chart{Area: s.chartArea(), Title: chartTitle + s.result.Input.Unit.Plural(), TextColour: grey, GridColour: pale}
	if s.result.IsRouted() {
		addRoutedLanes(chart, s.result)
		return chart
	}
	if s.result.Timeline != nil {
		chart.Title += " of work"
	}
	if s.result.HasMachines() {
		addLanes(chart, s.result)
	} else {
		s.addJobBars(chart)
	}
	return chart
}

// chartArea is right of the summary, and on its printed page.
func (s *schedule) chartArea() image.Rectangle {
	const widest = 150
	cells, left := image.Rect(0, 0, 0, headerRow-2), 0.0
	for i, width := range s.widths[:s.bands[0].last+1] {
		if left < summaryWidth {
			cells.Min.X = i + 1
		}
		if left < summaryWidth+widest {
			cells.Max.X = i + 1
		}
		left += width
	}
	return cells
}

// addJobBars gives each operation a bar, which follows the table's cells.
func (s *schedule) addJobBars(chart *graft.Chart) {
	operations := s.result.Operations
	if len(operations) > chartBars {
		chart.Title += fmt.Sprintf(": the first %d of %s", chartBars, words.Count(len(operations), "job"))
		operations = operations[:chartBars]
	}
	cells := func(header string) string { return graft.Reference(s.name, s.span(header, headerRow+len(operations))) }
	before := graft.Layer{Name: schema.OutStart, Cells: cells(schema.OutStart)}
	work := graft.Layer{Name: schema.OutProcessingTime, Cells: cells(schema.OutProcessingTime), Fill: graft.Fill{Colour: accent}}
	for row := range operations {
		chart.Names = append(chart.Names, words.Line(s.orderIn(row).Name))
		before.Lengths, work.Lengths = append(before.Lengths, operations[row].Start), append(work.Lengths, operations[row].Duration)
		if fill, troubled := troubleFill(s.orderIn(row)); troubled {
			work.Marks = append(work.Marks, graft.Mark{Bar: row, Fill: fill})
		}
	}
	chart.NameCells, chart.Layers = cells(schema.OutJob), []graft.Layer{before, work}
}

// troubleFill returns how to paint an order whose promise is not met, or at risk.
func troubleFill(o *plan.Order) (fill graft.Fill, troubled bool) {
	switch {
	case o.Broken():
		return graft.Fill{Colour: red, Outline: black}, true
	case o.AtRisk():
		return graft.Fill{Colour: amber, Outline: black}, true
	default:
		return graft.Fill{}, false
	}
}

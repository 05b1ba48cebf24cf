package report

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// Every line of the summary is there whatever the settings, so these rows never
// move and a planner's formulas go on pointing at the same things.
const (
	totalRow     = 4
	listedRow    = 9
	startCostRow = 17
	sizeCostRow  = 18
	headerRow    = 22
	firstJobRow  = headerRow + 1
)

// schedule is the Schedule sheet while it is written.
type schedule struct {
	*report
	name   string
	widths []float64
	bands  []band
	rows   *graft.Sheet
}

func (rep *report) writeSchedule(ctx context.Context, name string) (err error) {
	s := &schedule{report: rep, name: name}
	s.measureColumns()
	s.divideIntoBands()
	s.widenReason()
	notes := s.notes()
	s.rows, err = rep.graft.WriteSheet(name, s.layout(notes))
	if err != nil {
		return book.Damaged(err)
	}
	s.writeSummary()
	if err := s.writeTable(ctx); err != nil {
		return err
	}
	s.writeNotes(notes)
	return s.rows.Close()
}

func (s *schedule) layout(notes []note) graft.Layout {
	layout := graft.Layout{
		Widths: s.widths, Rows: s.lastTableRow() + len(notes), TabColour: accent, InFront: true,
		Chart: s.chart(), Merged: s.mergedNotes(notes), PrintTitles: []string{fmt.Sprintf("$%d:$%[1]d", headerRow)},
	}
	if len(s.bands) > 1 {
		layout.FrozenColumns, layout.PrintAreas = keyColumns, s.printAreas(layout.Rows)
		layout.PrintTitles = slices.Insert(layout.PrintTitles, 0, "$A:$"+graft.ColumnName(keyColumns-1))
	}
	return layout
}

// index returns the place of one of our columns, or -1. The planner's own may have the same header.
func (rep *report) index(header string) int {
	return slices.IndexFunc(rep.columns, func(c table.Column) bool { return c.Header == header && !c.Own })
}

func (rep *report) has(header string) bool { return rep.index(header) >= 0 }

func (s *schedule) lastJobRow() int { return headerRow + len(s.result.Operations) }

// lastTableRow is the line of the shared window, if there is one.
func (s *schedule) lastTableRow() int {
	if s.result.Schedule.Shared != nil {
		return s.lastJobRow() + 1
	}
	return s.lastJobRow()
}

func cellName(column, row int) string { return graft.ColumnName(column) + strconv.Itoa(row) }

// area spells a range of cells with dollar signs. Columns count from 0.
func area(firstColumn, firstRow, lastColumn, lastRow int) string {
	return fmt.Sprintf("$%s$%d:$%s$%d", graft.ColumnName(firstColumn), firstRow, graft.ColumnName(lastColumn), lastRow)
}

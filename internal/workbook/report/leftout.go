package report

import (
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const leftOutTitle = "Orders left out for odd rows"

// leftOutRows returns how many rows [report.writeLeftOut] writes.
func (rep *report) leftOutRows() int {
	const gapAndTitle = 2
	if n := len(rep.result.Input.Reading.LeftOut); n > 0 {
		return gapAndTitle + n
	}
	return 0
}

// writeLeftOut names the orders that the plan lacks, under a list that would otherwise pass for complete.
func (rep *report) writeLeftOut(rows *graft.Sheet) {
	if rep.leftOutRows() == 0 {
		return
	}
	rows.Row(0)
	rows.Row(0, rep.styles.Text(leftOutTitle, strongStyle))
	for _, order := range rep.result.Input.Reading.LeftOut {
		rows.Row(0, rep.styles.Text(explain.LeftOutRows(order), labelStyle))
	}
}

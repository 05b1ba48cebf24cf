package input

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// NameKey is [plan.NameKey].
func NameKey(name string) string { return plan.NameKey(name) }

// textOf returns a cell as a name: a number as it is shown, and text without the spaces round it.
func (r *reading) textOf(cell grid.Cell) string {
	if cell.Numeric() {
		return r.grid.Display(cell)
	}
	return strings.TrimFunc(strings.ReplaceAll(cell.Text, "\u00a0", " "), grid.IsInvisible)
}

// nameIn is textOf on one line, with a fault and no name for a broken cell.
func (r *reading) nameIn(cell grid.Cell, place fault.Place) string {
	if reportBroken(&r.faults, cell, place) {
		return ""
	}
	return words.Line(r.textOf(cell))
}

// find returns the job that a cell of another sheet names.
func (j *jobsSheet) find(cell grid.Cell) (job int, ok bool) {
	const mostDigits = 20
	job, ok = j.byName[NameKey(j.r.grid.Display(cell))]
	// Typing 007 into a General cell leaves the number 7.
	for padded := cell.Label(); !ok && cell.Kind == grid.Number && len(padded) <= mostDigits; padded = "0" + padded {
		job, ok = j.byName[padded]
	}
	return job, ok
}

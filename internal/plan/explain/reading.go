package explain

import (
	"fmt"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// ReadingInBrief says how many jobs were read, how much work they are, and from where.
func ReadingInBrief(r *plan.Result) string {
	read := r.Input.Reading
	source := "the sheet " + words.Line(read.Sheet)
	if read.File != "" {
		source = words.Line(read.File)
	}
	brief := words.Count(len(r.Input.Problem.Jobs), "job")
	if read.Work > 0 {
		brief += " and " + r.Input.Unit.Amount(read.Work) + " of work"
	}
	brief += " from " + source
	if len(read.Skipped) > 0 {
		brief += ", " + words.Count(len(read.Skipped), "row") + " skipped"
	}
	return brief
}

// Reading is [ReadingInBrief], and then a line for each column that was used.
func Reading(r *plan.Result) []string {
	lines := []string{words.Sentence(ReadingInBrief(r))}
	for _, column := range r.Input.Reading.Columns {
		lines = append(lines, column.Meaning+": "+Column(column)+".")
	}
	return lines
}

// Column says which column was read, and in what unit.
func Column(column plan.ColumnRead) string {
	text := fmt.Sprintf("%s at %s", words.Quote(column.Header), column.Place)
	if column.Unit != "" {
		text += ", in " + column.Unit
	}
	return text
}

package explain

import (
	"cmp"
	"fmt"
	"path"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// ReadingInBrief says how many jobs were read, how much work they are, and from where.
func ReadingInBrief(r *plan.Result) string {
	read, operations := r.Input.Reading, len(r.Input.Operations())
	brief := words.Count(operations, "job")
	if orders := len(r.Input.Orders); orders < operations {
		brief = words.Count(orders, "order") + ", " + words.Count(operations, "operation")
	}
	if read.Work > 0 {
		brief += " and " + r.Input.Unit.Amount(read.Work) + " of work"
	}
	brief += " from " + listName(read)
	if skipped := cmp.Or(read.SkippedRows, len(read.Skipped)); skipped > 0 {
		brief += ", " + words.Count(skipped, "row") + " skipped"
	}
	if len(read.LeftOut) > 0 {
		brief += ", " + words.Count(len(read.LeftOut), "order") + " left out"
	}
	return brief
}

// listName says where the jobs are listed. An export's one sheet is named after its file.
func listName(read facts.Reading) string {
	switch ext := strings.ToLower(path.Ext(read.Sheet)); {
	case read.File != "":
		return words.Line(read.File)
	case ext == ".csv" || ext == ".tsv" || ext == ".txt":
		return words.Line(read.Sheet)
	default:
		return "the " + words.Line(cmp.Or(read.Sheet, schema.Jobs.String())) + " sheet"
	}
}

// Reading is [ReadingInBrief], and then a line for each column that was used.
func Reading(r *plan.Result) []string {
	lines := []string{words.Sentence(ReadingInBrief(r))}
	for _, column := range r.Input.Reading.Columns {
		lines = append(lines, fmt.Sprintf("%s, at %s.", Column(column), column.Place))
	}
	return lines
}

// Column says what a column was taken to mean, and in what unit.
func Column(column facts.ColumnRead) string {
	text := column.Meaning + ": " + words.Quote(column.Header)
	if column.Unit != "" {
		text += ", in " + column.Unit
	}
	return text
}

// Totals says how many orders an input has, and how much work in hours, which is the figure that a planner knows.
func Totals(in *facts.Input, work float64) string {
	totals := words.Count(len(in.Orders), "order")
	if operations := len(in.Operations()); operations > len(in.Orders) {
		totals += ", " + words.Count(operations, "operation")
	}
	totals += " and " + worktime.Unit{Name: schema.TimeUnits[0].String()}.Amount(work*in.Unit.Length.Hours()) + " of work."
	if leftOut := len(in.Reading.LeftOut); leftOut > 0 {
		totals += " Faulty rows leave out " + words.Count(leftOut, "more order") + "."
	}
	return totals
}

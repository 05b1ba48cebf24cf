package cli

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
)

func (o outcome) printText(w io.Writer) {
	r := o.Result
	printTable(w, r)
	fmt.Fprintln(w)

	aligned := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	line := func(label, text string) { fmt.Fprintf(aligned, "%s\t%s\n", label, text) }
	if shared := r.Schedule.Shared; shared != nil {
		line(explain.SharedName(r), fmt.Sprintf("%s to %s, cost %s", words.Number(shared.Start), words.Number(shared.End), words.Number(shared.Cost)))
	}
	line(schema.TotalCost, words.Number(r.Total()))
	if amount, share, ok := r.Saving(); ok {
		line("Saving", fmt.Sprintf("%s (%.1f%%) on the listed order", words.Number(amount), 100*share))
	}
	if amount, ok := r.CostOfLimits(); ok {
		line("Cost of limits", words.Number(amount))
	}
	line("Finish time", r.Input.Unit.Amount(r.Finish()))
	line("Jobs on time", fmt.Sprintf("%d of %d", r.OnTime(), len(r.Schedule.Slots)))
	line("Source of times", explain.TimeSource(r))
	line("Window rule", explain.Rule(r))
	if o.saved.Path != "" {
		line("Written to", fmt.Sprintf("%s, sheet %s", o.saved.Path, o.saved.Sheet))
	}
	if o.saved.Backup != "" {
		line("Previous version", o.saved.Backup)
	}
	if t := o.timings; t != nil {
		line("Seconds", fmt.Sprintf("read %.3f, solve %.3f, write %.3f", t.Read, t.Solve, t.Write))
	}
	aligned.Flush()
}

// printTable keeps to the columns that fit a console.
func printTable(w io.Writer, r *plan.Result) {
	times := []string{schema.OutStart, schema.OutCompletion, schema.OutWindowStart, schema.OutWindowEnd}
	if r.Timeline != nil {
		times = []string{schema.OutStartAt, schema.OutCompletionAt, schema.OutWindowStartAt, schema.OutWindowEndAt}
	}
	columns := table.Pick(table.Columns(r), slices.Concat([]string{schema.OutPosition, schema.OutJob}, times, []string{schema.OutEarliness, schema.OutTardiness, schema.OutCost}))
	aligned := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	cells := make([]string, len(columns))
	for row := -1; row < len(r.Schedule.Slots); row++ {
		for i, c := range columns {
			if cells[i] = c.Header; row >= 0 {
				cells[i] = c.Value(row).String()
			}
		}
		fmt.Fprint(aligned, strings.Join(cells, "\t"), "\t\n")
	}
	aligned.Flush()
}

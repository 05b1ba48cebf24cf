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
	line("Proof", explain.Proof(r))
	if amount, share, ok := r.Saving(); ok {
		line("Saving", fmt.Sprintf("%s (%.1f%%) on the listed order", words.Number(amount), 100*share))
	}
	if amount, ok := r.CostOfLimits(); ok {
		line("Cost of limits", words.Number(amount))
	}
	line("Finish time", r.Input.Unit.Amount(r.Finish()))
	onTime := "Jobs on time"
	if len(r.Orders) < len(r.Operations) {
		onTime = "Orders on time"
	}
	line(onTime, fmt.Sprintf("%d of %d", r.OnTime(), r.PricedOrders()))
	for _, outlook := range explain.Outlook(r) {
		line(outlook.Label, outlook.Text)
	}
	if variation := explain.Variation(r); variation != "" {
		line("Estimates", variation)
	}
	if r.Since != nil {
		line("What changed", explain.Since(r))
	}
	const mostNames = 8
	for _, change := range explain.Changes(r, mostNames) {
		line("  "+change.Label, change.Text)
	}
	for _, standing := range explain.Standing(r) {
		line(standing.Label, standing.Text)
	}
	label := "Read"
	for _, read := range explain.Reading(r) {
		line(label, read)
		label = ""
	}
	for _, order := range explain.LeftOutLines(r.Input.Reading.LeftOut) {
		line("Left out", order)
	}
	for _, skipped := range r.Input.Reading.Skipped {
		line("Skipped", skipped.String())
	}
	line("Source of times", explain.TimeSource(r))
	line("Window rule", explain.Rule(r))
	if o.Saved.Path != "" {
		line("Written to", fmt.Sprintf("%s, sheet %s", o.Saved.Path, o.Saved.Sheet))
	}
	if len(o.Saved.Kept) > 0 {
		line("Promises kept", words.Number(float64(len(o.Saved.Kept))))
	}
	if o.Saved.KeptPlan {
		line("Plan kept", "The next solve starts from it.")
	}
	if o.Saved.Backup != "" {
		line("Previous version", o.Saved.Backup)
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
	columns := table.Pick(table.Columns(r), slices.Concat(
		[]string{schema.OutMachine, schema.OutPosition, schema.OutJob, schema.Operation.String(), schema.Started.String(), schema.OutHeld}, times,
		[]string{schema.OutEarliness, schema.OutTardiness, schema.OutCost, schema.OutChance}))
	aligned := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	cells := make([]string, len(columns))
	for row := -1; row < len(r.Operations); row++ {
		for i, c := range columns {
			if cells[i] = c.Header; row >= 0 {
				cells[i] = c.Value(row).String()
			}
		}
		fmt.Fprint(aligned, strings.Join(cells, "\t"), "\t\n")
	}
	aligned.Flush()
}

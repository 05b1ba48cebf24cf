package report

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// note is a row under the table. The zero note is a blank row.
type note struct {
	text  string
	style graft.Style
}

// notes lists what a reader of the printed page should know.
func (s *schedule) notes() (notes []note) {
	list := func(title string, lines []string) {
		if len(lines) > 0 {
			notes = append(notes, note{}, note{title, strongStyle})
		}
		for _, line := range lines {
			notes = append(notes, note{line, labelStyle})
		}
	}
	r := s.result
	list("What-if changes from the input sheets", r.Changes)
	list("Warnings", faultLines(fault.Gathered(explain.Warnings(r))))
	list(leftOutTitle, explain.LeftOutLines(r.Input.Reading.LeftOut))
	list("What changed", changeLines(r))
	list("How the promises stand", promiseLines(r))
	list("Machines", machineLines(r))
	list("What was read", explain.Reading(r))
	list("Rows that were skipped", skippedLines(r.Input.Reading.Skipped))
	return notes
}

func faultLines(faults []fault.Fault) (lines []string) {
	for _, f := range faults {
		lines = append(lines, f.String())
	}
	return lines
}

func skippedLines(skipped []fault.Fault) []string {
	const most = 100 // an export may hold years of finished orders
	if len(skipped) <= most {
		return faultLines(skipped)
	}
	return append(faultLines(skipped[:most]), "And "+words.Count(len(skipped)-most, "more row")+".")
}

func changeLines(r *plan.Result) (lines []string) {
	if r.Since == nil {
		return nil
	}
	const mostNames = 20
	lines = []string{explain.Since(r)}
	for _, change := range explain.Changes(r, mostNames) {
		lines = append(lines, change.Label+": "+change.Text+".")
	}
	return lines
}

func promiseLines(r *plan.Result) (lines []string) {
	for _, line := range explain.Outlook(r) {
		lines = append(lines, line.Label+": "+line.Text+".")
	}
	for _, line := range explain.Standing(r) {
		lines = append(lines, line.Text)
	}
	return slices.DeleteFunc(append(lines, explain.Variation(r)), func(line string) bool { return line == "" })
}

func machineLines(r *plan.Result) (lines []string) {
	if !r.HasMachines() {
		return nil
	}
	for machine := range r.Problem.Machines {
		lines = append(lines, words.Line(r.MachineName(machine))+": "+describeLoad(r, machine)+".")
	}
	return lines
}

// workNoun is what a machine's list is a list of.
func workNoun(r *plan.Result) string {
	if r.HasOperations() {
		return "operation"
	}
	return "job"
}

func describeLoad(r *plan.Result, machine int) string {
	load := load.On(r, machine)
	if load.Operations == 0 {
		return "no " + workNoun(r) + "s"
	}
	text := fmt.Sprintf("%s, %s of work", words.Count(load.Operations, workNoun(r)), r.Input.Unit.Amount(load.Work))
	if load.Changeovers > 0 {
		text += " and " + r.Input.Unit.Amount(load.Changeovers) + " of changeovers"
	}
	return text
}

// linesIn returns how many lines a note takes across the printed page.
func (s *schedule) linesIn(n note) int { return linesOf(n.text, s.firstBandWidth()) }

// mergedNotes returns the cells over which long notes wrap. Otherwise the page's edge would cut them off.
func (s *schedule) mergedNotes(notes []note) (merged []string) {
	for i, n := range notes {
		if row := s.lastTableRow() + 1 + i; s.linesIn(n) > 1 {
			merged = append(merged, cellName(0, row)+":"+cellName(s.bands[0].last, row))
		}
	}
	return merged
}

func (s *schedule) writeNotes(notes []note) {
	for _, n := range notes {
		switch lines := s.linesIn(n); lines {
		case 0:
			s.rows.Row(0)
		case 1:
			s.rows.Row(0, s.styles.Text(n.text, n.style))
		default:
			n.style.Wrap = true
			s.rows.Row(heightOf(lines), s.styles.Text(n.text, n.style))
		}
	}
}

package report

import (
	"fmt"

	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// summaryRow writes the next row of the summary.
func (s *sheet) summaryRow(cells ...graft.Cell) {
	const height = 18
	s.rows.Row(height, cells...)
}

// line writes a row of the summary: a label, its value, and a remark.
func (s *sheet) line(label, value graft.Cell, note string) {
	s.summaryRow(label, value, s.Text(note, indented(noteStyle)))
}

func (s *sheet) figureLine(label string, value float64, formula, format, note string) {
	s.line(s.Text(label, labelStyle), s.Number(value, formula, asNumber(labelStyle, format)), note)
}

// textLine leaves the cells on the right empty, so that the text can run on over them.
func (s *sheet) textLine(label, text string, style graft.Style) {
	s.summaryRow(s.Text(label, labelStyle), s.Text(text, style))
}

func (s *sheet) writeSummary() {
	const titleHeight = 28
	s.rows.Row(titleHeight, s.Text("Production schedule", titleStyle))
	s.summaryRow(s.Text(signature+" Solving again replaces this sheet; rename it to keep it.", noteStyle))
	s.summaryRow()
	s.writeCosts()
	s.writeOutcome()
	s.writeBasis()
	s.summaryRow()
}

func (s *sheet) writeCosts() {
	r, costs := s.result, s.result.Schedule.Costs
	s.line(s.Text(schema.TotalCost, strongStyle), s.Number(r.Total(), s.totalFormula(), asNumber(strongStyle, s.look.cost)), "proven cheapest")
	part := func(label string, value float64, formula string) {
		s.line(s.Text(label, indented(labelStyle)), s.Number(value, formula, asNumber(labelStyle, s.look.cost)), "")
	}
	part("for earliness", costs.Earliness, s.missFormula(schema.OutEarliness))
	part("for tardiness", costs.Tardiness, s.missFormula(schema.OutTardiness))
	part("for window starts", costs.WindowStart, s.windowsFormula(startCostRow, schema.OutWindowStart))
	part("for window sizes", costs.WindowSize, s.windowsFormula(sizeCostRow, schema.OutWindowSize))

	const listed, saving, limits = "Cost in listed order", "Saving", "Cost of position limits"
	if amount, share, ok := r.Saving(); ok {
		s.figureLine(listed, *r.ListedCost, "", s.look.cost, "the jobs as listed, with their best windows")
		s.figureLine(saving, amount, fmt.Sprintf("MAX(0,B%d-B%d)", listedRow, totalRow), s.look.cost, fmt.Sprintf("%.1f%% of that", 100*share))
	} else {
		s.textLine(listed, "None: the listed order breaks a position limit", noteStyle)
		s.textLine(saving, "None to show", noteStyle)
	}
	if amount, ok := r.CostOfLimits(); ok {
		s.figureLine(limits, amount, "", s.look.cost, "without them the total would be "+words.Number(*r.FreeCost))
	} else {
		s.textLine(limits, "No pins, earliest or latest positions", noteStyle)
	}
}

func (s *sheet) writeOutcome() {
	r := s.result
	note := r.Input.Unit.Plural()
	if r.Timeline != nil {
		note += " of work, ending " + words.Moment(r.ClockAt(r.Finish()))
	}
	s.figureLine("Finish time", r.Finish(), "", s.look.time, note)
	s.figureLine("Jobs on time", float64(r.OnTime()), "", countFormat, "of "+words.Count(len(r.Schedule.Slots), "job"))
	s.summaryRow()
}

func (s *sheet) writeBasis() {
	r := s.result
	s.textLine("Source of times", explain.TimeSource(r), labelStyle)
	s.textLine("Window rule", explain.Rule(r), labelStyle)
	per := "per " + r.Input.Unit.Singular()
	s.figureLine(schema.WindowStartCost.String(), r.Problem.WindowStartCost, "", "", per+" until a window opens")
	s.figureLine(schema.WindowSizeCost.String(), r.Problem.WindowSizeCost, "", "", per+" that it stays open")
	changes, style := "None", labelStyle
	if len(r.Changes) > 0 {
		changes, style = words.Count(len(r.Changes), "change")+" from the input sheets, listed under the table", strongStyle
	}
	s.textLine("What-if changes", changes, style)
	s.textLine("Solved", words.Moment(r.SolvedAt), labelStyle)
}

// writeNotes lists, under the table, what a reader of the printed page should know.
func (s *sheet) writeNotes() {
	list := func(title string, lines []string) {
		if len(lines) == 0 {
			return
		}
		s.rows.Row(0)
		s.rows.Row(0, s.Text(title, strongStyle))
		for _, line := range lines {
			s.rows.Row(0, s.Text(line, labelStyle))
		}
	}
	list("What-if changes from the input sheets", s.result.Changes)
	var warnings []string
	for _, warning := range s.result.Input.Warnings {
		warnings = append(warnings, warning.String())
	}
	list("Warnings", warnings)
}

func (s *sheet) lastRow() int {
	const sharedLineAndTitles = 5
	return s.lastJobRow() + sharedLineAndTitles + len(s.result.Changes) + len(s.result.Input.Warnings)
}

package report

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const titleHeight = 28

// summaryRow writes the next row of the summary.
func (s *schedule) summaryRow(cells ...graft.Cell) {
	const height = 18
	s.rows.Row(height, cells...)
}

// line writes a row of the summary: a label, its value, and a remark.
func (s *schedule) line(label, value graft.Cell, note string) {
	s.summaryRow(label, value, s.styles.Text(note, indented(noteStyle)))
}

func (s *schedule) figureLine(label string, value float64, formula, format, note string) {
	s.line(s.styles.Text(label, labelStyle), s.styles.Number(value, formula, asNumber(labelStyle, format)), note)
}

// textLine leaves the cells on the right empty, so that the text can run on over them.
func (s *schedule) textLine(label, text string, style graft.Style) {
	s.summaryRow(s.styles.Text(label, labelStyle), s.styles.Text(text, style))
}

func (s *schedule) writeSummary() {
	s.rows.Row(titleHeight, s.styles.Text("Production schedule", titleStyle))
	s.summaryRow(s.styles.Text(signatureLine, noteStyle))
	s.writeSince()
	s.writeCosts()
	s.writeOutcome()
	s.writeBasis()
	s.writeKey()
}

// writeSince takes a row that is otherwise blank.
func (s *schedule) writeSince() {
	if s.result.Since == nil {
		s.summaryRow()
		return
	}
	s.summaryRow(s.styles.Text(explain.Since(s.result), labelStyle))
}

// writeKey takes a row that is otherwise blank, to say why a routed plan's cells are empty or do not add up.
func (s *schedule) writeKey() {
	if !s.result.IsRouted() {
		s.summaryRow()
		return
	}
	s.summaryRow(s.styles.Text("An order's window and cost stand on its last operation. "+
		"Start and Completion count the shop's working time, and Processing time the machine's.", noteStyle))
}

func (s *schedule) writeCosts() {
	r, costs := s.result, s.result.Schedule.Costs
	total := s.styles.Number(r.Total(), s.totalFormula(), asNumber(strongStyle, s.formats.cost))
	s.line(s.styles.Text(schema.TotalCost, strongStyle), total, explain.Proof(r)+s.ifTimesVary(", at planned times"))
	part := func(label string, value float64, formula, note string) {
		s.line(s.styles.Text(label, indented(labelStyle)), s.styles.Number(value, formula, asNumber(labelStyle, s.formats.cost)), note)
	}
	earliness, note := s.missFormula(schema.OutEarlyCost, schema.OutEarliness), ""
	if r.IsRouted() {
		earliness, note = "", "not charged, as finished goods can wait"
	}
	part("for earliness", costs.Earliness, earliness, note)
	part("for tardiness", costs.Tardiness, s.missFormula(schema.OutLateCost, schema.OutTardiness), "")
	part("for window starts", costs.WindowStart, s.windowsFormula(startCostRow, schema.OutWindowStart), "")
	part("for window sizes", costs.WindowSize, s.windowsFormula(sizeCostRow, schema.OutWindowSize), "")
	s.writeSaving()

	const limits = "Cost of position limits"
	switch amount, ok := r.CostOfLimits(); {
	case ok:
		s.figureLine(limits, amount, "", s.formats.cost, "without them the total would be "+words.Number(*r.FreeCost))
	case r.HasLimits():
		s.textLine(limits, "Not worked out for this plan", noteStyle)
	default:
		s.textLine(limits, "No pins, earliest or latest positions", noteStyle)
	}
}

func (s *schedule) writeSaving() {
	const listed, saving = "Cost in listed order", "Saving"
	amount, share, ok := s.result.Saving()
	if !ok {
		s.textLine(listed, "None: the listed order breaks a position limit", noteStyle)
		s.textLine(saving, "None to show", noteStyle)
		return
	}
	s.figureLine(listed, *s.result.ListedCost, "", s.formats.cost, "the jobs as listed, with their best windows")
	difference := fmt.Sprintf("B%d-B%d", listedRow, totalRow)
	if amount < 0 {
		s.figureLine(saving, amount, difference, s.formats.cost, "this plan costs more"+s.ifTimesVary(", to protect the promises' margins"))
		return
	}
	s.figureLine(saving, amount, "MAX(0,"+difference+")", s.formats.cost, fmt.Sprintf("%.1f%% of that", 100*share))
}

func (s *schedule) ifTimesVary(text string) string {
	if s.result.Problem.Variation > 0 {
		return text
	}
	return ""
}

func (s *schedule) writeOutcome() {
	r := s.result
	note := r.Input.Unit.Plural()
	if r.Timeline != nil {
		note += " of work, ending " + words.Moment(r.FinishAt())
	}
	s.figureLine("Finish time", r.Finish(), "", s.formats.time, note)
	of := "of " + words.Count(r.PricedOrders(), "job") + s.ifTimesVary(" at planned times; the chances are estimates")
	s.figureLine("Jobs on time", float64(r.OnTime()), "", countFormat, of)
	s.writePromises()
}

// writePromises takes a row that is otherwise blank. It is also the key to the table's marks.
func (s *schedule) writePromises() {
	r := s.result
	if !r.HasPromises() {
		s.summaryRow()
		return
	}
	var troubles []string
	if broken := r.OrdersWhere((*plan.Order).Broken); len(broken) > 0 {
		troubles = append(troubles, fmt.Sprint(len(broken), " late (bold)"))
	}
	if atRisk := r.OrdersWhere((*plan.Order).AtRisk); len(atRisk) > 0 {
		troubles = append(troubles, fmt.Sprint(len(atRisk), " at risk (bold italic)"))
	}
	given := len(r.Orders) - len(r.OrdersWhere((*plan.Order).IsNew))
	s.figureLine("Promises given", float64(given), "", countFormat, cmp.Or(strings.Join(troubles, ", "), "none late"+s.ifTimesVary(" or at risk")))
}

func (s *schedule) writeBasis() {
	r := s.result
	s.textLine("Source of times", explain.TimesAndPace(r), labelStyle)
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

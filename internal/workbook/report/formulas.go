package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// The formulas are equation (1) written out, so that a planner can audit every cost.

func (s *sheet) index(header string) int {
	return slices.IndexFunc(s.columns, func(c table.Column) bool { return c.Header == header })
}

func (s *sheet) lastJobRow() int { return headerRow + len(s.result.Schedule.Slots) }

// sharedRow is the line of the shared window, if there is one.
func (s *sheet) sharedRow() int { return s.lastJobRow() + 1 }

func (s *sheet) span(header string, lastRow int) string {
	col := graft.ColumnName(s.index(header))
	return fmt.Sprintf("$%s$%d:$%s$%d", col, firstJobRow, col, lastRow)
}

func (s *sheet) totalFormula() string {
	lastRow := s.lastJobRow()
	if s.result.Schedule.Shared != nil {
		lastRow = s.sharedRow()
	}
	return "SUM(" + s.span(schema.OutCost, lastRow) + ")"
}

func (s *sheet) missFormula(header string) string {
	return fmt.Sprintf("SUMPRODUCT(%s,%s)", s.span(schema.OutWeight, s.lastJobRow()), s.span(header, s.lastJobRow()))
}

func (s *sheet) windowsFormula(costRow int, header string) string {
	if shared := s.result.Schedule.Shared; shared != nil {
		return fmt.Sprintf("%s$B$%d*%s", times(shared.Charges), costRow, cellName(s.index(header), s.sharedRow()))
	}
	return fmt.Sprintf("$B$%d*SUM(%s)", costRow, s.span(header, s.lastJobRow()))
}

func times(charges int) string {
	if charges == 1 {
		return ""
	}
	return strconv.Itoa(charges) + "*"
}

// rowFormula is a formula with # for its own row.
type rowFormula string

func (f rowFormula) in(row int) string { return strings.ReplaceAll(string(f), "#", strconv.Itoa(row)) }

func (s *sheet) ref(header string) string { return graft.ColumnName(s.index(header)) + "#" }

func (s *sheet) windowCostFormula() string {
	return fmt.Sprintf("$B$%d*%s+$B$%d*%s", startCostRow, s.ref(schema.OutWindowStart), sizeCostRow, s.ref(schema.OutWindowSize))
}

// jobFormula returns the formula of a column in a job's row, if it has one.
func (s *sheet) jobFormula(header string) rowFormula {
	completion, start, end := s.ref(schema.OutCompletion), s.ref(schema.OutWindowStart), s.ref(schema.OutWindowEnd)
	switch header {
	case schema.OutWindowSize:
		return rowFormula(end + "-" + start)
	case schema.OutEarliness:
		return rowFormula("MAX(0," + start + "-" + completion + ")")
	case schema.OutTardiness:
		return rowFormula("MAX(0," + completion + "-" + end + ")")
	case schema.OutCost:
		cost := fmt.Sprintf("%s*(%s+%s)", s.ref(schema.OutWeight), s.ref(schema.OutEarliness), s.ref(schema.OutTardiness))
		if s.result.Schedule.Shared == nil {
			cost += "+" + s.windowCostFormula()
		}
		return rowFormula(cost)
	default:
		return ""
	}
}

func (s *sheet) sharedCostFormula() rowFormula {
	return rowFormula(times(s.result.Schedule.Shared.Charges) + "(" + s.windowCostFormula() + ")")
}

package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// The formulas are the model's costs written out, so that a planner can audit each one.
// They name a shop's columns only if the table has them.

const newPromise = `"` + schema.PromiseNew + `"`

func (s *schedule) span(header string, lastRow int) string {
	return area(s.index(header), firstJobRow, s.index(header), lastRow)
}

func (s *schedule) totalFormula() string {
	return "SUM(" + s.span(schema.OutCost, s.lastTableRow()) + ")"
}

// factors returns the jobs' cells under those of the headers that the table has.
func (s *schedule) factors(headers ...string) (spans []string) {
	for _, header := range headers {
		if s.has(header) {
			spans = append(spans, s.span(header, s.lastJobRow()))
		}
	}
	return spans
}

func sumOfProducts(factors []string) string {
	if len(factors) == 1 {
		return "SUM(" + factors[0] + ")"
	}
	return "SUMPRODUCT(" + strings.Join(factors, ",") + ")"
}

// rateColumn returns the header of the jobs' own rates, or else of the positions' weights.
func (s *schedule) rateColumn(own string) string {
	if s.has(own) {
		return own
	}
	return schema.OutWeight
}

// missFormula totals the cost of earliness or tardiness.
func (s *schedule) missFormula(rate, miss string) string {
	return sumOfProducts(s.factors(schema.OutImportance, s.rateColumn(rate), miss))
}

// windowsFormula totals the starts or sizes of the windows. A given promise is not charged again.
func (s *schedule) windowsFormula(costRow int, header string) string {
	if shared := s.result.Schedule.Shared; shared != nil {
		return fmt.Sprintf("%s$B$%d*%s", times(shared.Charges), costRow, cellName(s.index(header), s.lastTableRow()))
	}
	factors := s.factors(schema.OutImportance, header)
	total := sumOfProducts(factors)
	switch promises := s.factors(schema.OutPromise); {
	case promises == nil:
	case len(factors) == 1:
		total = fmt.Sprintf("SUMIF(%s,%s,%s)", promises[0], newPromise, factors[0])
	default:
		total = sumOfProducts(append(factors, "--("+promises[0]+"="+newPromise+")"))
	}
	return fmt.Sprintf("$B$%d*%s", costRow, total)
}

func times(charges int) string {
	if charges == 1 {
		return ""
	}
	return strconv.Itoa(charges) + "*"
}

// rowFormula is a formula with # for its own row.
type rowFormula string

func (f rowFormula) in(row int) string {
	if f == "" {
		return ""
	}
	return strings.ReplaceAll(string(f), "#", strconv.Itoa(row))
}

func (s *schedule) ref(header string) string { return graft.ColumnName(s.index(header)) + "#" }

func (s *schedule) windowCostFormula() string {
	return fmt.Sprintf("$B$%d*%s+$B$%d*%s", startCostRow, s.ref(schema.OutWindowStart), sizeCostRow, s.ref(schema.OutWindowSize))
}

// jobFormula returns the formula of one of our columns in a job's row, if it has one.
func (s *schedule) jobFormula(header string) rowFormula {
	completion, start, end := s.ref(schema.OutCompletion), s.ref(schema.OutWindowStart), s.ref(schema.OutWindowEnd)
	if s.has(schema.OutOrderCompletion) {
		completion = s.ref(schema.OutOrderCompletion)
	}
	switch header {
	case schema.OutWindowSize:
		return rowFormula(end + "-" + start)
	case schema.OutEarliness:
		return rowFormula("MAX(0," + start + "-" + completion + ")")
	case schema.OutTardiness:
		return rowFormula("MAX(0," + completion + "-" + end + ")")
	case schema.OutCost:
		return s.jobCostFormula()
	default:
		return ""
	}
}

func (s *schedule) jobCostFormula() rowFormula {
	early, late := s.ref(schema.OutEarliness), s.ref(schema.OutTardiness)
	cost := fmt.Sprintf("%s*(%s+%s)", s.ref(schema.OutWeight), early, late)
	switch {
	case s.result.IsRouted():
		cost = s.ref(s.rateColumn(schema.OutLateCost)) + "*" + late
	case s.has(schema.OutEarlyCost):
		cost = fmt.Sprintf("%s*%s+%s*%s", s.ref(schema.OutEarlyCost), early, s.ref(schema.OutLateCost), late)
	}
	switch {
	case s.has(schema.OutPromise):
		cost += fmt.Sprintf("+IF(%s=%s,%s,0)", s.ref(schema.OutPromise), newPromise, s.windowCostFormula())
	case s.result.Schedule.Shared == nil:
		cost += "+" + s.windowCostFormula()
	}
	if s.has(schema.OutImportance) {
		cost = s.ref(schema.OutImportance) + "*(" + cost + ")"
	}
	return rowFormula(cost)
}

func (s *schedule) sharedCostFormula() rowFormula {
	return rowFormula(times(s.result.Schedule.Shared.Charges) + "(" + s.windowCostFormula() + ")")
}

// Package sense asks whether an input looks like a shop. A list that is misread seldom does, whatever its headers say.
package sense

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// Check returns a warning for each way in which it does not. wasAsked is whether the planner has had a say in the machines.
func Check(in *facts.Input, wasAsked bool) []fault.Fault {
	warnings := oneQueue(in, wasAsked)
	if overdue := allOverdue(in); overdue != nil {
		return append(warnings, overdue...) // every machine is then overloaded too
	}
	return append(warnings, overloads(in)...)
}

func oneQueue(in *facts.Input, wasAsked bool) []fault.Fault {
	const manyJobs = 50
	hasRoutes := in.Any(func(op *facts.Operation) bool { return op.Step > 0 })
	if in.HasMachines() || in.MachineName(0) != "" || !hasRoutes && (wasAsked || len(in.Orders) <= manyJobs) {
		return nil
	}
	var codes, others []string
	for _, column := range in.Reading.Unused {
		if column.HoldsCodes {
			codes = append(codes, column.Title)
		} else if !column.IsSheet() && !column.IsPlain {
			others = append(others, column.Title)
		}
	}
	advice := "If there are more, add a column that names them."
	if codes == nil {
		codes = others
	}
	if codes != nil {
		advice = fmt.Sprintf("If a column names them, as %s could, choose it as the %s column.", words.QuoteAll(codes, "or"), schema.Machine)
	}
	return []fault.Fault{{
		Kind: fault.OneQueue, Set: schema.ColumnSetting(schema.Machine).String() + "=HEADER",
		Message: fmt.Sprintf("No machine is named, so all %s are planned on one machine. %s", words.Count(len(in.Operations()), "operation"), advice),
	}}
}

// endOf returns when a promise ends, in elapsed time.
func endOf(p *facts.Promise, clock worktime.Clock) float64 {
	return clock.Ends(worktime.Moment{At: p.By, Work: p.Window.End})
}

func allOverdue(in *facts.Input) []fault.Fault {
	const fewest = 10
	promises, overdue, clock := 0, 0, in.Clock()
	for _, order := range in.Orders {
		if order.Promise == nil {
			continue
		}
		if promises++; endOf(order.Promise, clock) <= 0 {
			overdue++
		}
	}
	if promises < fewest || 10*overdue < 9*promises || in.Calendar == nil {
		return nil
	}
	return []fault.Fault{{
		Kind: fault.AllOverdue, Set: schema.Start.String() + "=DATE",
		Message: fmt.Sprintf("%s of %s ended before the plan starts, on %s. The list may be an old one, or the %s may be wrong.",
			words.Number(float64(overdue)), words.Count(promises, "promise"), words.Moment(in.Calendar.Start), schema.Start),
	}}
}

// overloads takes machines that share their work, as a work centre's do, as one.
func overloads(in *facts.Input) (warnings []fault.Fault) {
	const tooMuch = 3
	last, clock := 0.0, in.Clock()
	var promised []*facts.Operation
	for _, order := range in.Orders {
		if order.Promise != nil {
			last, promised = max(last, endOf(order.Promise, clock)), append(promised, order.Operations...)
		}
	}
	if last == 0 {
		return nil
	}
	hours := in.Hours(clock)
	for _, share := range shares(in, promised) {
		open, names := 0.0, []string{}
		for _, machine := range share.machines {
			open += hours[machine].Between(0, last)
			names = append(names, cmp.Or(in.Machines[machine].OneOf, in.MachineInWords(machine)))
		}
		if share.work > tooMuch*open && !slices.ContainsFunc(share.machines, in.IsUnlimited) {
			warnings = append(warnings, fault.Fault{Kind: fault.Overload, Set: schema.TimeUnit.String() + "=UNIT", Message: fmt.Sprintf(
				"%s of work are promised on %s, with %s open up to the last promise. Its times or their unit may be wrong, or it may be several machines or an outside firm: then give it a %s.",
				in.Unit.Amount(math.Ceil(share.work)), words.List(slices.Compact(names), "and"), in.Unit.Amount(math.Floor(open)), schema.Count)})
		}
	}
	return warnings
}

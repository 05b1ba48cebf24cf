package explain

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// SampleOrder describes one order as it was read, so that a planner can see a misreading: the first with several operations, if any has.
func SampleOrder(in *facts.Input) string {
	const mostOperations = 6
	order := in.Orders[max(0, slices.IndexFunc(in.Orders, func(o *facts.Order) bool { return len(o.Operations) > 1 }))]
	var steps []string
	for _, op := range order.Operations[:min(len(order.Operations), mostOperations)] {
		steps = append(steps, describeOperation(in, op))
	}
	if more := len(order.Operations) - len(steps); more > 0 {
		steps = append(steps, words.Count(more, "more operation"))
	}
	return fmt.Sprintf("%s: %s. %s", words.Shorten(order.Name, facts.LongestName), strings.Join(steps, "; then "), describePromise(in, order.Promise))
}

func describeOperation(in *facts.Input, op *facts.Operation) string {
	var machines, parts []string
	machineNumbers := op.Machines
	if len(machineNumbers) == 0 {
		machineNumbers = slices.Sorted(maps.Keys(op.TimeOn))
	}
	for _, machine := range machineNumbers {
		machines = append(machines, words.Line(in.Machines[machine].Name))
	}
	if len(machines) == 0 && len(in.Machines) > 1 {
		machines = []string{"any machine"}
	}
	if op.Label != "" {
		parts = append(parts, "operation "+words.Line(op.Label))
	}
	parts = append(parts, describeWork(in, op))
	if len(machines) > 0 {
		parts[len(parts)-1] += " on " + words.List(machines, "or")
	}
	if op.Started != 0 {
		parts = append(parts, "started")
	}
	if op.WaitAfter > 0 {
		parts = append(parts, "and a wait of "+in.Unit.Amount(op.WaitAfter))
	}
	return strings.Join(parts, ", ")
}

func describeWork(in *facts.Input, op *facts.Operation) string {
	if op.TimeLeft != nil {
		return in.Unit.Amount(*op.TimeLeft) + " left"
	}
	work := in.Unit.Amount(op.Time)
	if times := slices.Sorted(maps.Values(op.TimeOn)); len(times) > 0 {
		if work = in.Unit.Amount(times[0]); times[0] < times[len(times)-1] {
			work += " or more"
		}
	}
	if op.SetupTime > 0 {
		work += " with " + in.Unit.Amount(op.SetupTime) + " to set up"
	}
	return work
}

func describePromise(in *facts.Input, promise *facts.Promise) string {
	switch {
	case promise == nil:
		return "It has no promise yet, and will be quoted one."
	case promise.By.IsZero():
		return "Promised within " + in.Unit.Amount(promise.Window.End) + "."
	case calendar.IsMidnight(promise.By):
		return "Promised by the end of " + calendar.AsTyped(promise.By).Format("Mon 2 Jan 2006") + "."
	default:
		return "Promised by " + words.Moment(promise.By) + "."
	}
}

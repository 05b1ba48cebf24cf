package facts

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// IsRouted reports whether the plan needs the wider model of docs/routing.md.
func (in *Input) IsRouted() bool { return in.WhyRouted() != "" }

// WhyRouted names what makes the plan routed, and is empty if nothing does.
func (in *Input) WhyRouted() string {
	has := func(test func(Machine) bool) bool { return slices.ContainsFunc(in.Machines, test) }
	switch {
	case in.Any(func(op *Operation) bool { return op.Step > 0 }):
		return "orders of several operations"
	case in.HasLinks():
		return "orders that wait for others"
	case in.HasDowntime():
		return "downtime"
	case has(func(m Machine) bool { return m.Shifts != nil }):
		return "a machine's own shifts"
	case has(func(m Machine) bool { return m.Unlimited }):
		return "an unlimited machine"
	case has(func(m Machine) bool { return m.Changeovers != nil }):
		return "a machine's own changeovers"
	case in.Any(func(op *Operation) bool { return op.WaitAfter != 0 }):
		return "a wait after a job"
	default:
		return ""
	}
}

// ObstacleToRouting names what the input has that a routed plan cannot, and is empty if it has nothing.
func (in *Input) ObstacleToRouting() string {
	isPinnedLoosely := func(op *Operation) bool { return op.Pin != 0 && in.HasMachines() && len(op.Machines) != 1 }
	switch p := &in.Model; {
	case p.Times != solver.Fixed:
		return "times that change with the position, by learning or a matrix"
	case p.WaitIfEarly:
		return "the setting " + schema.WaitIfEarly.String()
	case slices.Min(p.Weights) != slices.Max(p.Weights):
		return "weights that differ by position"
	case in.Any((*Operation).IsLimited), in.Any(isPinnedLoosely):
		return "position limits"
	default:
		return ""
	}
}

// TooManyToSearch says that there are more jobs, operations or machines than a search can take. It is empty if there are not.
func (in *Input) TooManyToSearch() string {
	operations := 0
	for _, order := range in.Orders {
		if len(order.Operations) > solver.MaxOrderOperations {
			return fmt.Sprintf("Order %s has %s, and the most is %d. Split the order.",
				words.Quote(order.Name), words.Count(len(order.Operations), "operation"), solver.MaxOrderOperations)
		}
		operations += len(order.Operations)
	}
	exceeds := func(most int) bool { return operations > most || len(in.Machines) > solver.MaxMachines }
	switch machines, routed := words.Count(len(in.Machines), "machine"), in.IsRouted(); {
	case routed && exceeds(solver.MaxOperations):
		return fmt.Sprintf("There are %s on %s. The most is %s operations and %d machines. Split the plan.",
			words.Count(operations, "operation"), machines, words.Number(solver.MaxOperations), solver.MaxMachines)
	case !routed && exceeds(solver.MaxSearchJobs):
		return fmt.Sprintf("There are %s on %s. With machines, promises, ready times or changeovers, the most is %s jobs and %d machines. Split the plan.",
			words.Count(operations, "job"), machines, words.Number(solver.MaxSearchJobs), solver.MaxMachines)
	case operations > solver.MaxAssignmentJobs && in.Any(in.variesByPosition):
		return tooManyToAssign(operations)
	default:
		return ""
	}
}

func (in *Input) variesByPosition(op *Operation) bool {
	return op.IsLimited() || in.Model.Times == solver.Matrix || in.Model.Times == solver.Learning && op.LearningIndex != in.Orders[0].Last().LearningIndex
}

// TooManyToAssign is the fault of a problem that is over the limit for an assignment.
func TooManyToAssign(place fault.Place, jobs int) error {
	return fault.At(place, "%s", tooManyToAssign(jobs))
}

func tooManyToAssign(jobs int) string {
	return fmt.Sprintf("There are %s. With a time matrix, a learning index for each job, or position limits other than pins, the most is %s. Split the plan, or do without those.",
		words.Count(jobs, "job"), words.Number(solver.MaxAssignmentJobs))
}

// IsSetUpToKeep reports whether the settings allow promises to be kept.
func (in *Input) IsSetUpToKeep() bool { return in.SettingAgainstKeeping().Message == "" }

// KeepsPlan reports whether Keep promises also stores the plan, and so is of use even with no new promise.
func (in *Input) KeepsPlan() bool {
	return schema.KeptPlans.In(in.Version) && in.IsSetUpToKeep() && in.TooManyToSearch() == ""
}

// SettingAgainstKeeping says which setting rules out keeping promises. Its message is empty if none does.
func (in *Input) SettingAgainstKeeping() fault.Fault {
	switch {
	case in.Calendar == nil:
		return fault.Fault{Message: "Promises are kept as dates, so the plan needs a Start. Fill in that setting.", Set: schema.Start.String() + "=" + schema.Now.String()}
	case !schema.KeptPromises.In(in.Version):
		return fault.Fault{Message: "A version 1 workbook would not read its promises back. Set Workbook version to 2.", Set: schema.WorkbookVersion.String() + "=2"}
	case in.Model.WindowType != solver.DIF:
		return fault.Fault{Message: "Promises can be kept only when each job has its own window. Set Window type to DIF.", Set: schema.WindowType.String() + "=DIF"}
	default:
		return fault.Fault{}
	}
}

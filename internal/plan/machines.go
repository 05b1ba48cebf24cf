package plan

import (
	"slices"
	"sort"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// HasMachines reports whether there are several machines.
func (r *Result) HasMachines() bool { return len(r.Problem.Machines) > 1 }

// HasChangeovers reports whether any changeover times are given.
func (r *Result) HasChangeovers() bool {
	return r.Problem.ChangeoverTime > 0 || len(r.Problem.Changeovers) > 0 ||
		slices.ContainsFunc(r.Problem.Machines, func(m solver.Machine) bool {
			return m.Changeovers != nil && (m.Changeovers.Other > 0 || len(m.Changeovers.Times) > 0)
		})
}

// MachineName is empty for the one machine of a workbook that names none.
func (r *Result) MachineName(machine int) string {
	if len(r.Problem.Machines) == 0 {
		return ""
	}
	return r.Problem.Machines[machine].Name
}

// MachineNamed returns the index of the machine with this name, or -1.
func (r *Result) MachineNamed(name string) int {
	return spelling.Index(name, len(r.Problem.Machines), r.MachineName)
}

// CentreOf returns a machine's work centre, and is empty if it is in none.
func (r *Result) CentreOf(machine int) string {
	if machine >= len(r.Input.Centres) {
		return ""
	}
	return r.Input.Centres[machine]
}

// IsUnlimited reports whether a machine has no queue, so that its operations overlap.
func (r *Result) IsUnlimited(machine int) bool {
	return machine < len(r.Problem.Machines) && r.Problem.Machines[machine].Unlimited
}

// machinesCalled returns the machine with this name, or else those of the work centre.
func (r *Result) machinesCalled(name string) (machines []int) {
	if machine := r.MachineNamed(name); machine >= 0 {
		return []int{machine}
	}
	for machine, centre := range r.Input.Centres {
		if centre != "" && spelling.Key(centre) == spelling.Key(name) {
			machines = append(machines, machine)
		}
	}
	return machines
}

// Centres returns the work centres that are not also a machine's name, as they are first listed.
func (r *Result) Centres() (centres []string) {
	for _, centre := range r.Input.Centres {
		if centre != "" && r.MachineNamed(centre) < 0 && !slices.Contains(centres, centre) {
			centres = append(centres, centre)
		}
	}
	return centres
}

// OperationsOn returns a machine's first operation, and the one after its last.
func (r *Result) OperationsOn(machine int) (first, end OperationID) {
	firstOf := func(machine int) OperationID {
		return OperationID(sort.Search(len(r.Operations), func(id int) bool { return r.Operations[id].Machine >= machine }))
	}
	return firstOf(machine), firstOf(machine + 1)
}

// OperationAt returns the operation in a position on a machine, or [NoOperation].
func (r *Result) OperationAt(machine, position int) OperationID {
	first, end := r.OperationsOn(machine)
	if id := first + OperationID(position-1); id >= first && id < end {
		return id
	}
	return NoOperation
}

// Load is how a machine spends its time.
type Load struct {
	Operations        int
	Work, Changeovers float64
	Open              float64 // the machine's working time until the last order completes
}

// LoadOn returns a machine's load.
func (r *Result) LoadOn(machine int) Load {
	first, end := r.OperationsOn(machine)
	load := Load{Operations: int(end - first), Open: r.finish}
	if r.routed {
		load.Open = r.openBetween(machine, 0, r.elapsed)
	}
	for id := first; id < end; id++ {
		load.Work += r.Operations[id].Duration
		load.Changeovers += r.Operations[id].Changeover
	}
	return load
}

// Families returns the jobs' families in alphabetical order.
func (r *Result) Families() (families []string) {
	for i := range r.Problem.Jobs {
		if family := r.Problem.Jobs[i].Family; family != "" {
			families = append(families, family)
		}
	}
	slices.Sort(families)
	return slices.Compact(families)
}

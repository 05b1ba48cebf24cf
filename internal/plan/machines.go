package plan

import (
	"slices"
	"sort"

	"github.com/duewindow/duewindow/solver"
)

// HasMachines reports whether there are several machines.
func (r *Result) HasMachines() bool { return len(r.Problem.Machines) > 1 }

// HasChangeovers reports whether any changeover times are given.
func (r *Result) HasChangeovers() bool {
	return r.Problem.ChangeoverTime > 0 || len(r.Problem.Changeovers) > 0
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
	return indexOfName(name, len(r.Problem.Machines), r.MachineName)
}

func mayRun(job *solver.Job, machine int) bool {
	return len(job.Machines) == 0 || slices.Contains(job.Machines, machine)
}

// MayMove reports whether the workbook allows the job in a row on a machine, wherever a what-if has pinned it.
func (r *Result) MayMove(row, machine int) bool {
	listed, job := r.Input.Problem.Jobs, r.Schedule.Slots[row].Job
	return job >= len(listed) || mayRun(&listed[job], machine)
}

// PositionAt returns the position that the job in a row would take on a machine, if put there at a working time.
func (r *Result) PositionAt(machine, row int, time float64) int {
	position := 1
	first, end := r.RowsOn(machine)
	for other := first; other < end; other++ {
		if slot := r.Schedule.Slots[other]; other != row && slot.Start+slot.Time/2 < time {
			position++
		}
	}
	return position
}

// RowsOn returns a machine's first row, and the row after its last.
func (r *Result) RowsOn(machine int) (first, end int) {
	slots := r.Schedule.Slots
	firstOf := func(machine int) int {
		return sort.Search(len(slots), func(row int) bool { return slots[row].Machine >= machine })
	}
	return firstOf(machine), firstOf(machine + 1)
}

// Load is how a machine spends its time.
type Load struct {
	Jobs              int
	Work, Changeovers float64
}

// LoadOn returns a machine's load.
func (r *Result) LoadOn(machine int) Load {
	first, end := r.RowsOn(machine)
	load := Load{Jobs: end - first}
	for _, slot := range r.Schedule.Slots[first:end] {
		load.Work += slot.Time
		load.Changeovers += slot.Changeover
	}
	return load
}

// FreeBefore returns when the machine is done with what precedes the job in a row.
func (r *Result) FreeBefore(row int) float64 {
	switch slot := r.Schedule.Slots[row]; {
	case slot.Position > 1:
		return r.Schedule.Slots[row-1].Completion
	case len(r.Problem.Machines) > 0:
		return max(0, r.Problem.Machines[slot.Machine].AvailableFrom)
	default:
		return 0
	}
}

// WaitBefore returns how long the machine stands idle before the job in a row.
func (r *Result) WaitBefore(row int) float64 {
	slot := r.Schedule.Slots[row]
	return max(0, Difference(slot.Start, r.FreeBefore(row)+slot.Changeover))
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

package search

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// faults names the cells behind the solver's errors.
type faults struct {
	*facts.Input
	operations []*facts.Operation
}

// asFault turns the errors that a planner can mend into faults with cells.
func asFault(in *facts.Input, p *solver.Problem, err error) error {
	f := faults{in, in.Operations()}
	if conflict, ok := errors.AsType[*solver.ConflictError](err); ok {
		return f.conflictFault(conflict)
	}
	if unplaced, ok := errors.AsType[*solver.UnplacedError](err); ok {
		return f.limitsFault(unplaced.Jobs, "No plan was found that keeps the limits of "+f.jobNames(unplaced.Jobs))
	}
	if deadlock, ok := errors.AsType[*solver.DeadlockError](err); ok {
		return f.deadlockFault(deadlock.Jobs)
	}
	if closed, ok := errors.AsType[*solver.ClosedError](err); ok {
		return f.closedFault(closed.Machine)
	}
	jobs := fault.Place{Sheet: cmp.Or(f.Reading.Sheet, schema.Jobs.String())}
	switch {
	case errors.Is(err, solver.ErrTooLarge) && p.IsShop():
		return &fault.Error{Faults: []fault.Fault{{Place: jobs, Message: in.TooManyToSearch()}}}
	case errors.Is(err, solver.ErrTooLarge):
		return facts.TooManyToAssign(jobs, len(p.Jobs))
	default:
		return err
	}
}

func (f faults) conflictFault(conflict *solver.ConflictError) error {
	jobs, where := f.jobNames(conflict.Jobs), words.Positions(conflict.Positions)
	if len(conflict.Machines) > 0 {
		var machines []string
		for _, machine := range conflict.Machines {
			machines = append(machines, f.MachineInWords(machine))
		}
		where += " on " + words.List(machines, "or")
	}
	var problem string
	switch {
	case conflict.LeavesGap:
		problem = fmt.Sprintf("Too few jobs can fill the positions before %s, as positions count on each machine", jobs)
	case len(conflict.Jobs) == 1:
		problem = fmt.Sprintf("The limits of %s leave it no position", jobs)
	case len(conflict.Jobs) == 2:
		problem = fmt.Sprintf("%s must both run in %s", jobs, where)
	default:
		problem = fmt.Sprintf("%s must all run in %s", jobs, where)
	}
	return f.limitsFault(conflict.Jobs, problem)
}

func (f faults) deadlockFault(jobs []int) error {
	if len(jobs) == 1 {
		return f.limitsFault(jobs, "No plan was found with "+f.jobNames(jobs)+" in that position: what would run ahead of it has to wait for it")
	}
	return f.limitsFault(jobs, "No plan was found that keeps the pins of "+f.jobNames(jobs)+": what would run ahead of them has to wait for them, in a circle")
}

func (f faults) closedFault(machine int) error {
	const addShifts = "Add shifts; a row for a weekday repeats every week."
	switch {
	case machine < 0:
		return fault.At(f.CalendarPlace, "The calendar has too little working time for this plan. %s", addShifts)
	case len(f.Machines[machine].Downtime) > 0:
		return fault.At(fault.Place{Sheet: schema.Downtime.String()}, "There is too little working time on %s for its work. Shorten its downtime, or add shifts.", f.MachineInWords(machine))
	default:
		return fault.At(f.CalendarPlace, "There is too little working time on %s for its work. %s", f.MachineInWords(machine), addShifts)
	}
}

func (f faults) jobNames(jobs []int) string {
	names := make([]string, len(jobs))
	for i, job := range jobs {
		names[i] = f.operations[job].Name()
	}
	return words.List(names, "and")
}

// limitsFault points at the cells that limit the jobs, unless their limits are all the what-if's.
func (f faults) limitsFault(jobs []int, problem string) error {
	var cells []string
	var first fault.Place
	for _, job := range jobs {
		for _, cell := range f.operations[job].LimitCells {
			first, cells = cmp.Or(first, cell), append(cells, cell.String())
		}
	}
	if len(cells) == 0 {
		return fault.InFile("%s.", problem)
	}
	return fault.At(first, "%s. Loosen or clear a limit in %s.", problem, words.List(cells, "or"))
}

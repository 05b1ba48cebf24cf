package plan

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// asFault turns the errors that a planner can mend into faults with cells.
func (r *Result) asFault(err error) error {
	if conflict, ok := errors.AsType[*solver.ConflictError](err); ok {
		return r.conflictFault(conflict)
	}
	if unplaced, ok := errors.AsType[*solver.UnplacedError](err); ok {
		return r.limitsFault(unplaced.Jobs, "No plan was found that keeps the limits of "+r.jobNames(unplaced.Jobs))
	}
	if deadlock, ok := errors.AsType[*solver.DeadlockError](err); ok {
		return r.deadlockFault(deadlock.Jobs)
	}
	if closed, ok := errors.AsType[*solver.ClosedError](err); ok {
		return r.closedFault(closed.Machine)
	}
	if short, ok := errors.AsType[*calendar.ShortError](err); ok {
		unit := r.Input.Unit
		if short.Endless {
			return fault.At(r.Input.CalendarPlace, "The jobs take %s, which runs past the year 9999. Check the processing times and the %s setting.",
				unit.Amount(r.Horizon()), schema.TimeUnit)
		}
		return fault.At(r.Input.CalendarPlace, "The calendar has too little working time: %s after the start, and the plan needs %s. Add shifts; a row for a weekday repeats every week.",
			unit.Amount(short.Available/unit.Length.Seconds()), unit.Amount(r.Horizon()))
	}
	jobs := fault.Place{Sheet: cmp.Or(r.Input.Reading.Sheet, schema.Jobs.String())}
	switch {
	case errors.Is(err, solver.ErrTooLarge) && r.Problem.IsShop():
		return &fault.Error{Faults: []fault.Fault{{Place: jobs, Message: TooManyToSearch(r.Problem)}}}
	case errors.Is(err, solver.ErrTooLarge):
		return TooManyToAssign(jobs, len(r.Problem.Jobs))
	default:
		return err
	}
}

// OverSearchLimit reports whether a problem has more jobs, operations or machines than a search can take.
func OverSearchLimit(p *solver.Problem) bool {
	most := solver.MaxSearchJobs
	if p.IsRouted() {
		most = solver.MaxOperations
	}
	_, longest := longestOrder(p)
	return len(p.Jobs) > most || len(p.Machines) > solver.MaxMachines || longest > solver.MaxOrderOperations
}

// TooManyToSearch is the message for a problem that needs a search and is over its limit.
func TooManyToSearch(p *solver.Problem) string {
	machines := words.Count(max(1, len(p.Machines)), "machine")
	switch name, longest := longestOrder(p); {
	case longest > solver.MaxOrderOperations:
		return fmt.Sprintf("Order %s has %s, and the most is %d. Split the order.", words.Quote(name), words.Count(longest, "operation"), solver.MaxOrderOperations)
	case p.IsRouted():
		return fmt.Sprintf("There are %s on %s. The most is %s operations and %d machines. Split the plan.",
			words.Count(len(p.Jobs), "operation"), machines, words.Number(solver.MaxOperations), solver.MaxMachines)
	default:
		return fmt.Sprintf("There are %s on %s. With machines, promises, ready times or changeovers, the most is %s jobs and %d machines. Split the plan.",
			words.Count(len(p.Jobs), "job"), machines, words.Number(solver.MaxSearchJobs), solver.MaxMachines)
	}
}

func longestOrder(p *solver.Problem) (name string, operations int) {
	first := 0
	for i := range p.Jobs {
		if !p.Jobs[i].Continues {
			first = i
		}
		if i+1-first > operations {
			name, operations = p.Jobs[i].Name, i+1-first
		}
	}
	return name, operations
}

// TooManyToAssign is the fault of a problem that is over the limit for an assignment.
func TooManyToAssign(place fault.Place, jobs int) error {
	return fault.At(place, "There are %s. With a time matrix, a learning index for each job, or position limits other than pins, the most is %s. Split the plan, or do without those.",
		words.Count(jobs, "job"), words.Number(solver.MaxAssignmentJobs))
}

func (r *Result) conflictFault(conflict *solver.ConflictError) error {
	jobs, where := r.jobNames(conflict.Jobs), words.Positions(conflict.Positions)
	if len(conflict.Machines) > 0 {
		var machines []string
		for _, machine := range conflict.Machines {
			machines = append(machines, r.machineInWords(machine))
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
	if rest, ok := strings.CutPrefix(problem, "operation "); ok {
		problem = "Operation " + rest
	}
	return r.limitsFault(conflict.Jobs, problem)
}

func (r *Result) deadlockFault(jobs []int) error {
	if len(jobs) == 1 {
		return r.limitsFault(jobs, "No plan was found with "+r.jobNames(jobs)+" in that position: what would run ahead of it has to wait for it")
	}
	return r.limitsFault(jobs, "No plan was found that keeps the pins of "+r.jobNames(jobs)+": what would run ahead of them has to wait for them, in a circle")
}

func (r *Result) closedFault(machine int) error {
	const addShifts = "Add shifts; a row for a weekday repeats every week."
	switch {
	case machine < 0:
		return fault.At(r.Input.CalendarPlace, "The calendar has too little working time for this plan. %s", addShifts)
	case len(r.stops[machine]) > 0:
		return fault.At(fault.Place{Sheet: schema.Downtime.String()}, "There is too little working time on %s for its work. Shorten its downtime, or add shifts.", r.machineInWords(machine))
	default:
		return fault.At(r.Input.CalendarPlace, "There is too little working time on %s for its work. %s", r.machineInWords(machine), addShifts)
	}
}

func (r *Result) jobNames(jobs []int) string {
	names := make([]string, len(jobs))
	for i, job := range jobs {
		names[i] = r.nameOfJob(job)
	}
	return words.List(names, "and")
}

// limitsFault points at the cells that limit the jobs, unless their limits are all the what-if's.
func (r *Result) limitsFault(jobs []int, problem string) error {
	var cells []string
	var first fault.Place
	for _, job := range jobs {
		for _, cell := range r.Input.LimitCells[job] {
			first, cells = cmp.Or(first, cell), append(cells, cell.String())
		}
	}
	if len(cells) == 0 {
		return fault.InFile("%s.", problem)
	}
	return fault.At(first, "%s. Loosen or clear a limit in %s.", problem, words.List(cells, "or"))
}

package plan

import (
	"cmp"
	"errors"
	"fmt"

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

// OverSearchLimit reports whether a problem has more jobs or machines than a search can take.
func OverSearchLimit(p *solver.Problem) bool {
	return len(p.Jobs) > solver.MaxSearchJobs || len(p.Machines) > solver.MaxMachines
}

// TooManyToSearch is the message for a problem that needs a search and is over its limit.
func TooManyToSearch(p *solver.Problem) string {
	return fmt.Sprintf("There are %s on %s. With machines, promises, ready times or changeovers, the most is %s jobs and %d machines. Split the plan.",
		words.Count(len(p.Jobs), "job"), words.Count(max(1, len(p.Machines)), "machine"), words.Number(solver.MaxSearchJobs), solver.MaxMachines)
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
			machines = append(machines, words.Shorten(r.MachineName(machine), 40))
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
	return r.limitsFault(conflict.Jobs, problem)
}

func (r *Result) jobNames(jobs []int) string {
	names := make([]string, len(jobs))
	for i, job := range jobs {
		names[i] = words.Shorten(r.Problem.Jobs[job].Name, 40)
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

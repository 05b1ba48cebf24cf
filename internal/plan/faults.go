package plan

import (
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
	if short, ok := errors.AsType[*calendar.ShortError](err); ok {
		unit := r.Input.Unit
		if short.Endless {
			return fault.At(r.Input.CalendarPlace, "The jobs take %s, which runs past the year 9999. Check the processing times and the %s setting.",
				unit.Amount(r.Horizon()), schema.TimeUnit)
		}
		return fault.At(r.Input.CalendarPlace, "The calendar has too little working time: %s after the start, and the plan needs %s. Add shifts; a row for a weekday repeats every week.",
			unit.Amount(short.Available/unit.Length.Seconds()), unit.Amount(r.Horizon()))
	}
	if errors.Is(err, solver.ErrTooLarge) {
		return TooManyToAssign(fault.Place{Sheet: schema.Jobs.String()}, len(r.Problem.Jobs))
	}
	return err
}

// TooManyToAssign is the fault of a problem that is over the limit for an assignment.
func TooManyToAssign(place fault.Place, jobs int) error {
	return fault.At(place, "There are %s. With a time matrix, a learning index for each job, or position limits other than pins, the most is %s. Split the plan, or do without those.",
		words.Count(jobs, "job"), words.Number(solver.MaxAssignmentJobs))
}

func (r *Result) conflictFault(conflict *solver.ConflictError) error {
	var names, cells []string
	var first fault.Place
	for _, job := range conflict.Jobs {
		names = append(names, words.Shorten(r.Problem.Jobs[job].Name, 40))
		for _, cell := range r.Input.LimitCells[job] {
			if len(cells) == 0 {
				first = cell
			}
			cells = append(cells, cell.String())
		}
	}
	jobs := words.List(names, "and")
	var problem string
	switch len(conflict.Jobs) {
	case 1:
		problem = fmt.Sprintf("The limits of %s leave it no position", jobs)
	case 2:
		problem = fmt.Sprintf("%s must both run in %s", jobs, words.Positions(conflict.Positions))
	default:
		problem = fmt.Sprintf("%s must all run in %s", jobs, words.Positions(conflict.Positions))
	}
	if len(cells) == 0 {
		return fault.InFile("%s.", problem)
	}
	return fault.At(first, "%s. Loosen or clear a limit in %s.", problem, words.List(cells, "or"))
}

package solver

import (
	"errors"
	"fmt"
)

var (
	// ErrTooLarge means that a problem needs an assignment and has more than [MaxAssignmentJobs] jobs.
	// It also matches the error for a search beyond [MaxSearchJobs], [MaxOperations] or [MaxMachines].
	ErrTooLarge = errors.New("too many jobs for an assignment")
	// ErrCheckFailed means that a schedule failed the checks that every answer must pass.
	ErrCheckFailed = errors.New("the schedule could not be proven optimal")
)

// searchSizeError is [ErrTooLarge] in the words that fit a search.
type searchSizeError struct{ jobs, machines, mostJobs int }

func (e searchSizeError) Error() string {
	return fmt.Sprintf("a search takes at most %d jobs and %d machines, not %d and %d", e.mostJobs, MaxMachines, e.jobs, e.machines)
}

func (searchSizeError) Is(target error) bool { return target == ErrTooLarge }

// InputError reports a value that is outside the model.
type InputError struct {
	Field  string // the name of the field in Problem, Job, Machine or Options
	Index  int    // the index of the job, weight or machine, or -1
	Reason string
}

func (e *InputError) Error() string {
	if e.Index < 0 {
		return fmt.Sprintf("%s %s", e.Field, e.Reason)
	}
	return fmt.Sprintf("%s at index %d %s", e.Field, e.Index, e.Reason)
}

// ConflictError reports limits that cannot all hold: the jobs have only these
// positions between them, which is one too few. Lifting the limits of any one
// of the jobs ends this conflict.
type ConflictError struct {
	Jobs      []int // ascending
	Positions []int // ascending
	// Machines are those that the positions are on, ascending; nil if there is only one.
	Machines []int
	// LeavesGap is set, in place of Positions and Machines, if the jobs' limits can
	// hold only with an empty position before one of them: too few jobs can fill them.
	LeavesGap bool
}

func (e *ConflictError) Error() string {
	switch {
	case e.LeavesGap:
		return fmt.Sprintf("the limits of the jobs at indices %v cannot hold with every earlier position filled", e.Jobs)
	case len(e.Machines) > 0:
		return fmt.Sprintf("the jobs at indices %v can only run in positions %v of the machines at indices %v", e.Jobs, e.Positions, e.Machines)
	default:
		return fmt.Sprintf("the jobs at indices %v can only run in positions %v", e.Jobs, e.Positions)
	}
}

// DeadlockError reports operations that wait for each other in a circle: each
// must follow those that it waits for, and the one before it on its machine.
// From a solve it means that no plan was found that keeps the pins; with several, there may yet be one.
type DeadlockError struct {
	Jobs []int // the pinned jobs that could not be reached, or with given orders, the first on each machine that is stuck; ascending
}

func (e *DeadlockError) Error() string {
	return fmt.Sprintf("the jobs at indices %v cannot run in those positions, as operations would wait for each other", e.Jobs)
}

// UnplacedError reports that no plan within the limits was found, though there
// may be one. It takes many position limits on several machines.
type UnplacedError struct {
	Jobs []int // those for which room was hardest to find, ascending
}

func (e *UnplacedError) Error() string {
	return fmt.Sprintf("no plan was found within the limits of the jobs at indices %v, though there may be one", e.Jobs)
}

// LimitError reports that a given order puts a job where it may not run.
type LimitError struct {
	Job      int
	Position int
	Machine  int
	// WrongMachine is whether the job may not run on that machine in any position.
	WrongMachine bool
}

func (e *LimitError) Error() string {
	if e.WrongMachine {
		return fmt.Sprintf("the job at index %d may not run on the machine at index %d", e.Job, e.Machine)
	}
	return fmt.Sprintf("the job at index %d may not run in position %d", e.Job, e.Position)
}

// ClosedError reports a calendar that runs out of working time before the work does.
type ClosedError struct {
	Machine int // whose calendar it is, or -1 for the shop's
}

func (e *ClosedError) Error() string {
	if e.Machine < 0 {
		return "the shop's calendar has too little working time"
	}
	return fmt.Sprintf("the machine at index %d has too little working time", e.Machine)
}

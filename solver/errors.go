package solver

import (
	"errors"
	"fmt"
)

var (
	// ErrTooLarge means that a problem needs an assignment and has more than [MaxAssignmentJobs] jobs.
	ErrTooLarge = errors.New("too many jobs for an assignment")
	// ErrCheckFailed means that a schedule failed the checks that every answer must pass.
	ErrCheckFailed = errors.New("the schedule could not be proven optimal")
)

// InputError reports a value that is outside the model.
type InputError struct {
	Field  string // the name of the field in Problem or Job
	Index  int    // the index of the job or weight, or -1
	Reason string
}

func (e *InputError) Error() string {
	if e.Index < 0 {
		return fmt.Sprintf("%s %s", e.Field, e.Reason)
	}
	return fmt.Sprintf("%s at index %d %s", e.Field, e.Index, e.Reason)
}

// ConflictError reports position limits that cannot all hold: the jobs have
// only these positions between them, which is one too few. Lifting the limits
// of any one of the jobs ends this conflict.
type ConflictError struct {
	Jobs      []int // ascending
	Positions []int // ascending
}

func (e *ConflictError) Error() string {
	return fmt.Sprintf("the jobs at indices %v can only run in positions %v", e.Jobs, e.Positions)
}

// LimitError reports that a given order puts a job where it may not run.
type LimitError struct {
	Job      int
	Position int
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("the job at index %d may not run in position %d", e.Job, e.Position)
}

package model

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
)

// Job is one piece of work. Fields with no comment are those of the public one.
type Job struct {
	hours.Task             // with no TimeLeft, which has become its SetupTime
	LearningIndex, ReadyAt float64
	Theta                  []float64
	Family                 int
	Variation              float64 // of its duration

	Promise             *Window
	Importance          float64
	EarlyCost, LateCost *float64

	Machines []int
	Limits   *Limits // nil if it may take any position
	Started  int     // a started job has no ReadyAt, and no Limits of its own
}

// Limits are the positions that a job may take: First to Last, less the Forbidden.
type Limits struct {
	Pin         int // zero for none; First and Last allow for it
	First, Last int
	Forbidden   []int
}

// Limited reports whether the job has any position limit.
func (j *Job) Limited() bool { return j.Limits != nil }

// Pin returns the position that the job is pinned to, or zero.
func (j *Job) Pin() int {
	if j.Limits == nil {
		return 0
	}
	return j.Limits.Pin
}

// Span returns the first and last of n positions that the job's pin and range leave it.
func (j *Job) Span(n int) (first, last int) {
	if j.Limits == nil {
		return 1, n
	}
	return j.Limits.First, min(j.Limits.Last, n)
}

// Forbidden returns the single positions that the job may not take.
func (j *Job) Forbidden() []int {
	if j.Limits == nil {
		return nil
	}
	return j.Limits.Forbidden
}

// Allows reports whether the job may take the position.
func (j *Job) Allows(position int) bool {
	l := j.Limits
	return l == nil || l.First <= position && position <= l.Last && !slices.Contains(l.Forbidden, position)
}

// RunsOn reports whether machine m may run the job.
func (j *Job) RunsOn(m int) bool { return len(j.Machines) == 0 || slices.Contains(j.Machines, m) }

// Rates returns what each unit of time early and late costs the job, before its importance, in a position of this weight.
func (j *Job) Rates(weight float64) (early, late float64) {
	early, late = weight, weight
	if j.EarlyCost != nil {
		early = *j.EarlyCost
	}
	if j.LateCost != nil {
		late = *j.LateCost
	}
	return early, late
}

// PromisedBy returns the end of the job's promise, or +Inf if it has none.
func (j *Job) PromisedBy() float64 {
	if j.Promise == nil {
		return math.Inf(1)
	}
	return j.Promise.End
}

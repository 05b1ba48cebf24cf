package search

import (
	"github.com/duewindow/duewindow/solver/internal/limits"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// Shop is a problem in the form that the search reads. Positions count from 0.
type Shop struct {
	Jobs        []Job
	Limits      []*limits.Places // by job; nil for one that may take any position
	Machines    []Machine
	Changeovers Changeovers
	Wait        bool    // starts are put off wherever that lowers the cost
	Variation   float64 // a duration's standard deviation over its mean
}

// Machine is how a machine stands before its first job.
type Machine struct {
	FreeAt float64
	Family int
}

// Job is one piece of work. If it completes at C with standard deviation σ, it costs
//
//	Early·max(0, From − C) + Late·max(0, C + Margin·σ − By) + Spread·σ.
type Job struct {
	Times          []float64 // by machine; Barred where it may not run
	Setup, Ready   float64
	Family         int
	From, By       float64
	Early, Late    float64
	Margin, Spread float64
	Curves         *Curves // nil if its position makes no difference
	Rank           int     // among plans of equal cost, a lower rank runs sooner
}

// Barred is a job's time on a machine that may not run it.
const Barred = -1

// Curves multiply a job's time and rates, position by position. A nil curve is all ones.
type Curves struct{ Time, Early, Late []float64 }

// Changeovers holds the times between families. Those numbered below Listed have a
// row and a column in Table. Any other step to a different family takes Other.
type Changeovers struct {
	Listed int
	Table  []float64
	Other  float64
}

func (c *Changeovers) between(from, to int) float64 {
	if from < c.Listed && to < c.Listed {
		return c.Table[from*c.Listed+to]
	}
	if from == to || from == model.NoFamily || to == model.NoFamily {
		return 0
	}
	return c.Other
}

// at returns the job's duration and rates in the given place.
func (j *Job) at(machine, position int) (duration, early, late float64) {
	if j.Curves == nil {
		return j.Setup + j.Times[machine], j.Early, j.Late
	}
	c := j.Curves
	return j.Setup + j.Times[machine]*factor(c.Time, position), j.Early * factor(c.Early, position), j.Late * factor(c.Late, position)
}

func factor(curve []float64, position int) float64 {
	if position >= len(curve) {
		return 1
	}
	return curve[position]
}

// missCost returns what it costs the job to complete before its window, or less than the margin before its end.
func (j *Job) missCost(completion, margin, early, late float64) (cost float64) {
	if overrun := completion + margin - j.By; overrun > 0 {
		cost = late * overrun
	}
	if completion < j.From {
		cost += early * (j.From - completion)
	}
	return cost
}

func (j *Job) runsOn(machine int) bool { return j.Times[machine] != Barred }

package search

import (
	"math"
	"slices"
)

// Shop is a problem in the form that the search reads. Positions count from 0.
type Shop struct {
	Jobs        []Job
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
	Limits         *Limits // nil if it may take any position
	Rank           int     // among plans of equal cost, a lower rank runs sooner
}

// Barred is a job's time on a machine that may not run it.
const Barred = -1

// Curves multiply a job's time and rates, position by position. A nil curve is all ones.
type Curves struct{ Time, Early, Late []float64 }

// Limits are the positions that a job may take: First to Last, less the Forbidden, which are sorted.
type Limits struct {
	First, Last int
	Forbidden   []int
}

// NoFamily is the family of a job that needs no changeover, before or after.
const NoFamily = 0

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
	if from == to || from == NoFamily || to == NoFamily {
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

func (j *Job) runsOn(machine int) bool { return j.Times[machine] != Barred }

func (l *Limits) allow(position int) bool {
	if l == nil {
		return true
	}
	_, forbidden := slices.BinarySearch(l.Forbidden, position)
	return l.First <= position && position <= l.Last && !forbidden
}

// shop is a Shop with the facts that say which work can be left out.
type shop struct {
	Shop
	changes    bool // some changeover takes time
	curved     bool // some job has curves
	limited    bool // some job has limits
	meanTime   float64
	meanChange float64 // between two jobs picked at random
}

func survey(given *Shop) *shop {
	s := &shop{Shop: *given}
	n := len(s.Jobs)
	costsEarly := false
	for i := range s.Jobs {
		j := &s.Jobs[i]
		s.curved = s.curved || j.Curves != nil
		s.limited = s.limited || j.Limits != nil
		costsEarly = costsEarly || j.Early > 0 && j.From > 0
		s.meanTime += s.shortestTime(j) / float64(n)
		const samples = 16
		for k := range samples {
			s.meanChange += s.Changeovers.between(j.Family, s.Jobs[(i+1+k*n/samples)%n].Family) / float64(samples*n)
		}
	}
	s.changes = s.Changeovers.Other > 0 || slices.ContainsFunc(s.Changeovers.Table, func(time float64) bool { return time > 0 })
	s.Wait = s.Wait && costsEarly
	return s
}

// shortestTime returns the job's duration on its best machine, in a middling position.
func (s *shop) shortestTime(j *Job) float64 {
	shortest := math.Inf(1)
	for machine := range s.Machines {
		if j.runsOn(machine) {
			duration, _, _ := j.at(machine, len(s.Jobs)/len(s.Machines)/2)
			shortest = min(shortest, duration)
		}
	}
	return shortest
}

package search

import (
	"math"
	"slices"
)

// shop is a Shop with its scales, and the facts that say which work can be left out.
type shop struct {
	Shop
	changes    bool // some changeover takes time
	curved     bool // some job has curves
	limited    bool // some job has limits
	meanTime   float64
	meanChange float64 // between two jobs picked at random
	noise      float64 // the cost that may come of rounding the times alone
}

// rounding is the share of a cost or a time within which two of them count as equal.
const rounding = 1e-12

// withScales measures the shop once, for the search to read.
func withScales(given *Shop) *shop {
	s := &shop{Shop: *given}
	n := len(s.Jobs)
	costsEarly, rates := false, make([]float64, n)
	for i := range s.Jobs {
		j := &s.Jobs[i]
		s.curved = s.curved || j.Curves != nil
		s.limited = s.limited || s.Limits[i] != nil
		costsEarly = costsEarly || j.Early > 0 && j.From > 0
		_, _, rates[i] = j.at(0, 0)
		s.meanTime += s.shortestTime(j) / float64(n)
		const samples = 16
		for k := range samples {
			other := &s.Jobs[(i+1+k*n/samples)%n]
			s.meanChange += s.Changeovers.between(j.Family, other.Family) / float64(samples*n)
		}
	}
	s.changes = s.Changeovers.Other > 0 || slices.ContainsFunc(s.Changeovers.Table, func(time float64) bool { return time > 0 })
	s.Wait = s.Wait && costsEarly
	slices.Sort(rates)
	horizon := float64(n) * s.meanTime / float64(len(s.Machines))
	s.noise = rounding / 100 * horizon * float64(n) * rates[(n-1)/2]
	return s
}

// tolerance returns how far from the cost another may be and still count as equal.
func (s *shop) tolerance(cost float64) float64 { return rounding*cost + s.noise }

func (s *shop) cheaper(cost, than float64) bool { return cost < than-s.tolerance(than) }

// shortestTime returns the job's duration on its best machine, in a middling position.
func (s *shop) shortestTime(j *Job) float64 {
	shortest := math.Inf(1)
	for machine := range s.Machines {
		if j.runsOn(machine) {
			duration, _, _ := j.at(machine, s.middlePosition())
			shortest = min(shortest, duration)
		}
	}
	return shortest
}

func (s *shop) middlePosition() int { return len(s.Jobs) / len(s.Machines) / 2 }

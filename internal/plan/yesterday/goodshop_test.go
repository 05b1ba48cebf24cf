package yesterday_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

// goodShop has one machine, on which every job takes exactly its planned time.
type goodShop struct {
	version      int
	load         float64
	noTimeLeft   bool
	waitsForPlan bool // it starts no job before its planned time
	history      []pace.Row
}

type openJob struct {
	name        string
	hours, left float64
}

// paces plans and works for so many days of 8 hours, and returns each morning's pace.
func (s goodShop) paces(t *testing.T, days int) (paces []float64, wasVariationRaised bool) {
	t.Helper()
	var (
		rng     = rand.New(rand.NewPCG(1, 2))
		open    []*openJob
		kept    *facts.KeptPlan
		ordered float64
	)
	for day := range days {
		for ordered < 8*s.load*float64(day+2) || len(open) == 0 {
			hours := float64(1+rng.IntN(24)) / 2
			open, ordered = append(open, &openJob{fmt.Sprint("At ", ordered), hours, hours}), ordered+hours
		}
		in := s.list(open, day)
		if kept != nil {
			in.SetKept(kept)
		}
		r := testshop.Solve(t, in, whatif.WhatIf{})
		kept, s.history = keep.Plan(r), slices.Concat(s.history, r.NewHistory)
		paces, wasVariationRaised = append(paces, r.Pace.InUse), wasVariationRaised || r.Pace.VariationRaised
		open = s.work(open, r)
	}
	return paces, wasVariationRaised
}

func (s goodShop) list(open []*openJob, day int) *facts.Input {
	jobs := make([]solver.Job, len(open))
	for i, job := range open {
		jobs[i] = solver.Job{Name: job.name, Time: job.hours}
		if job.left < job.hours {
			jobs[i].Started = 1
		}
		if job.left < job.hours && !s.noTimeLeft {
			jobs[i].TimeLeft = new(job.left)
		}
	}
	in := testshop.WithShifts(testshop.Input(jobs...))
	in.Calendar.Start = january(4+day+day/5*2, 0)
	in.Version, in.HoldFor, in.Pace.Learn, in.History = s.version, 8, true, s.history
	return in
}

// work returns the jobs that are still open at the end of the day.
func (s goodShop) work(open []*openJob, r *plan.Result) []*openJob {
	now := 0.0
	for _, slot := range r.Schedule.Slots {
		if s.waitsForPlan {
			now = max(now, slot.Start)
		}
		worked := min(open[slot.Job].left, max(0, 8-now))
		open[slot.Job].left, now = open[slot.Job].left-worked, now+worked
	}
	return slices.DeleteFunc(open, func(job *openJob) bool { return job.left < 1e-6 })
}

func TestAGoodShopIsNotLearnedToBeSlow(t *testing.T) {
	for _, version := range []int{3, 4} {
		for _, load := range []float64{0.1, 0.5, 1} {
			for _, s := range []goodShop{{}, {noTimeLeft: true}, {waitsForPlan: true}, {noTimeLeft: true, waitsForPlan: true}} {
				s.version, s.load = version, load
				paces, raised := s.paces(t, 20)
				if raised || slices.Min(paces) != 1 || slices.Max(paces) != 1 {
					t.Errorf("%+v: the paces are %v, and the variation is raised: %v", s, paces, raised)
				}
			}
		}
	}
}

func TestABadDayIsLivedDownEvenByAFloorThatWaitsForThePlan(t *testing.T) {
	badDay := []pace.Row{{From: january(1, 0), To: january(4, 0), Hours: 8, Done: 4}}
	for _, s := range []goodShop{{}, {waitsForPlan: true}, {noTimeLeft: true, waitsForPlan: true}} {
		s.version, s.load, s.history = 4, 1, badDay
		if paces, _ := s.paces(t, 20); paces[0] > 0.6 || slices.Min(paces) < paces[0] || paces[19] < 0.85 {
			t.Errorf("%+v: the paces are %v", s, paces)
		}
	}
}

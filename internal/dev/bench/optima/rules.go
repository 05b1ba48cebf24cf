package main

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// bestRule returns the name and the cost of the best of three rules that a planner might use instead of a search.
func bestRule(p *solver.Problem) (name string, cost float64) {
	name, cost = "listed order", inTurn(p, p.Jobs)
	consider := func(other string, otherCost float64) {
		if otherCost < cost {
			name, cost = other, otherCost
		}
	}
	dueDate := func(job solver.Job) float64 {
		if job.Promise == nil {
			return math.Inf(1)
		}
		return job.Promise.End
	}
	byDate := slices.SortedStableFunc(slices.Values(p.Jobs), func(a, b solver.Job) int { return cmp.Compare(dueDate(a), dueDate(b)) })
	consider("earliest due date", inTurn(p, byDate))
	for _, lookAhead := range []float64{1, 4, 16} {
		for _, patience := range []float64{0.1, 0.5} {
			consider("apparent tardiness cost", apparentTardinessCost(p, lookAhead, patience))
		}
	}
	return name, cost
}

// inTurn returns what it costs to give each job in turn to the machine that ends it first.
func inTurn(p *solver.Problem, jobs []solver.Job) float64 {
	f := newFloor(p)
	for i := range jobs {
		job, choice, soonest := &jobs[i], 0, math.Inf(1)
		for m := range f.machines {
			if end := f.earliestStart(job, m) + f.duration(job, m); mayRun(job, m) && end < soonest {
				choice, soonest = m, end
			}
		}
		f.run(job, choice, f.earliestStart(job, choice))
	}
	return f.total
}

// apparentTardinessCost returns the cost of the rule with set-ups. The machine that falls free takes the job
// with the highest rate / time · exp(−slack / (lookAhead · mean time)) · exp(−set-up / (patience · mean set-up)).
// Waiting for a job to be ready counts as set-up.
func apparentTardinessCost(p *solver.Problem, lookAhead, patience float64) float64 {
	f := newFloor(p)
	var meanTime, meanSetUp float64
	var waiting []*solver.Job
	for i := range p.Jobs {
		meanTime += p.Jobs[i].Time / float64(len(p.Jobs))
		waiting = append(waiting, &p.Jobs[i])
	}
	for _, time := range p.Changeovers {
		meanSetUp += time / float64(len(p.Changeovers))
	}
	for len(waiting) > 0 {
		m := 0
		for other := range f.machines {
			if f.machines[other].freeAt < f.machines[m].freeAt {
				m = other
			}
		}
		now, choice, highest := f.machines[m].freeAt, -1, math.Inf(-1)
		for k, job := range waiting {
			c, time := f.charge(job, f.machines[m].jobsDone), f.duration(job, m)
			logIndex := math.Log(c.late/time) - max(0, c.End-time-now)/(lookAhead*meanTime)
			if logIndex <= highest || !mayRun(job, m) {
				continue
			}
			logIndex -= (f.earliestStart(job, m) - now) / (patience * meanSetUp)
			if logIndex > highest {
				choice, highest = k, logIndex
			}
		}
		if choice < 0 {
			f.machines[m].freeAt = math.Inf(1)
			continue
		}
		f.run(waiting[choice], m, f.earliestStart(waiting[choice], m))
		waiting = slices.Delete(waiting, choice, choice+1)
	}
	return f.total
}

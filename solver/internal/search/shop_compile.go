package search

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/limits"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// compile returns the problem in the form that the search reads.
func compile(p *model.Problem) *Shop {
	shop := &Shop{Changeovers: tabulate(&p.Changeovers), Wait: p.WaitIfEarly, Variation: p.Variation}
	for _, machine := range p.Machines {
		shop.Machines = append(shop.Machines, Machine{FreeAt: machine.AvailableFrom, Family: machine.Family})
	}
	rates, learning := newRates(p), learningCurves(p)
	shop.Jobs, shop.Limits = make([]Job, len(p.Jobs)), make([]*limits.Places, len(p.Jobs))
	for rank, i := range earliestPromiseFirst(p) {
		job := &p.Jobs[i]
		j := Job{
			Times: timesByMachine(p, job), Setup: job.SetupTime, Ready: job.ReadyAt, Family: job.Family, Rank: rank,
		}
		curves := rates.set(&j, job)
		curves.Time = learning[job.LearningIndex]
		if p.Times == model.Matrix {
			curves.Time = job.Theta
		}
		if curves.Time != nil || curves.Early != nil || curves.Late != nil {
			j.Curves = &curves
		}
		shop.Jobs[i], shop.Limits[i] = j, limits.PlacesOf(job)
	}
	return shop
}

// earliestPromiseFirst returns the jobs by the end of their promise, with new ones last, and otherwise as listed.
func earliestPromiseFirst(p *model.Problem) []int {
	jobs := model.Indices(len(p.Jobs))
	slices.SortStableFunc(jobs, func(a, b int) int { return cmp.Compare(p.Jobs[a].PromisedBy(), p.Jobs[b].PromisedBy()) })
	return jobs
}

func timesByMachine(p *model.Problem, job *model.Job) []float64 {
	times := make([]float64, len(p.Machines))
	for m := range times {
		switch {
		case !job.RunsOn(m):
			times[m] = Barred
		case p.Times == model.Matrix:
			times[m] = 1 / p.Machines[m].Speed
		default:
			times[m] = p.NormalTime(job, m)
		}
	}
	return times
}

// learningCurves returns, for each learning index but zero, the share of its time that a job takes in each position.
func learningCurves(p *model.Problem) map[float64][]float64 {
	if p.Times != model.Learning {
		return nil
	}
	curves, powers := map[float64][]float64{}, model.NewPowerTable(len(p.Jobs))
	for i := range p.Jobs {
		index := p.Jobs[i].LearningIndex
		if curves[index] != nil || index == 0 && p.LearningFloor <= 1 {
			continue
		}
		curve := make([]float64, len(p.Jobs))
		powers.Fill(curve, index)
		for r, share := range curve {
			if share < p.LearningFloor {
				curve[r] = p.LearningFloor
			}
		}
		curves[index] = curve
	}
	return curves
}

// tabulate gives a row and a column to the families that have times of their own, or to all if they are few.
func tabulate(c *model.Changeovers) Changeovers {
	const fewFamilies = 100 // a table of so many is the quickest way to look any of them up
	listed := c.Listed
	if c.Families-1 <= fewFamilies {
		listed = c.Families
	}
	table := make([]float64, listed*listed)
	for from := model.NoFamily + 1; from < listed; from++ {
		for to := model.NoFamily + 1; to < listed; to++ {
			if from != to {
				table[from*listed+to] = c.Other
			}
		}
	}
	for step, time := range c.Given {
		table[step.From*listed+step.To] = time
	}
	return Changeovers{Listed: listed, Table: table, Other: c.Other}
}

package solver

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/search"
)

// searchShop returns the problem in the form that the search reads.
func (p *Problem) searchShop() *search.Shop {
	families, changeovers := p.numberFamilies()
	shop := &search.Shop{Changeovers: changeovers, Wait: p.WaitIfEarly, Variation: p.Variation}
	for m := range p.machineCount() {
		machine := p.machineAt(m)
		shop.Machines = append(shop.Machines, search.Machine{FreeAt: machine.AvailableFrom, Family: families[machine.SetUpFor]})
	}
	rates, learning := p.searchRates(), p.learningCurves()
	shop.Jobs = make([]search.Job, len(p.Jobs))
	for rank, i := range p.earliestPromiseFirst() {
		job := &p.Jobs[i]
		j := search.Job{
			Times: p.timesByMachine(job), Setup: job.SetupTime, Ready: job.ReadyAt,
			Family: families[job.Family], Limits: job.searchLimits(len(p.Jobs)), Rank: rank,
		}
		curves := rates.set(&j, job)
		curves.Time = learning[job.LearningIndex]
		if p.Times == Matrix {
			curves.Time = job.Theta
		}
		if curves.Time != nil || curves.Early != nil || curves.Late != nil {
			j.Curves = &curves
		}
		shop.Jobs[i] = j
	}
	return shop
}

// earliestPromiseFirst returns the jobs by the end of their promise, with new ones last, and otherwise as listed.
func (p *Problem) earliestPromiseFirst() []int {
	ends, jobs := make([]float64, len(p.Jobs)), make([]int, len(p.Jobs))
	for i := range p.Jobs {
		jobs[i], ends[i] = i, math.Inf(1)
		if promise := p.Jobs[i].Promise; promise != nil {
			ends[i] = promise.End
		}
	}
	slices.SortStableFunc(jobs, func(a, b int) int { return cmp.Compare(ends[a], ends[b]) })
	return jobs
}

func (p *Problem) timesByMachine(job *Job) []float64 {
	times := make([]float64, p.machineCount())
	for m := range times {
		switch {
		case !job.runsOn(m):
			times[m] = search.Barred
		case p.Times == Matrix:
			times[m] = 1 / p.machineAt(m).Speed
		default:
			times[m] = p.normalTime(job, m)
		}
	}
	return times
}

// learningCurves returns, for each learning index but zero, the share of its time that a job takes in each position.
func (p *Problem) learningCurves() map[float64][]float64 {
	if p.Times != Learning {
		return nil
	}
	curves, powers := map[float64][]float64{}, newPowerTable(len(p.Jobs))
	for i := range p.Jobs {
		index := p.Jobs[i].LearningIndex
		if curves[index] != nil || index == 0 && p.LearningFloor <= 1 {
			continue
		}
		curve := make([]float64, len(p.Jobs))
		powers.fill(curve, index)
		for r, share := range curve {
			if share < p.LearningFloor {
				curve[r] = p.LearningFloor
			}
		}
		curves[index] = curve
	}
	return curves
}

func (j *Job) searchLimits(n int) *search.Limits {
	if !j.Limited() {
		return nil
	}
	first, last := j.span(n)
	limits := &search.Limits{First: first - 1, Last: last - 1}
	for _, position := range j.Forbidden {
		limits.Forbidden = append(limits.Forbidden, position-1)
	}
	slices.Sort(limits.Forbidden)
	return limits
}

// numberFamilies gives each family in use a number. Only those that have times of their
// own need a row and a column in the table, so they come first.
func (p *Problem) numberFamilies() (map[string]int, search.Changeovers) {
	hasTimes := map[string]bool{}
	for i := range p.Jobs {
		hasTimes[p.Jobs[i].Family] = false
	}
	for _, machine := range p.Machines {
		hasTimes[machine.SetUpFor] = false
	}
	delete(hasTimes, "")
	for step := range p.Changeovers {
		_, fromUsed := hasTimes[step.From]
		if _, toUsed := hasTimes[step.To]; fromUsed && toUsed {
			hasTimes[step.From], hasTimes[step.To] = true, true
		}
	}
	const fewFamilies = 100 // a table of so many is the quickest way to look any of them up
	listed, others := []string{search.NoFamily: ""}, []string{}
	for _, family := range slices.Sorted(maps.Keys(hasTimes)) {
		if hasTimes[family] || len(hasTimes) <= fewFamilies {
			listed = append(listed, family)
		} else {
			others = append(others, family)
		}
	}
	numbers := map[string]int{}
	for number, family := range slices.Concat(listed, others) {
		numbers[family] = number
	}
	return numbers, p.changeoverTable(numbers, len(listed))
}

func (p *Problem) changeoverTable(numbers map[string]int, listed int) search.Changeovers {
	table := make([]float64, listed*listed)
	for from := search.NoFamily + 1; from < listed; from++ {
		for to := search.NoFamily + 1; to < listed; to++ {
			if from != to {
				table[from*listed+to] = p.ChangeoverTime
			}
		}
	}
	for step, time := range p.Changeovers {
		if from, to := numbers[step.From], numbers[step.To]; from != search.NoFamily && to != search.NoFamily {
			table[from*listed+to] = time
		}
	}
	return search.Changeovers{Listed: listed, Table: table, Other: p.ChangeoverTime}
}

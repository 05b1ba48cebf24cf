package search

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// rates works out what the search charges each job for its completion time.
type rates struct {
	p *model.Problem
	// weight is for a promised job with no rate of its own, and newWindow for a new one.
	weight, newWindow positionRate
	meanWeight        float64
}

// positionRate is a rate and, if it differs by position, the curve that multiplies it.
type positionRate struct {
	rate  float64
	curve []float64
}

func newPositionRate(byPosition []float64) positionRate {
	if slices.Min(byPosition) == slices.Max(byPosition) {
		return positionRate{rate: byPosition[0]}
	}
	return positionRate{1, byPosition}
}

// unless returns the job's own rate if it has one.
func (r positionRate) unless(own *float64) positionRate {
	if own != nil {
		return positionRate{rate: *own}
	}
	return r
}

func newRates(p *model.Problem) rates {
	newWindow, sum := make([]float64, len(p.Weights)), 0.0
	for r, weight := range p.Weights {
		newWindow[r] = p.NewWindowRate(weight)
		sum += weight
	}
	return rates{p, newPositionRate(p.Weights), newPositionRate(newWindow), sum / float64(len(p.Weights))}
}

// set gives j the job's dates, rates and margin, and returns the curves of its rates.
// A new job is priced like one that was due at time 0, at the rate of its window.
func (r rates) set(j *Job, job *model.Job) Curves {
	p, importance := r.p, job.Importance
	typicalEarly, typicalLate := job.Rates(r.meanWeight)
	var early, late positionRate
	if job.Promise == nil {
		late = r.newWindow
		if job.LateCost != nil {
			late = positionRate{rate: p.NewWindowRate(*job.LateCost)}
		}
		j.Spread = importance * costOfSpread(p, typicalEarly, typicalLate)
	} else {
		j.By = job.Promise.End
		if !job.IsStarted() { // a started job cannot wait, so it is early by the same in every plan
			j.From = job.Promise.Start
		}
		late = r.weight.unless(job.LateCost)
		if j.From > 0 {
			early = r.weight.unless(job.EarlyCost)
		}
		_, chance := p.CheapestChances(typicalEarly, typicalLate)
		j.Margin = deviationsTo(max(chance, p.OnTimeTarget, 0.5))
	}
	j.Early, j.Late = importance*early.rate, importance*late.rate
	return Curves{Early: early.curve, Late: late.curve}
}

// costOfSpread returns what each unit of its completion's standard deviation adds to the cost of a new job's window.
func costOfSpread(p *model.Problem, earlyRate, lateRate float64) float64 {
	startChance, endChance := p.CheapestChances(earlyRate, lateRate)
	endChance = max(endChance, p.OnTimeTarget)
	if endChance <= 0 {
		return 0
	}
	start, end := 0.0, deviationsTo(endChance)
	if startChance > 0 {
		start = min(deviationsTo(startChance), end)
	}
	return max(0, p.WindowStartCost*start+p.WindowSizeCost*(end-start)+earlyRate*max(0, start)+lateRate*max(0, -end))
}

// deviationsTo returns how many standard deviations above its mean a normal time stays below with the given chance.
func deviationsTo(chance float64) float64 {
	return math.Sqrt2 * math.Erfinv(2*min(max(chance, 1-model.Surest), model.Surest)-1)
}

package main

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/duewindow/duewindow/solver"
)

// family is a kind of problem, and how many times faster than SciPy it should be solved.
type family struct {
	name   string
	target float64
	shape  func(*solver.Problem, *rand.Rand)
}

var (
	learning = family{"learning", 10, func(p *solver.Problem, _ *rand.Rand) { p.Times = solver.Learning }}
	noisy    = family{"noisy", 10, withMatrix(func(job solver.Job, rng *rand.Rand) float64 {
		return math.Round(job.Time*(90+20*rng.Float64())) / 100
	})}
	fixed = family{"fixed", 0, func(*solver.Problem, *rand.Rand) {}}
)

var families = []family{
	learning,
	noisy,
	learning.with("truncated", 5, func(p *solver.Problem, _ *rand.Rand) { p.LearningFloor = 0.6 }),
	{"uniform", 1, withMatrix(func(_ solver.Job, rng *rand.Rand) float64 { return float64(1 + rng.IntN(100)) })},
	{"constant", 1, withMatrix(func(solver.Job, *rand.Rand) float64 { return 7 })},
	learning.with("five kinds of job", 1, func(p *solver.Problem, rng *rand.Rand) {
		for i := 5; i < len(p.Jobs); i++ {
			like := p.Jobs[rng.IntN(5)]
			p.Jobs[i].Time, p.Jobs[i].LearningIndex = like.Time, like.LearningIndex
		}
	}),
	learning.with("CON, learning", 1, func(p *solver.Problem, _ *rand.Rand) { p.WindowType = solver.CON }),
	noisy.with("SLK, noisy", 1, func(p *solver.Problem, _ *rand.Rand) { p.WindowType = solver.SLK }),
	noisy.with("nine in ten weights zero", 1, func(p *solver.Problem, rng *rand.Rand) {
		for r := range p.Weights {
			p.Weights[r] *= float64(rng.IntN(10) / 9)
		}
	}),
	noisy.with("all weights zero", 1, func(p *solver.Problem, _ *rand.Rand) { clear(p.Weights) }),
	noisy.with("a third of cells forbidden", 1, func(p *solver.Problem, rng *rand.Rand) {
		for i := range p.Jobs {
			for r := range p.Jobs {
				if rng.IntN(3) == 0 {
					p.Jobs[i].Forbidden = append(p.Jobs[i].Forbidden, r+1)
				}
			}
		}
	}),
	fixed.with("ranges of 100 positions", 1, func(p *solver.Problem, _ *rand.Rand) {
		for i := range p.Jobs {
			p.Jobs[i].Earliest, p.Jobs[i].Latest = max(1, i-49), i+50
		}
	}),
	learning.with("jobs over 12 orders", 1, func(p *solver.Problem, rng *rand.Rand) {
		for i := range p.Jobs {
			p.Jobs[i].Time = math.Pow(10, 12*rng.Float64())
		}
	}),
	{"cells over 12 orders", 1, withMatrix(func(_ solver.Job, rng *rand.Rand) float64 { return math.Pow(10, 12*rng.Float64()) })},
}

func (f family) with(name string, target float64, more func(*solver.Problem, *rand.Rand)) family {
	return family{name, target, func(p *solver.Problem, rng *rand.Rand) {
		f.shape(p, rng)
		more(p, rng)
	}}
}

func withMatrix(time func(job solver.Job, rng *rand.Rand) float64) func(*solver.Problem, *rand.Rand) {
	return func(p *solver.Problem, rng *rand.Rand) {
		p.Times = solver.Matrix
		for i, job := range p.Jobs {
			p.Jobs[i].Theta = make([]float64, len(p.Jobs))
			for r := range p.Jobs {
				p.Jobs[i].Theta[r] = time(job, rng)
			}
		}
	}
}

// problem has weights from 1 to 29, times from 1 to 100 and indices from -0.35 to -0.05.
func (f family) problem(n int) *solver.Problem {
	rng := rand.New(rand.NewPCG(2020, uint64(n)))
	p := &solver.Problem{WindowType: solver.DIF, Times: solver.Fixed, WindowStartCost: 14, WindowSizeCost: 50}
	for i := range n {
		p.Weights = append(p.Weights, float64(1+rng.IntN(29)))
		p.Jobs = append(p.Jobs, solver.Job{Name: fmt.Sprint("J", i+1), Time: float64(1 + rng.IntN(100)), LearningIndex: -0.35 + 0.3*rng.Float64()})
	}
	f.shape(p, rng)
	return p
}

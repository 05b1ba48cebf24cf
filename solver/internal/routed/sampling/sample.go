// Package sampling simulates a routed plan with durations that vary, for its orders' chances and margins.
package sampling

import (
	"iter"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// Completions are the moments at which an order completes in each sampled run of a plan.
type Completions []float64

// Run runs a plan many times with lognormal durations, and yields each order's completions.
// The slice is reused for the next order. An operation's durations depend on its Seed alone,
// so two plans, or two days' problems, are compared on common random numbers.
func Run(t *timing.Timer, p jobshop.Plan) iter.Seq2[int, Completions] {
	return func(yield func(int, Completions) bool) {
		runs, factorsFor := sampleCount(len(t.Steps)), map[float64][]float64{}
		frees, families := make([][]float64, len(t.Stations)), make([]int32, len(t.Stations))
		for m := range frees {
			frees[m], families[m] = slices.Repeat([]float64{t.Stations[m].Idle.Free}, runs), t.Stations[m].Idle.Family
		}
		goesOn, completions := newHandovers(t, runs), make(Completions, runs)
		for _, op := range p.Sequence {
			s, o, c := &t.Steps[op], &t.Operations[op], p.Choices[op]
			m, free, moments := &t.Stations[c.Machine], frees[c.Machine], goesOn.readyAt(op)
			changeover := m.Changeover(timing.State{Family: families[c.Machine]}, s)
			if factorsFor[o.Variation] == nil {
				factorsFor[o.Variation] = durationFactors(o.Variation, runs)
			}
			factors := factorsFor[o.Variation]
			// An odd stride visits every factor once, as their number is a power of two.
			seed := splitmix.Random(o.Seed)
			at, stride := seed.Below(runs), seed.Below(runs)|1
			for run := range moments {
				begins, duration := timing.Later(free[run]+changeover, m.Hours.Work(timing.Later(s.Ready, moments[run]))), c.Duration*factors[at]
				moments[run], at = m.Hours.End(begins, duration)+s.WaitAfter, (at+stride)&(runs-1)
				if !m.Unlimited {
					free[run] = begins + duration
				}
			}
			if families[c.Machine] = s.Family; s.Last && !yield(o.Order, append(completions[:0], moments...)) {
				return
			}
			goesOn.release(op)
		}
	}
}

func sampleCount(operations int) int {
	if operations > 2000 {
		return 512
	}
	return 2048
}

// durationFactors returns evenly spaced quantiles of the lognormal distribution with a mean of 1, shuffled.
func durationFactors(variation float64, count int) []float64 {
	sigma, factors, sum := math.Sqrt(math.Log1p(variation*variation)), make([]float64, count), 0.0
	var shuffle splitmix.Random
	for i := range factors {
		factor, j := math.Exp(sigma*math.Sqrt2*math.Erfinv((2*float64(i)+1)/float64(count)-1)), shuffle.Below(i+1)
		factors[i] = factors[j]
		factors[j], sum = factor, sum+factor
	}
	for i := range factors {
		factors[i] *= float64(count) / sum
	}
	return factors
}

// ChanceBy returns the share of runs that are complete by a moment.
func (c Completions) ChanceBy(moment float64) float64 {
	complete := 0
	for _, completion := range c {
		if completion <= moment {
			complete++
		}
	}
	return float64(complete) / float64(len(c))
}

// Quantile returns the first moment by which that share of the runs is complete. It is Hoare's quickselect, and reorders them.
func (c Completions) Quantile(chance float64) float64 {
	k := min(max(int(math.Ceil(chance*float64(len(c))))-1, 0), len(c)-1)
	for low, high := 0, len(c)-1; low < high; {
		pivot, i, j := c[k], low, high
		for i <= j {
			for c[i] < pivot {
				i++
			}
			for c[j] > pivot {
				j--
			}
			if i <= j {
				c[i], c[j] = c[j], c[i]
				i, j = i+1, j-1
			}
		}
		if j < k {
			low = i
		}
		if k < i {
			high = j
		}
	}
	return c[k]
}

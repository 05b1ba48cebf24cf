package sampling

import (
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// quantile is that of a lognormal duration with a mean of 10 and a variation of 30%.
func quantile(chance float64) float64 {
	sigma := math.Sqrt(math.Log1p(0.3 * 0.3))
	return 10 * math.Exp(sigma*math.Sqrt2*math.Erfinv(2*chance-1)-sigma*sigma/2)
}

func varying() jobshop.Operation {
	o := shoptest.On(0, 10)
	o.Variation = 0.3
	return o
}

func TestWithNoVariationEveryRunIsThePlan(t *testing.T) {
	r := splitmix.Random(1)
	for orders, runs := range map[int]int{12: 2048, 401: 512} {
		given := shoptest.Random(&r, orders)
		for op := range given.Operations {
			given.Operations[op].Ready, given.Operations[op].WaitAfter = float64(r.Below(30)), float64(r.Below(2))
		}
		s := jobshop.New(given)
		plan, seen := timing.Listed(s), 0
		times := timing.Time(s, plan)
		for order, completions := range Run(timing.NewTimer(s), plan) {
			last := s.Orders[order].Last
			if want := times[last].End + s.Operations[last].WaitAfter; !slices.Equal(completions, slices.Repeat([]float64{want}, runs)) {
				t.Fatalf("order %d has %d runs from %v to %v, want %v", order, len(completions), slices.Min(completions), slices.Max(completions), want)
			}
			seen++
		}
		if seen != orders {
			t.Errorf("%d orders of %d were sampled", seen, orders)
		}
	}
}

func TestChangeoversCountInTheChances(t *testing.T) {
	given := shoptest.Of(1, []jobshop.Operation{varying()}, []jobshop.Operation{shoptest.On(0, 1)})
	given.Machines[0] = jobshop.Machine{Family: 2, Changeovers: jobshop.NewChangeovers(3, map[[2]int]float64{{2, 1}: 2, {1, 2}: 4}, 0)}
	given.Operations[0].Family, given.Operations[1].Family = 1, 2
	s := jobshop.New(given)
	for order, completions := range Run(timing.NewTimer(s), timing.Listed(s)) {
		certain := []float64{2, 2 + 4 + 1}[order]
		if got := completions.ChanceBy(certain + quantile(0.8)); math.Abs(got-0.8) > 0.002 {
			t.Errorf("order %d has a chance of %v, want 0.8", order, got)
		}
	}
}

func TestMargins(t *testing.T) {
	delay := quantile(0.9) - 10
	for name, c := range map[string]struct {
		order        jobshop.Order
		cost, margin float64
	}{
		"new":                  {jobshop.Order{New: true}, 10, 0},
		"at risk":              {jobshop.Order{Due: 11, Chance: 0.9}, delay - 1, delay},
		"just safe":            {jobshop.Order{Due: 14.2, Chance: 0.9}, 0, 4.2},
		"could be put off":     {jobshop.Order{Due: 4 * quantile(0.9), Chance: 0.9}, 0, 2 * spareMargin * delay},
		"wanted at low chance": {jobshop.Order{Due: 9, Chance: 0.1}, 1, 0},
	} {
		given := shoptest.Of(1, []jobshop.Operation{varying()})
		given.Orders[0], given.Orders[0].Rate = c.order, 1
		s := jobshop.New(given)
		cost, margins := Margins(timing.NewBuilder(s), timing.Listed(s))
		if math.Abs(cost-c.cost) > 0.02 || math.Abs(margins[0]-c.margin) > 0.02 || NeedsMargins(s) == c.order.New {
			t.Errorf("%s: it costs %v with a margin of %v, want %v and %v", name, cost, margins[0], c.cost, c.margin)
		}
	}
}

func TestQuantilesAreThoseOfTheSortedRuns(t *testing.T) {
	runs := Completions(durationFactors(0.3, 512))
	sorted := slices.Sorted(slices.Values(runs))
	for _, k := range []int{1, 13, 256, 487, 512} {
		if got := runs.Quantile(float64(k) / 512); got != sorted[k-1] || runs.ChanceBy(got) != float64(k)/512 {
			t.Errorf("run %d of 512 is at %v, want %v", k, got, sorted[k-1])
		}
	}
}

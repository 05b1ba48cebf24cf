package splitmix

import (
	"math"
	"testing"
)

func TestTheDrawsHaveTheirMeans(t *testing.T) {
	const draws = 100_000
	var r Random
	share := func(holds bool) float64 { return map[bool]float64{true: 1}[holds] }
	for name, c := range map[string]struct {
		draw func() float64
		mean float64
	}{
		"Below":       {func() float64 { return float64(r.Below(3)) }, 1},
		"Float":       {r.Float, 0.5},
		"Chance":      {func() float64 { return share(r.Chance(0.2)) }, 0.2},
		"HeavyTailed": {func() float64 { return share(r.HeavyTailed() >= 4) }, 0.25},
		"Exponential": {r.Exponential, 1},
	} {
		var sum float64
		for range draws {
			sum += c.draw()
		}
		if math.Abs(sum/draws-c.mean) > 0.01 {
			t.Errorf("%s has a mean of %v, want %v", name, sum/draws, c.mean)
		}
	}
}

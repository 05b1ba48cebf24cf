package solver_test

import (
	"math"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// simulatedChances returns, by last operation, how often each order is on time when durations are lognormal.
func simulatedChances(d dice, p *solver.Problem, s *solver.Schedule) map[int]float64 {
	const days = 3000
	sigma := math.Sqrt(math.Log1p(p.Variation * p.Variation))
	stretch := func() float64 { return math.Exp(sigma*d.NormFloat64() - sigma*sigma/2) }
	chances, orders := map[int]float64{}, s.Orders()
	for range days {
		f := newShopFloor(p)
		f.runOrders(orders, stretch)
		for _, slot := range s.Slots {
			if endsOrder(p, slot.Job) && f.completion(slot.Job) <= slot.Clock.Window.End+hair {
				chances[slot.Job] += 1.0 / days
			}
		}
	}
	return chances
}

func TestRoutedChancesAgreeWithASimulation(t *testing.T) {
	eachSeed(t, 6, func(t *testing.T, d dice) {
		p := d.jobShop(10)
		p.Variation, p.OnTimeTarget = 0.1+0.4*d.Float64(), 0.9
		for i := 2; i < len(p.Jobs); i += 6 {
			p.Jobs[i].Promise = &solver.Window{End: 30 + float64(d.IntN(16))}
		}
		s := solveRouted(t, p, nil)
		chances := simulatedChances(d, p, s)
		for _, slot := range s.Slots {
			want := chances[slot.Job]
			if endsOrder(p, slot.Job) && (math.Abs(slot.OnTimeChance-want) > 0.05 || slot.Reason != solver.GivenPromise && want < 0.87) {
				t.Errorf("job %d is on time by %v with a chance of %.3f, not %.3f", slot.Job, slot.Clock.Window.End, want, slot.OnTimeChance)
			}
		}
	})
}

func TestARoutedPromiseKeepsItsMarginWhenPlannedAgain(t *testing.T) {
	eachSeed(t, 4, func(t *testing.T, d dice) {
		p := d.jobShop(12)
		p.Variation = 0.25
		first, promised := solveRouted(t, p, nil), map[int]float64{}
		for _, slot := range first.Slots {
			if endsOrder(p, slot.Job) {
				p.Jobs[slot.Job].Promise, promised[slot.Job] = &slot.Clock.Window, slot.OnTimeChance
			}
		}
		// A new order may be worth some of a promise's margin.
		for newOrders, mayFall := range []float64{0.05, 0.15} {
			more := d.jobShop(newOrders)
			p.Jobs, p.Weights = append(p.Jobs, more.Jobs...), append(p.Weights, more.Weights...)
			for _, slot := range solveRouted(t, p, first.Orders()).Slots {
				if before := promised[slot.Job]; slot.OnTimeChance < before-mayFall {
					t.Errorf("with %d new orders the chance of job %d fell from %.2f to %.2f", newOrders, slot.Job, before, slot.OnTimeChance)
				}
			}
		}
	})
}

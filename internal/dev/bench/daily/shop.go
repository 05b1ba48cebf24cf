package main

import (
	"fmt"
	"math"
	"math/rand/v2"
)

// variant is a kind of shop. All its times are in working hours from the first morning.
type variant struct {
	name               string
	machines, families int
	changeover         float64 // between any two families
	trueVariation      float64
	similarSizes       bool // planned times are even from 0.5 to 2.5 hours, and not skewed
	endUnknown         bool // an order that runs over night is expected to take its planned time, whatever it has taken
	hasTarget          bool
}

type order struct {
	name, family string
	arrives      float64 // always a morning
	planned      float64
	actual       float64 // which no plan is told before the order has begun
}

// drawOrders returns the backlog, and then the orders that arrive at random until the last day.
func (v variant) drawOrders(seed uint64, days int) (orders []order) {
	const meanTime, skewedVariation = 1.5, 1
	rng := rand.New(rand.NewPCG(seed, 1))
	add := func(arrives float64) {
		o := order{name: fmt.Sprint("Order ", len(orders)+1), arrives: arrives, planned: lognormal(rng, meanTime, skewedVariation)}
		if v.similarSizes {
			o.planned = meanTime - 1 + 2*rng.Float64()
		}
		o.actual = lognormal(rng, o.planned, v.trueVariation)
		if v.families > 0 {
			o.family = string(rune('A' + rng.IntN(v.families)))
		}
		orders = append(orders, o)
	}
	for range backlog {
		add(0)
	}
	// The load counts the changeovers of orders that run as they come, so that both rules can keep up.
	work := meanTime
	if v.families > 0 {
		work += v.changeover * (1 - 1/float64(v.families))
	}
	gap := work / (load * float64(v.machines))
	for at := gap * rng.ExpFloat64(); at < float64(days*hoursPerDay); at += gap * rng.ExpFloat64() {
		add(hoursPerDay * math.Ceil(at/hoursPerDay))
	}
	return orders
}

func lognormal(rng *rand.Rand, mean, variation float64) float64 {
	sigma := math.Sqrt(math.Log1p(variation * variation))
	return mean * math.Exp(sigma*rng.NormFloat64()-sigma*sigma/2)
}

package main

import (
	"math"
	"math/rand/v2"
	"slices"
)

// What every shop shares. All times are working hours, from the first morning.
const (
	hoursPerDay     = 8
	backlogDays     = 3
	arrivalDays     = 45
	firstCountedDay = 10  // the first morning is that of day 1
	sizeSigma       = 0.8 // of the logarithm of planned times
	variation       = 0.2
	onTimeTarget    = 0.95
	leastTimeLeft   = 0.25
)

// layout is a shop's machines, and the work that comes to them.
type layout struct {
	machines               []machine // in the order in which work passes them
	fewestSteps, mostSteps int
	meanTime               float64
	mostLeadRatio          float64 // the target
}

type machine struct{ name, centre string }

var (
	oneStep = layout{
		machines:    []machine{{"Press 1", "Press"}, {"Press 2", "Press"}, {"Press 3", "Press"}},
		fewestSteps: 1, mostSteps: 1, meanTime: 3, mostLeadRatio: 0.93,
	}
	routed = layout{
		machines: []machine{
			{"Saw 1", "Saw"}, {"Mill 1", "Mill"}, {"Mill 2", "Mill"}, {"Lathe 1", "Lathe"}, {"Lathe 2", "Lathe"}, {"Paint 1", "Paint"},
		},
		fewestSteps: 2, mostSteps: 4, meanTime: 1.5, mostLeadRatio: 1,
	}
)

type shop struct {
	name string
	layout
	load       float64 // the share of its true capacity that arrives
	pace       float64 // planned time over mean actual time
	lostDays   float64 // the chance that a machine loses a day
	noTimeLeft bool    // its list says only that an operation has started
}

var shops = []shop{
	{name: "one-step", layout: oneStep, load: 0.92, pace: 1},
	{name: "one-step-slow", layout: oneStep, load: 0.92, pace: 0.85, lostDays: 0.04},
	{name: "one-step-half-loaded", layout: oneStep, load: 0.5, pace: 1},
	{name: "one-step-no-time-left", layout: oneStep, load: 0.92, pace: 1, noTimeLeft: true},
	{name: "routed", layout: routed, load: 0.92, pace: 1},
	{name: "routed-slow", layout: routed, load: 0.92, pace: 0.85, lostDays: 0.04},
}

// Each use of chance has its own stream, so that every planner meets the same orders and breakdowns.
const (
	orderStream = iota + 1
	breakdownStream
	forecastStream
)

// drawArrivals returns the operations that join the list on each morning: first the backlog, then the day before's orders.
func (s shop) drawArrivals(seed uint64) [][]operation {
	rng := rand.New(rand.NewPCG(seed, orderStream))
	mornings, orders := make([][]operation, arrivalDays+1), 0
	add := func(morning int) (work float64) {
		orders++
		for _, op := range s.drawOrder(rng, orders) {
			mornings[morning], work = append(mornings[morning], op), work+op.planned
		}
		return work
	}
	capacity := hoursPerDay * float64(len(s.machines)) * s.pace * (1 - s.lostDays) // planned hours a day
	for work := 0.0; work < backlogDays*capacity; {
		work += add(0)
	}
	meanWork := s.meanTime * float64(s.fewestSteps+s.mostSteps) / 2
	gap := meanWork / (s.load * capacity)
	for day := gap * rng.ExpFloat64(); day < arrivalDays; day += gap * rng.ExpFloat64() {
		add(int(day) + 1)
	}
	return mornings
}

func (s shop) drawOrder(rng *rand.Rand, order int) (route []operation) {
	visits := make([]int, s.fewestSteps+rng.IntN(s.mostSteps-s.fewestSteps+1))
	for i := range visits {
		visits[i] = rng.IntN(len(s.machines))
	}
	slices.Sort(visits)
	for i, m := range visits {
		op := operation{key: key{order, i + 1}, centre: s.machines[m].centre}
		op.planned = s.meanTime * math.Exp(sizeSigma*rng.NormFloat64()-sizeSigma*sizeSigma/2)
		op.actual = s.drawActual(rng, op)
		route = append(route, op)
	}
	return route
}

// drawActual draws an operation's lognormal time, given that it is more than the time already worked.
func (s shop) drawActual(rng *rand.Rand, op operation) float64 {
	sigma := math.Sqrt(math.Log1p(variation * variation))
	mu := math.Log(op.planned/s.pace) - sigma*sigma/2
	tail := math.Erfc((math.Log(op.worked) - mu) / (sigma * math.Sqrt2))
	return math.Exp(mu + sigma*math.Sqrt2*math.Erfcinv(tail*(1-rng.Float64())))
}

// drawBreakdowns says which machines lose the day.
func (s shop) drawBreakdowns(rng *rand.Rand) []bool {
	down := make([]bool, len(s.machines))
	for m := range down {
		down[m] = rng.Float64() < s.lostDays
	}
	return down
}

package routed

import (
	"math"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
)

// These were tuned on the benchmarks in docs/performance.md. Temperatures are in [jobshop.Shop.Unit].
const (
	// Shares of the work.
	shareForRules       = 0.04
	shareForPermutation = 0.4
	shareForPulling     = 0.15
	shareForTidying     = 0.04

	// refiningHeat scales the temperatures where a good plan is refined, and not searched for from scratch.
	refiningHeat = 0.3

	// Small shops.
	mostToEvolve          = 1000.0 // operations
	firstChildTemperature = 3.0    // at which a child's annealing begins, at the start of the search
	lastChildTemperature  = 0.6
	coolsTo               = 0.2    // the share of that temperature at which it ends
	workToCool            = 1800.0 // for each operation and order, with ten orders and no choice of machines
	populationFactor      = 0.35   // times the root of the number of children
	crossoverChance       = 0.9
	reinsertionShare      = 0.6 // of the work
	leastDistance         = 1.5 // between members, in mean durations, at the start and up to 100 operations
	// The powers by which temperature and reinsertions fall beyond 100 operations, and with the choice of machines.
	coolerWithSize   = 0.4
	fewerWithSize    = 0.7
	coolerWithChoice = 1.5

	// What orders of one step multiply these by. A move disturbs far less there, and reinsertion is no different from it.
	oneStepHeat         = 0.1
	oneStepCooling      = 0.05
	oneStepPopulation   = 1.3
	oneStepReinsertions = 0.01
	oneStepSlowness     = 0.45

	// Large shops.
	firstTemperature = 0.3
	lastTemperature  = 0.012
	windowSize       = 48.0   // operations, for each machine
	workInWindow     = 4000.0 // for each operation

	// One common sequence.
	firstPermutationTemperature = 1.0
	lastPermutationTemperature  = 0.1
)

// workAtNormal returns each worker's work: 2 seconds for 100 operations, and 10 for 2,700.
func workAtNormal(s *jobshop.Shop) float64 {
	const forHundred, most = 1.55e9, 12e9
	hundreds := float64(len(s.Operations)) / 100
	return min(most, forHundred*min(hundreds, math.Pow(hundreds, 0.48))) / slowness(s)
}

// slowness returns how much longer a unit of work takes for the shop's shifts and changeovers.
func slowness(s *jobshop.Shop) float64 {
	const forShifts, forChangeovers = 0.8, 0.2
	var sum float64
	for _, m := range s.Machines {
		if m.Hours.Share() < 1 {
			sum += forShifts
		}
		if m.Changeovers != nil {
			sum += forChangeovers
		}
	}
	if float64(len(s.Operations)) <= mostToEvolve {
		return byRoute(s, oneStepSlowness) * (1 + sum/float64(len(s.Machines)))
	}
	return 1 + sum/float64(len(s.Machines))
}

// byRoute returns a factor between that for orders of one step, and 1 for five or more. A part's steps count as its assembly's.
func byRoute(s *jobshop.Shop, forOneStep float64) float64 {
	const many = 5
	steps := float64(len(s.Operations)) / float64(max(1, s.PricedOrders))
	return math.Pow(forOneStep, max(0, many-steps)/(many-1))
}

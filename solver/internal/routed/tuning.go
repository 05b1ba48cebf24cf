package routed

// These were tuned on the benchmarks in docs/performance.md. Temperatures are in [survey.unit].
const (
	// Shares of the work.
	shareForRules       = 0.04
	shareForPermutation = 0.4
	shareForTidying     = 0.04

	// Small shops.
	mostToEvolve     = 1000.0 // operations
	firstWarmth      = 3.0    // of a child's cooling, at the start of the search
	lastWarmth       = 0.6
	coolsTo          = 0.2    // of its warmth
	workToCool       = 1800.0 // for each operation and order
	populationFactor = 0.35   // times the root of the number of children
	crossoverChance  = 0.5
	reinsertionShare = 0.6
	leastDistance    = 0.1 // between members, in mean durations
	flexibleCooling  = 2.0

	// Large shops.
	firstTemperature = 0.3
	lastTemperature  = 0.025
	windowSize       = 600.0
	lookAhead        = 1000.0
	workInWindow     = 5400.0 // for each operation

	// One common sequence.
	firstPermutationTemperature = 1.0
	lastPermutationTemperature  = 0.1

	// Moves.
	otherMachineChance = 0.7
	exchangeChance     = 0.5
	soonerChance       = 0.3
	swapChance         = 0.2
	busyWeight         = 0.3 // of the mean rate, for the time that a move adds to the machines' load

	// Reinsertion.
	wholeOrderChance  = 0.5
	secondOrderChance = 0.3
	moreOrdersChance  = 0.2
	patienceNoise     = 0.3
	shareThatMustFit  = 0.8

	// leadGain is the most of an order's miss that one step of lead-time iteration makes up.
	leadGain = 0.3
)

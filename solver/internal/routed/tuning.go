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
	workToCool       = 1800.0 // for each operation and order, with ten orders and no choice of machines
	populationFactor = 0.35   // times the root of the number of children
	crossoverChance  = 0.9
	reinsertionShare = 0.6 // of the work
	leastDistance    = 1.5 // between members, in mean durations, at the start and up to 100 operations
	// The powers by which warmth and reinsertions fall beyond 100 operations, and with the choice of machines.
	coolerWithSize   = 0.4
	fewerWithSize    = 0.7
	coolerWithChoice = 1.5

	// Large shops.
	firstTemperature = 0.3
	lastTemperature  = 0.012
	windowSize       = 48.0   // operations, for each machine
	lookAhead        = 2.0    // windows
	workInWindow     = 4000.0 // for each operation

	// One common sequence.
	firstPermutationTemperature = 1.0
	lastPermutationTemperature  = 0.1

	// Moves.
	otherMachineChance = 0.85
	exchangeChance     = 0.7
	soonerChance       = 0.1
	swapChance         = 0.2
	busyWeight         = 0.5 // of the mean rate, for the time that a move adds to the machines' load

	// Reinsertion.
	wholeOrderChance  = 0.5
	secondOrderChance = 0.3
	moreOrdersChance  = 0.2
	patienceNoise     = 0.3
	shareThatMustFit  = 0.8

	// spareMargin allows for the next plan needing more margin than the last.
	spareMargin = 1.25

	// leadGain is the most of an order's miss that one step of lead-time iteration makes up.
	leadGain = 0.3
)

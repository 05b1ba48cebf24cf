package anneal

// These were tuned on the benchmarks in docs/performance.md.
const (
	// Moves.
	otherMachineChance = 0.85
	exchangeChance     = 0.7
	soonerChance       = 0.1
	swapChance         = 0.2
	busyWeight         = 0.5 // of the mean rate, for the time that a move adds to the machines' load

	// Families.
	batchChance  = 0.6 // that a move on a machine with changeovers looks for the place with the least
	anyRunChance = 0.7 // that what it takes is a run of any length, and not a family's batch
	batchReach   = 4   // times as far as other moves

	// Reinsertion.
	wholeOrderChance  = 0.5
	secondOrderChance = 0.3
	moreOrdersChance  = 0.2
	patienceNoise     = 0.3
	shareThatMustFit  = 0.8

	// lookAhead is how many windows beyond its own a move is timed.
	lookAhead = 2
)

// What each step adds to [timing.Timer.Work].
const (
	WorkToSort     = 80
	WorkToPropose  = 55
	workToLoad     = 36
	workToSave     = 3
	workToEstimate = 20
	workToTry      = 110
	workToTime     = 42
	workToReorder  = 11
	workToWeigh    = 22
	workToPick     = 15
	workToCompare  = 8
	workToPlace    = 90
	workToReinsert = 16
)

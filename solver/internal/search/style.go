package search

// style is how a worker searches during one stage.
type style struct {
	// A kick is up to so many moves, of blocks of up to so many jobs or batches, over one of the reaches.
	kickMoves, kickSize int
	kickReaches         []int
	// The usual bounds take in these shares of the moves that have lowered the cost.
	reachShare, otherShare float64
	arrivals               bool // an examined job's place is offered to other jobs too
	// The share of the usual setback that is acceptable, at the start of the stage and at its end.
	firstHeat, lastHeat float64
}

// Many cheap steps gain most at first, and are all that a large plan has time for. Bold steps get out of deep local optima.
var (
	brisk = style{
		kickMoves: 2, kickSize: 1, kickReaches: []int{2, 4, 8},
		reachShare: 0.7, otherShare: 0.78, firstHeat: 0.8, lastHeat: 0.05,
	}
	bold = style{
		kickMoves: 5, kickSize: 2, kickReaches: []int{4, 8, 16, 32, 64},
		reachShare: 0.98, otherShare: 0.9, arrivals: true, firstHeat: 0.5, lastHeat: 0.05,
	}
)

package plan

// Hold is what it costs to hold the first part of the kept plan.
type Hold struct {
	Operations int      // how many are held
	Cost       float64  // how much less the best plan without the hold costs; zero or more
	Saves      []string // the orders that break their promise, and would keep it without the hold
}

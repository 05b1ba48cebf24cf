package plan

import "time"

// KeptPlan is the plan that Keep promises last stored. The planner may have deleted any of its rows.
type KeptPlan struct {
	Start      time.Time       // of that plan; zero if the sheet no longer says
	Operations []KeptOperation // each machine's in running order
	Orders     []KeptOrder
	// Fingerprint stands for what the plan was made from, and for the plan itself.
	Fingerprint string
}

// KeptOperation is an operation as the kept plan had it.
type KeptOperation struct {
	Key           OperationKey
	Order, Label  string
	Machine       string // empty if the shop names none
	Position      int    // on its machine, from 1
	Start, Finish time.Time
	Started       bool
	Work          float64 // the hours that it still took on that machine at a pace of 100%, with no changeover
}

// KeptOrder is how an order stood in the kept plan.
type KeptOrder struct {
	Name         string
	PromisedBy   time.Time // as [Promise.By]; zero if it had no promise
	Late, AtRisk bool
}

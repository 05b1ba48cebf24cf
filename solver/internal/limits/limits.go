// Package limits seats jobs within their position limits, or says why they cannot be.
//
// [FindConflict] and [Repair] are exact, and share one bipartite matching, in seating.go.
// [Flow] is for the search's inner loop: it allocates nothing, and may miss a way.
package limits

import "errors"

// Conflict is limits that cannot all hold. The public ConflictError has the same fields, and explains them.
type Conflict struct {
	Jobs, Positions, Machines []int
	LeavesGap                 bool
}

func (*Conflict) Error() string { return "the limits cannot all hold" }

// Unplaced is limits that were too hard to settle either way.
type Unplaced struct {
	Jobs []int // those for which room was hardest to find, ascending
}

func (*Unplaced) Error() string { return "no plan was found within the limits" }

// ErrUnordered is a fault of this package: it gave a machine jobs that it could not then put in order.
var ErrUnordered = errors.New("a machine's jobs fit no order")

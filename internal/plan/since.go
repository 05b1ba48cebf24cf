package plan

import "time"

// SinceKept is what has changed since the kept plan.
type SinceKept struct {
	Start    time.Time   // of the kept plan; zero if that is not known
	New      []OrderID   // the orders that it did not have
	Finished []KeptOrder // its orders that have left the list
	// Moved are the operations that have changed machine, or place among the others that both plans have.
	Moved                  []Moved
	NewlyLate, NewlyAtRisk []OrderID
}

// Moved is an operation that is not where the kept plan had it.
type Moved struct {
	Operation    OperationID
	Was          KeptOperation
	OtherMachine bool
}

// IsZero reports whether nothing has changed.
func (s *SinceKept) IsZero() bool {
	return len(s.New)+len(s.Finished)+len(s.Moved)+len(s.NewlyLate)+len(s.NewlyAtRisk) == 0
}

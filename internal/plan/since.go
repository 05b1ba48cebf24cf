package plan

import (
	"slices"
	"sort"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// SinceKept is what has changed since the kept plan.
type SinceKept struct {
	Start    time.Time         // of the kept plan; zero if that is not known
	New      []OrderID         // the orders that it did not have
	Finished []facts.KeptOrder // its orders that have left the list
	// Moved are the operations that have changed machine, or place among the others that both plans have.
	Moved                  []Moved
	NewlyLate, NewlyAtRisk []OrderID
}

// Moved is an operation that is not where the kept plan had it.
type Moved struct {
	Operation    OperationID
	Was          facts.KeptOperation
	OtherMachine bool
}

// IsZero reports whether nothing has changed.
func (s *SinceKept) IsZero() bool {
	return len(s.New)+len(s.Finished)+len(s.Moved)+len(s.NewlyLate)+len(s.NewlyAtRisk) == 0
}

func (t *Timetable) sinceKept() *SinceKept {
	kept := t.Planned.Kept
	since, before := &SinceKept{Start: kept.Start}, map[string]facts.KeptOrder{}
	for _, order := range kept.Orders {
		before[spelling.Key(order.Name)] = order
	}
	for id := range OrderID(len(t.Orders)) {
		o := &t.Orders[id]
		name := o.Facts.NameKey()
		was, known := before[name]
		delete(before, name)
		if !known {
			since.New = append(since.New, id)
		}
		switch {
		case was.Late, was.Enquiry:
		case o.Broken():
			since.NewlyLate = append(since.NewlyLate, id)
		case o.AtRisk() && !was.AtRisk:
			since.NewlyAtRisk = append(since.NewlyAtRisk, id)
		}
	}
	for _, order := range kept.Orders {
		if _, gone := before[spelling.Key(order.Name)]; gone && !order.Enquiry {
			since.Finished = append(since.Finished, order)
		}
	}
	for machine := range t.Machines {
		since.Moved = append(since.Moved, t.movedOn(machine)...)
	}
	return since
}

// movedOn returns the operations that have come to a machine, and the fewest that account for its new order.
func (t *Timetable) movedOn(machine int) (moved []Moved) {
	var stayed []Moved
	var turns []int
	first, end := t.OperationsOn(machine)
	for id := first; id < end; id++ {
		switch was := t.Operations[id].Facts.Kept; {
		case was == nil:
		case was.MachineToday != machine:
			moved = append(moved, Moved{id, was.KeptOperation, true})
		case !t.Operations[id].Started && !t.IsUnlimited(machine):
			stayed, turns = append(stayed, Moved{id, was.KeptOperation, false}), append(turns, was.Turn)
		}
	}
	for i, inTurn := range longestRise(turns) {
		if !inTurn {
			moved = append(moved, stayed[i])
		}
	}
	slices.SortFunc(moved, func(a, b Moved) int { return int(a.Operation - b.Operation) })
	return moved
}

// longestRise marks the members of a longest rising subsequence.
func longestRise(values []int) []bool {
	ends := []int{-1} // for each length, the index of the lowest value that ends a rise of it
	before := make([]int, len(values))
	for i, value := range values {
		shorter := sort.Search(len(ends)-1, func(n int) bool { return values[ends[n+1]] > value })
		before[i] = ends[shorter]
		if shorter+1 == len(ends) {
			ends = append(ends, i)
		}
		ends[shorter+1] = i
	}
	members := make([]bool, len(values))
	for i := ends[len(ends)-1]; i >= 0; i = before[i] {
		members[i] = true
	}
	return members
}

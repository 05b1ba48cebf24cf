// Package jobshop holds a routed problem and its plans as sequences, with no times: what each operation
// waits for, which are started, held or pinned, and how a plan that breaks those rules is repaired.
package jobshop

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
)

// Shop is a routed problem. Moments are on the clock, and durations in the machine's working time.
type Shop struct {
	Operations []Operation // order by order, each in the sequence in which it runs
	Orders     []Order
	Machines   []Machine
	Hours      *hours.Calendar // the working time in which orders are priced

	// By operation: those that it waits for directly, and those that so wait for it.
	Before, After [][]int
	InTurn        []int // all operations, as listed except that each comes after those that it waits for
	HasLinks      bool  // between orders

	// The figures that a search is scaled by.
	MeanRate, MeanDuration, MeanChoices float64
	PricedOrders                        int       // all but the parts
	Shortest                            []float64 // each operation's least duration, in the shop's working time
	Tolerance                           float64   // a smaller change in cost is only rounding

	Leading []int // the operations that have an Ahead, sorted by it
	pinned  []int // sorted by their pins
}

// New returns the shop with its derived figures. Nothing in it may be changed afterwards.
func New(given Shop) *Shop {
	s := &Shop{Operations: given.Operations, Orders: given.Orders, Machines: given.Machines, Hours: given.Hours}
	s.link()
	priced := slices.DeleteFunc(slices.Clone(s.Orders), func(o Order) bool { return o.IsPart })
	s.PricedOrders = len(priced)
	for _, order := range priced {
		// Holding up a part holds up its assembly only some of the time.
		s.MeanRate += order.Rate / math.Sqrt(float64(len(priced)*len(s.Orders)))
	}
	queued := 0.0
	for op := range s.Operations {
		o := &s.Operations[op]
		quickest := slices.MinFunc(o.Choices, func(a, b Choice) int { return cmp.Compare(a.Duration, b.Duration) })
		machine := &s.Machines[quickest.Machine]
		s.Shortest = append(s.Shortest, quickest.Duration*s.Hours.Share()/machine.Hours.Share())
		s.MeanChoices += float64(len(o.Choices)) / float64(len(s.Operations))
		if !machine.Unlimited { // a week at a subcontractor holds nobody else up
			s.MeanDuration, queued = s.MeanDuration+s.Shortest[op], queued+1
		}
		if o.Ahead != 0 {
			s.Leading = append(s.Leading, op)
		}
		if o.Pin != 0 {
			s.pinned = append(s.pinned, op)
		}
	}
	slices.SortStableFunc(s.Leading, s.byAhead)
	slices.SortStableFunc(s.pinned, func(a, b int) int { return s.Operations[a].Pin - s.Operations[b].Pin })
	s.MeanRate, s.MeanDuration = cmp.Or(s.MeanRate, 1), cmp.Or(s.MeanDuration/max(1, queued), 1)
	s.Tolerance = 1e-10 * s.Unit()
	return s
}

// Unit is the cost in which temperatures are measured: that of holding an order up by one operation.
func (s *Shop) Unit() float64 { return s.MeanRate * s.MeanDuration }

// Order costs Rate for each unit of the shop's working time by which it completes after Due. A new order is due at 0.
type Order struct {
	First, Last int // its operations
	Due, Rate   float64
	New         bool
	IsPart      bool    // it is new, and has no rate: it counts only through what waits for it
	Chance      float64 // with which its promise should hold when times vary; zero for a new order
}

// Operation is what a machine runs.
type Operation struct {
	Order     int
	Choices   []Choice // by ascending machine
	WaitsFor  []int    // the last operations of other orders; they form no circle
	Ready     float64
	WaitAfter float64
	Family    int
	Started   bool // it needs no changeover
	// Ahead is the rank of a started or held operation, or zero. On a machine, ranked operations run first,
	// lowest rank first. An operation never ranks before one that it waits for.
	Ahead     int
	Pin       int     // its position on its only machine, if not zero; this overrules the Ahead of those that are not started
	Seed      uint64  // chooses its sampled durations
	Variation float64 // their standard deviation over their mean
}

// Choice is a machine that may run an operation, and how long that takes.
type Choice struct {
	Machine  int
	Duration float64
}

// Machine runs one operation at a time, unless it is unlimited.
type Machine struct {
	FreeAt      float64
	Family      int
	Unlimited   bool
	Hours       *hours.Calendar
	Changeovers *Changeovers // nil if it has none
}

// ChoiceOn returns the choice of a machine, and whether that may run the operation.
func (o *Operation) ChoiceOn(machine int) (Choice, bool) {
	at, found := slices.BinarySearchFunc(o.Choices, machine, func(c Choice, machine int) int { return cmp.Compare(c.Machine, machine) })
	if !found {
		return Choice{}, false
	}
	return o.Choices[at], true
}

// Fixed reports whether the operation is started, held or pinned, so that a search may not move it.
func (o *Operation) Fixed() bool { return o.Ahead != 0 || o.Pin != 0 }

// Plan is a sequence of all operations, each after those that it waits for. It gives each machine its sequence too.
type Plan struct {
	Sequence []int
	Choices  []Choice // by operation
}

// NewPlan returns an empty plan with room for n operations.
func NewPlan(n int) Plan { return Plan{make([]int, 0, n), make([]Choice, n)} }

// Clone returns a copy that shares nothing.
func (p Plan) Clone() Plan { return Plan{slices.Clone(p.Sequence), slices.Clone(p.Choices)} }

// ByMachine returns each machine's lane: its operations in running order.
func (p Plan) ByMachine(machines int) [][]int {
	lanes := make([][]int, machines)
	for _, op := range p.Sequence {
		m := p.Choices[op].Machine
		lanes[m] = append(lanes[m], op)
	}
	return lanes
}

const none = -1

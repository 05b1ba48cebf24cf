// Package routed plans orders whose operations pass through several machines, each with its own calendar.
// docs/routing.md explains the method.
package routed

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
)

// Shop is a routed problem. Moments are on the clock, and durations in the machine's working time.
type Shop struct {
	Operations []Operation // order by order, each in the sequence in which it runs
	Orders     []Order
	Machines   []Machine
	Hours      *hours.Calendar // the working time in which orders are priced
}

// Order costs Rate for each unit of the shop's working time by which it completes after Due. A new order is due at 0.
type Order struct {
	First, Last int // its operations
	Due, Rate   float64
	New         bool
	Chance      float64 // with which its promise should hold when times vary; zero for a new order
}

// Operation is what a machine runs.
type Operation struct {
	Order     int
	Choices   []Choice // by ascending machine
	Ready     float64
	WaitAfter float64
	Family    int
	Started   bool // it needs no changeover
	// Ahead, if not zero, puts it before the operations that have a higher one, or none. It rises along an order.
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

func (o *Operation) choiceOn(machine int) (Choice, bool) {
	at, found := slices.BinarySearchFunc(o.Choices, machine, func(c Choice, machine int) int { return cmp.Compare(c.Machine, machine) })
	if !found {
		return Choice{}, false
	}
	return o.Choices[at], true
}

func (o *Operation) fixed() bool { return o.Ahead != 0 || o.Pin != 0 }

// Plan is a sequence of all operations, each after the one before it in its order. It gives each machine its sequence too.
type Plan struct {
	Sequence []int
	Choices  []Choice // by operation
}

func (p Plan) clone() Plan { return Plan{slices.Clone(p.Sequence), slices.Clone(p.Choices)} }

// ByMachine returns each machine's operations in running order.
func (p Plan) ByMachine(machines int) [][]int {
	queues := make([][]int, machines)
	for _, op := range p.Sequence {
		m := p.Choices[op].Machine
		queues[m] = append(queues[m], op)
	}
	return queues
}

const none = -1

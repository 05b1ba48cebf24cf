// Package draft holds the input while its sheets are being read, and the checks that span them.
package draft

import (
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
)

// Plan is the input as far as it has been read.
type Plan struct {
	facts.Input
	// Jobs are the operations of all orders as listed, with those of the order that is being read.
	Jobs []*facts.Operation
	// Ended names the orders that are on the list with nothing left to plan.
	Ended []string
	// WindowTypePlace is the cell of that setting.
	WindowTypePlace fault.Place
	shopInputs      []shopInput
}

// New returns an empty plan.
func New() *Plan { return &Plan{Input: facts.Input{Machines: make(facts.Machines, 1)}} }

package whatif

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Enquiry is an order that is not on the list: a quantity of a product or, with no product, one job.
type Enquiry struct {
	Name     string
	Product  string
	Quantity float64

	Time    float64
	Family  string
	Machine string // or a work centre; empty for any

	// These need a calendar, and may be zero. A whole day is wanted by the midnight that ends it.
	ReadyAt, WantedBy time.Time

	Promise *facts.Promise // set once a date has been found for WantedBy, or its promise has been kept
}

func (t *Tried) add(e Enquiry) error {
	in, p := t.Input, &t.Input.Model
	isKept := e.Promise != nil && e.Promise.Kept
	switch place, taken := in.PromisedNames[spelling.Key(e.Name)]; {
	case t.Listed.Lists(e.Name):
		return nil // it has become an order
	case taken && !isKept:
		return fault.InFile("An order called %s has a promise already, in %s. Give this one another name, or clear that promise.", words.Quote(e.Name), place)
	case p.Times == solver.Matrix:
		return fault.InFile("A new order needs a time for every position. Add it to the %s and %s sheets.", schema.Jobs, schema.Theta)
	}
	route, err := t.routeOf(e)
	if err != nil {
		return err
	}
	if in.Calendar == nil && (!e.ReadyAt.IsZero() || !e.WantedBy.IsZero()) {
		return fault.InFile("Order %s has dates, so the plan needs a %s. Fill in that setting.", words.Line(e.Name), schema.Start)
	}
	if route[0].ReadyAt.At = e.ReadyAt; !e.ReadyAt.IsZero() {
		t.note("The material for %s comes on %s.", words.Line(e.Name), words.Moment(e.ReadyAt))
	}

	wasRouted, weight, index := t.Listed.IsRouted(), p.Weights[len(p.Weights)-1], commonLearningIndex(in)
	if in.DefaultWeight != nil && !wasRouted { // a routed plan has one weight for all
		weight = *in.DefaultWeight
	}
	for _, op := range route {
		op.LearningIndex, p.Weights = index, append(slices.Clip(p.Weights), weight)
	}
	order := &facts.Order{Name: e.Name, Promise: e.Promise, IsEnquiry: true}
	order.SetOperations(route)
	in.Orders = append(in.Orders, order)
	if in.IsRouted() && !wasRouted && in.ObstacleToRouting() != "" {
		return fault.InFile("An order with several operations or a wait does not go with position weights or limits, learning, or %s.", schema.WaitIfEarly)
	}
	return nil
}

// routeOf returns an enquiry's operations, and notes the change.
func (t *Tried) routeOf(e Enquiry) ([]*facts.Operation, error) {
	in, name := t.Input, words.Line(e.Name)
	if e.Product == "" {
		op := &facts.Operation{Task: hours.Task{Time: e.Time}, Family: e.Family, Movable: true}
		if in.HasMachines() || in.IsUnlimited(0) {
			op.Machines = in.MachinesCalled(e.Machine)
		}
		t.note("Job %s is added, taking %s.", name, in.Unit.Amount(e.Time))
		return []*facts.Operation{op}, nil
	}
	at := spelling.Index(e.Product, len(in.Products), func(i int) string { return in.Products[i].Name })
	if at < 0 {
		return nil, fault.InFile("Order %s is for %s, which is not on the %s sheet.", name, words.Quote(e.Product), schema.Routings)
	}
	t.note("Order %s is added, for %s of %s.", name, words.Number(e.Quantity), words.Line(in.Products[at].Name))
	return in.Products[at].Operations(e.Quantity), nil
}

// commonLearningIndex returns the index that all operations share, or zero if they differ.
func commonLearningIndex(in *facts.Input) float64 {
	first := in.Orders[0].Operations[0].LearningIndex
	if in.Any(func(op *facts.Operation) bool { return op.LearningIndex != first }) {
		return 0
	}
	return first
}

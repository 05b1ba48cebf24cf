// Package shoptest makes routed shops for tests.
package shoptest

import (
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
)

// On returns an operation that has one machine.
func On(machine int, duration float64) jobshop.Operation {
	return jobshop.Operation{Choices: []jobshop.Choice{{Machine: machine, Duration: duration}}}
}

// Of returns a shop with an order for each route. Each is due at 0, at a rate of 1. It has yet to pass [jobshop.New].
func Of(machines int, routes ...[]jobshop.Operation) jobshop.Shop {
	s := jobshop.Shop{Machines: make([]jobshop.Machine, machines)}
	for order, route := range routes {
		s.Orders = append(s.Orders, jobshop.Order{First: len(s.Operations), Last: len(s.Operations) + len(route) - 1, Rate: 1})
		for _, o := range route {
			o.Order = order
			s.Operations = append(s.Operations, o)
		}
	}
	return s
}

// Random returns orders of five operations, each with one or two of six machines.
// The last machine is unlimited, and the first two have shifts and changeovers.
func Random(r *splitmix.Random, orders int) jobshop.Shop {
	routes := make([][]jobshop.Operation, orders)
	for op := range 5 * orders {
		m := r.Below(5)
		choices := []jobshop.Choice{{Machine: m, Duration: float64(r.Below(9))}, {Machine: m + 1, Duration: float64(1 + r.Below(9))}}
		routes[op/5] = append(routes[op/5], jobshop.Operation{Choices: choices[:1+r.Below(2)], Family: r.Below(4), Seed: r.Next()})
	}
	s := Of(6, routes...)
	for i := range s.Orders {
		s.Orders[i].Due, s.Orders[i].Rate = float64(r.Below(4*orders)), float64(1+r.Below(4))
	}
	s.Machines[5].Unlimited = true
	for m := range 2 {
		s.Machines[m].Hours, s.Machines[m].Changeovers = hours.New(24, []hours.Span{{Start: 6, End: 22}}, nil), jobshop.NewChangeovers(4, nil, 1)
	}
	return s
}

// Link makes about a third of the orders parts of one that is listed before them.
func Link(s *jobshop.Shop, r *splitmix.Random) {
	for i := 1; i < len(s.Orders); i++ {
		if part, assembly := &s.Orders[i], s.Orders[r.Below(i)]; r.Below(3) == 0 {
			needs := &s.Operations[assembly.First+r.Below(assembly.Last-assembly.First+1)]
			needs.WaitsFor, part.IsPart, part.New, part.Rate = append(needs.WaitsFor, part.Last), true, true, 0
		}
	}
}

// Runs reports whether a plan has each operation once, after those that it waits for, on a machine that may run it.
func Runs(s *jobshop.Shop, p jobshop.Plan) bool {
	done := make([]int, len(s.Orders))
	isOpen := func(last int) bool {
		order := s.Operations[last].Order
		return s.Orders[order].First+done[order] <= last
	}
	for _, op := range p.Sequence {
		o := &s.Operations[op]
		if choice, _ := o.ChoiceOn(p.Choices[op].Machine); choice != p.Choices[op] || op != s.Orders[o.Order].First+done[o.Order] || slices.ContainsFunc(o.WaitsFor, isOpen) {
			return false
		}
		done[o.Order]++
	}
	return len(p.Sequence) == len(s.Operations)
}

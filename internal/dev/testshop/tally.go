package testshop

import "github.com/duewindow/duewindow/internal/plan/facts"

// Promises returns those that an input's orders have, by the order's index.
func Promises(in *facts.Input) map[int]facts.Promise {
	promises := map[int]facts.Promise{}
	for i, order := range in.Orders {
		if order.Promise != nil {
			promises[i] = *order.Promise
		}
	}
	return promises
}

// ShiftsAndStops counts the machines with shifts of their own, and the stops to come.
func ShiftsAndStops(in *facts.Input) (ownShifts, stops int) {
	for _, machine := range in.Machines {
		if machine.Shifts != nil {
			ownShifts++
		}
		stops += len(machine.Downtime)
	}
	return ownShifts, stops
}

package templates

import (
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// The factory's products, and its machines and work centres. It starts on the same day as the week.
const (
	shaft, gear, flange, housing = "Drive shaft", "Gear wheel", "Flange", "Pump housing"

	saw, lathe, milling, grinder, inspection, hardener = "Saw", "Lathe", "Milling", "Grinder", "Inspection", "Hardening shop"
)

func factory() content {
	return content{
		about: "This workbook holds an invented fortnight in a small factory. Each order names a product, whose operations are on the Routings sheet. " +
			"The first three are under way, so they list the operations that are left. " +
			"46 orders have been promised, and 14 are new and need a date. Mill 1 also works nights, and hardening is done by a subcontractor. " +
			"The grinder is the bottleneck, and is serviced on the first Thursday morning. The castings for 42012 come too late for its promise.",
		jobs: factoryOrders(), routings: factoryRoutings(),
		startCost: 1, sizeCost: 2, defaultWeight: 40,
		variation: 0.15, onTimeTarget: 0.95, promiseIn: "Days",
		start: at(monday, 6), shifts: append(twoShifts(), threeShifts(mill1)...),
		machines: []machine{
			{name: saw},
			{name: lathe, count: number(2), setUpFor: steel},
			{name: mill1, centre: milling},
			{name: mill2, centre: milling, speed: 1.25},
			{name: grinder},
			{name: inspection},
			{name: hardener, count: text(schema.Unlimited.String())},
		},
		changeovers: []changeoversFrom{
			{steel, []float64{0, 1, 0.5}},
			{stainless, []float64{0.25, 0, 0.5}},
			{bronze, []float64{0.5, 1, 0}},
		},
		stops: []stop{{grinder, at(thursday, 6), at(thursday, 12), "Service"}},
	}
}

// threeShifts returns the shop's two shifts and a night shift, for one machine. There is no work on Friday night.
func threeShifts(machine string) (shifts []shift) {
	for _, s := range twoShifts() {
		s.machine = machine
		shifts = append(shifts, s)
		if s.to == 22*time.Hour && s.weekday != time.Friday {
			shifts = append(shifts, shift{weekday: s.weekday, from: s.to, to: 6 * time.Hour, note: "Night shift", machine: machine})
		}
	}
	return shifts
}

// Only the lathes and the mills must be cleaned between metals, so only their operations have a family.
func factoryRoutings() []step {
	const vanBack = 3
	return []step{
		{product: shaft, operation: "10 Cut", machine: saw, setUp: 0.25, minutesEach: 1.5},
		{product: shaft, operation: "20 Turn", machine: lathe, setUp: 0.5, minutesEach: 6, family: steel},
		{product: shaft, operation: "30 Keyway", machine: milling, setUp: 0.5, minutesEach: 3, family: steel},
		{product: shaft, operation: "40 Harden", machine: hardener, time: 12, waitAfter: vanBack},
		{product: shaft, operation: "50 Grind", machine: grinder, setUp: 0.5, minutesEach: 6},
		{product: shaft, operation: "60 Check", machine: inspection, setUp: 0.25, minutesEach: 1.5},

		{product: gear, operation: "10 Cut", machine: saw, setUp: 0.25, minutesEach: 1.5},
		{product: gear, operation: "20 Turn", machine: lathe, setUp: 0.5, minutesEach: 6, family: steel},
		{product: gear, operation: "30 Teeth", machine: milling, setUp: 1, minutesEach: 12, family: steel},
		{product: gear, operation: "40 Harden", machine: hardener, time: 12, waitAfter: vanBack},
		{product: gear, operation: "50 Grind", machine: grinder, setUp: 0.5, minutesEach: 5},
		{product: gear, operation: "60 Check", machine: inspection, setUp: 0.25, minutesEach: 3},

		{product: flange, operation: "10 Cut", machine: saw, setUp: 0.25, minutesEach: 1},
		{product: flange, operation: "20 Turn", machine: lathe, setUp: 0.5, minutesEach: 4, family: stainless},
		{product: flange, operation: "30 Drill", machine: milling, setUp: 0.5, minutesEach: 2, family: stainless},
		{product: flange, operation: "40 Check", machine: inspection, setUp: 0.25, minutesEach: 0.75},

		{product: housing, operation: "10 Mill", machine: milling, setUp: 1, minutesEach: 25, family: bronze},
		{product: housing, operation: "20 Grind", machine: grinder, setUp: 0.5, minutesEach: 8},
		{product: housing, operation: "30 Check", machine: inspection, setUp: 0.5, minutesEach: 5},
	}
}

func factoryOrders() []job {
	orders := []job{
		{customer: food, product: shaft, quantity: 24, promisedBy: on(tuesday)},
		{customer: lifts, product: gear, quantity: 24, promisedBy: on(wednesday)},
		{customer: rail, product: flange, quantity: 40, promisedBy: on(wednesday)},
		{customer: marine, product: housing, quantity: 16, promisedBy: on(thursday)},
		{customer: food, product: housing, quantity: 12, promisedBy: on(thursday)},
		{customer: marine, product: flange, quantity: 50, promisedBy: on(friday)},
		{customer: marine, product: flange, quantity: 40, promisedBy: on(wednesday)},
		{customer: marine, product: flange, quantity: 75, promisedBy: on(wednesday)},
		{customer: marine, product: housing, quantity: 10, promisedBy: on(wednesday)},
		{customer: farm, product: gear, quantity: 32, promisedBy: on(thursday)},
		{customer: rail, product: gear, quantity: 32, promisedBy: on(thursday)},
		{customer: marine, product: housing, quantity: 6, promisedBy: on(wednesday), readyAt: at(thursday, 14)},
		{customer: farm, product: gear, quantity: 20, promisedBy: on(thursday)},
		{customer: pumps, product: flange, quantity: 80, promisedBy: on(friday)},
		{customer: rail, product: flange, quantity: 60, promisedBy: on(thursday)},
		{customer: farm, product: shaft, quantity: 30, promisedBy: on(thursday)},
		{customer: pumps, product: housing, quantity: 10, promisedBy: on(friday)},
		{customer: farm, product: gear, quantity: 24, promisedBy: on(friday)},
		{customer: food, product: housing, quantity: 10, promisedBy: on(thursday)},
		{customer: marine, product: shaft, quantity: 25, promisedBy: on(thursday)},
		{customer: marine, product: housing, quantity: 18, promisedBy: on(friday)},
		{customer: marine, product: flange, quantity: 40, promisedBy: on(friday)},
		{customer: lifts, product: gear, quantity: 30, promisedBy: on(friday)},
		{customer: farm, product: gear, quantity: 24, promisedBy: on(friday)},
		{customer: farm, product: gear, quantity: 20, promisedBy: on(friday)},
		{customer: farm, product: shaft, quantity: 20, promisedBy: on(friday)},
		{customer: rail, product: flange, quantity: 75, promisedBy: on(friday)},
		{customer: pumps, product: flange, quantity: 60, promisedBy: on(friday)},
		{customer: rail, product: gear, quantity: 30, promisedBy: on(friday)},
		{customer: lifts, product: gear, quantity: 20, promisedBy: on(monday + 7)},
		{customer: marine, product: housing, quantity: 6, promisedBy: on(monday + 7)},
		{customer: marine, product: housing, quantity: 8, promisedBy: on(tuesday + 7)},
		{customer: farm, product: shaft, quantity: 24, promisedBy: on(tuesday + 7)},
		{customer: marine, product: shaft, quantity: 36, promisedBy: on(monday + 7)},
		{customer: pumps, product: flange, quantity: 60, promisedBy: on(monday + 7)},
		{customer: food, product: flange, quantity: 80, promisedBy: on(monday + 7)},
		{customer: food, product: housing, quantity: 18, promisedBy: on(monday + 7)},
		{customer: pumps, product: shaft, quantity: 24, promisedBy: on(tuesday + 7)},
		{customer: farm, product: shaft, quantity: 30, promisedBy: on(tuesday + 7)},
		{customer: food, product: housing, quantity: 8, promisedBy: on(tuesday + 7)},
		{customer: pumps, product: shaft, quantity: 24, promisedBy: on(wednesday + 7)},
		{customer: pumps, product: shaft, quantity: 48, promisedBy: on(tuesday + 7)},
		{customer: lifts, product: gear, quantity: 20, promisedBy: on(wednesday + 7)},
		{customer: marine, product: flange, quantity: 60, promisedBy: on(wednesday + 7)},
		{customer: lifts, product: gear, quantity: 32, promisedBy: on(wednesday + 7)},
		{customer: marine, product: shaft, quantity: 30, promisedBy: on(wednesday + 7)},
		{customer: food, product: shaft, quantity: 25},
		{customer: pumps, product: shaft, quantity: 36},
		{customer: food, product: flange, quantity: 40},
		{customer: pumps, product: housing, quantity: 6},
		{customer: marine, product: shaft, quantity: 48},
		{customer: pumps, product: shaft, quantity: 25},
		{customer: food, product: shaft, quantity: 48},
		{customer: marine, product: shaft, quantity: 48},
		{customer: rail, product: gear, quantity: 40},
		{customer: rail, product: gear, quantity: 24},
		{customer: marine, product: flange, quantity: 40},
		{customer: marine, product: shaft, quantity: 20},
		{customer: farm, product: shaft, quantity: 48},
		{customer: pumps, product: shaft, quantity: 48},
	}
	for i := range orders {
		orders[i].name = fmt.Sprint(42001 + i)
	}
	const lastFriday = friday - 7
	return slices.Concat(
		underWay(orders[0], at(lastFriday, 20), 2, "50 Grind", "60 Check"),
		underWay(orders[1], at(lastFriday, 14), 4.5, "40 Harden", "50 Grind", "60 Check"),
		underWay(orders[2], at(lastFriday, 21), 1.5, "30 Drill", "40 Check"),
		orders[3:])
}

// underWay returns a row for each operation that an order has left. The first has started.
func underWay(order job, started time.Time, timeLeft float64, operations ...string) (rows []job) {
	for _, operation := range operations {
		order.operation = operation
		rows = append(rows, order)
	}
	rows[0].started, rows[0].timeLeft = started, timeLeft
	return rows
}

package templates

import (
	"fmt"
	"time"
)

// The week's days in March 2027, its families and its machines.
const (
	monday, tuesday, wednesday, thursday, friday = 8, 9, 10, 11, 12

	aluminium, steel, stainless, bronze = "Aluminium", "Steel", "Stainless", "Bronze"

	mill1, mill2, mill3 = "Mill 1", "Mill 2", "Mill 3"
	large               = mill1 + ", " + mill2
)

func at(day, hour int) time.Time { return time.Date(2027, time.March, day, hour, 0, 0, 0, time.UTC) }

func on(day int) time.Time { return at(day, 0) }

func week() content {
	return content{
		about: "This workbook holds an invented week on three milling machines. 36 orders have been promised, and 24 are new and need a date. " +
			"Changing from one metal to another takes time. Mill 2 is the quickest, and Mill 3 is busy until 10:00 on Monday. " +
			"The castings for 31012 come too late for its promise, and those for 31035 only just in time. 31015 is a rush order, and must run first to have a chance.",
		jobs:      weekOrders(),
		startCost: 1, sizeCost: 2, defaultWeight: 40,
		variation: 0.15, onTimeTarget: 0.95, promiseIn: "Days",
		start: at(monday, 6), shifts: twoShifts(),
		machines: []machine{
			{name: mill1, speed: 1, setUpFor: steel},
			{name: mill2, speed: 1.25, setUpFor: stainless},
			{name: mill3, speed: 0.8, setUpFor: aluminium, availableFrom: at(monday, 10)},
		},
		// Stainless needs the cleanest machine, so changing to it takes longest.
		changeovers: []changeoversFrom{
			{aluminium, []float64{0, 0.5, 1, 0.5}},
			{steel, []float64{1, 0, 1.5, 0.75}},
			{stainless, []float64{0.75, 0.25, 0, 0.75}},
			{bronze, []float64{0.75, 0.5, 1.25, 0}},
		},
	}
}

func weekOrders() []job {
	orders := []job{
		{customer: marine, part: "Winch gear", quantity: 4, time: 5, family: steel, promisedBy: on(monday), machines: mill2, importance: 3},
		{customer: pumps, part: "Impeller hub", quantity: 24, time: 3.5, family: bronze, promisedBy: on(tuesday)},
		{customer: rail, part: "Brake bracket", quantity: 60, time: 5.5, family: steel, promisedBy: on(tuesday)},
		{customer: farm, part: "Pivot pin", quantity: 150, time: 2.5, family: steel, promisedBy: on(monday)},
		{customer: food, part: "Filler nozzle", quantity: 40, time: 3, family: stainless, promisedBy: on(monday)},
		{customer: lifts, part: "Rope sheave", quantity: 12, time: 4.5, family: steel, promisedBy: on(wednesday), machines: large},
		{customer: pumps, part: "Seal housing", quantity: 30, time: 3, family: stainless, promisedBy: on(tuesday)},
		{customer: rail, part: "Axle end cap", quantity: 48, time: 4, family: steel, promisedBy: on(tuesday)},
		{customer: marine, part: "Rudder bush", quantity: 6, time: 2, family: bronze, promisedBy: on(monday)},
		{customer: food, part: "Star wheel", quantity: 4, time: 3.5, family: aluminium, promisedBy: on(monday)},
		{customer: lifts, part: "Guide shoe", quantity: 36, time: 2.5, family: aluminium, promisedBy: on(tuesday)},
		{customer: pumps, part: "Valve body", quantity: 20, time: 6, family: bronze, promisedBy: at(tuesday, 12), readyAt: at(tuesday, 10)},
		{customer: rail, part: "Spacer ring", quantity: 200, time: 2, family: aluminium, promisedBy: on(monday)},
		{customer: farm, part: "Drive flange", quantity: 25, time: 4, family: steel, promisedBy: on(wednesday)},
		{customer: food, part: "Cam follower", quantity: 16, time: 2.25, family: stainless, promisedBy: at(monday, 8)},
		{customer: farm, part: "Bearing block", quantity: 10, time: 3, family: steel, promisedBy: on(thursday), readyAt: on(wednesday)},
		{customer: lifts, part: "Door roller", quantity: 80, time: 3, family: aluminium, promisedBy: on(monday)},
		{customer: pumps, part: "Wear ring", quantity: 50, time: 2.5, family: bronze, promisedBy: on(wednesday)},
		{customer: rail, part: "Damper eye", quantity: 32, time: 4, family: steel, promisedBy: on(monday)},
		{customer: farm, part: "Hitch plate", quantity: 18, time: 3, family: steel, promisedBy: on(tuesday)},
		{customer: marine, part: "Pump bracket", quantity: 10, time: 2, family: stainless, promisedBy: on(wednesday)},
		{customer: food, part: "Mixer shaft", quantity: 3, time: 5.5, family: stainless, promisedBy: on(tuesday), machines: mill2, importance: 2},
		{customer: lifts, part: "Buffer seat", quantity: 14, time: 1.5, family: aluminium, promisedBy: on(wednesday)},
		{customer: pumps, part: "Gland follower", quantity: 28, time: 1.5, family: bronze, promisedBy: on(tuesday)},
		{customer: rail, part: "Coupler pin", quantity: 40, time: 3.5, family: steel, promisedBy: on(thursday)},
		{customer: farm, part: "Sprocket", quantity: 22, time: 4.5, family: steel, promisedBy: on(wednesday)},
		{customer: marine, part: "Hatch hinge", quantity: 24, time: 3, family: stainless, promisedBy: on(thursday)},
		{customer: food, part: "Knife holder", quantity: 12, time: 2.5, family: stainless, promisedBy: on(wednesday)},
		{customer: lifts, part: "Brake drum", quantity: 6, time: 6, family: steel, promisedBy: on(friday), machines: large},
		{customer: pumps, part: "Motor adaptor", quantity: 15, time: 3.5, family: aluminium, promisedBy: on(tuesday)},
		{customer: rail, part: "Door track", quantity: 20, time: 5, family: aluminium, promisedBy: on(wednesday)},
		{customer: marine, part: "Stern bearing", quantity: 2, time: 4, family: bronze, promisedBy: on(thursday)},
		{customer: farm, part: "Gearbox cover", quantity: 30, time: 4.5, family: aluminium, promisedBy: on(thursday)},
		{customer: food, part: "Dosing piston", quantity: 18, time: 3, family: stainless, promisedBy: on(friday)},
		{customer: rail, part: "Bogie pivot", quantity: 8, time: 6.5, family: steel, promisedBy: on(wednesday), readyAt: at(wednesday, 16), machines: mill2},
		{customer: lifts, part: "Sensor mount", quantity: 60, time: 2, family: aluminium, promisedBy: on(friday)},
		{customer: pumps, part: "Shaft sleeve", quantity: 35, time: 2.5, family: stainless},
		{customer: marine, part: "Deck cleat", quantity: 40, time: 3, family: stainless},
		{customer: farm, part: "Tine holder", quantity: 120, time: 4, family: steel},
		{customer: food, part: "Guide rail", quantity: 10, time: 2.5, family: aluminium},
		{customer: rail, part: "Seat bracket", quantity: 90, time: 3.5, family: aluminium},
		{customer: lifts, part: "Worm wheel", quantity: 5, time: 5, family: bronze, machines: large},
		{customer: pumps, part: "Thrust washer", quantity: 100, time: 1, family: bronze},
		{customer: marine, part: "Fairlead", quantity: 12, time: 2.5, family: aluminium},
		{customer: farm, part: "Stub axle", quantity: 16, time: 5, family: steel},
		{customer: food, part: "Auger flight", quantity: 2, time: 6, family: stainless, machines: mill2},
		{customer: rail, part: "Earth clamp", quantity: 70, time: 1.5, family: bronze},
		{customer: lifts, part: "Safety wedge", quantity: 24, time: 2, family: steel, importance: 3},
		{customer: pumps, part: "Diffuser", quantity: 8, time: 5.5, family: stainless, readyAt: on(thursday)},
		{customer: marine, part: "Anode carrier", quantity: 30, time: 1.5, family: aluminium},
		{customer: farm, part: "Clevis", quantity: 45, time: 2.5, family: steel},
		{customer: food, part: "Hopper hinge", quantity: 20, time: 1.5, family: stainless},
		{customer: rail, part: "Wiper arm", quantity: 26, time: 2, family: aluminium},
		{customer: lifts, part: "Counter plate", quantity: 10, time: 3.5, family: steel},
		{customer: pumps, part: "Lantern ring", quantity: 22, time: 2, family: bronze},
		{customer: marine, part: "Tiller arm", quantity: 3, time: 3, family: stainless},
		{customer: farm, part: "Pulley", quantity: 28, time: 3, family: aluminium},
		{customer: food, part: "Cutter hub", quantity: 6, time: 4, family: stainless},
		{customer: rail, part: "Hanger link", quantity: 50, time: 3, family: steel},
		{customer: lifts, part: "Panel frame", quantity: 14, time: 4, family: aluminium},
	}
	for i := range orders {
		orders[i].name = fmt.Sprint(31001 + i)
	}
	return orders
}

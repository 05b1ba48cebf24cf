package templates

import (
	"fmt"
	"time"
)

const paper = `Wang, Lv, Zhang, Liu and Wang, "Optimization for Due-Window Assignment Scheduling with Position-Dependent Weights", 2020 (CC BY)`

func fixed() content {
	c := content{
		about:     "This workbook holds Example 1 of " + paper + ". Its cheapest schedule costs 13,202.",
		weights:   []float64{7, 20, 12, 24, 14, 22, 15, 8, 19, 12},
		startCost: 14, sizeCost: 50,
	}
	for i, time := range []float64{15, 20, 26, 24, 17, 28, 21, 25, 27, 14} {
		c.jobs = append(c.jobs, job{name: fmt.Sprint("J", i+1), time: time})
	}
	return c
}

func matrix() content {
	c := content{
		about:     "This workbook holds Example 2 of " + paper + ". Its times are on the Theta sheet, and its cheapest schedule costs 3,348.",
		weights:   []float64{8, 18, 12, 24, 10, 20, 15, 7},
		startCost: 14, sizeCost: 21,
	}
	for i, theta := range [][]float64{
		{6, 7, 11, 5, 6, 22, 13, 21},
		{8, 14, 7, 8, 11, 17, 12, 6},
		{9, 11, 13, 32, 7, 10, 12, 8},
		{17, 22, 19, 10, 5, 9, 13, 7},
		{16, 8, 15, 14, 11, 17, 13, 14},
		{18, 17, 31, 14, 8, 23, 15, 20},
		{15, 12, 18, 19, 8, 16, 21, 13},
		{13, 17, 24, 16, 18, 16, 13, 15},
	} {
		c.jobs = append(c.jobs, job{name: fmt.Sprint("J", i+1), theta: theta})
	}
	return c
}

func learning() content {
	return content{
		about: "This workbook holds an invented batch of assemblies. Hand work gains most from practice, so it has the lowest learning index. " +
			"No job gets below 60% of its normal time.",
		jobs: []job{
			{name: "Frame", time: 6, learningIndex: -0.08},
			{name: "Wiring loom", time: 7.5, learningIndex: -0.32},
			{name: "Gearbox", time: 9, learningIndex: -0.2},
			{name: "Control panel", time: 5, learningIndex: -0.3},
			{name: "Hydraulics", time: 8, learningIndex: -0.15},
			{name: "Guarding", time: 3, learningIndex: -0.05},
			{name: "Spindle", time: 6.5, learningIndex: -0.12},
			{name: "Coolant unit", time: 4, learningIndex: -0.25},
			{name: "Tool changer", time: 10, learningIndex: -0.28},
			{name: "Chip conveyor", time: 5.5, learningIndex: -0.1},
		},
		weights:   []float64{4, 6, 12, 12, 15, 15, 15, 20, 20, 20},
		startCost: 10, sizeCost: 8, learningFloor: 0.6,
	}
}

func shop() content {
	day := func(d int) time.Time { return time.Date(2027, time.May, d, 0, 0, 0, 0, time.UTC) }
	c := content{
		about: "This workbook holds an invented week on one machining centre. Order 24101 is a rush order, pinned to run first. " +
			"The castings for 24117 come late, so it cannot run before position 12. The next three jobs after the rush order " +
			"leave on Monday's late van whenever they finish, so lateness there is cheap. Thursday is a holiday.",
		jobs:      shopOrders(),
		weights:   []float64{60, 3, 3, 3, 30, 30, 30, 30, 30, 30},
		startCost: 4, sizeCost: 6, defaultWeight: 20,
		start: day(3).Add(6 * time.Hour),
	}
	c.shifts = append(twoShifts(),
		shift{date: day(6), note: "Public holiday"},
		shift{date: day(8), from: 6 * time.Hour, to: 12 * time.Hour, note: "Overtime"})
	return c
}

// twoShifts returns an early and a late shift from Monday to Friday.
func twoShifts() (shifts []shift) {
	for weekday := time.Monday; weekday <= time.Friday; weekday++ {
		shifts = append(shifts,
			shift{weekday: weekday, from: 6 * time.Hour, to: 14 * time.Hour, note: "Early shift"},
			shift{weekday: weekday, from: 14*time.Hour + 30*time.Minute, to: 22 * time.Hour, note: "Late shift"})
	}
	return shifts
}

// The invented customers.
const (
	pumps, rail, farm   = "Northbay Pumps", "Ironvale Rail", "Greenacre Machinery"
	marine, food, lifts = "Tidewater Marine", "Bluepeak Foods", "Summit Lifts"
)

func shopOrders() []job {
	orders := []job{
		{customer: marine, part: "Winch gear", quantity: 2, time: 3.5, pin: 1},
		{customer: pumps, part: "Impeller hub", quantity: 24, time: 2.5},
		{customer: rail, part: "Brake bracket", quantity: 60, time: 4},
		{customer: farm, part: "Pivot pin", quantity: 150, time: 1.5},
		{customer: marine, part: "Shaft coupling", quantity: 8, time: 2},
		{customer: food, part: "Filler nozzle", quantity: 40, time: 1.25},
		{customer: lifts, part: "Rope sheave", quantity: 12, time: 3.5},
		{customer: pumps, part: "Seal housing", quantity: 30, time: 1.75},
		{customer: rail, part: "Axle end cap", quantity: 48, time: 3},
		{customer: marine, part: "Rudder bush", quantity: 6, time: 0.75},
		{customer: food, part: "Star wheel", quantity: 4, time: 2.25},
		{customer: lifts, part: "Guide shoe", quantity: 36, time: 1.5},
		{customer: pumps, part: "Valve body", quantity: 20, time: 4.5},
		{customer: rail, part: "Spacer ring", quantity: 200, time: 1},
		{customer: farm, part: "Drive flange", quantity: 25, time: 2.75},
		{customer: food, part: "Cam follower", quantity: 16, time: 1.25},
		{customer: farm, part: "Bearing block", quantity: 10, time: 1, earliest: 12},
		{customer: lifts, part: "Door roller", quantity: 80, time: 2},
		{customer: pumps, part: "Wear ring", quantity: 50, time: 1.5},
		{customer: rail, part: "Damper eye", quantity: 32, time: 2.5},
		{customer: farm, part: "Hitch plate", quantity: 18, time: 1.75},
		{customer: marine, part: "Pump bracket", quantity: 10, time: 1.25},
		{customer: food, part: "Mixer shaft", quantity: 3, time: 3.25},
		{customer: lifts, part: "Buffer seat", quantity: 14, time: 1},
		{customer: pumps, part: "Gland follower", quantity: 28, time: 0.75},
		{customer: rail, part: "Coupler pin", quantity: 40, time: 2.25},
		{customer: farm, part: "Sprocket", quantity: 22, time: 3},
		{customer: marine, part: "Hatch hinge", quantity: 24, time: 2},
		{customer: food, part: "Knife holder", quantity: 12, time: 1.75},
		{customer: lifts, part: "Brake drum", quantity: 6, time: 3.75},
	}
	for i := range orders {
		orders[i].name = fmt.Sprint(24101 + i)
	}
	return orders
}

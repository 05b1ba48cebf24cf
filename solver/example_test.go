package solver_test

import (
	"context"
	"fmt"

	"github.com/duewindow/duewindow/solver"
)

func ExampleSolve() {
	p := &solver.Problem{
		Jobs:            []solver.Job{{Name: "Gears", Time: 5}, {Name: "Shafts", Time: 2}, {Name: "Rush", Time: 9, Pin: 1}},
		Weights:         []float64{20, 1, 20},
		WindowStartCost: 3,
		WindowSizeCost:  4,
		WindowType:      solver.DIF,
		Times:           solver.Fixed,
	}
	schedule, err := solver.Solve(context.Background(), p, nil)
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, slot := range schedule.Slots {
		fmt.Println(p.Jobs[slot.Job].Name, "done at", slot.Completion, "window", slot.WindowStart, slot.WindowEnd)
	}
	fmt.Println("total", schedule.Costs.Total())
	// Output:
	// Rush done at 9 window 9 9
	// Shafts done at 11 window 0 0
	// Gears done at 16 window 16 16
	// total 86
}

func ExampleSolveWith() {
	p := &solver.Problem{
		Machines: []solver.Machine{{Name: "Old lathe", SetUpFor: "Brass"}, {Name: "New lathe", Speed: 2, SetUpFor: "Steel"}},
		Jobs: []solver.Job{
			{Name: "Gears", Time: 6, Family: "Steel", Promise: &solver.Window{End: 3}},
			{Name: "Bushes", Time: 4, Family: "Brass"},
			{Name: "Shafts", Time: 4, Family: "Steel", ReadyAt: 4},
		},
		ChangeoverTime:  2,
		Weights:         []float64{20, 20, 20},
		WindowStartCost: 1,
		WindowSizeCost:  2,
		WindowType:      solver.DIF,
		Times:           solver.Fixed,
	}
	schedule, err := solver.SolveWith(context.Background(), p, solver.Options{Effort: solver.Quick})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, slot := range schedule.Slots {
		fmt.Println(p.Machines[slot.Machine].Name, "runs", p.Jobs[slot.Job].Name, "from", slot.Start, "to", slot.Completion)
	}
	fmt.Println("total", schedule.Costs.Total(), "proven", schedule.Proven)
	// Output:
	// Old lathe runs Bushes from 0 to 4
	// New lathe runs Gears from 0 to 3
	// New lathe runs Shafts from 4 to 6
	// total 10 proven true
}

// Two orders are sawn and then painted, in a shop that works from 8 to 16. Times are hours from midnight.
func ExampleSolve_routed() {
	const saw, booth = 0, 1
	p := &solver.Problem{
		Calendar: &solver.Calendar{Period: 24, Shifts: []solver.Window{{Start: 8, End: 16}}},
		Machines: []solver.Machine{saw: {Name: "Saw"}, booth: {Name: "Booth"}},
		Jobs: []solver.Job{
			{Name: "Doors", Time: 4, Machines: []int{saw}},
			{Name: "Doors", Time: 3, Machines: []int{booth}, Continues: true},
			{Name: "Frames", Time: 2, Machines: []int{saw}, WaitAfter: 1},
			{Name: "Frames", Time: 4, Machines: []int{booth}, Continues: true, Promise: &solver.Window{End: 16}},
		},
		Weights:         []float64{20, 20, 20, 20},
		WindowStartCost: 1,
		WindowSizeCost:  2,
		WindowType:      solver.DIF,
		Times:           solver.Fixed,
	}
	schedule, err := solver.Solve(context.Background(), p, nil)
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, slot := range schedule.Slots {
		fmt.Println(p.Machines[slot.Machine].Name, "runs", p.Jobs[slot.Job].Name, "from", slot.Clock.Start, "to", slot.Clock.End)
	}
	fmt.Println("total", schedule.Costs.Total(), "proven", schedule.Proven)
	// Output:
	// Saw runs Frames from 8 to 10
	// Saw runs Doors from 10 to 14
	// Booth runs Frames from 11 to 15
	// Booth runs Doors from 15 to 34
	// total 10 proven true
}

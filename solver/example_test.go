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

package testbook

import (
	"fmt"

	"github.com/duewindow/duewindow/solver"
)

// Fixed returns the paper's Example 1, which costs 13202, as three plain sheets.
func Fixed() *Book {
	p := &solver.Problem{Times: solver.Fixed, Weights: []float64{7, 20, 12, 24, 14, 22, 15, 8, 19, 12}, WindowStartCost: 14, WindowSizeCost: 50}
	for i, time := range []float64{15, 20, 26, 24, 17, 28, 21, 25, 27, 14} {
		p.Jobs = append(p.Jobs, solver.Job{Name: fmt.Sprint("J", i+1), Time: time})
	}
	return FromProblem(p)
}

// Matrix returns three jobs with a Theta sheet. The cheapest order is C, A, B, and costs 20.
func Matrix() *Book {
	return FromProblem(&solver.Problem{Times: solver.Matrix, Weights: []float64{5, 5, 5}, WindowStartCost: 2, WindowSizeCost: 3, Jobs: []solver.Job{
		{Name: "A", Theta: []float64{4, 2, 9}},
		{Name: "B", Theta: []float64{5, 6, 3}},
		{Name: "C", Theta: []float64{1, 7, 8}},
	}})
}

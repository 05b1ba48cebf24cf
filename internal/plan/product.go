package plan

import (
	"maps"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Product is a route from the Routings sheet.
type Product struct {
	Name  string
	Steps []Step
}

// Step is one operation of a product.
type Step struct {
	// Job holds what does not grow with the quantity.
	Job solver.Job
	// PerPiece is added to the job's Time for each piece, and PerPieceOn to its TimeOn.
	PerPiece   float64
	PerPieceOn map[int]float64
	// HasOwnWait is set if the job's WaitAfter is the sheet's, and not the Wait between operations.
	HasOwnWait bool
}

// NeedsQuantity reports whether any of the product's times is by the piece.
func (p Product) NeedsQuantity() bool {
	for _, step := range p.Steps {
		if step.PerPiece > 0 || slices.ContainsFunc(slices.Collect(maps.Values(step.PerPieceOn)), func(each float64) bool { return each > 0 }) {
			return true
		}
	}
	return false
}

// Jobs returns the operations of an order for so many pieces.
func (p Product) Jobs(order string, quantity float64) []solver.Job {
	jobs := make([]solver.Job, len(p.Steps))
	for i, step := range p.Steps {
		job := step.Job
		job.Name, job.Continues, job.TimeOn = order, i > 0, maps.Clone(job.TimeOn)
		job.Machines = slices.Clone(job.Machines)
		job.Time += TimeOfPieces(quantity, step.PerPiece)
		for machine := range job.TimeOn {
			job.TimeOn[machine] += TimeOfPieces(quantity, step.PerPieceOn[machine])
		}
		jobs[i] = job
	}
	return jobs
}

// TimeOfPieces keeps 15 digits, as Excel does, so that 600 times half a minute is 5 hours exactly.
func TimeOfPieces(quantity, each float64) float64 {
	total, _ := strconv.ParseFloat(words.Exact(quantity*each), 64)
	return total
}

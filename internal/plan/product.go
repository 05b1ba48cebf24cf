package plan

import (
	"maps"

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
}

// Jobs returns the operations of an order for so many pieces.
func (p Product) Jobs(order string, quantity float64) []solver.Job {
	jobs := make([]solver.Job, len(p.Steps))
	for i, step := range p.Steps {
		job := step.Job
		job.Name, job.Continues, job.TimeOn = order, i > 0, maps.Clone(job.TimeOn)
		job.Time += quantity * step.PerPiece
		for machine := range job.TimeOn {
			job.TimeOn[machine] += quantity * step.PerPieceOn[machine]
		}
		jobs[i] = job
	}
	return jobs
}

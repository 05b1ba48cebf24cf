package paper

import (
	"context"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/assign"
	"github.com/duewindow/duewindow/solver/internal/limits"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// fillByAssignment is the paper's Algorithm 2: the assignment problem with
// cost λ_r·θ(i, r), over the jobs and places that are not pinned.
func (seq *sequence) fillByAssignment(ctx context.Context, p *model.Problem, timeCost []float64, progress func(float64)) error {
	if len(seq.freeJobs) == 0 {
		return nil
	}
	if err := limits.FindConflict(ctx, p); err != nil {
		return err
	}
	m := assign.Matrix{Scale: seq.keepFreePlaces(slices.Clone(timeCost))}
	powers := model.NewPowerTable(len(p.Jobs))
	for _, group := range seq.freeJobs {
		if err := ctx.Err(); err != nil {
			return err
		}
		job := &p.Jobs[group[0]]
		row := job.Theta // the usual case needs no copy of the matrix
		if p.Times != model.Matrix || job.Limited() || len(seq.freePlaces) < len(p.Jobs) {
			row = seq.keepFreePlaces(timesOf(p, job, powers))
		}
		for range group {
			m.Rows = append(m.Rows, row)
		}
	}
	columns, err := seq.assignColumns(ctx, m, progress)
	if err != nil {
		return err
	}
	for row, column := range columns {
		columns[row] = seq.freePlaces[column]
	}
	seq.fill(columns)
	return nil
}

func (seq *sequence) assignColumns(ctx context.Context, m assign.Matrix, progress func(float64)) ([]int, error) {
	if seq.ranks == nil {
		return assign.Solve(ctx, m, model.Tolerance, progress)
	}
	var wanted []int
	for _, job := range slices.Concat(seq.freeJobs...) {
		wanted = append(wanted, seq.ranks[job])
	}
	return assign.SolveNear(ctx, m, wanted, model.Tolerance, progress)
}

// timesOf returns the job's time in every position, with +Inf where it may not run.
func timesOf(p *model.Problem, job *model.Job, powers model.PowerTable) []float64 {
	times := make([]float64, len(p.Jobs))
	switch p.Times {
	case model.Fixed:
		for r := range times {
			times[r] = job.Time
		}
	case model.Learning:
		powers.Fill(times, job.LearningIndex)
		for r, power := range times {
			if power < p.LearningFloor {
				power = p.LearningFloor
			}
			times[r] = job.Time * power
		}
	case model.Matrix:
		copy(times, job.Theta)
	}
	first, last := job.Span(len(times))
	for _, outside := range [][]float64{times[:first-1], times[last:]} {
		for r := range outside {
			outside[r] = math.Inf(1)
		}
	}
	for _, position := range job.Forbidden() {
		times[position-1] = math.Inf(1)
	}
	return times
}

// keepFreePlaces drops, in place, the values that belong to pinned places.
func (seq *sequence) keepFreePlaces(values []float64) []float64 {
	if len(seq.freePlaces) < len(values) {
		for k, place := range seq.freePlaces {
			values[k] = values[place]
		}
	}
	return values[:len(seq.freePlaces)]
}

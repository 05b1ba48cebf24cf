package solver

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/assign"
)

// fillByAssignment is the paper's Algorithm 2: the assignment problem with
// cost λ_r·θ(i, r), over the jobs and places that are not pinned.
func (seq *sequence) fillByAssignment(ctx context.Context, p *Problem, timeCost []float64, progress func(float64)) error {
	if len(seq.freeJobs) == 0 {
		return nil
	}
	if err := p.findConflict(ctx); err != nil {
		return err
	}
	m := assign.Matrix{Scale: seq.keepFreePlaces(slices.Clone(timeCost))}
	powers := newPowerTable(len(p.Jobs))
	for _, group := range seq.freeJobs {
		if err := ctx.Err(); err != nil {
			return err
		}
		job := &p.Jobs[group[0]]
		row := job.Theta // the usual case needs no copy of the matrix
		if p.Times != Matrix || job.Limited() || len(seq.freePlaces) < len(p.Jobs) {
			row = seq.keepFreePlaces(p.timesOf(job, powers))
		}
		for range group {
			m.Rows = append(m.Rows, row)
		}
	}
	columns, err := seq.assignColumns(ctx, m, progress)
	if errors.Is(err, assign.ErrUnproven) || errors.Is(err, assign.ErrInfeasible) {
		return fmt.Errorf("%w: %w", ErrCheckFailed, err)
	}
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
		return assign.Solve(ctx, m, Tolerance, progress)
	}
	var wanted []int
	for _, job := range slices.Concat(seq.freeJobs...) {
		wanted = append(wanted, seq.ranks[job])
	}
	return assign.SolveNear(ctx, m, wanted, Tolerance, progress)
}

// timesOf returns the job's time in every position, with +Inf where it may not run.
func (p *Problem) timesOf(job *Job, powers powerTable) []float64 {
	times := make([]float64, len(p.Jobs))
	switch p.Times {
	case Fixed:
		for r := range times {
			times[r] = job.Time
		}
	case Learning:
		powers.fill(times, job.LearningIndex)
		for r, power := range times {
			if power < p.LearningFloor {
				power = p.LearningFloor
			}
			times[r] = job.Time * power
		}
	case Matrix:
		copy(times, job.Theta)
	}
	first, last := job.span(len(times))
	for _, outside := range [][]float64{times[:first-1], times[last:]} {
		for r := range outside {
			outside[r] = math.Inf(1)
		}
	}
	for _, position := range job.Forbidden {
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

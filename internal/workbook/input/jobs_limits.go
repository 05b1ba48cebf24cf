package input

import (
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// readPosition reads what depends on a job's position: its learning and its limits.
func (j *jobsSheet) readPosition(i int, usualIndex float64) {
	job, row := &j.r.input.Problem.Jobs[i], j.rowOf[i]
	c := &row.block.columns
	job.LearningIndex = usualIndex
	if own, ok := j.indices.optional(row.Row, c.learningIndex, learningIndex); ok {
		job.LearningIndex = own
	}
	j.noteFirst(&j.firstIndex, row, c.learningIndex)
	limit := func(c column) int {
		position, ok := j.others.optional(row.Row, c, positionNumber)
		if ok {
			j.noteLimit(i, j.at(row, c))
		}
		return int(position)
	}
	job.Pin, job.Earliest, job.Latest = limit(c.pin), limit(c.earliest), limit(c.latest)
}

func (j *jobsSheet) noteLimit(job int, place fault.Place) {
	j.r.input.LimitCells[job] = append(j.r.input.LimitCells[job], place)
}

// checkLimits finds the limits that lie beyond the last position. A Latest there is harmless.
func (j *jobsSheet) checkLimits() {
	n := len(j.rowOf)
	check := func(job, position int, name schema.Name) {
		if position > n {
			j.r.faults.Add(j.cellOf(job, name), "There is no position %d with %s. Type a position from 1 to %d.", position, words.Count(n, "job"), n)
		}
	}
	for i := range j.rowOf {
		check(i, j.r.input.Problem.Jobs[i].Pin, schema.Pin)
		check(i, j.r.input.Problem.Jobs[i].Earliest, schema.Earliest)
	}
}

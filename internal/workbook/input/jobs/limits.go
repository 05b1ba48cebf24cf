package jobs

import (
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// readPosition reads what depends on a job's position: its learning and its limits.
func (j *Jobs) readPosition(i int, usualIndex float64) {
	job, row := j.out.Jobs[i], j.rowOf[i]
	c := &row.Block.Columns
	job.LearningIndex = usualIndex
	if own, ok := j.Indices.Optional(row.Row, c.LearningIndex, values.LearningIndex); ok {
		job.LearningIndex = own
	}
	j.noteFirst(&j.FirstIndex, row, c.LearningIndex)
	limit := func(c table.Column) int {
		position, ok := j.others.Optional(row.Row, c, values.PositionNumber)
		if ok {
			j.noteLimit(i, j.at(row, c))
		}
		return int(position)
	}
	job.Pin, job.Earliest, job.Latest = limit(c.Pin), limit(c.Earliest), limit(c.Latest)
}

func (j *Jobs) noteLimit(job int, place fault.Place) {
	j.out.Jobs[job].LimitCells = append(j.out.Jobs[job].LimitCells, place)
}

// checkLimits finds the limits that lie beyond the last position. A Latest there is harmless.
func (j *Jobs) checkLimits() {
	n := len(j.rowOf)
	check := func(job, position int, name schema.Name) {
		if position > n {
			j.r.Faults.Add(j.CellOf(job, name), "There is no position %d with %s. Type a position from 1 to %d.", position, words.Count(n, "job"), n)
		}
	}
	for i := range j.rowOf {
		check(i, j.out.Jobs[i].Pin, schema.Pin)
		check(i, j.out.Jobs[i].Earliest, schema.Earliest)
	}
}

package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

var weightsLayout = layout{required: []schema.Name{schema.Position, schema.Weight}}

func (r *reading) readWeights(s *settings) {
	n := len(r.input.Problem.Jobs)
	weights := slices.Repeat([]float64{s.defaultWeight.value}, n)
	r.input.Problem.Weights = weights
	if _, present := r.bestSheet(schema.Weights); !present && s.defaultWeight.given {
		r.optionalSheet(schema.Weights)
		return
	}
	sheet, ok := r.requireSheet(schema.Weights, weightsLayout.required...)
	if !ok {
		return
	}
	t := r.openTable(sheet, weightsLayout)
	defer t.close()
	if t.empty && s.defaultWeight.given || !t.usable() {
		return
	}
	t.takeUnitsRow()
	positionCol, weightCol, numbers := t.column(schema.Position), t.column(schema.Weight), t.numbers()
	rowOf, lastRow := make([]int, n), t.row.Number
	for row := range t.withoutTotals(weightCol) {
		lastRow = row.Number
		position, ok := positionOf(row, positionCol, weightCol, numbers)
		if !ok || position > n {
			continue
		}
		if first := rowOf[position-1]; first != 0 {
			r.faults.Add(t.place(positionCol.index, row.Number), "Position %d is listed twice, here and in %s. Keep one.", position, t.place(positionCol.index, first))
			continue
		}
		rowOf[position-1] = row.Number
		if row.At(weightCol.index).Kind != grid.Blank {
			weights[position-1], _ = numbers.read(row, weightCol, positionWeight)
		} else if !s.defaultWeight.given {
			r.faults.Add(t.place(weightCol.index, row.Number), "Position %d has no weight. Type one, or set a %s on the %s sheet.",
				position, schema.DefaultWeight, schema.Settings)
		}
	}
	numbers.report()

	if missing := positionsWithout(rowOf); len(missing) > 0 && !s.defaultWeight.given {
		r.faults.Add(t.place(positionCol.index, lastRow+1), "There is no row for %s, and there are %s. Add a weight for every position, or set a %s on the %s sheet.",
			words.Positions(missing), words.Count(n, "job"), schema.DefaultWeight, schema.Settings)
	}
}

// positionOf reads a row's position. A row with neither position nor weight is only a note.
func positionOf(row grid.Row, positionCol, weightCol column, numbers *numbers) (int, bool) {
	cell := row.At(positionCol.index)
	if position, _, ok := positionIn(cell); ok && position > 0 {
		return position, true
	}
	if row.At(weightCol.index).Kind == grid.Blank {
		return 0, false
	}
	position, ok := numbers.read(row, positionCol, positionNumber)
	return int(position), ok
}

// positionsWithout returns the positions whose entry, at the position less one, is the zero value.
func positionsWithout[T comparable](entries []T) (positions []int) {
	var zero T
	for i, entry := range entries {
		if entry == zero {
			positions = append(positions, i+1)
		}
	}
	return positions
}

package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

var weightsLayout = layout{required: []schema.Name{schema.Position, schema.Weight}}

func (r *reading) readWeights(s *settings) {
	t := r.openWeights(s)
	if t != nil {
		defer t.close()
	}
	n := len(r.input.Problem.Jobs)
	r.input.Problem.Weights = slices.Repeat([]float64{s.defaultWeight.value}, n)
	if s.defaultWeight.given {
		r.input.DefaultWeight = new(s.defaultWeight.value)
	}
	if t != nil && t.usable() {
		t.takeUnitsRow()
		t.readWeights(s)
	}
	s.warnOfStarters()
}

// openWeights returns the Weights sheet, or nil if there is none to read. A workbook
// with neither that nor a Settings sheet gets the starter weight.
func (r *reading) openWeights(s *settings) *table {
	mayLack := s.defaultWeight.given || s.sheet == nil || s.unsound
	_, present := r.bestSheet(schema.Weights)
	if !present && !mayLack {
		r.reportMissingSheet(assignment(schema.DefaultWeight, words.Exact(schema.StarterWeight)), schema.Weights, weightsLayout.required...)
		return nil
	}
	if sheet, ok := r.optionalSheet(schema.Weights); ok {
		t := r.openTable(sheet, weightsLayout)
		if !mayLack || !t.empty && !t.isPlannersOwn(schema.Weights) && !t.weighsGoods() {
			r.warnIfVague(sheet, schema.Weights)
			return t
		}
		t.close()
	}
	if !s.defaultWeight.given {
		s.defaultWeight = setting[float64]{value: s.starter(schema.DefaultWeight, schema.StarterWeight), given: true}
	}
	return nil
}

// weighsGoods reports, with a warning, that the weights are in kilograms or the like.
func (t *table) weighsGoods() bool {
	if t.header == nil {
		return false
	}
	c := t.column(schema.Weight)
	if !slices.Contains([]string{"kg", "g", "t", "lb", "lbs", "oz", "tonnes", "tons"}, parse.Key(c.label.Note)) {
		return false
	}
	t.r.warnings.Add(t.place(c.index, t.row.Number), "Not used: %s is not the cost of missing a window in a position.", words.Quote(c.title))
	return true
}

func (t *table) readWeights(s *settings) {
	r, weights := t.r, t.r.input.Problem.Weights
	n := len(weights)
	r.warnIfPerUnknown(t.column(schema.Weight), t.place(t.column(schema.Weight).index, t.row.Number))
	positionCol, weightCol, numbers := t.column(schema.Position), t.column(schema.Weight), t.numbers()
	rowOf, lastRow := make([]int, n), t.row.Number
	for row := range t.withoutTotals(weightCol) {
		lastRow = row.Number
		position, ok := t.positionOf(row, numbers)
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
func (t *table) positionOf(row grid.Row, numbers *numbers) (int, bool) {
	positionCol, weightCol := t.column(schema.Position), t.column(schema.Weight)
	cell := row.At(positionCol.index)
	if position, _, ok := positionIn(cell); ok && position > 0 {
		return position, true
	}
	if row.At(weightCol.index).Kind == grid.Blank {
		t.passOver(row, "Not used: this row has no position and no weight.")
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

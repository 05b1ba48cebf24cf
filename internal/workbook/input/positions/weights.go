package positions

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

var weightsLayout = table.Layout{Required: []schema.Name{schema.Position, schema.Weight}}

// ReadWeights gives each position its weight, from the Weights sheet or the Default weight.
func ReadWeights(r *values.Reader, out *draft.Plan, s *settings.Settings) {
	t := openWeights(r, s)
	if t != nil {
		defer t.Close()
	}
	n := len(out.Jobs)
	out.Model.Weights = slices.Repeat([]float64{s.DefaultWeight.Value}, n)
	if s.DefaultWeight.Given {
		out.DefaultWeight = new(s.DefaultWeight.Value)
	}
	if t != nil && t.Usable() {
		t.TakeUnitsRow()
		refuseUnequalWeights(r, out, t, s, readWeightRows(r, t, s, out.Model.Weights))
	}
	s.WarnOfStarters()
}

// openWeights returns the Weights sheet, or nil if there is none to read. A workbook
// with neither that nor a Settings sheet gets the starter weight.
func openWeights(r *values.Reader, s *settings.Settings) *table.Table {
	mayLack := !s.NeedsWeights()
	_, present := r.BestSheet(schema.Weights)
	if !present && !mayLack {
		r.ReportMissingSheet(remedy.Set(schema.DefaultWeight, words.Exact(schema.StarterWeight)), schema.Weights, weightsLayout.Required...)
		return nil
	}
	if sheet, ok := r.OptionalSheet(schema.Weights); ok {
		t := r.OpenTable(sheet, weightsLayout)
		if !mayLack || !t.Empty && !t.IsPlannersOwn(schema.Weights) && !weighsGoods(t) {
			r.WarnIfVague(sheet, schema.Weights)
			return t
		}
		t.Close()
	}
	s.UseStarterWeight()
	return nil
}

// weighsGoods reports, with a warning, that the weights are in kilograms or the like.
func weighsGoods(t *table.Table) bool {
	if t.Header == nil {
		return false
	}
	c := t.Column(schema.Weight)
	if !slices.Contains([]string{"kg", "g", "t", "lb", "lbs", "oz", "tonnes", "tons"}, parse.Key(c.Label.Note)) {
		return false
	}
	t.File.Warnings.Add(t.Place(c.Index, t.Row.Number), "Not used: %s is not the cost of missing a window in a position.", words.Quote(c.Title))
	return true
}

// readWeightRows returns each position's row, or zero.
func readWeightRows(r *values.Reader, t *table.Table, s *settings.Settings, weights []float64) []int {
	n := len(weights)
	r.WarnIfPerUnknown(t.Column(schema.Weight), t.Place(t.Column(schema.Weight).Index, t.Row.Number))
	positionCol, weightCol, numbers := t.Column(schema.Position), t.Column(schema.Weight), r.Numbers(t.Sheet)
	rowOf, lastRow := make([]int, n), t.Row.Number
	for row := range t.WithoutTotals(weightCol) {
		lastRow = row.Number
		position, ok := positionOf(t, row, numbers)
		if !ok || position > n {
			continue
		}
		if first := rowOf[position-1]; first != 0 {
			r.Faults.Add(t.Place(positionCol.Index, row.Number), "Position %d is listed twice, here and in %s. Keep one.", position, t.Place(positionCol.Index, first))
			continue
		}
		rowOf[position-1] = row.Number
		if row.At(weightCol.Index).Kind != grid.Blank {
			weights[position-1], _ = numbers.Read(row, weightCol, values.PositionWeight)
		} else if !s.DefaultWeight.Given {
			r.Faults.Add(t.Place(weightCol.Index, row.Number), "Position %d has no weight. Type one, or set a %s on the %s sheet.",
				position, schema.DefaultWeight, schema.Settings)
		}
	}
	numbers.Report()

	if missing := positionsWithout(rowOf); len(missing) > 0 && !s.DefaultWeight.Given {
		r.Faults.Add(t.Place(positionCol.Index, lastRow+1), "There is no row for %s, and there are %s. Add a weight for every position, or set a %s on the %s sheet.",
			words.Positions(missing), words.Count(n, "job"), schema.DefaultWeight, schema.Settings)
	}
	return rowOf
}

// positionOf reads a row's position. A row with neither position nor weight is only a note.
func positionOf(t *table.Table, row grid.Row, numbers *values.Numbers) (int, bool) {
	positionCol, weightCol := t.Column(schema.Position), t.Column(schema.Weight)
	cell := row.At(positionCol.Index)
	if position, _, ok := content.PositionIn(cell); ok && position > 0 {
		return position, true
	}
	if row.At(weightCol.Index).Kind == grid.Blank {
		t.PassOver(row, "Not used: this row has no position and no weight.")
		return 0, false
	}
	position, ok := numbers.Read(row, positionCol, values.PositionNumber)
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

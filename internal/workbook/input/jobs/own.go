package jobs

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
)

// carryOwnColumns keeps the planner's own columns for the output, and those of ours that it would not show otherwise.
func (j *Jobs) carryOwnColumns(hasChangeovers bool) {
	var own []facts.OwnColumn
	carried := []schema.Name{schema.Quantity, schema.TimePerPiece, schema.PiecesPerHour, schema.SetupTime, schema.ReadyAt, schema.Status, schema.Product, schema.QuantityDone}
	if !hasChangeovers {
		carried = append(carried, schema.Family)
	}
	if !j.out.HasMachines() {
		carried = append(carried, schema.Machine)
	}
	colsOf := map[*mapping.Block][]int{} // for each of own, its column in the block, or 0
	for _, b := range j.Blocks {
		cols := make([]int, len(own))
		for _, cell := range b.Row.Cells {
			if b.Known(cell.Col) && !slices.ContainsFunc(carried, func(name schema.Name) bool { return b.Column(name).Index == cell.Col && b.IsUsed(b.Column(name)) }) {
				continue
			}
			header, at := j.r.Grid.Display(cell), 0
			for at < len(cols) && (cols[at] != 0 || own[at].Header != header) {
				at++
			}
			if at == len(cols) {
				cols, own = append(cols, 0), append(own, facts.OwnColumn{Header: header, Values: make([]facts.Value, len(j.rowOf))})
			}
			cols[at] = cell.Col
		}
		colsOf[b] = cols
	}
	for job, row := range j.rowOf {
		for i, col := range colsOf[row.Block] {
			own[i].Values[job] = j.ownValue(row.Row, col)
		}
	}
	j.out.SetOwn(slices.DeleteFunc(own, j.isUnusedTemplateColumn))
}

// isUnusedTemplateColumn finds the template's Product and Sequence. With no routings or operations they read as the planner's own, and would show blank.
func (j *Jobs) isUnusedTemplateColumn(c facts.OwnColumn) bool {
	isOurs := func(name schema.Name) bool {
		return c.Header == name.String() && j.out.Version >= schema.FirstVersion(name)
	}
	return (isOurs(schema.Product) || isOurs(schema.Sequence)) && !slices.ContainsFunc(c.Values, func(v facts.Value) bool { return v != facts.Value{} })
}

func (j *Jobs) ownValue(row grid.Row, col int) facts.Value {
	const firstCustomFormat = 164
	switch cell := row.At(col); {
	case cell.Numeric() && j.r.IsElsewhere && (cell.Format >= firstCustomFormat || cell.Kind == grid.Date):
		// Another file's formats and date system mean nothing in the workbook that is written.
		return facts.Value{Text: j.r.Grid.Display(cell)}
	case cell.Numeric():
		return facts.Value{Kind: facts.OwnNumber, Text: j.r.Grid.Display(cell), Number: cell.Number, Format: cell.Format}
	case cell.Kind == grid.Uncalculated:
		j.r.Warnings.Add(j.Place(col, row.Number), "This formula has no stored value, so it is blank in the schedule. Open the workbook in Excel and save it.")
		return facts.Value{}
	default:
		return facts.Value{Text: cell.Text}
	}
}

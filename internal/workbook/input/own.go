package input

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// carryOwnColumns keeps the planner's own columns for the output, and those of ours that it would not show otherwise.
func (j *jobsSheet) carryOwnColumns(hasChangeovers bool) {
	in := &j.r.input
	carried := []schema.Name{schema.Quantity, schema.TimePerPiece, schema.PiecesPerHour, schema.SetupTime, schema.ReadyAt, schema.Status}
	if !hasChangeovers {
		carried = append(carried, schema.Family)
	}
	if len(in.Problem.Machines) < 2 {
		carried = append(carried, schema.Machine)
	}
	colsOf := map[*block][]int{} // for each of in.Own, its column in the block, or 0
	for _, b := range j.blocks {
		cols := make([]int, len(in.Own))
		for _, cell := range b.row.Cells {
			if b.known(cell.Col) && !slices.ContainsFunc(carried, func(name schema.Name) bool { return b.column(name).index == cell.Col && b.isUsed(b.column(name)) }) {
				continue
			}
			header, at := j.r.grid.Display(cell), 0
			for at < len(cols) && (cols[at] != 0 || in.Own[at].Header != header) {
				at++
			}
			if at == len(cols) {
				cols, in.Own = append(cols, 0), append(in.Own, plan.OwnColumn{Header: header, Values: make([]plan.Value, len(j.rowOf))})
			}
			cols[at] = cell.Col
		}
		colsOf[b] = cols
	}
	for job, row := range j.rowOf {
		for i, col := range colsOf[row.block] {
			in.Own[i].Values[job] = j.ownValue(row.Row, col)
		}
	}
}

func (j *jobsSheet) ownValue(row grid.Row, col int) plan.Value {
	const firstCustomFormat = 164
	switch cell := row.At(col); {
	case cell.Numeric() && j.r.file == j.r.jobsFile && (cell.Format >= firstCustomFormat || cell.Kind == grid.Date):
		// Another file's formats and date system mean nothing in the workbook that is written.
		return plan.Value{Text: j.r.grid.Display(cell)}
	case cell.Numeric():
		return plan.Value{Kind: plan.OwnNumber, Text: j.r.grid.Display(cell), Number: cell.Number, Format: cell.Format}
	case cell.Kind == grid.Uncalculated:
		j.r.warnings.Add(j.place(col, row.Number), "This formula has no stored value, so it is blank in the schedule. Open the workbook in Excel and save it.")
		return plan.Value{}
	default:
		return plan.Value{Text: cell.Text}
	}
}

// describeColumns records what each filled column of the first block was taken to mean.
func (j *jobsSheet) describeColumns() {
	b := j.blocks[0]
	describe := func(meaning string, c column, unit string) {
		if b.isUsed(c) {
			read := plan.ColumnRead{Meaning: meaning, Header: b.row.At(c.index).Label(), Place: j.place(c.index, b.row.Number), Unit: unit}
			j.r.input.Reading.Columns = append(j.r.input.Reading.Columns, read)
		}
	}
	for _, name := range schema.JobColumns {
		switch c := b.column(name); {
		case isAmong(name, schema.ProcessingTime, schema.TimePerPiece, schema.SetupTime):
			describe(name.String(), c, j.unitName(b, c))
		case isAmong(name, schema.Quantity) && !b.isUsed(b.columns.perPiece) && !b.isUsed(b.columns.rate):
		default:
			describe(name.String(), c, "")
		}
		for i := 0; isAmong(name, schema.Job) && i < len(b.joined); i++ {
			describe(name.String(), b.joined[i], "")
		}
	}
	for _, c := range b.timesOn {
		describe(schema.TimeOn+" "+c.title, c, j.unitName(b, c))
	}
}

// unitName says in what unit a column's times are read.
func (j *jobsSheet) unitName(b *block, c column) string {
	switch first := b.firstIn(c); {
	case b.columns.unitOf[c.index].index != 0:
		return "each row's unit"
	case first.Kind == grid.Duration:
		return "hours and minutes"
	case first.Kind == grid.Text && j.hasOwnUnit(first):
		return "each cell's unit"
	}
	if unit := j.unitOfColumn(b, c); unit != 0 {
		return parse.UnitName(unit)
	}
	return j.r.input.Unit.Plural()
}

// unitOfColumn returns the unit in a column's number format or header, or zero.
func (l *list) unitOfColumn(b *block, c column) time.Duration {
	return cmp.Or(parse.Unit(l.r.grid.FormatUnit(b.firstIn(c))), c.unit)
}

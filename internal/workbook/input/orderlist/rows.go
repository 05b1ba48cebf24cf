package orderlist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/oddrows"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/sift"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Row is a row of the order list that may be a job.
type Row struct {
	grid.Row
	Block *mapping.Block
	Name  string
	// Operation is blank if the list has none.
	Operation         Operation
	Started, Finished Mark
	// Unnamed is set if the row takes its name from the order above.
	Unnamed bool
}

// Borrowing returns the row with another's cell in a column, if it has none there itself.
func (row Row) Borrowing(other Row, col int) Row {
	if cell := other.At(col); other.Block == row.Block && cell.Kind != grid.Blank && row.At(col).Kind == grid.Blank {
		at, _ := slices.BinarySearchFunc(row.Cells, col, func(c grid.Cell, col int) int { return c.Col - col })
		row.Cells = slices.Insert(slices.Clip(row.Cells), at, cell)
	}
	return row
}

// JobRows returns the rows that are jobs, but for those of the orders that are left out for a fault.
func (l *List) JobRows() []Row {
	rows := l.siftedRows()
	listed := make([]oddrows.Row, len(rows))
	for i, row := range rows {
		listed[i] = oddrows.Row{Number: row.Number, Order: row.Name, Unsure: row.Block.Columns.Operation.Index != 0 && row.lacksName()}
	}
	rest := rows[:0]
	for i, leftOut := range l.Reader.Odd.Sift(l.Sheet, listed, func() []oddrows.Link { return l.linksAmong(rows) }) {
		if leftOut {
			l.SkipQuietly(rows[i], "Its order is left out, for an odd row.")
		} else {
			rest = append(rest, rows[i])
		}
	}
	return rest
}

// lacksName reports whether a row has none, or an error in a part of it.
func (row Row) lacksName() bool {
	return row.Name == "" || slices.ContainsFunc(append([]table.Column{row.Block.Columns.Name}, row.Block.Joined...), func(c table.Column) bool {
		cell := row.At(c.Index)
		return cell.Kind == grid.Error || cell.Kind == grid.Uncalculated || content.IsErrorText(cell) || content.IsNull(cell)
	})
}

// FirstBlockOf returns the first block, with just those of its rows that are among these.
func (l *List) FirstBlockOf(rows []Row) *mapping.Block {
	b := l.Blocks[0]
	fewer := &mapping.Block{Header: b.Header, Columns: b.Columns}
	for _, row := range rows {
		if row.Block == b {
			fewer.Rows = append(fewer.Rows, row.Row)
		}
	}
	return fewer
}

var notJobs = map[sift.Kind]string{
	sift.Total:  "This row is taken for a total, and skipped.",
	sift.Group:  "This row is taken for the total of the rows below it, and skipped.",
	sift.Footer: "This row is taken for a figure about the list, and skipped. If it is a job, move it among the others and name it like them.",
	sift.Note:   "This row has no time, so it is taken for a note or a heading, and skipped.",
}

// siftedRows returns the rows that are jobs, whatever their status, and records why each of the others is not.
func (l *List) siftedRows() (jobs []Row) {
	rows, facts := l.namedRows()
	unnameZeros(rows, facts)
	for i, kind := range sift.Kinds(facts) {
		row := rows[i]
		switch reason, skipped := notJobs[kind]; {
		case skipped:
			l.Skip(row, reason)
		case row.Name == "" && !row.looksLikeJob():
			l.Skip(row, "This row has no job name and no time, so it is skipped.")
		default:
			jobs = append(jobs, row)
			if kind == sift.Doubtful && row.Name != "" {
				l.Reader.Warnings.Add(l.Place(row.Block.Columns.Name.Index, row.Number), "This row could be a total or a footer, and is planned as a job. If it is not one, delete it.")
			}
		}
	}
	return jobs
}

// unnameZeros is for subtotals, which have 0 where the order's number is a figure. One order may be called 0, but not two.
func unnameZeros(rows []Row, facts []sift.Row) {
	var zeros []int
	for i, row := range rows {
		if row.Name == "0" && row.Operation.Label == "" {
			zeros = append(zeros, i)
		}
	}
	for i := 0; len(zeros) > 1 && i < len(zeros); i++ {
		facts[zeros[i]].Name = ""
	}
}

func (l *List) namedRows() (rows []Row, facts []sift.Row) {
	for _, b := range l.Blocks {
		rows, facts = slices.Grow(rows, len(b.Rows)), slices.Grow(facts, len(b.Rows))
		previous, order, above := 0, "", ""
		for _, cells := range b.Rows {
			row := Row{Row: cells, Block: b}
			if row.isEmptyFormulas() {
				l.skip(b, cells, table.IsFilled(cells, b.Columns.Name), "This row's formulas give no job and no time, so it is skipped.")
				continue
			}
			lastOrder := order
			row.Name, order = l.nameOf(row, order)
			row.Operation = OperationIn(l.Reader, row.At(b.Columns.Operation.Index))
			if row.Name == "" && row.goesOn() {
				row.Name, row.Unnamed, order = above, true, lastOrder
			}
			f, folded := l.factsOf(row, row.Number > previous+1), l.folded.stretches[row.Number]
			f.Amount, f.HasAmount = f.Amount+folded.amount, f.HasAmount || folded.amount != 0
			rows, facts = append(rows, row), append(facts, f)
			previous, order = max(row.Number, folded.lastRow), cmp.Or(folded.lastOrder, order)
			if _, isTotal := sift.SaysTotal(row.Name); b.Columns.Operation.Index != 0 && !isTotal {
				above = cmp.Or(folded.lastOrder, row.Name, above)
			}
		}
	}
	return rows, facts
}

// goesOn reports whether a row with no name is an operation of the order above, and not its total.
func (row Row) goesOn() bool {
	c := &row.Block.Columns
	_, isTotal := sift.SaysTotal(row.Operation.Label)
	isStep := row.Operation.Label != "" || table.IsFilled(row.Row, c.Machine)
	return c.Operation.Index != 0 && isStep && !isTotal && !row.At(c.Measure.Index).Sums
}

// isEmptyFormulas reports whether a row is only formulas that were filled down past the last job, which give zeros.
func (row Row) isEmptyFormulas() bool {
	name := row.At(row.Block.Columns.Name.Index)
	isNothing := func(c grid.Cell) bool { return c.Formula && c.Kind != grid.Text && c.Number == 0 }
	isContent := func(c grid.Cell) bool { return !c.Formula || row.Block.Uses(c.Col) && !isNothing(c) }
	return (name.Kind == grid.Blank || name.Numeric() && isNothing(name)) && !slices.ContainsFunc(row.Underived().Cells, isContent)
}

// looksLikeJob reports whether a row with no name has something that only a job would have.
func (row Row) looksLikeJob() bool {
	c := &row.Block.Columns
	return slices.ContainsFunc(append([]table.Column{c.Name, c.Measure, c.Product, c.LearningIndex, c.Pin, c.Earliest, c.Latest}, c.Times...), func(c table.Column) bool {
		cell := row.At(c.Index)
		return cell.Kind != grid.Blank && (!cell.Formula || !cell.Numeric() || cell.Number != 0)
	})
}

// nameOf joins the parts of a job's name. An order's later lines may leave out its number, so it takes and returns the last one.
func (l *List) nameOf(row Row, lastOrder string) (name, order string) {
	order = l.Reader.TextOf(row.At(row.Block.Columns.Name.Index))
	var lines []string
	for _, c := range row.Block.Joined {
		if line := l.Reader.TextOf(row.At(c.Index)); line != "" {
			lines = append(lines, line)
		}
	}
	if order == "" && lines != nil {
		order = lastOrder
	}
	if lines == nil || order == "" {
		return order, order
	}
	return order + "/" + strings.Join(lines, "/"), order
}

func (l *List) factsOf(row Row, afterGap bool) sift.Row {
	c := &row.Block.Columns
	cell := row.At(c.Measure.Index)
	f := sift.Row{Name: row.Name, Formula: cell.Formula, Cells: len(row.Underived().Cells), AfterGap: afterGap}
	f.Amount, f.HasAmount = content.AmountIn(cell)
	f.HasAmount = f.HasAmount || mapping.HoldsAmount(row.Row, c.Times) || table.IsFilled(row.Row, c.Product) || mapping.HoldsAmount(row.Row, []table.Column{c.TimeLeft})
	for _, stage := range row.Block.Stages {
		if amount, _ := content.AmountIn(row.At(stage.Index)); stage.Index != c.Measure.Index {
			f.Amount += amount
		}
	}
	if unit := parse.Unit(row.At(c.UnitOf[c.Measure.Index].Index).Text); unit != 0 {
		f.Amount *= unit.Hours()
	}
	for _, other := range row.Cells {
		// A running total beside a job adds up its own column too, so only the times count, or a row with none.
		f.Sums = f.Sums || other.Sums && (other.Col == c.Measure.Index || !f.HasAmount && row.Name == "")
		if other.Col == c.Name.Index || !content.HasLetters(other) || other.Col == c.Measure.Index || grid.IsDerived(other.Col) {
			continue
		}
		f.Described = true
		if f.Name == "" || other.Col < c.Name.Index {
			f.Label += " " + other.Text
		}
	}
	return f
}

// Amount returns the figure of a row that a total adds up.
func (l *List) Amount(row Row) float64 { return l.factsOf(row, false).Amount }

package input

import (
	"cmp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/sift"
)

// listRow is a row of the order list that may be a job.
type listRow struct {
	grid.Row
	block *block
	name  string
}

var notJobs = map[sift.Kind]string{
	sift.Total:  "This row is taken for a total, and skipped.",
	sift.Group:  "This row is taken for the total of the rows below it, and skipped.",
	sift.Footer: "This row is taken for a figure about the list, and skipped. If it is a job, move it among the others and name it like them.",
	sift.Note:   "This row has no time, so it is taken for a note or a heading, and skipped.",
}

// jobRows returns the rows that are jobs, and records why each of the others is not.
func (l *list) jobRows() (jobs []listRow) {
	rows, facts := l.namedRows()
	for i, kind := range sift.Kinds(facts) {
		row := rows[i]
		switch reason, skipped := notJobs[kind]; {
		case skipped:
			l.skip(row.block, row.Row, true, reason)
		case row.name == "" && !row.looksLikeJob():
			l.skip(row.block, row.Row, true, "This row has no job name and no time, so it is skipped.")
		default:
			jobs = append(jobs, row)
			if kind == sift.Doubtful && row.name != "" {
				l.r.warnings.Add(l.place(row.block.columns.name.index, row.Number), "This row could be a total or a footer, and is planned as a job. If it is not one, delete it.")
			}
		}
	}
	return jobs
}

func (l *list) namedRows() (rows []listRow, facts []sift.Row) {
	for _, b := range l.blocks {
		rows, facts = slices.Grow(rows, len(b.rows)), slices.Grow(facts, len(b.rows))
		previous, order := 0, ""
		for _, cells := range b.rows {
			row := listRow{Row: cells, block: b}
			if row.isEmptyFormulas() {
				l.skip(b, cells, isFilled(cells, b.columns.name), "This row's formulas give no job and no time, so it is skipped.")
				continue
			}
			row.name, order = l.nameOf(row, order)
			f, folded := l.factsOf(row, row.Number > previous+1), b.stretches[row.Number]
			f.Amount, f.HasAmount = f.Amount+folded.amount, f.HasAmount || folded.amount != 0
			rows, facts = append(rows, row), append(facts, f)
			previous, order = max(row.Number, folded.lastRow), cmp.Or(folded.lastOrder, order)
		}
	}
	return rows, facts
}

// isEmptyFormulas reports whether a row is only formulas that were filled down past the last job, which give zeros.
func (row listRow) isEmptyFormulas() bool {
	name := row.At(row.block.columns.name.index)
	isNothing := func(c grid.Cell) bool { return c.Formula && c.Kind != grid.Text && c.Number == 0 }
	return (name.Kind == grid.Blank || name.Numeric() && isNothing(name)) &&
		!slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.Formula || row.block.known(c.Col) && !isNothing(c) })
}

// looksLikeJob reports whether a row with no name has something that only a job would have.
func (row listRow) looksLikeJob() bool {
	c := &row.block.columns
	return slices.ContainsFunc(append([]column{c.name, c.measure, c.learningIndex, c.pin, c.earliest, c.latest}, c.times...), func(c column) bool {
		cell := row.At(c.index)
		return cell.Kind != grid.Blank && (!cell.Formula || !cell.Numeric() || cell.Number != 0)
	})
}

// nameOf joins the parts of a job's name. An order's later lines may leave out its number, so it takes and returns the last one.
func (l *list) nameOf(row listRow, lastOrder string) (name, order string) {
	order = l.r.textOf(row.At(row.block.columns.name.index))
	var lines []string
	for _, c := range row.block.joined {
		if line := l.r.textOf(row.At(c.index)); line != "" {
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

func (l *list) factsOf(row listRow, afterGap bool) sift.Row {
	c := &row.block.columns
	cell := row.At(c.measure.index)
	f := sift.Row{Name: row.name, Formula: cell.Formula, Cells: len(row.Cells), AfterGap: afterGap}
	f.Amount, f.HasAmount = amountIn(cell)
	f.HasAmount = f.HasAmount || holdsAmount(row.Row, c.times)
	if unit := parse.Unit(row.At(c.unitOf[c.measure.index].index).Text); unit != 0 {
		f.Amount *= unit.Hours()
	}
	for _, other := range row.Cells {
		// A running total beside a job adds up its own column too, so only the times count, or a row with none.
		f.Sums = f.Sums || other.Sums && (other.Col == c.measure.index || !f.HasAmount && row.name == "")
		if other.Col == c.name.index || !hasLetters(other) || other.Col == c.measure.index {
			continue
		}
		f.Described = true
		if f.Name == "" || other.Col < c.name.index {
			f.Label += " " + other.Text
		}
	}
	return f
}

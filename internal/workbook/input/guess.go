package input

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// Guesses are never planned by. They are for the set-up screen and for the remedy of a fault, where the planner sees them.

// spare returns the filled columns that have no meaning.
func (b *block) spare() (columns []column) {
	for _, cell := range b.row.Cells {
		if c := newColumn(cell.Col, cell.Label(), parse.NewLabel(cell.Text)); !b.known(cell.Col) && b.isUsed(c) {
			columns = append(columns, c)
		}
	}
	return columns
}

// mostly reports whether most of a column's first filled cells pass a test.
func (b *block) mostly(c column, test func(grid.Cell) bool) bool {
	balance := 0
	for _, row := range b.sample() {
		if cell := row.At(c.index); cell.Kind != grid.Blank && test(cell) {
			balance++
		} else if cell.Kind != grid.Blank {
			balance--
		}
	}
	return balance > 0
}

// guess returns the spare column that is likeliest to have a meaning.
func (b *block) guess(name schema.Name) (column, bool) {
	spare := b.spare()
	isAlike := func(c column) bool {
		likeness, _ := c.label.Likeness()
		return isMisspelling(c.title, name) || isAmong(likeness.Column, name)
	}
	holdsAmounts := func(c column) bool { return b.mostly(c, isAmount) && c.label.Ratio != parse.TimePerTime }
	var tests []func(column) bool // the surest first
	switch name.String() {
	case schema.Job.String():
		tests = append(tests,
			func(c column) bool { return b.tellsApart(c, column{}) && b.mostly(c, couldBeName) },
			func(c column) bool { return b.mostly(c, couldBeName) },
			func(c column) bool { return b.tellsApart(c, column{}) })
	case schema.ProcessingTime.String(), schema.TimePerPiece.String(), schema.SetupTime.String():
		spare = slices.DeleteFunc(spare, func(c column) bool { return !holdsAmounts(c) })
		tests = append(tests, isAlike)
		if isAmong(name, schema.ProcessingTime) {
			tests = append(tests, func(c column) bool { return c.unit != 0 }, func(column) bool { return len(spare) == 1 })
		}
	case schema.PromisedBy.String():
		tests = append(tests, func(c column) bool { return isAlike(c) && b.mostly(c, isDate) })
	case schema.Status.String(), schema.Machine.String():
		tests = append(tests, func(c column) bool { return isAlike(c) && !b.mostly(c, isAmount) && !b.mostly(c, isDate) })
	}
	for _, test := range tests {
		if at := slices.IndexFunc(spare, test); at >= 0 {
			return spare[at], true
		}
	}
	return column{}, false
}

// couldBeName reports whether a cell is text or an order number, and not a date or a small figure.
func couldBeName(cell grid.Cell) bool {
	const shortestNumber = 4
	return !isDate(cell) && (!isAmount(cell) || len(cell.Text) >= shortestNumber && strings.Trim(cell.Text, "0123456789") == "")
}

// suggest returns a header for a column's setting: the guess, or else a word that stands for one.
func (b *block) suggest(name schema.Name) string {
	if c, ok := b.guess(name); ok {
		return c.title
	}
	return anyHeader
}

const anyHeader = "HEADER"

// tellsApart reports whether no two rows have the same in both columns, of which the second may be none.
func (b *block) tellsApart(first, second column) bool {
	seen := map[[2]string]bool{}
	for _, row := range b.rows {
		if !isFilled(row, first) || len(row.Cells) == 1 { // a note
			continue
		}
		key := [2]string{NameKey(row.At(first.index).Label()), NameKey(row.At(second.index).Label())}
		if seen[key] {
			return false
		}
		seen[key] = true
	}
	return true
}

// only returns the block with just those of its rows that are among these.
func (b *block) only(rows []listRow) *block {
	fewer := &block{header: b.header, columns: b.columns}
	for _, row := range rows {
		if row.block == b {
			fewer.rows = append(fewer.rows, row.Row)
		}
	}
	return fewer
}

// guessJoin returns a Job column, such as "Order + Line", that would give an order's lines their own names.
func (b *block) guessJoin() (title string, ok bool) {
	name := b.column(schema.Job)
	spare := slices.DeleteFunc(b.spare(), func(c column) bool { return b.mostly(c, isDate) })
	slices.SortStableFunc(spare, func(x, y column) int { return b.lineRank(x) - b.lineRank(y) })
	const mostTried = 10
	for _, c := range append(spare[:min(len(spare), mostTried)], b.column(schema.Machine)) {
		if c.index != 0 && b.tellsApart(name, c) {
			return name.title + " + " + c.title, true
		}
	}
	return "", false
}

// lineRank puts a Line column first, and figures last, as they may change from day to day.
func (b *block) lineRank(c column) int {
	if _, ok := orderLineWords.Find(c.label); ok {
		return 0
	}
	if b.mostly(c, isAmount) {
		return 2
	}
	return 1
}

var orderLineWords = parse.NewVocabulary(schema.OrderLine, schema.Operation)

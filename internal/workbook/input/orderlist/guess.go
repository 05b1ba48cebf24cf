package orderlist

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// No plan rests on these guesses. They are for the set-up screen and for the remedy of a fault, where the planner sees them.

// spare returns the filled columns that have no meaning.
func (b *Block) spare() (columns []table.Column) {
	for _, cell := range b.Row.Cells {
		if c := table.NewColumn(cell.Col, cell.Label(), parse.NewLabel(cell.Text)); !b.Known(cell.Col) && b.IsUsed(c) {
			columns = append(columns, c)
		}
	}
	return columns
}

// mostly reports whether most of a column's first filled cells pass a test.
func (b *Block) mostly(c table.Column, test func(grid.Cell) bool) bool {
	balance := 0
	for _, row := range b.sample() {
		if cell := row.At(c.Index); cell.Kind != grid.Blank && test(cell) {
			balance++
		} else if cell.Kind != grid.Blank {
			balance--
		}
	}
	return balance > 0
}

// guess returns the spare column that is likeliest to have a meaning.
func (b *Block) guess(name schema.Name) (table.Column, bool) {
	spare := b.spare()
	isAlike := func(c table.Column) bool {
		likeness, _ := c.Label.Likeness()
		return table.IsMisspelling(c.Title, name) || likeness.Column.IsAmong(name)
	}
	holdsAmounts := func(c table.Column) bool { return b.mostly(c, content.IsAmount) && c.Label.Ratio != parse.TimePerTime }
	var tests []func(table.Column) bool // the surest first
	switch name.String() {
	case schema.Job.String():
		tests = append(tests,
			func(c table.Column) bool { return b.mostly(c, couldBeName) && len(b.sureNumberings(c)) > 0 },
			func(c table.Column) bool { return b.tellsApart(c) && b.mostly(c, couldBeName) },
			func(c table.Column) bool { return b.mostly(c, couldBeName) },
			func(c table.Column) bool { return b.tellsApart(c) })
	case schema.ProcessingTime.String(), schema.TimePerPiece.String(), schema.SetupTime.String():
		numberings := b.sureNumberings(b.Column(schema.Job))
		spare = slices.DeleteFunc(spare, func(c table.Column) bool { return !holdsAmounts(c) || slices.Contains(numberings, c) })
		tests = append(tests, isAlike)
		if name.IsAmong(schema.ProcessingTime) {
			tests = append(tests, func(c table.Column) bool { return c.Unit != 0 }, b.isLastWithUnits, func(table.Column) bool { return len(spare) == 1 })
		}
	case schema.Quantity.String():
		tests = append(tests, b.isReachedByDone)
	case schema.PromisedBy.String():
		tests = append(tests, func(c table.Column) bool {
			return isAlike(c) && !headings.IsActual(c.Label) && b.mostly(c, content.IsDate)
		})
	case schema.Status.String(), schema.Machine.String():
		tests = append(tests, func(c table.Column) bool {
			return isAlike(c) && !b.mostly(c, content.IsAmount) && !b.mostly(c, content.IsDate)
		})
	}
	for _, test := range tests {
		if at := slices.IndexFunc(spare, test); at >= 0 {
			return spare[at], true
		}
	}
	return table.Column{}, false
}

// isLastWithUnits finds the last figures that have a column of time units beside them, as the set-up comes before the run.
func (b *Block) isLastWithUnits(c table.Column) bool {
	last := 0
	for _, figures := range b.spare() {
		if b.hasUnitsBeside(figures) {
			last = figures.Index
		}
	}
	return c.Index == last
}

// isReachedByDone reports whether the Quantity done somewhere equals a column's figure, and is never without one.
func (b *Block) isReachedByDone(c table.Column) (reached bool) {
	for _, row := range b.sample() {
		done, _ := content.AmountIn(row.At(b.Column(schema.QuantityDone).Index))
		quantity, _ := content.AmountIn(row.At(c.Index))
		if done > 0 && quantity == 0 {
			return false
		}
		reached = reached || done > 1 && done == quantity
	}
	return reached
}

// couldBeName reports whether a cell is text or an order number, and not a date or a small figure.
func couldBeName(cell grid.Cell) bool {
	const shortestNumber = 4
	return !content.IsDate(cell) && (!content.IsAmount(cell) || len(cell.Text) >= shortestNumber && strings.Trim(cell.Text, "0123456789") == "")
}

// suggest returns a header for a column's setting: the guess, or else a word that stands for one.
func (b *Block) suggest(name schema.Name) string {
	if c, ok := b.guess(name); ok {
		return c.Title
	}
	return anyHeader
}

const anyHeader = "HEADER"

// tellsApart reports whether no two rows have the same in a column.
func (b *Block) tellsApart(c table.Column) bool {
	seen := map[string]bool{}
	for _, row := range b.Rows {
		if !table.IsFilled(row, c) || len(row.Cells) == 1 { // a note
			continue
		}
		key := spelling.Key(row.At(c.Index).Label())
		if seen[key] {
			return false
		}
		seen[key] = true
	}
	return true
}

// only returns the block with just those of its rows that are among these.
func (b *Block) only(rows []Row) *Block {
	fewer := &Block{Header: b.Header, Columns: b.Columns}
	for _, row := range rows {
		if row.Block == b {
			fewer.Rows = append(fewer.Rows, row.Row)
		}
	}
	return fewer
}

// possibleStages returns the headers of the stages, and of the spare figures that could be more. It takes two to make a route.
func (b *Block) possibleStages() []string {
	isTimed := len(workColumns(b.Header)) > 0 && len(b.Stages) == 0
	columns := slices.DeleteFunc(b.spare(), func(c table.Column) bool {
		return !b.mostly(c, content.IsAmount) || b.mostly(c, couldBeName) || b.mostly(c, content.IsDate) || c.Unit == 0 && isTimed ||
			isHeaded(c, schema.OrderLine) || isHeaded(c, schema.Operation)
	})
	if len(columns) < 2 && len(b.Stages) == 0 {
		return nil
	}
	columns = append(columns, b.Stages...)
	slices.SortFunc(columns, func(x, y table.Column) int { return x.Index - y.Index })
	return b.titlesOf(columns)
}

package doubts

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// guess returns the spare columns that are likeliest to have a meaning.
func guess(b *mapping.Block, name schema.Name) []table.Column {
	spare := b.Spare()
	isAlike := func(c table.Column) bool {
		likeness, _ := c.Label.Likeness()
		return table.IsMisspelling(c.Title, name) || likeness.Column.IsAmong(name)
	}
	holdsAmounts := func(c table.Column) bool { return b.Mostly(c, content.IsAmount) && c.Label.Ratio != parse.TimePerTime }
	var tests []func(table.Column) bool // the surest first
	switch name.String() {
	case schema.Job.String():
		tests = append(tests,
			func(c table.Column) bool { return b.Mostly(c, mapping.CouldBeName) && len(sureNumberings(b, c)) > 0 },
			func(c table.Column) bool { return b.TellsApart(c) && b.Mostly(c, mapping.CouldBeName) })
	case schema.ProcessingTime.String(), schema.TimePerPiece.String(), schema.SetupTime.String():
		numberings := sureNumberings(b, b.Column(schema.Job))
		spare = slices.DeleteFunc(spare, func(c table.Column) bool { return !holdsAmounts(c) || slices.Contains(numberings, c) })
		tests = append(tests, isAlike)
		if name.IsAmong(schema.ProcessingTime) {
			timed := figuresWithUnits(b) // the last is the run, as the set-up comes before it
			tests = append(tests,
				func(c table.Column) bool { return c.Unit != 0 },
				func(c table.Column) bool { return len(timed) > 0 && c.Index == timed[len(timed)-1].Index })
		}
	case schema.Quantity.String():
		tests = append(tests, func(c table.Column) bool { return isReachedByDone(b, c) })
	case schema.PromisedBy.String():
		tests = append(tests, func(c table.Column) bool {
			return isAlike(c) && !headings.IsActual(c.Label) && b.Mostly(c, content.IsDate)
		})
	case schema.Status.String(), schema.Machine.String():
		tests = append(tests, func(c table.Column) bool {
			return isAlike(c) && !b.Mostly(c, content.IsAmount) && !b.Mostly(c, content.IsDate)
		})
	}
	for _, test := range tests {
		if found := slices.DeleteFunc(slices.Clone(spare), func(c table.Column) bool { return !test(c) }); len(found) > 0 {
			return found
		}
	}
	return nil
}

// isReachedByDone reports whether the Quantity done somewhere equals a column's figure, and is never without one.
func isReachedByDone(b *mapping.Block, c table.Column) (reached bool) {
	for _, row := range b.Sample() {
		done, _ := content.AmountIn(row.At(b.Column(schema.QuantityDone).Index))
		quantity, _ := content.AmountIn(row.At(c.Index))
		if done > 0 && quantity == 0 {
			return false
		}
		reached = reached || done > 1 && done == quantity
	}
	return reached
}

// Suggest returns a header for a column's setting: the only one that fits, or else a word that stands for one.
func Suggest(b *mapping.Block, name schema.Name) string {
	if found := guess(b, name); len(found) == 1 {
		return found[0].Title
	}
	return remedy.AnyHeader
}

package doubts

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// hasBareNames reports whether a block's operations have names, and nothing to put them in order.
func hasBareNames(b *mapping.Block) bool {
	return b.Columns.Operation.Index != 0 && !b.Mostly(b.Columns.Operation, content.IsAmount) && b.Columns.Sequence.Index == 0
}

// possibleSequences returns the spare columns of numbers that differ along an order whose operations have only names, the likeliest first.
func possibleSequences(t *mapping.Table, b *mapping.Block) []table.Column {
	if !hasBareNames(b) || !t.Meanings.Counts(schema.Sequence) || t.Meanings.IsChosen(schema.Sequence) {
		return nil
	}
	orders := profile.Gather(b.Rows[:min(len(b.Rows), 10*mapping.SampleSize)], []int{b.Column(t.Meanings.Table.Columns[0]).Index}, nil)
	columns := slices.DeleteFunc(b.Spare(), func(c table.Column) bool {
		return c.Unit != 0 || !b.Mostly(c, profile.IsWhole) || orders.Varying(c.Index) == 0 || t.Settings.IsOwn(b.TitleOf(c.Index))
	})
	slices.SortStableFunc(columns, func(x, y table.Column) int { return int(orders.Numbering(y.Index) - orders.Numbering(x.Index)) })
	return columns
}

// askOfSequence is for operations that run as listed, though a column could number them, or the list is sorted by something else.
func askOfSequence(t *mapping.Table, b *mapping.Block) {
	place, setting := t.Place(b.Columns.Operation.Index, b.Row.Number), t.Meanings.Table.ColumnSetting(schema.Sequence)
	named := slices.DeleteFunc(slices.Clone(b.Sample()), func(row grid.Row) bool { return !table.IsFilled(row, b.Columns.Name) })
	if columns := possibleSequences(t, b); len(columns) > 0 {
		t.Reader.Warnings.Suggest(remedy.Set(setting, remedy.AnyHeader), place,
			"The operations have no numbers, so they run as listed. If %s gives their sequence, set %s to it; if not, to %s.", words.QuoteAll(b.TitlesOf(columns), "or"), setting, schema.NoColumn)
	} else if hasBareNames(b) && profile.Gather(named, []int{b.Columns.Name.Index}, nil).Scattered {
		t.Reader.Warnings.Add(place,
			"The operations have no numbers and an order's rows stand apart, so they run as listed, which may not be their sequence. Sort the export by order and step, or add their numbers.")
	}
}

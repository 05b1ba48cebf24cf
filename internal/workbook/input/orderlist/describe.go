package orderlist

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Describe records how the list was read: its sheet, its columns and the rows that were skipped.
func (l *List) Describe(reading *facts.Reading) {
	slices.SortStableFunc(l.skipped, func(a, b fault.Fault) int { return a.Place.Row - b.Place.Row })
	reading.Sheet, reading.Columns, reading.Skipped = l.Tab.Name, l.describeColumns(), l.skipped
	if l.folded.rows > 0 {
		reading.SkippedRows = len(l.skipped) + l.folded.rows
	}
}

// describeColumns says what each filled column of the first block was taken to mean.
func (l *List) describeColumns() (columns []facts.ColumnRead) {
	b := l.Blocks[0]
	describe := func(meaning string, c table.Column, unit string) {
		if b.IsUsed(c) {
			read := facts.ColumnRead{Meaning: meaning, Header: b.Row.At(c.Index).Label(), Place: l.Place(c.Index, b.Row.Number), Unit: unit}
			if c.IsFormula() {
				read.Header = c.Title
			}
			columns = append(columns, read)
		}
	}
	usesQuantity := len(b.Stages) > 0 || slices.ContainsFunc([]table.Column{b.Columns.PerPiece, b.Columns.Rate, b.Columns.Product}, b.IsUsed)
	for _, name := range schema.JobColumns {
		switch c := b.Column(name); {
		case name.IsAmong(schema.ProcessingTime, schema.TimePerPiece, schema.SetupTime, schema.TimeLeft, schema.WaitAfter):
			describe(name.String(), c, l.unitName(b, c))
		case name.IsAmong(schema.Quantity) && !usesQuantity:
		default:
			describe(name.String(), c, "")
		}
		for i := 0; name.IsAmong(schema.Job) && i < len(b.Joined); i++ {
			describe(name.String(), b.Joined[i], "")
		}
	}
	for _, c := range b.Spare() {
		if b.Columns.IsUnit(c.Index) {
			describe(schema.RowUnit.String(), c, "")
		}
	}
	for _, c := range b.TimesOn {
		describe(schema.TimeOn+" "+c.Title, c, l.unitName(b, c))
	}
	for _, c := range b.Stages {
		describe(schema.TimeOn+" "+headings.StageName(c), c, l.unitName(b, c))
	}
	return columns
}

// unitName says in what unit a column's times are read.
func (l *List) unitName(b *mapping.Block, c table.Column) string {
	switch first := b.FirstIn(c); {
	case b.Columns.UnitOf[c.Index].Index != 0, b.Columns.Ratio.Index == c.Index+1:
		return "each row's unit"
	case first.Kind == grid.Duration:
		return "hours and minutes"
	case first.Kind == grid.Text && l.Times.HasOwnUnit(first):
		return "each cell's unit"
	}
	if unit := l.unitOfColumn(b, c); unit != 0 {
		return parse.UnitName(unit)
	}
	return l.Reader.Unit.Plural()
}

// unitOfColumn returns the unit in a column's number format or header, or zero.
func (l *List) unitOfColumn(b *mapping.Block, c table.Column) time.Duration {
	return cmp.Or(parse.Unit(l.Reader.Grid.FormatUnit(b.FirstIn(c))), c.Unit)
}

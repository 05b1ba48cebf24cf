package orderlist

import (
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// findNotes gathers the units that stand outside a block's header: under it, above it, or in a number format.
func (l *List) findNotes(b *Block) {
	notes := l.meanings.Notes
	if len(b.Rows) > 0 && b.IsUnitsRow(b.Rows[0], headings.Layout) {
		units := b.Rows[0]
		b.Rows = b.Rows[1:]
		for _, cell := range b.Row.Cells {
			notes[cell.Label()] = table.NoteIn(units.At(cell.Col))
		}
		l.skip(b, units, !b.IsPlainlyUnits(units, headings.Layout), table.TakenForUnits)
	}
	title := l.UnitInTitle()
	for _, c := range b.durationColumns() {
		header := b.Row.At(c.Index).Label()
		format := l.r.Grid.FormatUnit(b.firstIn(c))
		switch above := l.NoteAbove(c.Index); {
		case notes[header] != "" || c.Label.Ratio != parse.NoRatio:
		case table.WithNote("", format).Ratio != parse.NoRatio:
			notes[header] = format
		case c.Unit != 0:
		case above != "":
			notes[header] = above
		case title.Name != "":
			notes[header] = title.Name
			if parse.Unit(title.Name) != parse.Unit(l.r.Unit.Name) {
				l.r.Warnings.Add(title.Place, "Because of this cell, the times under %s are read in %s.", words.Quote(header), title.Name)
			}
		}
	}
}

// Package mapping decides which column means what, on the order list or on a table with its kind of columns.
// Package headings goes by a header's words alone; here the cells under it count too.
package mapping

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Table is a sheet's table, in blocks that each have a header. Its own header is that of the first.
type Table struct {
	*table.Table
	Reader   *values.Reader
	Meanings *headings.Meanings
	Tab      book.Sheet
	Blocks   []*Block
	// Times reads the jobs' times. Its faults count only once it is known that the times do not come from elsewhere.
	Times *values.Numbers

	Settings *settings.Settings
}

// Skip is told of a row that is not data, and whether that needs a warning.
type Skip func(b *Block, row grid.Row, warn bool, reason string)

// Settle decides what the columns mean, and how their figures are read.
func (t *Table) Settle(skip Skip) {
	t.SettleColumns(skip)
	t.Times = t.Reader.Numbers(t.Sheet)
	t.Times.SettleMarksBy(t.Settings.DecimalMark, t.figures)
}

// figures yields the cells of the times and the quantities.
func (t *Table) figures(yield func(grid.Cell) bool) {
	for _, b := range t.Blocks {
		for _, c := range append(b.DurationColumns(), b.Column(schema.Quantity), b.Columns.BaseQuantity) {
			for _, row := range b.Rows {
				if !yield(row.At(c.Index)) {
					return
				}
			}
		}
	}
}

// SettleColumns decides what each block's columns mean, now that their cells can be seen.
func (t *Table) SettleColumns(skip Skip) {
	for _, b := range t.Blocks {
		t.findNotes(b, skip)
		b.Header = t.Meanings.ReadHeader(b.Row)
		t.weighCandidates(b)
		t.findWorkOrders(b)
		b.LookUpColumns()
		if t.Meanings.ReadsExports() {
			t.GuessByValues(b)
		}
	}
	t.Header = t.Blocks[0].Header
}

// Draft returns a block with the columns that its rows so far suggest, and leaves it unsettled.
func (t *Table) Draft(b *Block) *Block {
	draft := &Block{Header: t.Meanings.ReadHeader(b.Row), Rows: b.Rows}
	t.weighCandidates(draft)
	draft.LookUpColumns()
	return draft
}

// findNotes gathers the units that stand outside a block's header: under it, above it, or in a number format.
func (t *Table) findNotes(b *Block, skip Skip) {
	notes := t.Meanings.Notes
	if len(b.Rows) > 0 && b.IsUnitsRow(b.Rows[0], headings.Layout) {
		units := b.Rows[0]
		b.Rows = b.Rows[1:]
		for _, cell := range b.Row.Cells {
			notes[cell.Label()] = table.NoteIn(units.At(cell.Col))
		}
		skip(b, units, !b.IsPlainlyUnits(units, headings.Layout), table.TakenForUnits)
	}
	title := t.UnitInTitle()
	for _, c := range b.DurationColumns() {
		header := b.Row.At(c.Index).Label()
		format := t.Reader.Grid.FormatUnit(b.FirstIn(c))
		switch above := t.NoteAbove(c.Index); {
		case notes[header] != "" || c.Label.Ratio != parse.NoRatio:
		case table.WithNote("", format).Ratio != parse.NoRatio:
			notes[header] = format
		case c.Unit != 0:
		case above != "":
			notes[header] = above
		case title.Name != "":
			notes[header] = title.Name
			if parse.Unit(title.Name) != parse.Unit(t.Reader.Unit.Name) {
				t.Reader.Warnings.Add(title.Place, "Because of this cell, the times under %s are read in %s.", words.Quote(header), title.Name)
			}
		}
	}
}

// weighCandidates lets what a column holds count against its header.
func (t *Table) weighCandidates(b *Block) {
	b.weighGuesses()
	demote := func(name schema.Name, misfits func(table.Column) bool) {
		found := b.Candidates[name.String()]
		for i := range found {
			if len(found) > 1 && misfits(found[i]) {
				found[i].Rank += headings.MisfitRank
			}
		}
		slices.SortStableFunc(found, func(a, b table.Column) int { return a.Rank - b.Rank })
	}
	demote(schema.ProcessingTime, func(c table.Column) bool { return t.IsClockTime(b.FirstIn(c)) })
	for _, name := range schema.JobColumns {
		demote(name, func(c table.Column) bool { return schema.HeadersByMeaning.In(t.Meanings.Version) && !b.IsUsed(c) })
	}
	b.dropCandidates(schema.RowUnit, func(c table.Column) bool { return c.Rank != headings.ChosenRank && !b.HoldsTimeUnits(c) })
	// A synonym is believed only if its cells are of the right kind: "Material ready" may hold Yes and No.
	holdsWords := func(c table.Column) bool {
		return b.Mostly(c, func(cell grid.Cell) bool {
			return cell.Kind == grid.Text && !content.IsPlaceholder(cell) && !strings.ContainsFunc(cell.Text, unicode.IsDigit)
		})
	}
	isLooseMatch := func(c table.Column) bool { return c.Rank > 1 }
	b.dropCandidates(schema.ProcessingTime, func(c table.Column) bool { return c.Rank >= headings.QualifiedRank && holdsWords(c) })
	for _, name := range []schema.Name{schema.PromisedFrom, schema.PromisedBy, schema.ReadyAt, schema.SetupTime, schema.TimePerPiece, schema.WaitAfter, schema.TimeLeft, schema.QuantityDone} {
		b.dropCandidates(name, func(c table.Column) bool { return isLooseMatch(c) && holdsWords(c) })
	}
	for _, name := range []schema.Name{schema.Started, schema.Finished} {
		b.dropCandidates(name, func(c table.Column) bool { return isLooseMatch(c) && b.IsUsed(c) && !b.Mostly(c, couldBeMark) })
	}
	if b.Column(schema.Quantity).Label.Mentions(schema.QuantitiesLeft) { // what is done must not be taken off twice
		b.dropCandidates(schema.QuantityDone, func(c table.Column) bool { return c.Rank != headings.ChosenRank })
	}
	// Beside a column of the operations' names, it is their numbers that give the sequence.
	isNumbered := func(c table.Column) bool { return b.Mostly(c, content.IsAmount) }
	if slices.ContainsFunc(b.Candidates[schema.Operation.String()], isNumbered) {
		b.dropCandidates(schema.Operation, func(c table.Column) bool { return !isNumbered(c) })
	}
	b.dropCandidates(schema.NeededAt, func(c table.Column) bool { // alone it may be a date
		return c.Rank != headings.ChosenRank && b.Column(schema.PartOf).Index == 0
	})
	// Elsewhere a sequence is likelier a job's turn on its machine.
	hasNames := b.IsUsed(b.Column(schema.Operation)) && !isNumbered(b.Column(schema.Operation))
	b.dropCandidates(schema.Sequence, func(c table.Column) bool { return c.Rank != headings.ChosenRank && (!hasNames || !isNumbered(c)) })
}

func (b *Block) dropCandidates(name schema.Name, drop func(table.Column) bool) {
	b.Candidates[name.String()] = slices.DeleteFunc(b.Candidates[name.String()], drop)
	if len(b.Candidates[name.String()]) == 0 {
		delete(b.Candidates, name.String())
	}
}

// findWorkOrders is for the exports in which the work orders are a manufacturing order's operations.
func (t *Table) findWorkOrders(b *Block) {
	names := b.Candidates[schema.Job.String()]
	lacksOperation := t.Meanings.Counts(schema.Operation) && !t.Meanings.IsChosen(schema.Operation) && b.Column(schema.Operation).Index == 0
	hasBoth := len(names) > 1 && names[0].Label.Is(schema.WorkOrder) && names[1].Label.Is(schema.ManufacturingOrder)
	if lacksOperation && hasBoth && !b.TellsApart(names[1]) {
		b.Candidates[schema.Job.String()], b.Candidates[schema.Operation.String()] = names[1:], names[:1]
	}
}

var halfOfDay = regexp.MustCompile(`(?i)[0-9] ?[ap]\.?m\.?$`)

// IsClockTime reports whether a cell is a date or a time of day.
func (t *Table) IsClockTime(cell grid.Cell) bool {
	return content.IsDate(cell) || t.Reader.Grid.ShowsTimeOfDay(cell) || halfOfDay.MatchString(cell.Text)
}

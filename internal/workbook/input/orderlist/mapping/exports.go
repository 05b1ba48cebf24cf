package mapping

import (
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// An export's headers are the ERP system's, and the planner cannot change them. So from version 3 a column may be
// guessed, from part of its header or from its values. Its values must bear the guess out, and one warning names them all.

// weighGuesses drops the guesses from headers that their cells belie, or that a surer column makes needless.
func (b *Block) weighGuesses() {
	isWord := func(cell grid.Cell) bool { return !strings.ContainsFunc(cell.Label(), unicode.IsDigit) }
	names := b.Candidates[schema.Job.String()]
	isWorkOrder := len(names) > 1 && names[0].Guessed && headings.Spelling(names[0]) == schema.WorkOrder.String()
	if isWorkOrder && b.Column(schema.Operation).Index == 0 && b.Mostly(names[0], isWord) { // such as Cut and Weld
		b.Candidates[schema.Job.String()], b.Candidates[schema.Operation.String()] = names[1:], []table.Column{names[0]}
	}
	isSure := func(c table.Column) bool { return !c.Guessed && !c.Vague && b.IsUsed(c) }
	isTimed := slices.ContainsFunc(b.TimeColumns(), isSure)
	for _, name := range schema.JobColumns {
		fits := content.IsAmount
		switch {
		case name.IsAmong(schema.Job):
			fits = CouldBeName
		case name.IsAmong(schema.PromisedBy):
			fits = func(cell grid.Cell) bool { return content.IsDate(cell) || content.IsNoDate(cell) }
		case name.IsAmong(schema.Started, schema.Finished):
			fits = couldBeMark
			b.dropCandidates(name, func(c table.Column) bool { // "Completed" may count pieces
				return c.Guessed && slices.ContainsFunc(b.Spread(), func(row grid.Row) bool { return !couldBeMark(row.At(c.Index)) })
			})
		case name.IsAmong(schema.Operation, schema.Machine, schema.Status):
			fits = func(cell grid.Cell) bool { return cell.Kind != grid.Date }
		case isTimed && name.IsAmong(schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour):
			fits = func(grid.Cell) bool { return false }
		}
		valuesDecide := name.IsAmong(schema.Status, schema.Operation)
		isNeedless := !valuesDecide && slices.ContainsFunc(b.Candidates[name.String()], isSure)
		b.dropCandidates(name, func(c table.Column) bool {
			return c.Guessed && (isNeedless || !b.Mostly(c, func(cell grid.Cell) bool { return fits(cell) || content.IsNoNumber(cell) }))
		})
	}
}

// GuessByValues finds the columns whose headers say nothing.
func (t *Table) GuessByValues(b *Block) {
	take := func(name schema.Name, c table.Column) {
		c.Rank, c.Guessed = headings.GuessedRank, true
		b.Candidates[name.String()] = append(b.Candidates[name.String()], c)
	}
	for _, c := range b.Spare() {
		left := b.Row.At(c.Index - 1)
		switch {
		case b.HoldsOnlyTimeUnits(c):
			// The setting names one Unit column, and each time may have its own. That of a figure which is not read is left alone.
			_, wanted := t.Meanings.Wanted(schema.RowUnit)
			isBeside := slices.ContainsFunc(b.DurationColumns(), func(times table.Column) bool { return times.Index == left.Col })
			isAnothers := !b.Known(left.Col) && b.Mostly(table.Column{Index: left.Col}, content.IsAmount)
			if isBeside && wanted || !isAnothers && !t.Meanings.IsChosen(schema.RowUnit) {
				take(schema.RowUnit, c)
			}
		case b.holdsRatios(c) && left.Kind != grid.Blank && (len(b.TimeColumns()) == 0 || b.hasOnlyTotal()):
			if !b.Known(left.Col) && !t.Meanings.IsChosen(schema.TimePerPiece) {
				take(schema.TimePerPiece, table.NewColumn(left.Col, left.Label(), parse.NewLabel(left.Text)))
			}
			if b.Column(schema.TimePerPiece).Index == left.Col { // a total would count the set-up twice
				delete(b.Candidates, schema.ProcessingTime.String())
			}
		}
	}
	if b.LookUpColumns(); b.Columns.Operation.Index != 0 {
		b.preferOperationsStatus()
		if codes := b.changingCodes(); len(codes) == 1 && t.lacksMachines(b) {
			delete(b.Candidates, schema.Machine.String())
			take(schema.Machine, codes[0])
		}
	}
	b.LookUpColumns()
	b.findBasis()
}

// findBasis looks up the columns that say what each row's time is for.
func (b *Block) findBasis() {
	c := &b.Columns
	for _, spare := range b.Spare() {
		followsTimes := spare.Index > 1 && (spare.Index == c.PerPiece.Index+1 || spare.Index == c.Time.Index+1)
		switch {
		case spare.Label.Is(schema.BaseQuantity) && b.Mostly(spare, content.IsAmount):
			c.BaseQuantity = spare
		case followsTimes && b.holdsRatios(spare):
			c.Ratio = spare
		}
	}
}

// hasOnlyTotal reports whether the Processing time is a total, beside a quantity, that no setting asks for.
func (b *Block) hasOnlyTotal() bool {
	c := b.Column(schema.ProcessingTime)
	return c.Rank > 0 && IsTotal(c) && b.Column(schema.Quantity).Index != 0
}

// lacksMachines reports whether a list that has never been set up says nowhere what its rows run on.
func (t *Table) lacksMachines(b *Block) bool {
	isSetUp := t.Settings.HasSheet() || t.Meanings.IsChosen(schema.Machine)
	hasRoutes := len(b.Stages) > 0 || b.Columns.Product.Index != 0
	return !isSetUp && !hasRoutes && len(b.TimesOn) == 0 && !b.IsUsed(b.Columns.Machine)
}

// changingCodes returns the spare columns that could be the machine, as an order seldom stays on one from an operation to the next.
func (b *Block) changingCodes() []table.Column {
	const often = 0.75
	sample := b.Spread()
	codes := slices.DeleteFunc(b.Spare(), func(c table.Column) bool {
		// Under a header such as "No.", even a short number is a code.
		isNumbered := c.Label.Is(schema.CodeHeaders) && b.Mostly(c, content.IsAmount) && !b.TellsApart(c)
		return !CouldHeadMachines(c) || b.changeRate(c) < often || !isNumbered && !profile.HoldsCodes(sample, c.Index)
	})
	if at := slices.IndexFunc(codes, func(c table.Column) bool {
		likeness, _ := c.Label.Likeness()
		return likeness.Column.IsAmong(schema.Machine)
	}); at >= 0 {
		return codes[at : at+1]
	}
	return codes
}

// CouldHeadMachines reports whether a header has no unit, and is not that of a description or an operation.
func CouldHeadMachines(c table.Column) bool {
	return c.Unit == 0 && !c.Label.IsDescriptive() && !IsHeaded(c, schema.Operation)
}

// preferOperationsStatus puts a status that changes along an order before one that is the whole order's.
func (b *Block) preferOperationsStatus() {
	found := b.Candidates[schema.Status.String()]
	if at := slices.IndexFunc(found, func(c table.Column) bool { return b.changeRate(c) > 0 }); at > 0 {
		found[0], found[at] = found[at], found[0]
	}
}

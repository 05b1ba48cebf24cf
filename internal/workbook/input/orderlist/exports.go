package orderlist

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/unused"
)

// An export's headers are the ERP system's, and the planner cannot change them. So from version 3 a column may be
// guessed, from part of its header or from its values. Its values must bear the guess out, and one warning names them all.

// weighGuesses drops the guesses from headers that their cells belie, or that a surer column makes needless.
func (b *Block) weighGuesses() {
	isWord := func(cell grid.Cell) bool { return !strings.ContainsFunc(cell.Label(), unicode.IsDigit) }
	if names := b.Candidates[schema.Job.String()]; len(names) > 1 && names[0].Guessed && b.Column(schema.Operation).Index == 0 &&
		headings.Spelling(names[0]) == schema.WorkOrder.String() && b.mostly(names[0], isWord) {
		b.Candidates[schema.Job.String()], b.Candidates[schema.Operation.String()] = names[1:], []table.Column{names[0]}
	}
	isTimed := slices.ContainsFunc(b.TimeColumns(), func(c table.Column) bool { return !c.Guessed && !c.Vague && b.IsUsed(c) })
	for _, name := range schema.JobColumns {
		fits := content.IsAmount
		switch {
		case name.IsAmong(schema.Job):
			fits = couldBeName
		case name.IsAmong(schema.PromisedBy):
			fits = func(cell grid.Cell) bool { return content.IsDate(cell) || content.IsNoDate(cell) }
		case name.IsAmong(schema.Started, schema.Finished):
			fits = couldBeMark
			b.dropCandidates(name, func(c table.Column) bool { // "Completed" may count pieces
				return c.Guessed && slices.ContainsFunc(b.spread(), func(row grid.Row) bool { return !couldBeMark(row.At(c.Index)) })
			})
		case name.IsAmong(schema.Operation, schema.Machine, schema.Status):
			fits = func(cell grid.Cell) bool { return cell.Kind != grid.Date }
		case isTimed && name.IsAmong(schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour):
			fits = nothing
		}
		isSure := slices.ContainsFunc(b.Candidates[name.String()], func(c table.Column) bool { return !c.Guessed && !c.Vague && b.IsUsed(c) })
		isSure = isSure && !name.IsAmong(schema.Status, schema.Operation) // their values decide
		b.dropCandidates(name, func(c table.Column) bool {
			return c.Guessed && (isSure || !b.mostly(c, func(cell grid.Cell) bool { return fits(cell) || content.IsNoNumber(cell) }))
		})
	}
}

// guessByValues finds the columns whose headers say nothing.
func (l *List) guessByValues(b *Block) {
	take := func(name schema.Name, c table.Column) {
		c.Rank, c.Guessed = headings.GuessedRank, true
		b.Candidates[name.String()] = append(b.Candidates[name.String()], c)
	}
	for _, c := range b.spare() {
		left := b.Row.At(c.Index - 1)
		switch {
		case b.holdsOnlyTimeUnits(c):
			// The setting names one Unit column, and each time may have its own. That of a figure which is not read is left alone.
			_, wanted := l.meanings.Wanted(schema.RowUnit)
			isBeside := slices.ContainsFunc(b.durationColumns(), func(times table.Column) bool { return times.Index == left.Col })
			isAnothers := !b.Known(left.Col) && b.mostly(table.Column{Index: left.Col}, content.IsAmount)
			if isBeside && wanted || !isAnothers && !l.meanings.IsChosen(schema.RowUnit) {
				take(schema.RowUnit, c)
			}
		case b.holdsRatios(c) && left.Kind != grid.Blank && (len(b.TimeColumns()) == 0 || b.hasOnlyTotal()):
			if !b.Known(left.Col) && !l.meanings.IsChosen(schema.TimePerPiece) {
				take(schema.TimePerPiece, table.NewColumn(left.Col, left.Label(), parse.NewLabel(left.Text)))
			}
			if b.Column(schema.TimePerPiece).Index == left.Col { // a total would count the set-up twice
				delete(b.Candidates, schema.ProcessingTime.String())
			}
		}
	}
	if b.lookUpColumns(); b.Columns.Operation.Index != 0 {
		b.preferOperationsStatus()
		if codes := b.changingCodes(); len(codes) == 1 && l.lacksMachines(b) {
			delete(b.Candidates, schema.Machine.String())
			take(schema.Machine, codes[0])
		}
	}
	b.lookUpColumns()
	b.findBasis()
}

// hasOnlyTotal reports whether the Processing time is a total, beside a quantity, that no setting asks for.
func (b *Block) hasOnlyTotal() bool {
	c := b.Column(schema.ProcessingTime)
	return c.Rank > 0 && c.Label.Mentions(totalStems) && b.Column(schema.Quantity).Index != 0
}

// lacksMachines reports whether a list that has never been set up says nowhere what its rows run on.
func (l *List) lacksMachines(b *Block) bool {
	return !l.hasSettings && !l.meanings.IsChosen(schema.Machine) && !b.IsUsed(b.Columns.Machine) && len(b.TimesOn)+len(b.Stages)+b.Columns.Product.Index == 0
}

// changingCodes returns the spare columns that could be the machine, as an order seldom stays on one from an operation to the next.
func (b *Block) changingCodes() []table.Column {
	const often = 0.75
	sample := b.spread()
	codes := slices.DeleteFunc(b.spare(), func(c table.Column) bool {
		// Under a header such as "No.", even a short number is a code.
		isNumbered := c.Label.Is(schema.CodeHeaders) && b.mostly(c, content.IsAmount) && !b.tellsApart(c)
		return c.Unit != 0 || unused.IsDescriptive(c.Label) || isHeaded(c, schema.Operation) || b.changeRate(c) < often || !isNumbered && !profile.HoldsCodes(sample, c.Index)
	})
	if at := slices.IndexFunc(codes, func(c table.Column) bool {
		likeness, _ := c.Label.Likeness()
		return likeness.Column.IsAmong(schema.Machine)
	}); at >= 0 {
		return codes[at : at+1]
	}
	return codes
}

// warnOfUnknownSequence is for operations that have only names, in a list that is sorted by something other than the order.
func (l *List) warnOfUnknownSequence(b *Block) {
	c := b.Columns.Operation
	named := slices.DeleteFunc(slices.Clone(b.sample()), func(row grid.Row) bool { return !table.IsFilled(row, b.Columns.Name) })
	if c.Index != 0 && !b.mostly(c, content.IsAmount) && profile.Gather(named, []int{b.Columns.Name.Index}, nil).Scattered {
		l.r.Warnings.Add(l.Place(c.Index, b.Row.Number),
			"The operations have no numbers and an order's rows stand apart, so they run as listed, which may not be their sequence. Sort the export by order and step, or add their numbers.")
	}
}

// preferOperationsStatus puts a status that changes along an order before one that is the whole order's.
func (b *Block) preferOperationsStatus() {
	found := b.Candidates[schema.Status.String()]
	if at := slices.IndexFunc(found, func(c table.Column) bool { return b.changeRate(c) > 0 }); at > 0 {
		found[0], found[at] = found[at], found[0]
	}
}

// changeRate returns how often a column's value differs from that on the order's row before, from 0 to 1.
func (b *Block) changeRate(c table.Column) float64 {
	var steps, changes float64
	last, order := map[string]string{}, ""
	for _, row := range b.Rows[:min(len(b.Rows), 10*sampleSize)] {
		if table.IsFilled(row, b.Columns.Name) {
			order = row.At(b.Columns.Name.Index).Label()
		}
		value := row.At(c.Index).Label()
		if before := last[order]; before != "" && value != "" {
			if steps++; before != value {
				changes++
			}
		}
		last[order] = value
	}
	return changes / max(steps, 1)
}

// holdsOnlyTimeUnits wants a unit that is spelt out, as S, M and H may be sizes or priorities.
func (b *Block) holdsOnlyTimeUnits(c table.Column) bool {
	speltOut := false
	for _, row := range b.sample() {
		text := row.At(c.Index).Text
		if text != "" && parse.Unit(text) == 0 {
			return false
		}
		speltOut = speltOut || len(text) > 1
	}
	return speltOut && !b.mostly(c, func(cell grid.Cell) bool { return parse.Unit(cell.Text) > parse.Unit("h") }) // Day may be a shift
}

// holdsRatios reports whether a column holds such as Hours/Unit and Parts/Hr.
func (b *Block) holdsRatios(c table.Column) bool {
	return b.mostly(c, func(cell grid.Cell) bool { return content.HasLetters(cell) && isRatio(table.WithNote("", cell.Text)) })
}

func isRatio(label parse.Label) bool {
	return label.Unit != 0 && (label.Ratio == parse.PerPiece || label.Ratio == parse.PerTime)
}

// warnOfGuesses names, in one warning, the columns that were guessed.
func (l *List) warnOfGuesses(b *Block) {
	var guesses []string
	var first table.Column
	var firstName schema.Name
	for _, name := range schema.JobColumns {
		if c := b.Column(name); c.Guessed {
			if guesses = append(guesses, fmt.Sprintf("%s as %s", words.Quote(c.Title), name)); firstName == nil {
				first, firstName = c, name
			}
		}
	}
	if guesses != nil {
		l.r.Warnings.Suggest(remedy.PointAt(firstName, headings.TitleOf(b.Row, first.Index)), l.Place(first.Index, b.Row.Number),
			"Read by a guess: %s. Confirm or change each in its setting, such as %s.", words.List(guesses, "and"), schema.ColumnSetting(firstName))
	}
}

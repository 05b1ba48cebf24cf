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
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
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
		case table.IsAmong(name, schema.Job):
			fits = couldBeName
		case table.IsAmong(name, schema.PromisedBy):
			fits = func(cell grid.Cell) bool { return content.IsDate(cell) || content.IsNoDate(cell) }
		case table.IsAmong(name, schema.Started, schema.Finished):
			fits = couldBeMark
		case table.IsAmong(name, schema.Operation, schema.Machine, schema.Status):
			fits = func(cell grid.Cell) bool { return cell.Kind != grid.Date }
		case isTimed && table.IsAmong(name, schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour):
			fits = nothing
		}
		isSure := slices.ContainsFunc(b.Candidates[name.String()], func(c table.Column) bool { return !c.Guessed && !c.Vague && b.IsUsed(c) })
		isSure = isSure && !table.IsAmong(name, schema.Status, schema.Operation) // their values decide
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
		case b.holdsOnlyTimeUnits(c) && !l.meanings.IsChosen(schema.RowUnit):
			take(schema.RowUnit, c)
		case b.holdsRatios(c) && left.Kind != grid.Blank && len(b.TimeColumns()) == 0 && !b.Known(left.Col) && !l.meanings.IsChosen(schema.TimePerPiece):
			take(schema.TimePerPiece, table.NewColumn(left.Col, left.Label(), parse.NewLabel(left.Text)))
		}
	}
	b.lookUpColumns()
	if b.Columns.Operation.Index == 0 {
		return
	}
	b.preferOperationsStatus()
	if b.IsUsed(b.Columns.Machine) || len(b.TimesOn)+len(b.Stages) > 0 || b.Columns.Product.Index != 0 || l.meanings.IsChosen(schema.Machine) || l.hasSettings {
		return
	}
	// An order seldom stays on one machine from one operation to the next.
	const often = 0.75
	if codes := slices.DeleteFunc(b.possibleMachines(b.orders()), func(c table.Column) bool { return b.changeRate(c) < often }); len(codes) == 1 {
		delete(b.Candidates, schema.Machine.String())
		take(schema.Machine, codes[0])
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

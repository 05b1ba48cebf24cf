package orderlist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Columns are a block's columns, looked up once.
type Columns struct {
	Name, Time, Quantity, PerPiece, Rate, Setup   table.Column
	PromisedFrom, PromisedBy, ReadyAt             table.Column
	Machine, Family, status                       table.Column
	Importance, EarlyCost, LateCost               table.Column
	LearningIndex, Pin, Earliest, Latest, Measure table.Column // measure is the one that a total adds up
	Operation, WaitAfter, Product                 table.Column
	QuantityDone, TimeLeft, started, finished     table.Column
	Times                                         []table.Column
	// baseQuantity says how many pieces a time is for, and ratio whether it is such as Hours/Unit or Units/Hour.
	baseQuantity, ratio table.Column
	// UnitOf holds the Unit column of each column of durations that has one, by index.
	UnitOf map[int]table.Column
	work   []int // those in which two rows agree if they are the same work
}

// settleColumns decides what each block's columns mean, now that their cells can be seen.
func (l *List) settleColumns() {
	for _, b := range l.Blocks {
		l.findNotes(b)
		b.Header = l.meanings.ReadHeader(b.Row)
		l.weighCandidates(b)
		l.findWorkOrders(b)
		b.lookUpColumns()
		if l.meanings.ReadsExports() {
			l.guessByValues(b)
		}
	}
	l.Header = l.Blocks[0].Header
}

// weighCandidates lets what a column holds count against its header.
func (l *List) weighCandidates(b *Block) {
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
	demote(schema.ProcessingTime, func(c table.Column) bool { return l.isClockTime(b.firstIn(c)) })
	for _, name := range schema.JobColumns {
		demote(name, func(c table.Column) bool { return schema.HeadersByMeaning.In(l.meanings.Version) && !b.IsUsed(c) })
	}
	b.dropCandidates(schema.RowUnit, func(c table.Column) bool { return c.Rank != headings.ChosenRank && !b.holdsTimeUnits(c) })
	// A synonym is believed only if its cells are of the right kind: "Material ready" may hold Yes and No.
	holdsWords := func(c table.Column) bool {
		return b.mostly(c, func(cell grid.Cell) bool {
			return cell.Kind == grid.Text && !content.IsPlaceholder(cell) && !strings.ContainsFunc(cell.Text, unicode.IsDigit)
		})
	}
	b.dropCandidates(schema.ProcessingTime, func(c table.Column) bool { return c.Rank >= headings.QualifiedRank && holdsWords(c) })
	for _, name := range []schema.Name{schema.PromisedFrom, schema.PromisedBy, schema.ReadyAt, schema.SetupTime, schema.TimePerPiece, schema.WaitAfter, schema.TimeLeft, schema.QuantityDone} {
		b.dropCandidates(name, func(c table.Column) bool { return c.Rank > 1 && holdsWords(c) })
	}
	for _, name := range []schema.Name{schema.Started, schema.Finished} {
		b.dropCandidates(name, func(c table.Column) bool { return c.Rank > 1 && b.IsUsed(c) && !b.mostly(c, couldBeMark) })
	}
	if b.Column(schema.Quantity).Label.Mentions(schema.QuantitiesLeft) { // what is done must not be taken off twice
		b.dropCandidates(schema.QuantityDone, func(c table.Column) bool { return c.Rank != headings.ChosenRank })
	}
	// Beside a column of the operations' names, it is their numbers that give the sequence.
	isNumbered := func(c table.Column) bool { return b.mostly(c, content.IsAmount) }
	if slices.ContainsFunc(b.Candidates[schema.Operation.String()], isNumbered) {
		b.dropCandidates(schema.Operation, func(c table.Column) bool { return !isNumbered(c) })
	}
}

func (b *Block) dropCandidates(name schema.Name, drop func(table.Column) bool) {
	b.Candidates[name.String()] = slices.DeleteFunc(b.Candidates[name.String()], drop)
	if len(b.Candidates[name.String()]) == 0 {
		delete(b.Candidates, name.String())
	}
}

var halfOfDay = regexp.MustCompile(`(?i)[0-9] ?[ap]\.?m\.?$`)

func (l *List) isClockTime(cell grid.Cell) bool {
	return content.IsDate(cell) || l.r.Grid.ShowsTimeOfDay(cell) || halfOfDay.MatchString(cell.Text)
}

// sampleSize is how many rows are enough to tell what a column holds.
const sampleSize = 200

func (b *Block) sample() []grid.Row { return b.Rows[:min(len(b.Rows), sampleSize)] }

// spread is a sample from all over the block, as a list may be sorted by the very column that is looked at.
func (b *Block) spread() (rows []grid.Row) {
	for i := 0; i < len(b.Rows); i += 1 + len(b.Rows)/(5*sampleSize) {
		rows = append(rows, b.Rows[i])
	}
	return rows
}

// holdsTimeUnits tells a Unit column of MIN and H from one of pieces, kilograms and metres.
func (b *Block) holdsTimeUnits(c table.Column) bool {
	balance, onlyM := 0, true
	for _, row := range b.sample() {
		switch text := row.At(c.Index).Text; {
		case parse.Unit(text) != 0:
			balance, onlyM = balance+1, onlyM && parse.Key(text) == "m"
		case text != "":
			balance--
		}
	}
	return balance >= 0 && !onlyM || balance > 0 && parse.NewLabel(b.Row.At(c.Index-1).Text).Is(schema.ProcessingTime)
}

func (b *Block) lookUpColumns() {
	c := b.Column
	b.Columns = Columns{
		Name: c(schema.Job), Time: c(schema.ProcessingTime), Quantity: c(schema.Quantity), PerPiece: c(schema.TimePerPiece),
		Rate: c(schema.PiecesPerHour), Setup: c(schema.SetupTime), PromisedFrom: c(schema.PromisedFrom), PromisedBy: c(schema.PromisedBy),
		ReadyAt: c(schema.ReadyAt), Machine: c(schema.Machine), Family: c(schema.Family), status: c(schema.Status),
		Importance: c(schema.Importance), EarlyCost: c(schema.EarlyCost), LateCost: c(schema.LateCost),
		LearningIndex: c(schema.LearningIndex), Pin: c(schema.Pin), Earliest: c(schema.Earliest), Latest: c(schema.Latest),
		Operation: c(schema.Operation), WaitAfter: c(schema.WaitAfter), Product: c(schema.Product),
		QuantityDone: c(schema.QuantityDone), TimeLeft: c(schema.TimeLeft), started: c(schema.Started), finished: c(schema.Finished),
		Times: slices.DeleteFunc(b.TimeColumns(), func(c table.Column) bool { return !b.IsUsed(c) }), UnitOf: map[int]table.Column{},
	}
	columns := &b.Columns
	if len(columns.Times) > 0 {
		columns.Measure = columns.Times[0]
	}
	if !b.IsUsed(columns.Operation) {
		columns.Operation = table.Column{}
	}
	if at := columns.Measure.Index; at != 0 && (at == columns.PerPiece.Index || at == columns.Rate.Index) || at == 0 && b.IsUsed(columns.Product) {
		columns.Measure = columns.Quantity
	}
	columns.work = b.workIndices()
	// A Unit column goes with the times just left of it, and with any that have no unit of their own.
	for _, times := range b.durationColumns() {
		for i, unit := range b.Candidates[schema.RowUnit.String()] {
			isBeside := unit.Index == times.Index+1 || unit.Rank == headings.ChosenRank && times.Index == columns.Measure.Index
			if times.Index != columns.Rate.Index && (isBeside || i == 0 && times.Unit == 0) {
				columns.UnitOf[times.Index] = unit
			}
		}
	}
}

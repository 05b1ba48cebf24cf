package input

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// jobColumns are a block's columns, looked up once.
type jobColumns struct {
	name, time, quantity, perPiece, rate, setup   column
	promisedFrom, promisedBy, readyAt             column
	machine, family, status                       column
	importance, earlyCost, lateCost               column
	learningIndex, pin, earliest, latest, measure column // measure is the one that a total adds up
	times                                         []column
	// unitOf holds the Unit column of each column of durations that has one, by index.
	unitOf map[int]column
}

// settleColumns decides what each block's columns mean, now that their cells can be seen.
func (l *list) settleColumns() {
	for _, b := range l.blocks {
		l.findNotes(b)
		b.header = l.meanings.readHeader(b.row)
		l.weighCandidates(b)
		b.lookUpColumns()
	}
	l.header = l.blocks[0].header
}

// weighCandidates lets what a column holds count against its header.
func (l *list) weighCandidates(b *block) {
	demote := func(name schema.Name, misfits func(column) bool) {
		found := b.candidates[name.String()]
		for i := range found {
			if len(found) > 1 && misfits(found[i]) {
				found[i].rank += misfitRank
			}
		}
		slices.SortStableFunc(found, func(a, b column) int { return a.rank - b.rank })
	}
	demote(schema.ProcessingTime, func(c column) bool { return l.isClockTime(b.firstIn(c)) })
	for _, name := range schema.JobColumns {
		demote(name, func(c column) bool { return l.meanings.version > 1 && !b.isUsed(c) })
	}
	b.dropCandidates(schema.RowUnit, func(c column) bool { return c.rank != chosenRank && !b.holdsTimeUnits(c) })
	// A synonym is believed only if its cells are of the right kind: "Material ready" may hold Yes and No.
	holdsWords := func(c column) bool {
		return b.mostly(c, func(cell grid.Cell) bool {
			return cell.Kind == grid.Text && !isPlaceholder(cell) && !strings.ContainsFunc(cell.Text, unicode.IsDigit)
		})
	}
	b.dropCandidates(schema.ProcessingTime, func(c column) bool { return c.rank >= qualifiedRank && holdsWords(c) })
	for _, name := range []schema.Name{schema.PromisedFrom, schema.PromisedBy, schema.ReadyAt, schema.SetupTime, schema.TimePerPiece} {
		b.dropCandidates(name, func(c column) bool { return c.rank > 1 && holdsWords(c) })
	}
}

func (h *header) dropCandidates(name schema.Name, drop func(column) bool) {
	h.candidates[name.String()] = slices.DeleteFunc(h.candidates[name.String()], drop)
	if len(h.candidates[name.String()]) == 0 {
		delete(h.candidates, name.String())
	}
}

var halfOfDay = regexp.MustCompile(`(?i)[0-9] ?[ap]\.?m\.?$`)

func (l *list) isClockTime(cell grid.Cell) bool {
	return isDate(cell) || l.r.grid.ShowsTimeOfDay(cell) || halfOfDay.MatchString(cell.Text)
}

// sampleSize is how many rows are enough to tell what a column holds.
const sampleSize = 200

func (b *block) sample() []grid.Row { return b.rows[:min(len(b.rows), sampleSize)] }

// holdsTimeUnits tells a Unit column of MIN and H from one of pieces, kilograms and metres.
func (b *block) holdsTimeUnits(c column) bool {
	balance, onlyM := 0, true
	for _, row := range b.sample() {
		switch text := row.At(c.index).Text; {
		case parse.Unit(text) != 0:
			balance, onlyM = balance+1, onlyM && parse.Key(text) == "m"
		case text != "":
			balance--
		}
	}
	return balance >= 0 && !onlyM || balance > 0 && parse.NewLabel(b.row.At(c.index-1).Text).Is(schema.ProcessingTime)
}

func (b *block) lookUpColumns() {
	c := b.column
	b.columns = jobColumns{
		name: c(schema.Job), time: c(schema.ProcessingTime), quantity: c(schema.Quantity), perPiece: c(schema.TimePerPiece),
		rate: c(schema.PiecesPerHour), setup: c(schema.SetupTime), promisedFrom: c(schema.PromisedFrom), promisedBy: c(schema.PromisedBy),
		readyAt: c(schema.ReadyAt), machine: c(schema.Machine), family: c(schema.Family), status: c(schema.Status),
		importance: c(schema.Importance), earlyCost: c(schema.EarlyCost), lateCost: c(schema.LateCost),
		learningIndex: c(schema.LearningIndex), pin: c(schema.Pin), earliest: c(schema.Earliest), latest: c(schema.Latest),
		times: slices.DeleteFunc(b.timeColumns(), func(c column) bool { return !b.isUsed(c) }), unitOf: map[int]column{},
	}
	columns := &b.columns
	if len(columns.times) > 0 {
		columns.measure = columns.times[0]
	}
	if at := columns.measure.index; at != 0 && (at == columns.perPiece.index || at == columns.rate.index) {
		columns.measure = columns.quantity
	}
	// A Unit column goes with the times just left of it, and with any that have no unit of their own.
	for _, times := range b.durationColumns() {
		for i, unit := range b.candidates[schema.RowUnit.String()] {
			isBeside := unit.index == times.index+1 || unit.rank == chosenRank && times.index == columns.measure.index
			if times.index != columns.rate.index && (isBeside || i == 0 && times.unit == 0) {
				columns.unitOf[times.index] = unit
			}
		}
	}
}

package orderlist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Rows that share a name are an order's operations, which run in sequence, or its lines, which need not.

var repeatWords = parse.NewVocabulary(schema.Operation, schema.OrderLine)

func isHeaded(c table.Column, name schema.Name) bool {
	match, _ := repeatWords.Find(c.Label)
	return table.IsAmong(match.Name, name)
}

// guessWhyRepeated returns the column that tells an order's rows apart, if any does, and whether they seem to be operations.
func (b *Block) guessWhyRepeated() (c table.Column, isOperation bool) {
	name, machine := b.Column(schema.Job), b.Column(schema.Machine)
	spare := slices.DeleteFunc(b.spare(), func(c table.Column) bool { return b.mostly(c, content.IsDate) })
	if at := slices.IndexFunc(spare, func(c table.Column) bool { return isHeaded(c, schema.Operation) }); at >= 0 {
		return spare[at], true
	}
	moves := b.changesMachine()
	// A Line column comes first. Lines are better named by words, as figures may change from day to day, and operations by figures.
	rank := func(c table.Column) int {
		switch {
		case isHeaded(c, schema.OrderLine):
			return 0
		case b.mostly(c, content.IsAmount) == moves:
			return 1
		default:
			return 2
		}
	}
	slices.SortStableFunc(spare, func(x, y table.Column) int { return rank(x) - rank(y) })
	const mostTried = 10
	for _, c := range append(spare[:min(len(spare), mostTried)], machine) {
		switch {
		case c.Index == 0 || !b.tellsApart(name, c):
		case !moves || isHeaded(c, schema.OrderLine) && !c.Label.Mentions([]string{"seq"}):
			return c, false
		case b.risesWithinOrders(c) || !b.mostly(c, content.IsAmount): // other figures would put the rows in a false sequence
			return c, true
		}
	}
	return table.Column{}, false
}

// anyRepeat reports whether a test holds of some cell in a column, and the one in the last row with the same name.
func (b *Block) anyRepeat(c table.Column, test func(before, after string) bool) bool {
	last := map[string]string{}
	for _, row := range b.Rows {
		name, text := plan.NameKey(row.At(b.Column(schema.Job).Index).Label()), row.At(c.Index).Label()
		if before, seen := last[name]; seen && test(before, text) {
			return true
		}
		last[name] = text
	}
	return false
}

func (b *Block) changesMachine() bool {
	return b.anyRepeat(b.Column(schema.Machine), func(before, after string) bool { return before != after })
}

func (b *Block) risesWithinOrders(c table.Column) bool {
	return !b.anyRepeat(c, func(before, after string) bool {
		x, _ := parse.Number(before)
		y, _ := parse.Number(after)
		return y.Value < x.Value
	})
}

// AdviseOnRepeats returns what to do about names that are listed twice, and the setting that would do it, if any would.
func (l *List) AdviseOnRepeats(orders []Order) (set, advice string) {
	var rows []Row
	for _, order := range orders {
		rows = append(rows, order.Rows...)
	}
	b, setting := l.Blocks[0].only(rows), schema.ColumnSetting(schema.Operation)
	switch c, isOperation := b.guessWhyRepeated(); {
	case isOperation && !l.meanings.Counts(schema.Operation):
		version := headings.FirstVersion(schema.Operation)
		return remedy.ToVersion(version), fmt.Sprintf("If its rows are operations, set %s to %d and %s to %s.", schema.WorkbookVersion, version, setting, words.Quote(c.Title))
	case isOperation:
		return remedy.PointAt(schema.Operation, headings.TitleOf(b.Row, c.Index)),
			fmt.Sprintf("If its rows are operations, set %s to %s. If not, give each job its own name.", setting, words.Quote(c.Title))
	case c.Index != 0:
		set = remedy.PointAt(schema.Job, b.Column(schema.Job).Title+" + "+c.Title)
	}
	if !l.meanings.Counts(schema.Operation) {
		return set, "Give each job its own name."
	}
	return set, fmt.Sprintf("Give each job its own name. If the rows must run one after another, number them in an %s.", setting)
}

// warnOfJoinedOperations names a part of the jobs' names that hides their operations.
func (l *List) warnOfJoinedOperations(b *Block) {
	for _, c := range b.Joined {
		if !isHeaded(c, schema.Operation) {
			continue
		}
		parts := []string{b.Columns.Name.Title}
		for _, part := range b.Joined {
			if part.Index != c.Index {
				parts = append(parts, part.Title)
			}
		}
		order := strings.Join(parts, " + ")
		set, version := remedy.PointAt(schema.Job, order), l.andVersion(schema.Operation)
		if version != "" {
			set = ""
		}
		l.r.Warnings.Suggest(set, l.Place(c.Index, b.Row.Number),
			"Each %s is planned as a job of its own, so an order's steps may run in any order, or at once. To run them in sequence, set %s to %s and %s to %[1]s%[5]s.",
			words.Quote(c.Title), schema.ColumnSetting(schema.Job), words.Quote(order), schema.ColumnSetting(schema.Operation), version)
	}
}

// findWorkOrders is for the exports in which the work orders are a manufacturing order's operations.
func (l *List) findWorkOrders(b *Block) {
	names := b.Candidates[schema.Job.String()]
	if len(names) < 2 || !l.meanings.Counts(schema.Operation) || l.meanings.IsChosen(schema.Operation) || b.Column(schema.Operation).Index != 0 {
		return
	}
	if names[0].Label.Is(schema.WorkOrder) && names[1].Label.Is(schema.ManufacturingOrder) && !b.tellsApart(names[1], table.Column{}) {
		b.Candidates[schema.Job.String()], b.Candidates[schema.Operation.String()] = names[1:], names[:1]
	}
}

package orderlist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/unused"
)

// Rows that share a name are an order's operations, which run in sequence, or its lines, which need not.

var repeatWords = parse.NewVocabulary(schema.Operation, schema.OrderLine)

func isHeaded(c table.Column, name schema.Name) bool {
	match, _ := repeatWords.Find(c.Label)
	return match.Name.IsAmong(name)
}

func isHeadedLine(c table.Column) bool {
	return isHeaded(c, schema.OrderLine) && !c.Label.Mentions([]string{"seq"})
}

// repeats is a guess at why orders have several rows. The zero value is none.
type repeats struct {
	by           table.Column // what tells them apart
	isOperations bool         // or else lines
	unsure       bool         // neither the headers nor the machines tell which
}

// workIndices returns the columns in which two rows agree if they are the same work.
func (b *Block) workIndices() (cols []int) {
	c := &b.Columns
	columns := appendFound(slices.Clone(c.Times), c.Machine, c.Setup, c.Product, c.TimeLeft)
	if c.PerPiece.Index+c.Rate.Index+c.Product.Index+len(b.Stages) > 0 { // the times may be by the piece
		columns = appendFound(columns, c.Quantity)
	}
	for _, c := range columns {
		cols = append(cols, c.Index)
	}
	return cols
}

func (b *Block) orders() profile.Orders {
	return profile.Gather(b.Rows, []int{b.Columns.Name.Index}, b.Columns.work)
}

// numberings returns the spare columns that could number an order's rows, the likeliest first.
func (b *Block) numberings(orders profile.Orders) []table.Column {
	sureness := map[int]profile.Sureness{}
	columns := slices.DeleteFunc(b.spare(), func(c table.Column) bool {
		sureness[c.Index] = orders.Numbering(c.Index)
		return c.Unit != 0 || sureness[c.Index] == profile.NotNumbered || orders.Multiplies(c.Index)
	})
	slices.SortStableFunc(columns, func(x, y table.Column) int { return int(sureness[y.Index] - sureness[x.Index]) })
	return columns
}

// sureNumberings returns the spare columns that plainly number the rows of each name in a column.
func (b *Block) sureNumberings(name table.Column) []table.Column {
	orders := profile.Gather(b.sample(), []int{name.Index}, nil)
	return slices.DeleteFunc(b.spare(), func(c table.Column) bool { return c.Unit != 0 || !orders.Counts(c.Index) })
}

// possibleMachines returns the spare columns of a few codes that repeat. Those that change within most orders come first.
func (b *Block) possibleMachines(orders profile.Orders) []table.Column {
	sample := b.spread()
	columns := slices.DeleteFunc(b.spare(), func(c table.Column) bool {
		return c.Unit != 0 || unused.IsDescriptive(c.Label) || isHeaded(c, schema.Operation) || !profile.HoldsCodes(sample, c.Index) || orders.Numbering(c.Index) == profile.Sure
	})
	slices.SortStableFunc(columns, func(x, y table.Column) int { return orders.Varying(y.Index) - orders.Varying(x.Index) })
	return columns
}

func (b *Block) guessWhyRepeated() repeats {
	orders, machine := b.orders(), b.Columns.Machine
	spare := slices.DeleteFunc(b.spare(), func(c table.Column) bool { return b.mostly(c, content.IsDate) })
	if at := slices.IndexFunc(spare, func(c table.Column) bool { return isHeaded(c, schema.Operation) }); at >= 0 {
		return repeats{by: spare[at], isOperations: true}
	}
	moves, numberings := orders.Varying(machine.Index) > 0, b.numberings(orders)
	spare = slices.DeleteFunc(spare, func(c table.Column) bool { return !orders.Explains(c.Index) || orders.Multiplies(c.Index) })
	line := slices.IndexFunc(spare, isHeadedLine)
	// Other figures than a numbering would put the rows in a false sequence, and may change from day to day.
	named := slices.IndexFunc(spare, func(c table.Column) bool { return !b.mostly(c, content.IsAmount) })
	switch {
	case line >= 0 && !moves && len(numberings) < 2:
		return repeats{by: spare[line], unsure: machine.Index == 0 && slices.ContainsFunc(b.possibleMachines(orders), func(c table.Column) bool { return orders.Varying(c.Index) > 0 })}
	case len(numberings) > 0:
		// If they are lines after all, running them in sequence costs little. The other mistake gives a plan that cannot be run.
		return repeats{by: numberings[0], isOperations: true, unsure: !moves || line >= 0}
	case orders.Scattered: // nothing gives a sequence, and joined names could hide one
		return repeats{}
	case named >= 0:
		return repeats{by: spare[named], isOperations: moves || !unused.IsDescriptive(spare[named].Label), unsure: true}
	case moves && orders.Explains(machine.Index):
		return repeats{by: machine, isOperations: true, unsure: true}
	default:
		return repeats{}
	}
}

// AdviseOnRepeats returns what to do about names that are listed twice, and the setting that would do it, if any would.
func (l *List) AdviseOnRepeats(orders []Order) (set, advice string) {
	b, setting := l.Blocks[0].only(rowsOf(orders)), schema.ColumnSetting(schema.Operation)
	why := b.guessWhyRepeated()
	title := headings.TitleOf(b.Row, why.by.Index)
	joined, otherwise := b.Columns.Name.Title+" + "+title, "If not, give each job its own name."
	if why.unsure {
		otherwise = fmt.Sprintf("If they are lines that may run in any order, set %s to %s.", schema.ColumnSetting(schema.Job), words.Quote(joined))
	}
	switch {
	case why.isOperations && !l.meanings.Counts(schema.Operation):
		version := schema.FirstVersion(schema.Operation)
		return remedy.ToVersion(version), fmt.Sprintf("If its rows are operations, set %s to %d and %s to %s. %s", schema.WorkbookVersion, version, setting, words.Quote(title), otherwise)
	case why.isOperations, why.unsure && l.meanings.Counts(schema.Operation):
		return remedy.PointAt(schema.Operation, title), fmt.Sprintf("If its rows are operations, set %s to %s. %s", setting, words.Quote(title), otherwise)
	case why.by.Index != 0:
		set = remedy.PointAt(schema.Job, joined)
	case b.orders().OnlyCopies():
		return l.askOfCopies(b.orders())
	}
	if !l.meanings.Counts(schema.Operation) {
		return set, "Give each job its own name."
	}
	return set, fmt.Sprintf("Give each job its own name. If the rows must run one after another, number them in an %s.", setting)
}

// warnOfJoinedNames names a part of the jobs' names that hides their operations, or has the same work planned several times.
func (l *List) warnOfJoinedNames(b *Block) {
	for _, c := range b.Joined {
		parts, cols := []string{b.Columns.Name.Title}, []int{b.Columns.Name.Index}
		for _, part := range b.Joined {
			if part.Index != c.Index {
				parts, cols = append(parts, part.Title), append(cols, part.Index)
			}
		}
		order, orders := strings.Join(parts, " + "), profile.Gather(b.Rows, cols, b.Columns.work)
		set, version := remedy.PointAt(schema.Job, order), l.andVersion(schema.Operation)
		if version != "" {
			set = ""
		}
		switch place := l.Place(c.Index, b.Row.Number); {
		case isHeaded(c, schema.Operation), !l.meanings.IsChosen(schema.Operation) && b.seemsToHoldSteps(c, orders):
			l.r.Warnings.Suggest(set, place,
				"Each %s is planned as a job of its own, so an order's steps may run in any order, or at once. To run them in sequence, set %s to %s and %s to %[1]s%[5]s.",
				words.Quote(c.Title), schema.ColumnSetting(schema.Job), words.Quote(order), schema.ColumnSetting(schema.Operation), version)
		case orders.Multiplies(c.Index) && !l.copies.is(schema.Each) && (!isHeadedLine(c) || orders.Repeated() > 1):
			l.r.Warnings.Suggest(set, place,
				"Each %s is planned as a job of its own, though an order's rows repeat the same machine and time, so the work may count several times. To count it once, set %s to %s%s.",
				words.Quote(c.Title), schema.ColumnSetting(schema.Job), words.Quote(order), version)
		}
	}
}

// seemsToHoldSteps judges a part of the jobs' names by its values.
func (b *Block) seemsToHoldSteps(c table.Column, orders profile.Orders) bool {
	moves := c.Label.Is(schema.Machine) || orders.Varying(b.Columns.Machine.Index) > 0
	switch {
	case b.Columns.Operation.Index != 0, c.Label.Is(schema.OrderLine[:1]), !orders.Explains(c.Index), orders.Multiplies(c.Index):
		return false
	case isHeadedLine(c), unused.IsDescriptive(c.Label): // Pos and Item may number either
		return moves && orders.Numbering(c.Index) != profile.NotNumbered
	default:
		return moves || orders.Numbering(c.Index) != profile.NotNumbered
	}
}

// findWorkOrders is for the exports in which the work orders are a manufacturing order's operations.
func (l *List) findWorkOrders(b *Block) {
	names := b.Candidates[schema.Job.String()]
	if len(names) < 2 || !l.meanings.Counts(schema.Operation) || l.meanings.IsChosen(schema.Operation) || b.Column(schema.Operation).Index != 0 {
		return
	}
	if names[0].Label.Is(schema.WorkOrder) && names[1].Label.Is(schema.ManufacturingOrder) && !b.tellsApart(names[1]) {
		b.Candidates[schema.Job.String()], b.Candidates[schema.Operation.String()] = names[1:], names[:1]
	}
}

package doubts

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Rows that share a name are an order's operations, which run in sequence, or its lines, which need not.

func isHeadedLine(c table.Column) bool {
	return mapping.IsHeaded(c, schema.OrderLine) && !c.Label.Mentions([]string{"seq"})
}

// repeats is a guess at why orders have several rows. The zero value is none.
type repeats struct {
	by           table.Column // what tells them apart
	isOperations bool         // or else lines
	unsure       bool         // neither the headers nor the machines tell which
}

func ordersIn(b *mapping.Block) profile.Orders {
	return profile.Gather(b.Rows, []int{b.Columns.Name.Index}, b.Columns.Work)
}

// numberings returns the spare columns that could number an order's rows, the likeliest first.
func numberings(b *mapping.Block, orders profile.Orders) []table.Column {
	sureness := map[int]profile.Sureness{}
	columns := slices.DeleteFunc(b.Spare(), func(c table.Column) bool {
		sureness[c.Index] = orders.Numbering(c.Index)
		return c.Unit != 0 || sureness[c.Index] == profile.NotNumbered || orders.Multiplies(c.Index)
	})
	slices.SortStableFunc(columns, func(x, y table.Column) int { return int(sureness[y.Index] - sureness[x.Index]) })
	return columns
}

// sureNumberings returns the spare columns that plainly number the rows of each name in a column.
func sureNumberings(b *mapping.Block, name table.Column) []table.Column {
	orders := profile.Gather(b.Sample(), []int{name.Index}, nil)
	return slices.DeleteFunc(b.Spare(), func(c table.Column) bool { return c.Unit != 0 || !orders.Counts(c.Index) })
}

// codeColumns returns the spare columns of a few codes that repeat, and those whose headers come close to a machine's.
func codeColumns(b *mapping.Block) []table.Column {
	sample := b.Spread()
	return slices.DeleteFunc(b.Spare(), func(c table.Column) bool {
		return !mapping.CouldHeadMachines(c) || !profile.HoldsCodes(sample, c.Index) && !headings.Resembles(c.Label, schema.Machine)
	})
}

// possibleMachines returns those of them that number no rows. They go by their headers, then by how many orders they change within, and then by how many codes they have.
func possibleMachines(b *mapping.Block, orders profile.Orders) []table.Column {
	columns, sample := slices.DeleteFunc(codeColumns(b), func(c table.Column) bool { return orders.Numbering(c.Index) == profile.Sure }), b.Spread()
	varying, codes := map[int]int{}, map[int]int{}
	for _, c := range columns {
		varying[c.Index], codes[c.Index] = orders.Varying(c.Index), profile.Distinct(sample, c.Index)
		if headings.Resembles(c.Label, schema.Machine) {
			varying[c.Index] = math.MaxInt32
		}
	}
	slices.SortStableFunc(columns, func(x, y table.Column) int {
		return cmp.Or(varying[y.Index]-varying[x.Index], codes[y.Index]-codes[x.Index])
	})
	return columns
}

func guessWhyRepeated(b *mapping.Block) repeats {
	orders, machine := ordersIn(b), b.Columns.Machine
	spare := slices.DeleteFunc(b.Spare(), func(c table.Column) bool { return b.Mostly(c, content.IsDate) })
	if at := slices.IndexFunc(spare, func(c table.Column) bool { return mapping.IsHeaded(c, schema.Operation) }); at >= 0 {
		return repeats{by: spare[at], isOperations: true}
	}
	moves, numberings := orders.Varying(machine.Index) > 0, numberings(b, orders)
	spare = slices.DeleteFunc(spare, func(c table.Column) bool { return !orders.Explains(c.Index) || orders.Multiplies(c.Index) })
	line := slices.IndexFunc(spare, isHeadedLine)
	// Other figures than a numbering would put the rows in a false sequence, and may change from day to day.
	named := slices.IndexFunc(spare, func(c table.Column) bool { return !b.Mostly(c, content.IsAmount) })
	switch {
	case line >= 0 && !moves && len(numberings) < 2:
		varies := func(c table.Column) bool { return orders.Varying(c.Index) > 0 }
		return repeats{by: spare[line], unsure: machine.Index == 0 && slices.ContainsFunc(possibleMachines(b, orders), varies)}
	case len(numberings) > 0:
		// If they are lines after all, running them in sequence costs little. The other mistake gives a plan that cannot be run.
		return repeats{by: numberings[0], isOperations: true, unsure: !moves || line >= 0}
	case orders.Scattered: // nothing gives a sequence, and joined names could hide one
		return repeats{}
	case named >= 0:
		return repeats{by: spare[named], isOperations: moves || !spare[named].Label.IsDescriptive(), unsure: true}
	case moves && orders.Explains(machine.Index):
		return repeats{by: machine, isOperations: true, unsure: true}
	default:
		return repeats{}
	}
}

// AdviseOnRepeats returns what to do about names that are listed twice, and the setting that would do it, if any would.
// b holds the rows that are planned.
func AdviseOnRepeats(t *mapping.Table, b *mapping.Block) (set, advice string) {
	setting := schema.ColumnSetting(schema.Operation)
	why := guessWhyRepeated(b)
	title := b.TitleOf(why.by.Index)
	joined, otherwise := b.Columns.Name.Title+" + "+title, "If not, give each job its own name."
	if why.unsure {
		otherwise = fmt.Sprintf("If they are lines that may run in any order, set %s to %s.", schema.ColumnSetting(schema.Job), words.Quote(joined))
	}
	switch {
	case why.isOperations && !t.Meanings.Counts(schema.Operation):
		version := schema.FirstVersion(schema.Operation)
		return remedy.ToVersion(version), fmt.Sprintf("If its rows are operations, set %s to %d and %s to %s. %s", schema.WorkbookVersion, version, setting, words.Quote(title), otherwise)
	case why.isOperations, why.unsure && t.Meanings.Counts(schema.Operation):
		return remedy.PointAt(schema.Operation, title), fmt.Sprintf("If its rows are operations, set %s to %s. %s", setting, words.Quote(title), otherwise)
	case why.by.Index != 0:
		set = remedy.PointAt(schema.Job, joined)
	case ordersIn(b).OnlyCopies():
		return askOfCopies(t, ordersIn(b))
	}
	if !t.Meanings.Counts(schema.Operation) {
		return set, "Give each job its own name."
	}
	return set, fmt.Sprintf("Give each job its own name, or set %s to %s. If the rows must run one after another, number them in an %s.", schema.RepeatedRows, schema.Each, setting)
}

// warnOfJoinedNames names a part of the jobs' names that hides their operations, or has the same work planned several times.
func warnOfJoinedNames(t *mapping.Table, b *mapping.Block, repeatedRows string) {
	for _, c := range b.Joined {
		parts, cols := []string{b.Columns.Name.Title}, []int{b.Columns.Name.Index}
		for _, part := range b.Joined {
			if part.Index != c.Index {
				parts, cols = append(parts, part.Title), append(cols, part.Index)
			}
		}
		order, orders := strings.Join(parts, " + "), profile.Gather(b.Rows, cols, b.Columns.Work)
		set, version := remedy.PointAt(schema.Job, order), andVersion(t, schema.Operation)
		if version != "" {
			set = ""
		}
		switch place := t.Place(c.Index, b.Row.Number); {
		case mapping.IsHeaded(c, schema.Operation), !t.Meanings.IsChosen(schema.Operation) && seemsToHoldSteps(b, c, orders):
			t.Reader.Warnings.Suggest(set, place,
				"Each %s is planned as a job of its own, so an order's steps may run in any order, or at once. To run them in sequence, set %s to %s and %s to %[1]s%[5]s.",
				words.Quote(c.Title), schema.ColumnSetting(schema.Job), words.Quote(order), schema.ColumnSetting(schema.Operation), version)
		case orders.Multiplies(c.Index) && repeatedRows != schema.Each.String() && (!isHeadedLine(c) || orders.Repeated() > 1):
			t.Reader.Warnings.Suggest(set, place,
				"Each %s is planned as a job of its own, though an order's rows repeat the same machine and time, so the work may count several times. To count it once, set %s to %s%s.",
				words.Quote(c.Title), schema.ColumnSetting(schema.Job), words.Quote(order), version)
		}
	}
}

// seemsToHoldSteps judges a part of the jobs' names by its values.
func seemsToHoldSteps(b *mapping.Block, c table.Column, orders profile.Orders) bool {
	moves := c.Label.Is(schema.Machine) || orders.Varying(b.Columns.Machine.Index) > 0
	switch {
	case b.Columns.Operation.Index != 0, c.Label.Is(schema.OrderLine[:1]), !orders.Explains(c.Index), orders.Multiplies(c.Index):
		return false
	case isHeadedLine(c), c.Label.IsDescriptive(): // Pos and Item may number either
		return moves && orders.Numbering(c.Index) != profile.NotNumbered
	default:
		return moves || orders.Numbering(c.Index) != profile.NotNumbered
	}
}

// askOfCopies is for rows with one name, machine and time that differ in something else.
func askOfCopies(t *mapping.Table, orders profile.Orders) (set, advice string) {
	advice = fmt.Sprintf("The rows have the same machine and time. If they are one job, listed for each component, set %s to %s. If each is work of its own, set it to %s. If they are operations, number them in an %s.",
		schema.RepeatedRows, schema.Once, schema.Each, schema.ColumnSetting(schema.Operation))
	switch {
	case !t.Meanings.Counts(schema.Operation):
		return "", fmt.Sprintf("The rows have the same machine and time. If they are one job, delete a row or set %s to %d. If not, give each job its own name.", schema.WorkbookVersion, schema.Version)
	case orders.Repeated() > 1:
		return remedy.Set(schema.RepeatedRows, schema.Once.String()), advice
	default:
		return remedy.Set(schema.RepeatedRows, schema.Each.String()), advice
	}
}

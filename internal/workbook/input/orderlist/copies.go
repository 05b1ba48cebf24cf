package orderlist

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// An export may list one piece of work several times, whole or once for each of its components.

// copies is the Repeated rows setting, and what has been counted once.
type copies struct {
	answer   string // empty in a workbook too old to have it
	count    int
	first    Row
	original int // the number of the row that first repeats
}

func (c *copies) is(answer schema.Name) bool { return c.answer == answer.String() }

// work is the same for rows with one order, operation, machine and time.
type work struct {
	block        *Block
	order, cells string
	operation    OperationKey
}

func workOf(row Row) work {
	return work{row.Block, spelling.Key(row.Name), profile.KeyOf(row.Row, row.Block.Columns.work), row.Operation.Key()}
}

// countOnce leaves out a copy of a row. If either has started, the work has.
func (l *List) countOnce(original *Row, row Row) {
	if !original.Started.IsSet() {
		original.Started = row.Started
	}
	if l.copies.count++; l.copies.count == 1 || row.Number < l.copies.first.Number {
		l.copies.first, l.copies.original = row, original.Number
	}
	l.skip(row.Block, row.Row, false, fmt.Sprintf("This row repeats the work of row %d.", original.Number))
}

// dropRepeatedOperations counts each of an order's operations once. A named one that comes back after others is a second visit.
func (l *List) dropRepeatedOperations(order *Order) {
	if len(order.Rows) < 2 || l.copies.is(schema.Each) {
		return
	}
	isRouteRepeated, askAt := repeatsWhole(order.Rows), 0
	var kept []Row
	at := map[work]int{}
	for _, row := range order.Rows {
		key := workOf(row)
		switch i, seen := at[key]; {
		case !seen, row.Operation.Label == "" && !differsOnlyIn(kept[i], row, nothing):
		case row.Operation.isNumber, i == len(kept)-1, isRouteRepeated && l.copies.is(schema.Once):
			l.countOnce(&kept[i], row)
			order.others = append(order.others, row)
			continue
		case isRouteRepeated && askAt == 0:
			askAt = len(kept)
		}
		at[key], kept = len(kept), append(kept, row)
	}
	if order.Rows = kept; askAt > 0 {
		l.r.Warnings.Add(l.operationCell(kept[askAt]), "From here %s goes through all its operations again, and that is planned. If they are only listed again, set %s to %s; if not, to %s.",
			words.Quote(kept[askAt].Name), schema.RepeatedRows, schema.Once, schema.Each)
	}
}

// repeatsWhole reports whether every row has a copy.
func repeatsWhole(rows []Row) bool {
	counts := map[work]int{}
	for _, row := range rows {
		counts[workOf(row)]++
	}
	return !slices.ContainsFunc(rows, func(row Row) bool { return counts[workOf(row)] == 1 })
}

func nothing(grid.Cell) bool { return false }

// differsOnlyIn reports whether two rows are the same but for cells that pass a test.
func differsOnlyIn(a, b Row, test func(grid.Cell) bool) bool {
	return !slices.ContainsFunc(slices.Concat(a.Cells, b.Cells), func(cell grid.Cell) bool {
		return profile.Key(a.At(cell.Col)) != profile.Key(b.At(cell.Col)) && !test(cell)
	})
}

// dropRepeatedOrders is for a list with no operations. Rows that may be real are left, and their names are then asked about.
func (l *List) dropRepeatedOrders(orders []Order) []Order {
	names := make(map[string]int, len(orders))
	for _, order := range orders {
		names[spelling.Key(order.Rows[0].Name)]++
	}
	if l.copies.answer == "" || len(names) == len(orders) {
		return orders
	}
	// Real lines would not take the same time in every order that has several.
	all := l.Blocks[0].only(rowsOf(orders)).orders()
	isByComponent := all.OnlyCopies() && all.Repeated() > 1
	var kept []Order
	at, lines := map[work]int{}, map[string]int{}
	for _, order := range orders {
		row := &order.Rows[0]
		key := workOf(*row)
		isComponent := func(cell grid.Cell) bool {
			return isByComponent && !row.Block.Known(cell.Col) && content.HasLetters(cell) && !content.IsAmount(cell) && !content.IsDate(cell)
		}
		switch i, seen := at[key]; {
		case !seen, row.Name == "":
			at[key] = len(kept)
		case l.copies.is(schema.Each):
			lines[key.order]++
			row.Name += "/" + strconv.Itoa(1+lines[key.order])
		case l.copies.is(schema.Once), differsOnlyIn(kept[i].Rows[0], *row, isComponent):
			l.countOnce(&kept[i].Rows[0], *row)
			kept[i].others = append(kept[i].others, *row)
			continue
		}
		kept = append(kept, order)
	}
	return kept
}

func rowsOf(orders []Order) []Row {
	rows := make([]Row, 0, len(orders))
	for _, order := range orders {
		rows = append(rows, order.Rows...)
	}
	return rows
}

// warnOfCopies says, once, that rows were counted once, unless the planner asked for that.
func (l *List) warnOfCopies() {
	if c := l.copies; c.count > 0 && !c.is(schema.Once) {
		l.r.Warnings.Add(l.Place(c.first.Block.Columns.Name.Index, c.first.Number),
			"This row repeats the order, operation, machine and time of row %d, so the work counts once (%s skipped in all). If that is right, set %s to %s; to plan every row, set it to %s.",
			c.original, words.Count(c.count, "row"), schema.RepeatedRows, schema.Once, schema.Each)
	}
}

// askOfCopies is for rows with one name, machine and time that differ in something else.
func (l *List) askOfCopies(orders profile.Orders) (set, advice string) {
	advice = fmt.Sprintf("The rows have the same machine and time. If they are one job, listed for each component, set %s to %s. If each is work of its own, set it to %s. If they are operations, number them in an %s.",
		schema.RepeatedRows, schema.Once, schema.Each, schema.ColumnSetting(schema.Operation))
	switch {
	case l.copies.answer == "":
		return "", fmt.Sprintf("The rows have the same machine and time. If they are one job, delete a row or set %s to %d. If not, give each job its own name.", schema.WorkbookVersion, schema.Version)
	case orders.Repeated() > 1:
		return remedy.Set(schema.RepeatedRows, schema.Once.String()), advice
	default:
		return remedy.Set(schema.RepeatedRows, schema.Each.String()), advice
	}
}

package orders

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/profile"
)

// An export may list one piece of work several times, whole or once for each of its components.

// copies counts such work once, as the Repeated rows setting says, and remembers what it left out.
type copies struct {
	l        *orderlist.List
	count    int
	first    orderlist.Row
	original int // the number of the row that first repeats
}

func (c *copies) is(answer schema.Name) bool { return c.l.RepeatedRows == answer.String() }

// work is the same for rows with one order, operation, machine and time.
type work struct {
	block        *mapping.Block
	order, cells string
	operation    orderlist.OperationKey
}

func workOf(row orderlist.Row) work {
	return work{row.Block, spelling.Key(row.Name), profile.KeyOf(row.Row, row.Block.Columns.Work), row.Operation.Key()}
}

// countOnce leaves out a copy of a row. If either has started, the work has.
func (c *copies) countOnce(original *orderlist.Row, row orderlist.Row) {
	if !original.Started.IsSet() {
		original.Started = row.Started
	}
	if c.count++; c.count == 1 || row.Number < c.first.Number {
		c.first, c.original = row, original.Number
	}
	c.l.SkipQuietly(row, fmt.Sprintf("This row repeats the work of row %d.", original.Number))
}

// dropRepeatedOperations counts each of an order's operations once. A named one that comes back after others is a second visit.
func (c *copies) dropRepeatedOperations(order *Order) {
	if len(order.Rows) < 2 || c.is(schema.Each) {
		return
	}
	isRouteRepeated, askAt := repeatsWhole(order.Rows), 0
	var kept []orderlist.Row
	at := map[work]int{}
	for _, row := range order.Rows {
		key := workOf(row)
		switch i, seen := at[key]; {
		case !seen, row.Operation.Label == "" && !differsOnlyIn(kept[i], row, nothing):
		case row.Operation.IsNumber, i == len(kept)-1, isRouteRepeated && c.is(schema.Once):
			c.countOnce(&kept[i], row)
			order.others = append(order.others, row)
			continue
		case isRouteRepeated && askAt == 0:
			askAt = len(kept)
		}
		at[key], kept = len(kept), append(kept, row)
	}
	if order.Rows = kept; askAt > 0 {
		c.l.Reader.Warnings.Add(operationCell(c.l, kept[askAt]), "From here %s goes through all its operations again, and that is planned. If they are only listed again, set %s to %s; if not, to %s.",
			words.Quote(kept[askAt].Name), schema.RepeatedRows, schema.Once, schema.Each)
	}
}

// repeatsWhole reports whether every row has a copy.
func repeatsWhole(rows []orderlist.Row) bool {
	counts := map[work]int{}
	for _, row := range rows {
		counts[workOf(row)]++
	}
	return !slices.ContainsFunc(rows, func(row orderlist.Row) bool { return counts[workOf(row)] == 1 })
}

func nothing(grid.Cell) bool { return false }

// differsOnlyIn reports whether two rows are the same but for cells that pass a test.
func differsOnlyIn(a, b orderlist.Row, test func(grid.Cell) bool) bool {
	return !slices.ContainsFunc(slices.Concat(a.Cells, b.Cells), func(cell grid.Cell) bool {
		return profile.Key(a.At(cell.Col)) != profile.Key(b.At(cell.Col)) && !test(cell)
	})
}

// dropRepeatedOrders is for a list with no operations. Rows that may be real are left, and their names are then asked about.
func (c *copies) dropRepeatedOrders(orders []Order) []Order {
	names := make(map[string]int, len(orders))
	for _, order := range orders {
		names[spelling.Key(order.Rows[0].Name)]++
	}
	if c.l.RepeatedRows == "" || len(names) == len(orders) {
		return orders
	}
	// Real lines would not take the same time in every order that has several.
	b := c.l.FirstBlockOf(rowsOf(orders))
	all := profile.Gather(b.Rows, []int{b.Columns.Name.Index}, b.Columns.Work)
	isByComponent := all.OnlyCopies() && all.Repeated() > 1
	var kept []Order
	at, lines := map[work]int{}, map[string]int{}
	for _, order := range orders {
		row := &order.Rows[0]
		key := workOf(*row)
		isComponent := func(cell grid.Cell) bool {
			isWords := content.HasLetters(cell) && !content.IsAmount(cell) && !content.IsDate(cell)
			return isByComponent && isWords && !row.Block.Known(cell.Col)
		}
		switch i, seen := at[key]; {
		case c.is(schema.Each) && row.Name != "":
			if lines[key.order]++; lines[key.order] > 1 {
				row.Name += "/" + strconv.Itoa(lines[key.order])
			}
		case !seen, row.Name == "":
			at[key] = len(kept)
		case c.is(schema.Once), differsOnlyIn(kept[i].Rows[0], *row, isComponent):
			c.countOnce(&kept[i].Rows[0], *row)
			kept[i].others = append(kept[i].others, *row)
			continue
		}
		kept = append(kept, order)
	}
	return kept
}

// warn says, once, that rows were counted once, unless the planner asked for that.
func (c *copies) warn() {
	if c.count > 0 && !c.is(schema.Once) {
		c.l.Reader.Warnings.Add(c.l.Place(c.first.Block.Columns.Name.Index, c.first.Number),
			"This row repeats the order, operation, machine and time of row %d, so the work counts once (%s skipped in all). If that is right, set %s to %s; to plan every row, set it to %s.",
			c.original, words.Count(c.count, "row"), schema.RepeatedRows, schema.Once, schema.Each)
	}
}

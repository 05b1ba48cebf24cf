package orderlist

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Order is the rows that share a name. In a list with no operations, each row is an order.
type Order struct {
	Rows []Row // those to be planned, in sequence
	// others are finished, skipped or the order's heading. They may still hold its promise.
	others []Row
}

// AllRows returns the rows that are not planned, and then those that are.
func (o Order) AllRows() []Row { return slices.Concat(o.others, o.Rows) }

// RowWith returns the row that speaks for the order in a column: the last to be planned that has it filled, or else the last of the others.
func (o Order) RowWith(name schema.Name) (row Row, ok bool) {
	return o.RowUnless(name, content.IsPlaceholder)
}

// RowUnless is [Order.RowWith] for a column that has its own marks for nothing.
func (o Order) RowUnless(name schema.Name, isEmpty func(grid.Cell) bool) (row Row, ok bool) {
	for _, rows := range [][]Row{o.Rows, o.others} {
		for _, row := range slices.Backward(rows) {
			if !isEmpty(row.At(row.Block.Column(name).Index)) {
				return row, true
			}
		}
	}
	return o.Rows[len(o.Rows)-1], false
}

// Borrowing returns the row with another's cell in a column, if it has none there itself.
func (row Row) Borrowing(other Row, col int) Row {
	if cell := other.At(col); other.Block == row.Block && cell.Kind != grid.Blank && row.At(col).Kind == grid.Blank {
		at, _ := slices.BinarySearchFunc(row.Cells, col, func(c grid.Cell, col int) int { return c.Col - col })
		row.Cells = slices.Insert(slices.Clip(row.Cells), at, cell)
	}
	return row
}

// Orders returns the orders that are to be planned. If there are none, or too many, it records why and returns nil.
func (l *List) Orders() []Order {
	rows, isRunning := l.withoutOddOrders(l.siftedRows()), l.runningTest()
	shared := sharedColumns(rows)
	var orders []Order
	for _, rows := range byOrder(rows) {
		if order := l.orderOf(rows, shared, isRunning); len(order.Rows) > 0 {
			orders = append(orders, order)
		} else {
			l.noteFinished(order)
			l.Ended = append(l.Ended, order)
		}
	}
	orders = l.dropRepeatedOrders(orders)
	l.warnOfCopies()
	planned := rowsOf(orders)
	l.checkStatuses(planned, isRunning)
	switch first := l.Place(l.Column(schema.Job).Index, l.Row.Number+1); {
	case len(planned) > schema.MaxJobs:
		l.r.Fatal = l.tooManyJobs(planned)
	case len(rows) == 0:
		l.r.Faults.Add(first, "There are no jobs. List one job in each row under the header.")
	case len(planned) > 0:
		return orders
	case l.Blocks[0].IsUsed(l.Blocks[0].Columns.finished):
		l.r.Faults.Suggest(remedy.PointAt(schema.Finished, schema.NoColumn), first, "There are no jobs left, as every row is finished or skipped. Check the %s column.", schema.Finished)
	default:
		l.r.Faults.Suggest(remedy.Set(schema.SkipStatuses, ""), first, "There are no jobs left, as %s leaves out every row. Change that setting.", schema.SkipStatuses)
	}
	return nil
}

// byOrder gathers each order's rows, as listed.
func byOrder(rows []Row) (orders [][]Row) {
	at := map[string]int{}
	for i, row := range rows {
		if row.Block.Columns.Operation.Index != 0 && row.Name != "" {
			key := spelling.Key(row.Name)
			if order, seen := at[key]; seen {
				orders[order] = append(orders[order], row)
				continue
			}
			at[key] = len(orders)
		}
		orders = append(orders, rows[i:i+1:i+1])
	}
	return orders
}

// sharedColumns returns the planner's own columns that, like the name, are filled only on an order's first row.
func sharedColumns(rows []Row) map[*Block][]int {
	shared := map[*Block][]int{}
	for _, row := range rows {
		if !row.unnamed {
			continue
		}
		if _, seen := shared[row.Block]; !seen {
			for _, c := range row.Block.spare() {
				shared[row.Block] = append(shared[row.Block], c.Index)
			}
		}
		shared[row.Block] = slices.DeleteFunc(shared[row.Block], func(col int) bool { return row.At(col).Kind != grid.Blank })
	}
	return shared
}

func (l *List) orderOf(rows []Row, shared map[*Block][]int, isRunning func(status string) bool) (order Order) {
	head := rows[0]
	rows, headings := l.withoutHeadings(rows)
	order.others = append(head.Block.foldedTerms(head.Name), headings...)
	PutInSequence(rows)
	closedBy := slices.IndexFunc(headings, func(heading Row) bool {
		return l.leavesOut(l.statusOf(heading)) || l.markIn(heading, heading.Block.Columns.finished, schema.Finished, schema.FinishedStatuses).IsSet()
	})
	for _, row := range rows {
		row = row.Borrowing(head, row.Block.Columns.Quantity.Index).Borrowing(head, row.Block.Columns.Product.Index)
		for i := 0; row.unnamed && i < len(shared[row.Block]); i++ {
			row = row.Borrowing(head, shared[row.Block][i])
		}
		if len(order.Rows) == 0 && len(headings) > 0 { // a heading is no operation, so its Ready at is the first one's
			row = row.Borrowing(headings[0], row.Block.Columns.ReadyAt.Index)
		}
		switch {
		case closedBy >= 0:
			l.skip(row.Block, row.Row, false, "This row's order is finished or skipped.")
		case l.readProgress(&row, isRunning):
			order.Rows = append(order.Rows, row)
		default:
			l.warnIfOvertaken(order.Rows, row)
			order.others = append(order.others, row)
		}
	}
	l.dropRepeatedOperations(&order)
	l.checkSequence(order.Rows)
	l.warnIfOrdersStatus(head, order.Rows)
	return order
}

// withoutHeadings sets aside the rows that stand for a whole order: they name no operation, and have no time or that of all the others.
func (l *List) withoutHeadings(rows []Row) (operations, headings []Row) {
	if len(rows) == 1 {
		return rows, nil
	}
	const rounding = 0.01
	total, labelled := 0.0, 0
	for _, row := range rows {
		if row.Operation.Label != "" {
			total, labelled = total+l.factsOf(row, false).Amount, labelled+1
		}
	}
	for _, row := range rows {
		c := &row.Block.Columns
		switch {
		case labelled == 0, row.Operation.Label != "":
			operations = append(operations, row)
			continue
		case !row.HasTime():
			l.skip(row.Block, row.Row, false, "This row heads its order's operations.")
		case !table.IsFilled(row.Row, c.Machine) && math.Abs(l.factsOf(row, false).Amount-total) <= rounding*total:
			l.skip(row.Block, row.Row, true, "This row is taken for the total of its order's operations, and skipped.")
		default:
			operations = append(operations, row)
			continue
		}
		headings = append(headings, row)
	}
	return operations, headings
}

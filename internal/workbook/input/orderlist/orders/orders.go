// Package orders gathers the order list's rows into orders: each with its operations in sequence, and its repeated work counted once.
package orders

import (
	"math"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Order is the rows that share a name. In a list with no operations, each row is an order.
type Order struct {
	Name string
	Rows []orderlist.Row // those to be planned, in sequence
	// Passed are the finished or skipped operations that come before those.
	Passed []orderlist.Row
	// others are finished, skipped or the order's heading. They may still hold its promise.
	others []orderlist.Row
}

// AllRows returns the rows that are not planned, and then those that are.
func (o Order) AllRows() []orderlist.Row { return slices.Concat(o.others, o.Rows) }

// RowWith returns the row that speaks for the order in a column: the last to be planned that has it filled, or else the last of the others.
func (o Order) RowWith(name schema.Name) (row orderlist.Row, ok bool) {
	return o.RowUnless(name, content.IsPlaceholder)
}

// RowUnless is [Order.RowWith] for a column that has its own marks for nothing.
func (o Order) RowUnless(name schema.Name, isEmpty func(grid.Cell) bool) (row orderlist.Row, ok bool) {
	for _, rows := range [][]orderlist.Row{o.Rows, o.others} {
		for _, row := range slices.Backward(rows) {
			if !isEmpty(row.At(row.Block.Column(name).Index)) {
				return row, true
			}
		}
	}
	return o.Rows[len(o.Rows)-1], false
}

// Gather returns the orders that are to be planned, and those with no row left to plan.
// If there is nothing to plan, or too much, it records why and returns nil. rest returns the rows that an order has without listing them.
func Gather(l *orderlist.List, rest func(Order) []orderlist.Row) (planned, ended []Order) {
	listed, repeats := l.JobRows(), copies{l: l}
	shared := sharedColumns(listed)
	for _, rows := range byOrder(listed) {
		head := rows[0] // as listed, before they are put in sequence
		order := orderOf(l, rows, shared)
		repeats.dropRepeatedOperations(&order)
		checkSequence(l, order.Rows)
		warnIfOrdersStatus(l, head, order.Rows)
		if order.Rows = append(order.Rows, rest(order)...); len(order.Rows) > 0 {
			planned = append(planned, order)
		} else {
			ended = append(ended, order)
		}
	}
	planned = repeats.dropRepeatedOrders(planned)
	repeats.warn()
	if !l.CheckPlanned(rowsOf(planned), len(listed)) {
		return nil, nil
	}
	return planned, ended
}

// AdviseOnRepeats returns what to do about names that are listed twice, and the setting that would do it, if any would.
func AdviseOnRepeats(l *orderlist.List, planned []Order) (set, advice string) {
	return doubts.AdviseOnRepeats(l.Table, l.FirstBlockOf(rowsOf(planned)))
}

// FinishedAt returns when each of these orders finished, by [spelling.Key], if its last row says.
func FinishedAt(ended []Order) (dates map[string]time.Time) {
	for _, order := range ended {
		if n := len(order.others); n > 0 && !order.others[n-1].Finished.At.IsZero() {
			if dates == nil {
				dates = map[string]time.Time{}
			}
			dates[spelling.Key(order.others[n-1].Name)] = order.others[n-1].Finished.At
		}
	}
	return dates
}

func rowsOf(orders []Order) []orderlist.Row {
	rows := make([]orderlist.Row, 0, len(orders))
	for _, order := range orders {
		rows = append(rows, order.Rows...)
	}
	return rows
}

// byOrder gathers each order's rows, as listed.
func byOrder(rows []orderlist.Row) (orders [][]orderlist.Row) {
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
func sharedColumns(rows []orderlist.Row) map[*mapping.Block][]int {
	shared := map[*mapping.Block][]int{}
	for _, row := range rows {
		if !row.Unnamed {
			continue
		}
		if _, seen := shared[row.Block]; !seen {
			for _, c := range row.Block.Spare() {
				shared[row.Block] = append(shared[row.Block], c.Index)
			}
		}
		shared[row.Block] = slices.DeleteFunc(shared[row.Block], func(col int) bool { return row.At(col).Kind != grid.Blank })
	}
	return shared
}

func orderOf(l *orderlist.List, rows []orderlist.Row, shared map[*mapping.Block][]int) (order Order) {
	head := rows[0]
	order.Name = head.Name
	rows, headings := withoutHeadings(l, rows)
	order.others = append(l.FoldedTerms(head), headings...)
	l.PutInSequence(rows)
	isClosed := slices.ContainsFunc(headings, l.IsClosed)
	for _, row := range rows {
		row = row.Borrowing(head, row.Block.Columns.Quantity.Index).Borrowing(head, row.Block.Columns.Product.Index)
		for i := 0; row.Unnamed && i < len(shared[row.Block]); i++ {
			row = row.Borrowing(head, shared[row.Block][i])
		}
		if len(order.Rows) == 0 && len(headings) > 0 { // a heading is no operation, so what holds it back holds back the first one
			row = row.Borrowing(headings[0], row.Block.Columns.ReadyAt.Index).Borrowing(headings[0], row.Block.Column(schema.WaitsFor).Index)
		}
		switch {
		case isClosed:
			l.SkipQuietly(row, "This row's order is finished or skipped.")
		case l.ReadProgress(&row):
			order.Rows = append(order.Rows, row)
		default:
			warnIfOvertaken(l, order.Rows, row)
			if order.others = append(order.others, row); len(order.Rows) == 0 {
				order.Passed = append(order.Passed, row)
			}
		}
	}
	return order
}

// withoutHeadings sets aside the rows that stand for a whole order: they name no operation, and have no time or that of all the others.
func withoutHeadings(l *orderlist.List, rows []orderlist.Row) (operations, headings []orderlist.Row) {
	if len(rows) == 1 {
		return rows, nil
	}
	const rounding = 0.01
	total, labelled := 0.0, 0
	for _, row := range rows {
		if row.Operation.Label != "" {
			total, labelled = total+l.Amount(row), labelled+1
		}
	}
	for _, row := range rows {
		switch {
		case labelled == 0, row.Operation.Label != "":
			operations = append(operations, row)
		case !row.HasTime():
			headings = append(headings, row)
			l.SkipQuietly(row, "This row heads its order's operations.")
		case !table.IsFilled(row.Row, row.Block.Columns.Machine) && math.Abs(l.Amount(row)-total) <= rounding*total:
			headings = append(headings, row)
			l.Skip(row, "This row is taken for the total of its order's operations, and skipped.")
		default:
			operations = append(operations, row)
		}
	}
	return operations, headings
}
